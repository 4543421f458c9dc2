package org.flatlim.methods.internal;

import org.flatlim.algebra.RowOperations;

/**
 * Gaussian elimination with row pivoting in reused work space. Unlike a library's, it finishes on a
 * singular matrix: the unknown of a zero pivot is set to 0.
 */
final class DenseLu {
  private final double[][] rows;
  private final int[] swaps;
  private final double[] multipliers;
  private final double[] inversePivots;
  private final double[] probe;
  private int size;
  private double largestEntry;
  private boolean singular;

  DenseLu(int capacity) {
    rows = new double[capacity][padded(capacity)];
    swaps = new int[capacity];
    multipliers = new double[capacity];
    inversePivots = new double[capacity];
    probe = new double[capacity];
  }

  /** A length rounded up to whole vectors. */
  static int padded(int length) {
    return (length + 3) & ~3;
  }

  /** The rows to fill before {@link #factor}, which overwrites them. */
  double[][] matrix() {
    return rows;
  }

  /** Factors the leading square of the matrix. */
  void factor(int order) {
    size = order;
    singular = false;
    largestEntry = 0;
    for (int k = 0; k < size; k++) {
      int best = k;
      for (int i = k + 1; i < size; i++) {
        if (Math.abs(rows[i][k]) > Math.abs(rows[best][k])) {
          best = i;
        }
      }
      double[] pivotRow = rows[best];
      rows[best] = rows[k];
      rows[k] = pivotRow;
      swaps[k] = best;
      double pivot = Math.abs(pivotRow[k]);
      largestEntry = Math.max(largestEntry, pivot);
      singular |= !(pivot > Double.MIN_NORMAL);
      inversePivots[k] = pivot > Double.MIN_NORMAL ? 1 / pivotRow[k] : 0;
      for (int i = k + 1; i < size; i++) {
        multipliers[i] = rows[i][k] * inversePivots[k];
        rows[i][k] = multipliers[i];
      }
      RowOperations.subtractOuter(rows, k + 1, size, multipliers, pivotRow, k + 1, size);
    }
  }

  /** Overwrites a right side with the solution. */
  void solve(double[] vector) {
    for (int k = 0; k < size; k++) {
      double sum = vector[swaps[k]];
      vector[swaps[k]] = vector[k];
      double[] row = rows[k];
      for (int j = 0; j < k; j++) {
        sum -= row[j] * vector[j];
      }
      vector[k] = sum;
    }
    for (int k = size - 1; k >= 0; k--) {
      double[] row = rows[k];
      double sum = vector[k];
      for (int j = size - 1; j > k; j--) {
        sum -= row[j] * vector[j];
      }
      vector[k] = sum * inversePivots[k];
    }
  }

  /** Whether a pivot was zero. */
  boolean isSingular() {
    return singular;
  }

  /** The condition number to within a digit or two, from the response to an irregular vector. */
  double conditionEstimate() {
    for (int i = 0; i < size; i++) {
      probe[i] = (i * 0.6180339887498949 - (int) (i * 0.6180339887498949)) * 2 - 1;
    }
    solve(probe);
    double response = 0;
    for (int i = 0; i < size; i++) {
      response += Math.abs(probe[i]);
    }
    return Math.max(singular ? 1 / Math.ulp(1.0) : 1, response * largestEntry);
  }
}
