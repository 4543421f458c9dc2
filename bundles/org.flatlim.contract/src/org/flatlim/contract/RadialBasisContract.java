package org.flatlim.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.flatlim.core.spi.Contribution;
import org.flatlim.core.spi.RadialBasis;
import org.junit.jupiter.api.Test;

/** What Flatlim relies on in a {@link RadialBasis}, checked by differences. */
public abstract class RadialBasisContract extends ContributionContract {
  private static final double[] DISTANCES = {0.07, 0.3, 0.8, 1.4, 2.9, 7};

  /** Creates the test. */
  protected RadialBasisContract() {}

  /** The basis under test. */
  protected abstract RadialBasis basis();

  @Override
  final Contribution contribution() {
    return basis();
  }

  /** The value is finite from 0 to far away, and continuous at 0. */
  @Test
  public void hasAFiniteValueEverywhere() {
    RadialBasis basis = basis();
    for (double r : new double[] {0, 1e-150, 1e-9, 1, 40, 1e7}) {
      assertTrue(Double.isFinite(basis.value(r)), "The value at " + r + " is not finite.");
    }
    assertLimit(basis::value, "The value");
  }

  /** The first derivative is supplied, and the function has no kink at its centre. */
  @Test
  public void isLevelAtItsCentre() {
    assertEquals(0, basis().derivative(1, 0), 1e-14, "The first derivative at 0");
  }

  /** Each derivative is the slope of the one before, or it and all higher ones are NaN. */
  @Test
  public void derivativesAgreeWithDifferences() {
    RadialBasis basis = basis();
    DoubleUnaryOperator lower = basis::value;
    for (int k = 1; k <= 4; k++) {
      int order = k;
      DoubleUnaryOperator derivative = r -> basis.derivative(order, r);
      if (order == 1 || !Double.isNaN(basis.derivative(order, 0.5))) {
        for (double r : DISTANCES) {
          assertClose(
              slope(lower, r), derivative.applyAsDouble(r), "Derivative " + order + " at " + r);
        }
        if (Double.isFinite(basis.derivative(order, 0))) {
          assertLimit(derivative, "Derivative " + order);
        }
      }
      lower = derivative;
    }
  }

  /** The particular solution is NaN throughout, or its Laplacian is the function. */
  @Test
  public void particularSolutionHasTheFunctionAsLaplacian() {
    RadialBasis basis = basis();
    boolean supplied = !Double.isNaN(basis.particularSolution(1));
    assertEquals(supplied ? 0 : Double.NaN, basis.particularSolution(0), 1e-14, "At 0");
    if (supplied) {
      assertLimit(basis::particularSolution, "The particular solution");
      for (double r : DISTANCES) {
        double laplacian = slope(s -> s * slope(basis::particularSolution, s), r) / r;
        assertClose(basis.value(r), laplacian, "The particular solution's Laplacian at " + r);
      }
    }
  }

  /**
   * The polynomial degree is high enough: on combinations of translates that annihilate those
   * polynomials, the quadratic form of the function keeps one sign, at small and large scales.
   */
  @Test
  public void isDefiniteBeyondItsPolynomials() {
    RadialBasis basis = basis();
    int degree = basis.polynomialDegree();
    assertTrue(degree >= -1, "The polynomial degree is below -1.");
    Set<Double> signs = new HashSet<>();
    for (int order = degree + 1; order <= degree + 3; order++) {
      for (double step : new double[] {0.2, 0.7, 2, 9}) {
        // A difference of this order along a line annihilates the polynomials; its form is the
        // difference of twice the order, up to sign.
        double form = 0;
        double binomial = 1;
        for (int k = -order; k <= order; k++) {
          form += (k % 2 == 0 ? binomial : -binomial) * basis.value(Math.abs(k) * step);
          binomial *= (order - k) / (order + k + 1.0);
        }
        signs.add(Math.signum(form));
      }
    }
    assertEquals(1, signs.size(), "Interpolation can be singular: raise the polynomial degree.");
  }

  private static double slope(DoubleUnaryOperator function, double r) {
    double step = 2e-3 * Math.min(r, 1);
    double near = function.applyAsDouble(r + step) - function.applyAsDouble(r - step);
    double far = function.applyAsDouble(r + 2 * step) - function.applyAsDouble(r - 2 * step);
    return (8 * near - far) / (12 * step);
  }

  private static void assertLimit(DoubleUnaryOperator function, String what) {
    assertClose(function.applyAsDouble(1e-12), function.applyAsDouble(0), what + " at 0");
  }

  private static void assertClose(double expected, double actual, String what) {
    assertTrue(Double.isFinite(expected), what + " rests on values that are not finite.");
    assertEquals(expected, actual, 1e-6 * (1 + Math.abs(expected)), what);
  }
}
