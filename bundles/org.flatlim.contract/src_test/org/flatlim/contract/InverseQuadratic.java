package org.flatlim.contract;

import org.flatlim.core.spi.RadialBasis;

/** The radial basis of the manual. */
public final class InverseQuadratic implements RadialBasis {
  @Override
  public String id() {
    return "iq";
  }

  @Override
  public String description() {
    return "Inverse quadratic, 1 / (1 + (shape r)^2)";
  }

  @Override
  public int polynomialDegree() {
    return -1;
  }

  @Override
  public boolean hasShape() {
    return true;
  }

  @Override
  public double value(double r) {
    return 1 / (1 + r * r);
  }

  @Override
  public double derivative(int order, double r) {
    return switch (order) {
      case 1 -> -2 * r * Math.pow(value(r), 2);
      case 2 -> (6 * r * r - 2) * Math.pow(value(r), 3);
      default -> Double.NaN;
    };
  }
}
