package org.flatlim.solver.internal.unsteady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import org.flatlim.algebra.SparseSolver;
import org.flatlim.solver.internal.analysis.Approximation;
import org.flatlim.solver.internal.assemble.Assembly;
import org.flatlim.solver.internal.assemble.BodyProblem;
import org.flatlim.solver.internal.assemble.Gauge;
import org.flatlim.solver.internal.assemble.GlobalSystem;
import org.flatlim.solver.internal.assemble.LinearProblem;
import org.flatlim.solver.internal.form.Form;
import org.flatlim.solver.internal.form.Jet;
import org.flatlim.solver.internal.form.State;
import org.flatlim.solver.internal.run.Context;
import org.flatlim.solver.internal.run.MemoryCheck;
import org.flatlim.solver.internal.run.Meter;
import org.flatlim.solver.internal.space.Space;

/**
 * A problem that is discrete in space alone: an equation for each of the {@link Unknowns}, in their
 * values and rates. Its weights are computed once. Immutable.
 */
public final class Semidiscrete {
  private static final int CHUNK = 1024;

  private final Context context;
  private final Unknowns unknowns;
  private final RateScheme scheme;
  private final Dependence dependence;
  private final LinearProblem frozen;
  private final Assembly assembly;
  private final Gauges gauges;
  private final List<BodyData> bodies = new ArrayList<>();

  /** With rows for the equation at the start. */
  public Semidiscrete(Context context, Unknowns unknowns, RateScheme scheme) {
    this(context, unknowns, scheme, unknowns.space(), unknowns.space().form().start());
  }

  private Semidiscrete(
      Context context, Unknowns unknowns, RateScheme scheme, Space space, State state) {
    this.context = context;
    this.unknowns = unknowns;
    this.scheme = scheme;
    dependence = Dependence.of(unknowns.space().form());
    LinearProblem problem =
        new LinearProblem(
            space,
            (body, x, y) -> unknowns.potential(body).frozen(state.at(body, x, y)),
            1,
            context.workers());
    // A frame turns the data of a potential into those of u, which takes the gradient.
    int order = Math.max(dependence.order(), unknowns.hasPotential() ? 1 : 0);
    // Beside the weights there are two matrices, and factors that are ten times as large.
    MemoryCheck.require(unknowns.size(), 16 * scheme.stencilSize(), false);
    gauges =
        context
            .meter()
            .time(
                Meter.Stage.WEIGHTS,
                () -> new Gauges(problem, unknowns, scheme, order, context.workers()));
    frozen = problem.atNodesOnly();
    assembly = new Assembly(frozen, scheme);
    for (BodyProblem body : frozen.bodies()) {
      bodies.add(new BodyData(body, unknowns, dependence));
    }
  }

  /** The same system, with rows for the equation that is tangent at a state. */
  public Semidiscrete about(Phase phase) {
    Frame frame = frame(phase);
    return new Semidiscrete(context, unknowns, scheme, frame.problem().space(), frame.field());
  }

  /** The unknowns. */
  public Unknowns unknowns() {
    return unknowns;
  }

  /** What the terms depend on. */
  public Dependence dependence() {
    return dependence;
  }

  /** The form at a time. */
  public Form formAt(double time) {
    Form form = unknowns.space().form();
    return dependence.time() ? form.at(time) : form;
  }

  /** The initial values, at rest. */
  public Phase start() {
    Phase phase =
        new Phase(
            formAt(0),
            new double[unknowns.size()],
            new double[unknowns.size()],
            new double[dependence.order() > 0 ? unknowns.size() : 0][]);
    Arrays.fill(phase.jets(), new double[Jet.SIZE]);
    Space space = unknowns.space();
    for (int body = 0; body < bodies.size(); body++) {
      IntFunction<double[]> jets = Start.jets(space, body);
      for (int site = 0; site < unknowns.sites(body); site++) {
        double[] jet = jets.apply(site);
        phase.values()[unknowns.value(body, site)] = jet[Jet.U];
        int tied = frozen.bodies().get(body).unknown(site);
        if (tied >= 0 && space.isValue(tied)) {
          phase.values()[tied] = jet[Jet.U];
        }
        if (dependence.order() > 0) {
          phase.jets()[unknowns.value(body, site)] =
              Arrays.copyOf(Arrays.copyOf(jet, Jet.size(dependence.order())), Jet.SIZE);
        }
      }
    }
    return phase;
  }

