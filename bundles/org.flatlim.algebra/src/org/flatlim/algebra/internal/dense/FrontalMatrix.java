package org.flatlim.algebra.internal.dense;

import java.util.Arrays;
import org.flatlim.core.Workers;

/**
 * A dense matrix whose leading unknowns are eliminated by LU with partial pivoting among their own
 * rows. What remains on the other unknowns, the border, is the Schur complement.
 *
 * <p>Add the entries, {@link #eliminate}, hand the complement on with {@link #moveComplementTo},
 * and then substitute as often as needed. The leading unknowns are padded to whole strips, so the
 * border starts at {@link #borderStart}.
 */
public final class FrontalMatrix {
  /** Strips that are factored before the rest of the matrix is brought up to date. */
  private static final int PANELS = 16;

  /** Rows of a strip that stay in the first-level cache while panels pass over them. */
  private static final int TILE = 256;

  /** A pivot is raised to this share of its column, which iteration must then correct. */
  private static final double SMALLEST_PIVOT = 1e-9;

  private final int leading;
  private final int size;
  private final double[][] strips;
  private final int[] swaps;

  /** A zero matrix. */
  public FrontalMatrix(int pivots, int border) {
    leading = padded(pivots);
    size = leading + border;
    strips = new double[padded(size) / 4][4 * size];
    swaps = new int[leading];
    for (int pad = pivots; pad < leading; pad++) {
      add(pad, pad, 1);
    }
  }

  /** The count rounded up to whole strips. */
  public static int padded(int count) {
    return (count + 3) & ~3;
  }

  /** The index of the first unknown of the border. */
  public int borderStart() {
    return leading;
  }

  /** Adds to one entry. */
  public void add(int row, int column, double value) {
    strips[column >> 2][4 * row + (column & 3)] += value;
  }

  /** Adds the Schur complement to another matrix, at the given indices, and frees it here. */
  public void moveComplementTo(FrontalMatrix parent, int[] indices) {
    for (int column = leading; column < size; column++) {
      int target = indices[column - leading];
      scatter(
          strips[column >> 2],
          4 * leading + (column & 3),
          parent.strips[target >> 2],
          target & 3,
          indices);
    }
    for (int s = leading / 4; s < strips.length; s++) {
      strips[s] = Arrays.copyOf(strips[s], 4 * leading);
    }
  }

  private static void scatter(double[] from, int start, double[] to, int lane, int[] rows) {
    for (int k = 0; k < rows.length; k++) {
      to[4 * rows[k] + lane] += from[start + 4 * k];
    }
  }

  /** Factors in place. A singular matrix leaves factors that substitute to values not finite. */
  public void eliminate(Workers workers) {
    double[][] blocks = new double[PANELS][16];
    for (int group = 0; group < leading / 4; group += PANELS) {
      int first = group;
      int end = Math.min(first + PANELS, leading / 4);
      long rest = size - 4 * first;
      Kernels kernels = KernelChoice.forWork(8 * (end - first) * rest * rest);
      for (int s = first; s < end; s++) {
        update(kernels, strips[s], first, s, blocks);
        for (int column = 4 * s; column < 4 * s + 4; column++) {
          pivot(kernels, column, blocks[0]);
        }
      }
      workers.forEachWithWorkspace(
          strips.length - end,
          16,
          () -> {
            double[][] own = new double[end - first][16];
            return (from, to) -> {
              for (int s = end + from; s < end + to; s++) {
                update(kernels, strips[s], first, end, own);
              }
            };
          });
    }
  }

  /** Applies the swaps and eliminations of the panels in {@code [first, end)} to a later strip. */
  private void update(Kernels kernels, double[] strip, int first, int end, double[][] blocks) {
    for (int row = 4 * first; row < 4 * end; row++) {
      swapRows(strip, row, swaps[row]);
    }
    for (int s = first; s < end; s++) {
      solveUnitLower(strips[s], strip, 16 * s);
      System.arraycopy(strip, 16 * s, blocks[s - first], 0, 16);
      kernels.subtract(strips[s], strip, 4 * s + 4, 4 * end, blocks[s - first]);
    }
    for (int from = 4 * end; from < size; from += TILE) {
      for (int s = first; s < end; s++) {
        kernels.subtract(strips[s], strip, from, Math.min(from + TILE, size), blocks[s - first]);
      }
    }
  }

