package org.flatlim.solver.internal.unsteady;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.flatlim.core.problem.BoundaryStencil;
import org.flatlim.core.problem.MethodSettings;
import org.flatlim.core.spi.RowRule;
import org.flatlim.core.spi.Scheme;
import org.flatlim.solver.internal.assemble.GaugeFitter;
import org.flatlim.solver.internal.local.Emphasis;
import org.flatlim.solver.internal.local.LocalFit;
import org.flatlim.solver.internal.local.Monomials;

/**
 * The rows that stand in for a method's own when the equation holds a rate of change: a fit of all
 * polynomials, to the values and the equation at the nodes, that gives the value at the centre.
 *
 * @param method the method that was asked for
 * @param degree that of the polynomials
 * @param wide whether to take more nodes, for stability
 */
public record RateScheme(Scheme method, int degree, boolean wide) implements Scheme {
  /** The ids of the methods whose rows these can stand in for. */
  public static final List<String> METHODS = List.of(MethodSettings.DEFAULT.name(), "lim-wls");

  /** The highest degree that leaves room for one to judge it by. */
  public static final int HIGHEST_DEGREE = 12;

  @Override
  public MethodSettings settings() {
    MethodSettings given = method.settings();
    return new MethodSettings(
        given.name(),
        Optional.empty(),
        OptionalDouble.empty(),
        false,
        OptionalInt.of(stencilSize()),
        OptionalInt.of(degree),
        given.boundary().map(any -> boundary()),
        given.tolerance(),
        given.origin());
  }

  @Override
  public int stencilSize() {
    return (int) (Emphasis.inTime(degree, wide).nodes() * Monomials.nodesFor(degree));
  }

  @Override
  public BoundaryStencil boundary() {
    return BoundaryStencil.HERMITE;
  }

  @Override
  public boolean statesEquationInside() {
    return true;
  }

  @Override
  public boolean usesCornerFunctions() {
    return method.usesCornerFunctions();
  }

  @Override
  public boolean isAdaptive() {
    return method.isAdaptive();
  }

  @Override
  public RowRule newRule() {
    return usualFit().asRule();
  }

  GaugeFitter.Fits newFits() {
    int lower = Math.min(Math.min(degree, GaugeFitter.STABLE_DEGREE), Math.max(4, degree - 2));
    return new GaugeFitter.Fits(
        usualFit(), new LocalFit(lower, lower, false, Emphasis.inTime(lower, true)));
  }

  private LocalFit usualFit() {
    return new LocalFit(degree, degree, false, Emphasis.inTime(degree, wide));
  }
}
