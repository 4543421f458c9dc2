package org.flatlim.solver.internal.solve;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;
import org.flatlim.core.Progress;
import org.flatlim.core.Workers;
import org.flatlim.core.geometry.NodeSet;
import org.flatlim.core.problem.MethodSettings;
import org.flatlim.core.problem.Problem;
import org.flatlim.core.solution.Effort;
import org.flatlim.core.solution.ErrorEstimate;
import org.flatlim.core.solution.Sample;
import org.flatlim.core.solution.Solution;
import org.flatlim.core.solution.StencilReport;
import org.flatlim.solver.internal.field.EdgeFluxes;
import org.flatlim.solver.internal.field.Field;
import org.flatlim.solver.internal.field.Quadrature;
import org.flatlim.solver.internal.rows.Assembly;
import org.flatlim.solver.internal.rows.Cloud;

/** A solution as callers see it. It does not keep the matrix. */
final class SolvedProblem implements Solution {
  private final Cloud cloud;
  private final MethodSettings method;
  private final Assembly assembly;
  private final Field field;
  private final Quadrature quadrature;
  private final Optional<ErrorEstimate> estimate;
  private final List<String> warnings;
  private final Effort effort;
  private final Object integralLock = new Object();
  private OptionalDouble integral = OptionalDouble.empty();
  private @Nullable Map<String, Double> fluxes;

  SolvedProblem(
      Approximation result,
      Optional<ErrorEstimate> estimate,
      List<String> warnings,
      Effort effort,
      int threads) {
    cloud = result.cloud();
    method = result.scheme().settings();
    assembly = result.assembly();
    field = result.field();
    quadrature = result.quadrature(new Workers(threads, Progress.NONE));
    this.estimate = estimate;
    this.warnings = List.copyOf(warnings);
    this.effort = effort;
  }

  @Override
  public Problem problem() {
    return cloud.problem();
  }

  @Override
  public MethodSettings method() {
    return method;
  }

  @Override
  public NodeSet nodes() {
    return cloud.nodes();
  }

  @Override
  public double value(int node) {
    return field.value(node);
  }

  @Override
  public Sample at(double x, double y) {
    return field.at(x, y);
  }

  @Override
  public double integral() {
    synchronized (integralLock) {
      if (integral.isEmpty()) {
        integral = OptionalDouble.of(field.integral(quadrature));
      }
      return integral.getAsDouble();
    }
  }

  @Override
  public synchronized Map<String, Double> fluxes() {
    Map<String, Double> known = fluxes;
    if (known == null) {
      known = EdgeFluxes.of(cloud, field, quadrature);
      fluxes = known;
    }
    return known;
  }

  @Override
  public Optional<ErrorEstimate> estimate() {
    return estimate;
  }

  @Override
  public StencilReport stencil(int node) {
    return assembly.report(Objects.checkIndex(node, nodes().interiorCount()));
  }

  @Override
  public Effort effort() {
    return effort;
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }
}