  private static void solveUnitLower(double[] panel, double[] strip, int block) {
    for (int at = block; at < block + 4; at++) {
      double u0 = strip[at];
      double u1 = strip[at + 4] - panel[block + 4] * u0;
      double u2 = strip[at + 8] - panel[block + 8] * u0 - panel[block + 9] * u1;
      strip[at + 4] = u1;
      strip[at + 8] = u2;
      strip[at + 12] -= panel[block + 12] * u0 + panel[block + 13] * u1 + panel[block + 14] * u2;
    }
  }

  /** Chooses the pivot of a column and eliminates with it inside its strip. */
  private void pivot(Kernels kernels, int column, double[] multiples) {
    double[] strip = strips[column >> 2];
    int lane = column & 3;
    int best = largest(strip, lane, column, leading);
    swaps[column] = best;
    for (int s = 0; s <= column >> 2; s++) {
      swapRows(strips[s], column, best);
    }
    double least = SMALLEST_PIVOT * Math.abs(strip[4 * largest(strip, lane, column, size) + lane]);
    int diagonal = 4 * column + lane;
    if (Math.abs(strip[diagonal]) < least) {
      strip[diagonal] = least;
    }
    scale(strip, diagonal + 4, 1 / strip[diagonal]);
    for (int other = 0; other < 4; other++) {
      multiples[other] = other > lane ? strip[4 * column + other] : 0;
    }
    kernels.subtractLane(strip, lane, column + 1, size, multiples);
  }

  private static void scale(double[] strip, int start, double factor) {
    for (int at = start; at < strip.length; at += 4) {
      strip[at] *= factor;
    }
  }

  private static int largest(double[] strip, int lane, int from, int to) {
    int best = from;
    double most = 0;
    for (int row = from; row < to; row++) {
      double magnitude = Math.abs(strip[4 * row + lane]);
      if (magnitude > most) {
        most = magnitude;
        best = row;
      }
    }
    return best;
  }

  private static void swapRows(double[] strip, int row, int other) {
    for (int lane = 0; lane < 4 && row != other; lane++) {
      double kept = strip[4 * row + lane];
      strip[4 * row + lane] = strip[4 * other + lane];
      strip[4 * other + lane] = kept;
    }
  }

  /** Eliminates the leading unknowns from a right-hand side, in place. */
  public void forward(double[] vector) {
    for (int row = 0; row < leading; row++) {
      double kept = vector[row];
      vector[row] = vector[swaps[row]];
      vector[swaps[row]] = kept;
    }
    for (int top = 0; top < leading; top += 4) {
      double[] strip = strips[top >> 2];
      int at = 4 * top;
      vector[top + 1] -= strip[at + 4] * vector[top];
      vector[top + 2] -= strip[at + 8] * vector[top] + strip[at + 9] * vector[top + 1];
      vector[top + 3] -=
          strip[at + 12] * vector[top]
              + strip[at + 13] * vector[top + 1]
              + strip[at + 14] * vector[top + 2];
      subtractColumns(strip, top, top + 4, size, vector);
    }
  }

  /**
   * Overwrites the leading part, as {@link #forward} left it, with the solution. The border part
   * must hold the border's solution, padded with zeros to whole strips.
   */
  public void backward(double[] vector) {
    for (int top = leading; top < size; top += 4) {
      subtractColumns(strips[top >> 2], top, 0, leading, vector);
    }
    for (int top = leading - 4; top >= 0; top -= 4) {
      double[] strip = strips[top >> 2];
      int at = 4 * top;
      double x3 = vector[top + 3] / strip[at + 15];
      double x2 = (vector[top + 2] - strip[at + 11] * x3) / strip[at + 10];
      double x1 = (vector[top + 1] - strip[at + 7] * x3 - strip[at + 6] * x2) / strip[at + 5];
      vector[top] =
          (vector[top] - strip[at + 3] * x3 - strip[at + 2] * x2 - strip[at + 1] * x1) / strip[at];
      vector[top + 1] = x1;
      vector[top + 2] = x2;
      vector[top + 3] = x3;
      subtractColumns(strip, top, 0, top, vector);
    }
  }

  /** Subtracts the strip times the four values at {@code top} from a range of the vector. */
  private static void subtractColumns(double[] strip, int top, int from, int to, double[] vector) {
    double x0 = vector[top];
    double x1 = vector[top + 1];
    double x2 = vector[top + 2];
    double x3 = vector[top + 3];
    for (int row = from; row < to; row++) {
      int at = 4 * row;
      vector[row] -= strip[at] * x0 + strip[at + 1] * x1 + strip[at + 2] * x2 + strip[at + 3] * x3;
    }
  }
}
