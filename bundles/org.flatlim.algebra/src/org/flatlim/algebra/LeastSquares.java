package org.flatlim.algebra;

import java.util.Arrays;
import java.util.Objects;
import org.flatlim.algebra.internal.dense.KernelChoice;
import org.flatlim.algebra.internal.dense.Kernels;

/**
 * Householder QR of a small dense matrix A, for fits and for least-norm solutions.
 *
 * <p>Call {@link #reset}, {@link #setRow} for every row, and {@link #factor}; then solve as often
 * as needed. An instance is work space for one thread. Rows of very different weight should come
 * heaviest first. A column that depends on those before it, to rounding, is dropped. The norms of
 * columns must lie between 1e-140 and 1e140, or be zero; entries that are not finite give NaN.
 *
 * <p>Reflections are applied four at a time, as in Schreiber and Van Loan, <i>A storage-efficient
 * WY representation for products of Householder transformations</i>.
 */
public final class LeastSquares {
  /** A column is dropped if less than this share of its norm is new. */
  private static final double DEPENDENT = 1e-13;

  private final double[] block = new double[16];
  private final double[] lanes = new double[4];
  private int rows;
  private int columns;
  private int stripCount;
  private int rank;

  /** A, and after factoring the vectors of the reflections. */
  private double[][] strips = new double[0][];

  /** For each column its part of R, down to the diagonal. */
  private double[][] upper = new double[0][];

  /** For each column, and one more, how many columns before it were kept: its pivot row. */
  private int[] pivotRow = new int[1];

  /** For each row, how many strips it is known to start with zeros in. */
  private int[] firstStrip = new int[0];

  /** A block a strip: 2 / v.v on the diagonal, and products of the reflections' vectors below. */
  private double[] coupling = new double[0];

  private double[] work = new double[0];
  private double condition;

  /** Starts a matrix with at least as many rows as columns. */
  public void reset(int rows, int columns) {
    if (columns < 0 || rows < columns) {
      throw new IllegalArgumentException(rows + " rows cannot determine " + columns + " columns.");
    }
    this.rows = rows;
    this.columns = columns;
    stripCount = (columns + 3) / 4;
    rank = 0;
    if (stripCount > strips.length || rows > work.length) {
      int count = Math.max(stripCount, strips.length);
      work = new double[Math.max(rows + rows / 4, work.length)];
      strips = new double[count][4 * work.length];
      upper = new double[4 * count][4 * count];
      firstStrip = new int[work.length];
      pivotRow = new int[4 * count + 1];
      coupling = new double[16 * count];
    }
  }

  /** Copies a row of A from the first values; any beyond the number of columns are ignored. */
  public void setRow(int row, double[] values) {
    int at = 4 * Objects.checkIndex(row, rows);
    firstStrip[row] = 0;
    int whole = columns / 4;
    for (int s = 0; s < whole; s++) {
      double[] strip = strips[s];
      strip[at] = values[4 * s];
      strip[at + 1] = values[4 * s + 1];
      strip[at + 2] = values[4 * s + 2];
      strip[at + 3] = values[4 * s + 3];
    }
    for (int column = 4 * whole; column < 4 * stripCount; column++) {
      strips[whole][at + (column & 3)] = column < columns ? values[column] : 0;
    }
  }

  /**
   * Sets a row that has one entry. Such rows cost little if they come last, by ascending column.
   */
  public void setLoneEntry(int row, int column, double value) {
    for (int s = 0; s < stripCount; s++) {
      Arrays.fill(strips[s], 4 * row, 4 * row + 4, 0);
    }
    strips[Objects.checkIndex(column, columns) >> 2][4 * row + (column & 3)] = value;
    firstStrip[Objects.checkIndex(row, rows)] = column >> 2;
  }

  /** Factors the rows that were set, and uses them up. */
  public void factor() {
    Kernels kernels = KernelChoice.forWork(2L * rows * columns * columns);
    condition = 1;
    for (int s = 0; s < stripCount; s++) {
      int end = rows;
      while (end > 4 * s + 4 && firstStrip[end - 1] > s) {
        end--;
      }
      for (int column = 4 * s; column < 4 * s + 4; column++) {
        eliminate(kernels, column, end);
      }
      int from = pivotRow[4 * s];
      for (int later = s + 1; later < stripCount; later++) {
        kernels.project(strips[s], strips[later], from, end, block);
        couple(16 * s, block);
        kernels.subtract(strips[s], strips[later], from, end, block);
      }
    }
  }

  /**
   * Turns a column into a reflection, and applies that to the rest of its strip, which is zero from
   * a row on.
   */
  private void eliminate(Kernels kernels, int column, int end) {
    double[] strip = strips[column >> 2];
    int lane = column & 3;
    int pivot = 4 * rank;
    int own = 4 * column;
    double known = moveToUpper(column);
    double head = rank < rows ? strip[pivot + lane] : 0;
    kernels.laneProducts(strip, lane, rank + 1, end, lanes);
    double fresh = lanes[lane] + head * head;
    if (column >= columns || fresh - DEPENDENT * DEPENDENT * (known + fresh) <= 0) {
      // With a factor of zero the reflection does nothing, whatever its vector holds.
      Arrays.fill(coupling, own, own + 4, 0);
      pivotRow[column + 1] = rank;
      return;
    }
    condition = Math.max(condition, (known + fresh) / fresh);
    double norm = Math.copySign(Math.sqrt(fresh), head);
    head += norm;
    double factor = 1 / (norm * head);
    upper[column][rank] = -norm;
    strip[pivot + lane] = head;
    for (int other = 0; other < 4; other++) {
      double product = lanes[other] + head * strip[pivot + other];
      coupling[own + other] = other == lane ? factor : product;
      lanes[other] = other > lane ? factor * product : 0;
    }
    if (lane < 3) {
      kernels.subtractLane(strip, lane, rank, end, lanes);
    }
    pivotRow[column + 1] = ++rank;
  }

