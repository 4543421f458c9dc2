package org.example.bases;

import org.flatlim.core.spi.RadialBasis;
import org.osgi.service.component.annotations.Component;

/** 1 / √(1 + r²). It gives no particular solution, so Flatlim finds one numerically. */
@Component(service = RadialBasis.class)
public final class InverseMultiquadric implements RadialBasis {
  @Override
  public String id() {
    return "imq";
  }

  @Override
  public String description() {
    return "Inverse multiquadric, 1 / sqrt(1 + r^2)";
  }

  @Override
  public double value(double r) {
    return 1 / Math.sqrt(1 + r * r);
  }

  @Override
  public double derivative(int order, double r) {
    double square = 1 + r * r;
    return switch (order) {
      case 1 -> -r * value(r) / square;
      case 2 -> (2 * r * r - 1) * value(r) / (square * square);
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
}
