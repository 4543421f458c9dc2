package org.flatlim.algebra.internal;

/** Arithmetic on one sparse row. */
public final class Rows {
  /** Rows in one piece of parallel work. */
  public static final int CHUNK = 4096;

  private Rows() {}

  /** The row times a vector. Four partial sums keep the additions from waiting on each other. */
  public static double times(int[] columns, double[] values, double[] vector) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int whole = columns.length & ~3;
    for (int k = 0; k < whole; k += 4) {
      s0 += values[k] * vector[columns[k]];
      s1 += values[k + 1] * vector[columns[k + 1]];
      s2 += values[k + 2] * vector[columns[k + 2]];
      s3 += values[k + 3] * vector[columns[k + 3]];
    }
    for (int k = whole; k < columns.length; k++) {
      s0 += values[k] * vector[columns[k]];
    }
    return (s0 + s1) + (s2 + s3);
  }

  /** One over the sum of the magnitudes. */
  public static double inverseNorm(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += Math.abs(value);
    }
    return 1 / sum;
  }
}
