package org.flatlim.solver.internal.wls;

import java.util.EnumSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.flatlim.core.InputException;
import org.flatlim.core.Limits;
import org.flatlim.core.problem.BoundaryStencil;
import org.flatlim.core.problem.MethodSettings;
import org.flatlim.core.problem.Setting;
import org.flatlim.core.spi.Method;
import org.flatlim.core.spi.RowRule;
import org.flatlim.core.spi.Scheme;
import org.flatlim.core.spi.Services;
import org.osgi.service.component.annotations.Component;

/**
 * The local integral method with weighted least squares. Its basis is the leading part of the
 * Gaussians' flat limit, the polynomials of one degree, fitted to about twice as many data as
 * terms.
 */
@Component(service = Method.class)
public final class WeightedMethod implements Method {
  /** The highest degree; beyond it, rounding outweighs the gain. */
  public static final int MAX_DEGREE = 16;

  private static final int MIN_DEGREE = 2;
  private static final int DEFAULT_DEGREE = 8;

  @Override
  public String id() {
    return "lim-wls";
  }

  @Override
  public String description() {
    return "Local integral method with weighted least squares: accurate, with no shape parameter";
  }

  @Override
  public Set<Setting> settings() {
    return EnumSet.of(Setting.DEGREE, Setting.STENCIL, Setting.BOUNDARY);
  }

  @Override
  public Scheme configure(MethodSettings settings, double length, Services services) {
    int degree = settings.degree().orElse(degreeFor(settings.stencil()));
    if (degree < MIN_DEGREE || degree > MAX_DEGREE) {
      throw new InputException(
          settings.origin(),
          "The degree " + degree + " is out of range.",
          "Choose a degree from " + MIN_DEGREE + " to " + MAX_DEGREE + ".");
    }
    int fewest = Monomials.count(degree) * 3 / 4 + 2;
    int usual = WeightedSystem.nodesFor(degree);
    int stencil = settings.stencil().orElse(usual);
    if (stencil < fewest || stencil > Limits.STENCIL) {
      throw new InputException(
          settings.origin(),
          "A stencil of " + stencil + " nodes does not suit degree " + degree + ".",
          "Use at least "
              + fewest
              + " nodes and at most "
              + Limits.STENCIL
              + "; "
              + usual
              + " is the default.");
    }
    return scheme(degree, stencil, settings.boundary().orElse(BoundaryStencil.HERMITE), settings);
  }

  /** The scheme of a degree, with every other setting at its default. */
  public static Scheme ofDegree(int degree) {
    return scheme(
        degree, WeightedSystem.nodesFor(degree), BoundaryStencil.HERMITE, MethodSettings.DEFAULT);
  }

  /** The default degree, or the highest that a given stencil carries. */
  private static int degreeFor(OptionalInt stencil) {
    if (stencil.isEmpty()) {
      return DEFAULT_DEGREE;
    }
    int degree = MIN_DEGREE;
    while (degree < MAX_DEGREE && WeightedSystem.nodesFor(degree + 1) <= stencil.getAsInt()) {
      degree++;
    }
    return degree;
  }

  private static Scheme scheme(
      int degree, int stencil, BoundaryStencil boundary, MethodSettings given) {
    MethodSettings settings =
        new MethodSettings(
            MethodSettings.DEFAULT.name(),
            Optional.empty(),
            OptionalDouble.empty(),
            false,
            OptionalInt.of(stencil),
            OptionalInt.of(degree),
            Optional.of(boundary),
            given.tolerance(),
            given.origin());
    return new WeightedScheme(settings, stencil, boundary, degree);
  }

  private record WeightedScheme(
      MethodSettings settings, int stencilSize, BoundaryStencil boundary, int degree)
      implements Scheme {
    @Override
    public int largestStencil() {
      return Math.min(Limits.STENCIL, stencilSize * 3 / 2);
    }

    @Override
    public boolean statesEquationInside() {
      return true;
    }

    @Override
    public RowRule newRule() {
      return new WeightedRule(this);
    }
  }
}
