package org.flatlim.core.geometry;

/** The Gauss-Legendre rule on the interval from 0 to 1. Immutable. */
public final class GaussLegendre {
  private final double[] points;
  private final double[] weights;

  private GaussLegendre(int size) {
    points = new double[size];
    weights = new double[size];
    for (int i = 0; i < size; i++) {
      double z = Math.cos(Math.PI * (i + 0.75) / (size + 0.5));
      double slope = 1;
      for (int step = 0; step < 6; step++) {
        double value = 1;
        double lower = 0;
        for (int degree = 1; degree <= size; degree++) {
          double higher = ((2 * degree - 1) * z * value - (degree - 1) * lower) / degree;
          lower = value;
          value = higher;
        }
        slope = size * (z * value - lower) / (z * z - 1);
        z -= value / slope;
      }
      points[i] = (1 - z) / 2;
      weights[i] = 1 / ((1 - z * z) * slope * slope);
    }
  }

  /** Computes the rule with so many points, which is exact below degree {@code 2 * size}. */
  public static GaussLegendre of(int size) {
    if (size < 1) {
      throw new IllegalArgumentException("A Gauss rule needs at least one point.");
    }
    return new GaussLegendre(size);
  }

  /** The number of points. */
  public int size() {
    return points.length;
  }

  /** A point; they ascend. */
  public double point(int i) {
    return points[i];
  }

  /** A point's weight; they sum to 1. */
  public double weight(int i) {
    return weights[i];
  }
}
