package org.flatlim.rbf.internal;

import org.flatlim.core.spi.RadialBasis;
import org.osgi.service.component.annotations.Component;

/** The Gaussian, exp(-r²). */
@Component(service = RadialBasis.class)
public final class Gaussian implements RadialBasis {
  private static final double EULER_GAMMA = 0.5772156649015329;

  /** From here on the exponential integral E1 is below rounding. */
  private static final double LOGARITHMIC_FROM = 36;

  @Override
  public String id() {
    return "gaussian";
  }

  @Override
  public String description() {
    return "Gaussian, exp(-(shape r)^2)";
  }

  @Override
  public double value(double r) {
    return Math.exp(-r * r);
  }

  @Override
  public double derivative(int order, double r) {
    double square = r * r;
    return value(r)
        * switch (order) {
          case 1 -> -2 * r;
          case 2 -> 4 * square - 2;
          case 3 -> r * (12 - 8 * square);
          case 4 -> 12 + square * (16 * square - 48);
          default -> Double.NaN;
        };
  }

  @Override
  public int polynomialDegree() {
    return -1;
  }

  @Override
  public boolean hasShape() {
    return true;
  }

  /** Ein(r²) / 4, by a series of positive terms: Ein(z) = exp(-z) Σ H(n) zⁿ / n!, H harmonic. */
  @Override
  public double particularSolution(double r) {
    double z = r * r;
    if (z > LOGARITHMIC_FROM) {
      return (Math.log(z) + EULER_GAMMA) / 4;
    }
    double sum = 0;
    double harmonic = 0;
    double power = 1;
    for (int n = 1; power > 1e-17 * sum; n++) {
      harmonic += 1.0 / n;
      power *= z / n;
      sum += harmonic * power;
    }
    return Math.exp(-z) * sum / 4;
  }
}
