package org.flatlim.contract;

import static org.junit.jupiter.api.Assertions.assertThrows;

import org.flatlim.core.spi.RadialBasis;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/** The contract against a faulty radial basis. */
class FaultyBasisTest {
  /** The cubic spline with a slip in each part. */
  record Faulty(String id, String description, int polynomialDegree, boolean hasShape)
      implements RadialBasis {
    @Override
    public double value(double r) {
      return r * r * r;
    }

    @Override
    public double derivative(int order, double r) {
      return order == 1 ? 2 * r * r : Double.NaN;
    }

    @Override
    public double particularSolution(double r) {
      return Math.pow(r, 5) / 20;
    }
  }

  @Nested
  class TheContractCatchesSlips extends RadialBasisContract {
    @Override
    protected RadialBasis basis() {
      return new Faulty("Cubic", "r^3", 0, false);
    }

    @Test
    @Override
    public void describesItself() {
      assertThrows(AssertionError.class, super::describesItself);
    }

    @Test
    @Override
    public void derivativesAgreeWithDifferences() {
      assertThrows(AssertionError.class, super::derivativesAgreeWithDifferences);
    }

    @Test
    @Override
    public void particularSolutionHasTheFunctionAsLaplacian() {
      assertThrows(AssertionError.class, super::particularSolutionHasTheFunctionAsLaplacian);
    }

    @Test
    @Override
    public void isDefiniteBeyondItsPolynomials() {
      assertThrows(AssertionError.class, super::isDefiniteBeyondItsPolynomials);
    }
  }
}
