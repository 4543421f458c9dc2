package org.flatlim.rbf.internal;

import org.flatlim.core.spi.RadialBasis;
import org.osgi.service.component.annotations.Component;

/** The thin plate spline of second order, r⁴ log r. Its fourth derivative is infinite at 0. */
@Component(service = RadialBasis.class)
public final class ThinPlateSpline implements RadialBasis {
  @Override
  public String id() {
    return "tps";
  }

  @Override
  public String description() {
    return "Thin plate spline, r^4 log r, with quadratic polynomials";
  }

  @Override
  public double value(double r) {
    return r == 0 ? 0 : r * r * r * r * Math.log(r);
  }

  @Override
  public double derivative(int order, double r) {
    double log = r == 0 && order < 4 ? 0 : Math.log(r);
    return switch (order) {
      case 1 -> r * r * r * (4 * log + 1);
      case 2 -> r * r * (12 * log + 7);
      case 3 -> r * (24 * log + 26);
      case 4 -> 24 * log + 50;
      default -> Double.NaN;
    };
  }

  @Override
  public int polynomialDegree() {
    return 2;
  }

  @Override
  public boolean hasShape() {
    return false;
  }

  @Override
  public double particularSolution(double r) {
    return r == 0 ? 0 : Math.pow(r, 6) * (3 * Math.log(r) - 1) / 108;
  }
}
