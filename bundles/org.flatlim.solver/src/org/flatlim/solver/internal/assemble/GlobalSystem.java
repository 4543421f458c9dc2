package org.flatlim.solver.internal.assemble;

import java.util.function.IntPredicate;
import org.flatlim.algebra.sparse.RowLayout;
import org.flatlim.algebra.sparse.SparseRows;
import org.flatlim.solver.internal.space.Space;

/**
 * The equations for the unknowns of a {@link Space}.
 *
 * @param rows the matrix
 * @param rightSide the right side
 * @param layout where each row's node lies, and the spacing there
 * @param spoilt the rows whose weights rounding has ruined
 */
public record GlobalSystem(
    SparseRows rows, double[] rightSide, RowLayout layout, boolean[] spoilt) {
  /** Entries whose sum is below this share of their sizes cancel. */
  private static final double CANCELLED = 1e-12;

  /** Other equations in the same unknowns. */
  public GlobalSystem with(SparseRows otherRows, double[] otherRightSide) {
    return new GlobalSystem(otherRows, otherRightSide, layout, spoilt);
  }

  /** By how much some values miss each equation, in the units of u. */
  public double[] residual(double[] values) {
    double[] residual = new double[rightSide.length];
    for (int i = 0; i < residual.length; i++) {
      int[] columns = rows.columns()[i];
      double[] entries = rows.values()[i];
      double sum = rightSide[i];
      for (int k = 0; k < columns.length; k++) {
        sum -= entries[k] * values[columns[k]];
      }
      residual[i] = sum;
    }
    return residual;
  }

  /**
   * The same, from differences between values, so that a row whose entries cancel but for rounding
   * takes no part of their common level.
   *
   * @param isValue which unknowns a constant added to u would change
   */
  public double[] residualOfDifferences(double[] values, IntPredicate isValue) {
    double[] residual = rightSide.clone();
    for (int i = 0; i < residual.length; i++) {
      int[] columns = rows.columns()[i];
      double[] entries = rows.values()[i];
      double level = Double.NaN;
      double sum = 0;
      double size = 0;
      for (int k = 0; k < columns.length; k++) {
        boolean value = isValue.test(columns[k]);
        level = value && Double.isNaN(level) ? values[columns[k]] : level;
        residual[i] -= entries[k] * (value ? values[columns[k]] - level : values[columns[k]]);
        sum += value ? entries[k] : 0;
        size += value ? Math.abs(entries[k]) : 0;
      }
      residual[i] -= Math.abs(sum) > CANCELLED * size ? sum * level : 0;
    }
    return residual;
  }
}