  /** A state at the start or at a switch, with the jump of its boundary data eased. */
  public Phase eased(Phase phase, double time) {
    double[][] before = time == 0 ? startData(true) : read(phase);
    Form form = formAt(Instant.after(time));
    double[] values = phase.values().clone();
    int first = unknowns.space().interiorCount();
    for (int row = first; row < unknowns.space().firstLevel(); row++) {
      values[row] += gauges.ties[row - first].residual(form, values, before);
    }
    Phase after = new Phase(form, values, phase.rates(), phase.jets(), phase.easing());
    double[][] data = read(after);
    JumpSurvey survey = new JumpSurvey(unknowns, after);
    for (int body = 0; body < data.length; body++) {
      survey.add(frozen.bodies().get(body), before[body], data[body]);
    }
    return new Phase(
        form, values, phase.rates(), phase.jets(), survey.easing(time, scheme.degree()));
  }

  /** The frame of the initial values, whether or not they meet the conditions. */
  public Frame startFrame() {
    return frame(start(), startData(false));
  }

  /** The data of the initial values, or of their potential. */
  private double[][] startData(boolean ofPotential) {
    double[][] data = new double[bodies.size()][];
    for (int body = 0; body < data.length; body++) {
      IntFunction<double[]> jets = Start.jets(unknowns.space(), body);
      Potential potential = ofPotential ? unknowns.potential(body) : Potential.PLAIN;
      data[body] = bodies.get(body).ofFunction(site -> potential.of(jets.apply(site)));
    }
    return data;
  }

  /** The frame of a state that meets the equations. */
  public Frame frame(Phase phase) {
    double[][] data = data(phase);
    double[][] plain = new double[data.length][];
    Arrays.setAll(
        plain,
        body ->
            bodies
                .get(body)
                .ofSolution(
                    phase,
                    data[body],
                    unknown -> Objects.requireNonNull(gauges.ofValues[unknown]).jet(data)));
    return frame(phase, plain);
  }

  /**
   * By how much a state misses each equation; for a value, in the units of u. Reads its jets anew.
   */
  public double[] residual(Phase phase) {
    double[][] data = data(phase);
    double[] values = phase.values();
    double[] residual = new double[values.length];
    context
        .workers()
        .forEach(
            residual.length,
            CHUNK,
            (from, to) -> {
              for (int row = from; row < to; row++) {
                if (gauges.isTie(row)) {
                  residual[row] =
                      gauges.ties[row - unknowns.space().interiorCount()].residual(
                          phase.form(), values, data);
                } else {
                  Potential potential = unknowns.potential(gauges.bodies[row]);
                  residual[row] =
                      gauges.isGiven(row)
                          ? potential.inverse(data[gauges.bodies[row]][gauges.sites[row]])
                              - values[row]
                          : Objects.requireNonNull(gauges.ofValues[row]).read(Jet.U, data)
                              - potential.of(values[row]);
                }
              }
            });
    return residual;
  }

  /**
   * The tangent at a state, but for changes in the factors of derivatives since the rows were made.
   */
  public Pencil pencil(Phase phase) {
    double[][] data = data(phase);
    return new PencilBuilder(
            frozen, unknowns, bodies.stream().map(body -> body.slopes(phase)).toList())
        .build(gauges, phase, data);
  }

  /** A frame as the solution of a steady problem, whose matrix is a pencil's A. */
  public Approximation approximation(Frame frame, Pencil pencil) {
    GlobalSystem system =
        new GlobalSystem(
            pencil.stiffness(),
            pencil.stiffnessTimes(frame.values()),
            gauges.layout,
            gauges.spoilt);
    return new Approximation(
        frame.assembly(),
        system,
        new SparseSolver(system.rows(), gauges.layout, context.workers()),
        frame.values(),
        frame.field(),
        List.of());
  }

  private Frame frame(Phase phase, double[][] data) {
    return new Frame(
        phase.values(),
        frozen.withData(unknowns.space().with(phase.form()), data, phase.values()),
        assembly,
        gauges.layout.spacing());
  }

  /** The derivatives are read from data that hold the last ones, and then go into new data. */
  private double[][] data(Phase phase) {
    double[][] data = read(phase);
    if (dependence.order() > 0) {
      context
          .workers()
          .forEach(
              unknowns.size(),
              CHUNK,
              (from, to) -> {
                for (int unknown = from; unknown < to; unknown++) {
                  Gauge gauge = gauges.ofValues[unknown];
                  if (gauge != null) {
                    phase.jets()[unknown] =
                        unknowns
                            .potential(gauge.body())
                            .inverse(gauge.jet(data), phase.values()[unknown]);
                  }
                }
              });
      return read(phase);
    }
    return data;
  }

  private double[][] read(Phase phase) {
    double[][] data = new double[bodies.size()][];
    Arrays.setAll(data, body -> bodies.get(body).of(phase, context.workers()));
    return data;
  }
}
