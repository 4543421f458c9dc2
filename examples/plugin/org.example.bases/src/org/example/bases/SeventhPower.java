package org.example.bases;

import org.flatlim.core.spi.RadialBasis;
import org.osgi.service.component.annotations.Component;

/** The polyharmonic spline r⁷, with everything optional supplied. */
@Component(service = RadialBasis.class)
public final class SeventhPower implements RadialBasis {
  @Override
  public String id() {
    return "r7";
  }

  @Override
  public String description() {
    return "Polyharmonic spline, r^7, with cubic polynomials";
  }

  @Override
  public double value(double r) {
    return Math.pow(r, 7);
  }

  @Override
  public double derivative(int order, double r) {
    double factor = 1;
    for (int i = 0; i < order; i++) {
      factor *= 7 - i;
    }
    return factor * Math.pow(r, 7 - order);
  }

  @Override
  public int polynomialDegree() {
    return 3;
  }

  @Override
  public boolean hasShape() {
    return false;
  }

  @Override
  public double particularSolution(double r) {
    return Math.pow(r, 9) / 81;
  }
}