  /** Moves the finished top of a column to R, and returns the square of its norm. */
  private double moveToUpper(int column) {
    double[] strip = strips[column >> 2];
    double[] top = upper[column];
    double squares = 0;
    for (int row = 0; row < rank; row++) {
      int at = 4 * row + (column & 3);
      top[row] = strip[at];
      squares += strip[at] * strip[at];
      strip[at] = 0;
    }
    return squares;
  }

  /** Turns products with four reflections' vectors into the multiples of them to subtract. */
  private void couple(int own, double[] products) {
    double[] t = coupling;
    for (int at = 0; at < 4; at++) {
      double y0 = t[own] * products[at];
      double y1 = t[own + 5] * (products[at + 4] - t[own + 4] * y0);
      double y2 = t[own + 10] * (products[at + 8] - t[own + 8] * y0 - t[own + 9] * y1);
      double y3 =
          t[own + 15]
              * (products[at + 12] - t[own + 12] * y0 - t[own + 13] * y1 - t[own + 14] * y2);
      products[at] = y0;
      products[at + 4] = y1;
      products[at + 8] = y2;
      products[at + 12] = y3;
    }
  }

  /** Applies the four reflections of a strip to a vector, first to last or last to first. */
  private void reflect(int s, double[] vector, boolean forward) {
    double[] strip = strips[s];
    double[] t = coupling;
    int own = 16 * s;
    double y0 = 0;
    double y1 = 0;
    double y2 = 0;
    double y3 = 0;
    for (int row = pivotRow[4 * s]; row < rows; row++) {
      double value = vector[row];
      y0 += strip[4 * row] * value;
      y1 += strip[4 * row + 1] * value;
      y2 += strip[4 * row + 2] * value;
      y3 += strip[4 * row + 3] * value;
    }
    if (forward) {
      y0 *= t[own];
      y1 = t[own + 5] * (y1 - t[own + 4] * y0);
      y2 = t[own + 10] * (y2 - t[own + 8] * y0 - t[own + 9] * y1);
      y3 = t[own + 15] * (y3 - t[own + 12] * y0 - t[own + 13] * y1 - t[own + 14] * y2);
    } else {
      y3 *= t[own + 15];
      y2 = t[own + 10] * (y2 - t[own + 14] * y3);
      y1 = t[own + 5] * (y1 - t[own + 13] * y3 - t[own + 9] * y2);
      y0 = t[own] * (y0 - t[own + 12] * y3 - t[own + 8] * y2 - t[own + 4] * y1);
    }
    for (int row = pivotRow[4 * s]; row < rows; row++) {
      int at = 4 * row;
      vector[row] -= strip[at] * y0 + strip[at + 1] * y1 + strip[at + 2] * y2 + strip[at + 3] * y3;
    }
  }

  /** Whether a column was independent of those before it. */
  public boolean isKept(int column) {
    return pivotRow[column + 1] > pivotRow[column];
  }

  /**
   * Overwrites z, a value a row, with the shortest solution of A^T z = b. The equations of dropped
   * columns are left out.
   */
  public void leastNorm(double[] b, double[] z) {
    for (int column = 0; column < columns; column++) {
      if (isKept(column)) {
        int pivot = pivotRow[column];
        double[] top = upper[column];
        double sum = b[column];
        for (int row = 0; row < pivot; row++) {
          sum -= top[row] * work[row];
        }
        work[pivot] = sum / top[pivot];
      }
    }
    System.arraycopy(work, 0, z, 0, rank);
    Arrays.fill(z, rank, rows, 0);
    for (int s = stripCount - 1; s >= 0; s--) {
      reflect(s, z, false);
    }
  }

  /**
   * Overwrites the coefficients c, one a column, with those that make |A c - data| least. Dropped
   * columns get zero.
   */
  public void fit(double[] data, double[] coefficients) {
    System.arraycopy(data, 0, work, 0, rows);
    for (int s = 0; s < stripCount; s++) {
      reflect(s, work, true);
    }
    for (int column = columns - 1; column >= 0; column--) {
      double value = 0;
      if (isKept(column)) {
        int pivot = pivotRow[column];
        double[] top = upper[column];
        value = work[pivot] / top[pivot];
        for (int row = 0; row < pivot; row++) {
          work[row] -= top[row] * value;
        }
      }
      coefficients[column] = value;
    }
  }

  /**
   * A lower bound on the condition number of the kept columns, each scaled to length one: the
   * largest ratio of a column's length to its distance from the span of those before it.
   */
  public double conditionEstimate() {
    return Math.sqrt(condition);
  }

  /** How many columns were kept. */
  public int rank() {
    return rank;
  }
}
