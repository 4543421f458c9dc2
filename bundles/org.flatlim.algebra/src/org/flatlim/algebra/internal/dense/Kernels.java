package org.flatlim.algebra.internal.dense;

/**
 * The inner loops of the dense factorisations.
 *
 * <p>A strip holds four columns of a matrix, row after row: entry {@code (i, lane)} is at {@code 4
 * * i + lane}. A block is a 4 by 4 matrix stored likewise. Row ranges run from {@code from} up to,
 * but without, {@code to}.
 *
 * <p>No sum runs across lanes and no multiplication is fused with an addition, so all
 * implementations give the same bits.
 */
public interface Kernels {
  /** Overwrites four sums with the products of one column of a strip with each of its columns. */
  void laneProducts(double[] strip, int lane, int from, int to, double[] sums);

  /** Subtracts four multiples of one column of a strip from its four columns. */
  void subtractLane(double[] strip, int lane, int from, int to, double[] multiples);

  /** Overwrites the block with the transpose of the panel, another strip, times the strip. */
  void project(double[] panel, double[] strip, int from, int to, double[] block);

  /** Subtracts the panel, another strip, times the block from the strip. */
  void subtract(double[] panel, double[] strip, int from, int to, double[] block);

  /** See {@link org.flatlim.algebra.RowOperations#addCombination}. */
  void addCombination(
      double[][] rows, int first, int end, double[] factors, double[] target, int from, int to);

  /** See {@link org.flatlim.algebra.RowOperations#subtractOuter}. */
  void subtractOuter(
      double[][] rows, int first, int end, double[] factors, double[] source, int from, int to);
}
