package org.flatlim.solver.internal.adapt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;
import org.flatlim.core.Progress;
import org.flatlim.core.Workers;
import org.flatlim.core.geometry.NodeSet;
import org.flatlim.core.problem.Analysis;
import org.flatlim.core.problem.MethodSettings;
import org.flatlim.core.problem.Problem;
import org.flatlim.core.solution.Conditioning;
import org.flatlim.core.solution.Effort;
import org.flatlim.core.solution.ErrorEstimate;
import org.flatlim.core.solution.Extreme;
import org.flatlim.core.solution.Mode;
import org.flatlim.core.solution.Sample;
import org.flatlim.core.solution.Snapshot;
import org.flatlim.core.solution.Solution;
import org.flatlim.core.solution.StencilReport;
import org.flatlim.solver.internal.Norms;
import org.flatlim.solver.internal.assemble.Assembly;
import org.flatlim.solver.internal.field.Extremes;
import org.flatlim.solver.internal.field.Field;
import org.flatlim.solver.internal.field.Flows;
import org.flatlim.solver.internal.field.Integrals;
import org.flatlim.solver.internal.run.Context;
import org.flatlim.solver.internal.space.WholeNodes;
import org.flatlim.solver.internal.unsteady.Frame;

/** A solution as callers see it. It does not keep the matrix. */
final class SolvedProblem implements Solution {
  private final Assembly assembly;
  private final MethodSettings method;
  private final Field field;
  private final WholeNodes nodes;
  private final Optional<ErrorEstimate> estimate;
  private final List<String> warnings;
  private final Effort effort;
  private final Workers workers;
  private final Integrals integrator;
  private final List<Snapshot> history = new ArrayList<>();
  private final List<Mode> modes = new ArrayList<>();
  private @Nullable Flows flows;
  private final @Nullable Extreme[] extremes = new @Nullable Extreme[2];
  private OptionalDouble imbalance;
  private OptionalDouble integral = OptionalDouble.empty();
  private @Nullable Map<String, Double> integrals;

  private SolvedProblem(
      Context context, Assessment result, boolean estimated, List<String> warnings) {
    assembly = result.solution.assembly();
    field = result.solution.field();
    double[] spacing = result.solution.system().layout().spacing();
    method = assembly.scheme().settingsAt(Arrays.stream(spacing).sum() / spacing.length);
    nodes = new WholeNodes(field.space());
    flows = result.flows;
    imbalance =
        result.series.isEmpty()
            ? OptionalDouble.of(result.flows.imbalance())
            : OptionalDouble.empty();
    estimate = estimated ? Optional.of(result.estimate(nodes)) : Optional.empty();
    this.warnings = List.copyOf(warnings);
    workers = new Workers(context.workers().threads(), Progress.NONE);
    integrator = new Integrals(field, workers);
    effort = context.meter().effort();
    result.series.ifPresent(series -> addOthers(series.members()));
  }

  /** Another time or mode of a solution. Its fluxes are found when they are asked for. */
  private SolvedProblem(SolvedProblem whole, Series.Member member, Field field) {
    assembly = member.frame().assembly();
    this.field = field;
    method = whole.method;
    nodes = whole.nodes;
    imbalance = OptionalDouble.empty();
    double error = Arrays.stream(member.errors()).mapToDouble(Norms::max).max().orElse(0);
    estimate =
        Optional.of(
            new NodalEstimate(
                field.size() == 0 ? 0 : error / field.size(),
                member.errors(),
                1,
                field.space(),
                nodes));
    warnings = whole.warnings;
    workers = whole.workers;
    integrator = new Integrals(field, workers);
    effort = whole.effort;
  }

  private void addOthers(List<Series.Member> members) {
    boolean inTime = problem().analysis() instanceof Analysis.Transient;
    List<Series.Member> others = new ArrayList<>(members);
    int own = inTime ? members.size() - 1 : 0;
    others.remove(own);
    List<Solution> solutions = new ArrayList<>();
    for (Field other : Frame.fields(others.stream().map(Series.Member::frame).toList())) {
      solutions.add(new SolvedProblem(this, others.get(solutions.size()), other));
    }
    solutions.add(own, this);
    for (int k = 0; k < members.size(); k++) {
      if (inTime) {
        history.add(new Snapshot(members.get(k).key(), solutions.get(k)));
      } else {
        modes.add(new Mode(members.get(k).key(), solutions.get(k)));
      }
    }
  }

  /**
   * With the general warnings before the given ones.
   *
   * @param adaptive whether the method that was asked for is adaptive
   */
  static Solution of(
      Context context,
      Assessment result,
      boolean estimated,
      boolean adaptive,
      List<String> warnings) {

    List<String> all = Diagnostics.of(result, estimated, adaptive);
    all.addAll(warnings);
    return new SolvedProblem(context, result, estimated, all);
  }

  @Override
  public Problem problem() {
    return field.space().form().problem();
  }

  @Override
  public MethodSettings method() {
    return method;
  }

  @Override
  public NodeSet nodes() {
    return nodes.nodes();
  }

  @Override
  public double value(int node) {
    return field.bodies().get(nodes.body(node)).value(nodes.local(node));
  }

  @Override
  public Sample at(double x, double y) {
    return field.sample(x, y);
  }

  @Override
  public Sample at(int face, double x, double y) {
    return field.sample(field.space().form().bodyAt(face, x, y), x, y);
  }

  @Override
  public Extreme lowest() {
    return extreme(0);
  }

  @Override
  public Extreme highest() {
    return extreme(1);
  }

  @Override
  public synchronized double integral() {
    if (integral.isEmpty()) {
      integral = OptionalDouble.of(integrator.ofSolution());
    }
    return integral.getAsDouble();
  }

  @Override
  public synchronized Map<String, Double> integrals() {
    Map<String, Double> known = integrals;
    if (known == null) {
      known = new LinkedHashMap<>();
      for (int k = 0; k < problem().integrals().size(); k++) {
        known.put(problem().integrals().get(k).name(), integrator.stated(k));
      }
      integrals = known;
    }
    return Collections.unmodifiableMap(known);
  }

  @Override
  public Map<String, Double> fluxes() {
    return flows().fluxes();
  }

  @Override
  public synchronized OptionalDouble imbalance() {
    if (imbalance.isEmpty()) {
      imbalance = OptionalDouble.of(flows().imbalanceWithStorage(field, workers));
    }
    return imbalance;
  }

  @Override
  public List<Snapshot> history() {
    return Collections.unmodifiableList(history);
  }

  @Override
  public List<Mode> modes() {
    return Collections.unmodifiableList(modes);
  }

  @Override
  public Optional<ErrorEstimate> estimate() {
    return estimate;
  }

  @Override
  public StencilReport stencil(int node) {
    int body = nodes.body(Objects.checkIndex(node, nodes().interiorCount()));
    return assembly.report(body, nodes.local(node), own -> nodes.index(body, own));
  }

  @Override
  public Optional<Conditioning> conditioning() {
    return field.space().form().isSteady()
        ? Optional.of(assembly.conditioning())
        : Optional.empty();
  }

  @Override
  public Effort effort() {
    return effort;
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }

  private synchronized Flows flows() {
    Flows known = flows;
    if (known == null) {
      known = new Flows(field, field.degree(), List.of(), workers);
      flows = known;
    }
    return known;
  }

  /** The lowest point for 0, and the highest for 1. */
  private synchronized Extreme extreme(int which) {
    Extreme known = extremes[which];
    if (known == null) {
      known = Extremes.of(field, 2 * which - 1);
      extremes[which] = known;
    }
    return known;
  }
}
