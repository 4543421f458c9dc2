package org.flatlim.rbf.internal;

import org.flatlim.core.spi.RadialBasis;
import org.osgi.service.component.annotations.Component;

/** The multiquadric of the next order, (1 + r²)^(3/2). */
@Component(service = RadialBasis.class)
public final class CubedMultiquadric implements RadialBasis {
  @Override
  public String id() {
    return "mq2";
  }

  @Override
  public String description() {
    return "Multiquadric, (1 + (shape r)^2)^(3/2), with linear polynomials";
  }

  @Override
  public double value(double r) {
    return (1 + r * r) * Math.sqrt(1 + r * r);
  }

  @Override
  public double derivative(int order, double r) {
    double square = 1 + r * r;
    double root = Math.sqrt(square);
    return switch (order) {
      case 1 -> 3 * r * root;
      case 2 -> (3 + 6 * r * r) / root;
      case 3 -> r * (9 + 6 * r * r) / (square * root);
      case 4 -> 9 / (square * square * root);
      default -> Double.NaN;
    };
  }

  @Override
  public int polynomialDegree() {
    return 1;
  }

  @Override
  public boolean hasShape() {
    return true;
  }

  /** Written in (1 + r²)^(1/2) - 1, so that nothing cancels where the function is flat. */
  @Override
  public double particularSolution(double r) {
    double rise = r * r / (1 + Math.sqrt(1 + r * r));
    double powers = rise * (3 + rise * (3 + rise * (7.0 / 3 + rise * (1 + rise / 5))));
    return (powers - Math.log1p(rise / 2)) / 5;
  }
}
