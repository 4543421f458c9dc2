package org.flatlim.solver.internal.rows;

import java.util.Arrays;

/** The points and weights at which a row takes the source. Work space for one thread. */
final class SourcePoints {
  private double[] xs = new double[64];
  private double[] ys = new double[64];
  private double[] weights = new double[64];
  private double[] values = new double[64];
  private int count;

  void clear() {
    count = 0;
  }

  void add(double x, double y, double weight) {
    if (count == xs.length) {
      xs = Arrays.copyOf(xs, 2 * count);
      ys = Arrays.copyOf(ys, 2 * count);
      weights = Arrays.copyOf(weights, 2 * count);
      values = new double[2 * count];
    }
    xs[count] = x;
    ys[count] = y;
    weights[count++] = weight;
  }

  /** The same points, with their own room for values. */
  SourcePoints copy() {
    SourcePoints copy = new SourcePoints();
    for (int k = 0; k < count; k++) {
      copy.add(xs[k], ys[k], weights[k]);
    }
    return copy;
  }

  int count() {
    return count;
  }

  double[] x() {
    return xs;
  }

  double[] y() {
    return ys;
  }

  /** Room for the source's values at the points. */
  double[] values() {
    return values;
  }

  double totalWeight() {
    double sum = 0;
    for (int k = 0; k < count; k++) {
      sum += weights[k];
    }
    return sum;
  }

  double weightedSum() {
    double sum = 0;
    for (int k = 0; k < count; k++) {
      sum += weights[k] * values[k];
    }
    return sum;
  }
}
