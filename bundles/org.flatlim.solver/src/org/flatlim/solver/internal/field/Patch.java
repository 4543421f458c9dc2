package org.flatlim.solver.internal.field;

import org.flatlim.core.solution.Sample;

/** A polynomial that stands for the solution near a point. Immutable. */
final class Patch {
  private final double centreX;
  private final double centreY;
  private final double scale;
  private final int degree;
  private final double[] coefficients;

  /** The coefficients are those of {@link Monomials} in the offset from the centre over scale. */
  Patch(double centreX, double centreY, double scale, int degree, double[] coefficients) {
    this.centreX = centreX;
    this.centreY = centreY;
    this.scale = scale;
    this.degree = degree;
    this.coefficients = coefficients;
  }

  /** Whether a point lies within a share of the scale from the centre. */
  boolean reaches(double x, double y, double share) {
    double dx = x - centreX;
    double dy = y - centreY;
    return dx * dx + dy * dy <= share * share * scale * scale;
  }

  double value(double x, double y) {
    double dx = (x - centreX) / scale;
    double dy = (y - centreY) / scale;
    double sum = 0;
    for (int a = degree; a >= 0; a--) {
      double inner = 0;
      for (int total = degree; total >= a; total--) {
        inner = inner * dy + coefficients[total * (total + 3) / 2 - a];
      }
      sum = sum * dx + inner;
    }
    return sum;
  }

  Sample sample(double x, double y) {
    double dx = (x - centreX) / scale;
    double dy = (y - centreY) / scale;
    double sum = 0;
    double slopeX = 0;
    double slopeY = 0;
    for (int a = degree; a >= 0; a--) {
      double inner = 0;
      double innerSlope = 0;
      for (int total = degree; total >= a; total--) {
        innerSlope = innerSlope * dy + inner;
        inner = inner * dy + coefficients[total * (total + 3) / 2 - a];
      }
      slopeX = slopeX * dx + sum;
      slopeY = slopeY * dx + innerSlope;
      sum = sum * dx + inner;
    }
    return new Sample(sum, slopeX / scale, slopeY / scale);
  }
}
