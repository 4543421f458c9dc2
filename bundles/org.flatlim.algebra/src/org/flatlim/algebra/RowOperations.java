package org.flatlim.algebra;

import org.flatlim.algebra.internal.dense.KernelChoice;

/**
 * The inner loops of eliminations on a matrix that is an array of rows. They use vector
 * instructions where they can, and give the same bits either way.
 *
 * <p>Each works on the rows from {@code first} up to, but without, {@code end}, and on the columns
 * from {@code from} up to, but without, {@code to}; a multiple of four columns is fastest. Factors
 * are indexed like the rows. The target or source may be a row outside the range.
 */
public final class RowOperations {
  private RowOperations() {}

  /** Adds each row times its factor to the target, in the order of the rows. */
  public static void addCombination(
      double[][] rows, int first, int end, double[] factors, double[] target, int from, int to) {
    KernelChoice.forWork(2L * (end - first) * (to - from))
        .addCombination(rows, first, end, factors, target, from, to);
  }

  /** Subtracts from each row the source times the row's factor. */
  public static void subtractOuter(
      double[][] rows, int first, int end, double[] factors, double[] source, int from, int to) {
    KernelChoice.forWork(2L * (end - first) * (to - from))
        .subtractOuter(rows, first, end, factors, source, from, to);
  }
}
