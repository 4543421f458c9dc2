package org.flatlim.algebra.internal;

import java.util.Arrays;

/** The small least-squares problem of GMRES, kept triangular by Givens rotations. */
final class Hessenberg {
  private final double[][] columns;
  private final double[] cosine;
  private final double[] sine;
  private final double[] rhs;
  private int count;

  Hessenberg(int capacity, double residual) {
    columns = new double[capacity][];
    cosine = new double[capacity];
    sine = new double[capacity];
    rhs = new double[capacity + 1];
    rhs[0] = residual;
  }

  /** Takes over the next column, and returns the norm of the residual that is left. */
  double append(double[] column) {
    for (int k = 0; k < count; k++) {
      double upper = cosine[k] * column[k] + sine[k] * column[k + 1];
      column[k + 1] = cosine[k] * column[k + 1] - sine[k] * column[k];
      column[k] = upper;
    }
    double length =
        Math.sqrt(column[count] * column[count] + column[count + 1] * column[count + 1]);
    cosine[count] = column[count] / length;
    sine[count] = column[count + 1] / length;
    column[count] = length;
    rhs[count + 1] = -sine[count] * rhs[count];
    rhs[count] *= cosine[count];
    columns[count++] = column;
    return Math.abs(rhs[count]);
  }

  /** The best multiple of each column. */
  double[] solve() {
    double[] solution = Arrays.copyOf(rhs, count);
    for (int k = count - 1; k >= 0; k--) {
      solution[k] /= columns[k][k];
      for (int row = 0; row < k; row++) {
        solution[row] -= columns[k][row] * solution[k];
      }
    }
    return solution;
  }
}
