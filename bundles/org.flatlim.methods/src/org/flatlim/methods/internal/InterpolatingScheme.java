package org.flatlim.methods.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.flatlim.core.problem.BoundaryStencil;
import org.flatlim.core.problem.MethodSettings;
import org.flatlim.core.spi.RadialBasis;
import org.flatlim.core.spi.RowRule;
import org.flatlim.core.spi.Scheme;

/**
 * One of the paper's methods with its settings fixed.
 *
 * @param settings the settings in force; the stencil size and the boundary stencil are present
 * @param variant which method it is
 * @param function the radial function
 * @param particular its particular solution, for dual reciprocity only
 * @param quadrature the rules of integration
 */
record InterpolatingScheme(
    MethodSettings settings,
    Variant variant,
    RadialBasis function,
    Optional<DoubleUnaryOperator> particular,
    Quadrature quadrature)
    implements Scheme {
  /** Fits between nodes gain nothing from a higher degree. */
  private static final int HIGHEST_FIT_DEGREE = 12;

  /** The lowest degree with at least as many polynomials as a stencil has nodes. */
  static int degreeOf(int stencilSize) {
    return (int) Math.ceil((Math.sqrt(8 * stencilSize + 1) - 3) / 2);
  }

  @Override
  public int stencilSize() {
    return settings.stencil().getAsInt();
  }

  @Override
  public BoundaryStencil boundary() {
    return settings.boundary().orElseThrow();
  }

  @Override
  public int degree() {
    return Math.min(degreeOf(stencilSize()), HIGHEST_FIT_DEGREE);
  }

  @Override
  public RowRule newRule() {
    int data = stencilSize() * (boundary() == BoundaryStencil.HERMITE ? 2 : 1);
    LocalBasis direct = new DirectBasis(function, particular, quadrature, data);
    return new IntegralRule(
        new LocalEquation(
            this,
            variant == Variant.STABLE_BASIS
                ? List.of(new StableGaussians(data, quadrature), direct)
                : List.of(direct),
            data + Expansion.terms(function.polynomialDegree())));
  }
}
