package org.flatlim.contract;

import static org.junit.jupiter.api.Assertions.assertThrows;

import org.flatlim.core.Origin;
import org.flatlim.core.spi.RadialBasis;
import org.flatlim.core.spi.Services;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/** The contract against the built-in radial bases, and against faulty ones. */
class BuiltInBasesTest {
  abstract static class BuiltIn extends RadialBasisContract {
    private final String id;

    BuiltIn(String id) {
      this.id = id;
    }

    @Override
    protected RadialBasis basis() {
      return Services.fromClassPath().get(RadialBasis.class, id, Origin.of("rbf"));
    }
  }

  @Nested
  class Gaussian extends BuiltIn {
    Gaussian() {
      super("gaussian");
    }
  }

  @Nested
  class Mq1 extends BuiltIn {
    Mq1() {
      super("mq1");
    }
  }

  @Nested
  class Mq2 extends BuiltIn {
    Mq2() {
      super("mq2");
    }
  }

  @Nested
  class Tps extends BuiltIn {
    Tps() {
      super("tps");
    }
  }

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
