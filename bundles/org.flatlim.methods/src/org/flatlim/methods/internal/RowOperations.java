package org.flatlim.methods.internal;

/** Plain copy. */
final class RowOperations {
  private RowOperations() {}

  static void addCombination(
      double[][] rows, int first, int end, double[] factors, double[] target, int from, int to) {
    for (int i = first; i < end; i++) {
      double[] row = rows[i];
      double factor = factors[i];
      for (int j = from; j < to; j++) {
        target[j] += factor * row[j];
      }
    }
  }

  static void subtractOuter(
      double[][] rows, int first, int end, double[] factors, double[] source, int from, int to) {
    for (int i = first; i < end; i++) {
      double[] row = rows[i];
      double factor = factors[i];
      for (int j = from; j < to; j++) {
        row[j] -= factor * source[j];
      }
    }
  }
}
