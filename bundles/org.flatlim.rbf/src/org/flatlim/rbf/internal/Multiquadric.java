package org.flatlim.rbf.internal;

import org.flatlim.core.spi.RadialBasis;
import org.osgi.service.component.annotations.Component;

/** The multiquadric, (1 + r²)^(1/2). */
@Component(service = RadialBasis.class)
public final class Multiquadric implements RadialBasis {
  @Override
  public String id() {
    return "mq1";
  }

  @Override
  public String description() {
    return "Multiquadric, (1 + (shape r)^2)^(1/2), with a constant";
  }

  @Override
  public double value(double r) {
    return Math.sqrt(1 + r * r);
  }

  @Override
  public double derivative(int order, double r) {
    double square = 1 + r * r;
    double root = Math.sqrt(square);
    return switch (order) {
      case 1 -> r / root;
      case 2 -> 1 / (square * root);
      case 3 -> -3 * r / (square * square * root);
      case 4 -> (12 * r * r - 3) / (square * square * square * root);
      default -> Double.NaN;
    };
  }

  @Override
  public int polynomialDegree() {
    return 0;
  }

  @Override
  public boolean hasShape() {
    return true;
  }

  /** Written in φ - 1, so that nothing cancels where the function is flat. */
  @Override
  public double particularSolution(double r) {
    double rise = r * r / (1 + value(r));
    return (rise * (6 + rise * (3 + rise)) - 3 * Math.log1p(rise / 2)) / 9;
  }
}
