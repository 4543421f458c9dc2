package org.flatlim.algebra.internal.dense;

/**
 * The inner loops of the dense factorisations.
 *
 * <p>A strip holds four columns of a matrix, row after row: entry {@code (i, lane)} is at {@code 4
 * * i + lane}. A block is a 4 by 4 matrix stored likewise; that of strip {@code s} starts at {@code
 * 16 * s} in an array of blocks. Row ranges run from {@code from} up to, but without, {@code to}.
 *
 * <p>No sum runs across lanes and no multiplication is fused with an addition, so all
 * implementations give the same bits.
 */
public interface Kernels {
  /** Overwrites four sums with the products of one column of a strip with each of its columns. */
  void laneProducts(double[] strip, int lane, int from, int to, double[] sums);

  /** Subtracts four multiples of one column of a strip from its four columns. */
  void subtractLane(double[] strip, int lane, int from, int to, double[] multiples);

  /** Overwrites the block of each strip in {@code [first, end)} with panel^T times the strip. */
  void project(
      double[] panel, double[][] strips, int first, int end, int from, int to, double[] blocks);

  /** Subtracts from each strip in {@code [first, end)} the panel times the strip's block. */
  void subtract(
      double[] panel, double[][] strips, int first, int end, int from, int to, double[] blocks);
}
