package org.flatlim.algebra.internal.dense;

/** The kernels in plain Java. */
public final class ScalarKernels implements Kernels {
  @Override
  public void laneProducts(double[] strip, int lane, int from, int to, double[] sums) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    for (int at = 4 * from; at < 4 * to; at += 4) {
      double v = strip[at + lane];
      s0 += strip[at] * v;
      s1 += strip[at + 1] * v;
      s2 += strip[at + 2] * v;
      s3 += strip[at + 3] * v;
    }
    sums[0] = s0;
    sums[1] = s1;
    sums[2] = s2;
    sums[3] = s3;
  }

  @Override
  public void subtractLane(double[] strip, int lane, int from, int to, double[] multiples) {
    double m0 = multiples[0];
    double m1 = multiples[1];
    double m2 = multiples[2];
    double m3 = multiples[3];
    for (int at = 4 * from; at < 4 * to; at += 4) {
      double v = strip[at + lane];
      strip[at] -= m0 * v;
      strip[at + 1] -= m1 * v;
      strip[at + 2] -= m2 * v;
      strip[at + 3] -= m3 * v;
    }
  }

  @Override
  public void project(
      double[] panel, double[][] strips, int first, int end, int from, int to, double[] blocks) {
    for (int half = 2 * first; half < 2 * end; half++) {
      projectTwoLanes(
          panel,
          strips[half >> 1],
          2 * (half & 1),
          from,
          to,
          blocks,
          16 * (half >> 1) + 2 * (half & 1));
    }
  }

  @Override
  public void subtract(
      double[] panel, double[][] strips, int first, int end, int from, int to, double[] blocks) {
    for (int half = 2 * first; half < 2 * end; half++) {
      subtractTwoLanes(
          panel,
          strips[half >> 1],
          2 * (half & 1),
          from,
          to,
          blocks,
          16 * (half >> 1) + 2 * (half & 1));
    }
  }

  /** Half a block at a time, because a whole one does not fit the registers. */
  private static void projectTwoLanes(
      double[] panel, double[] strip, int lane, int from, int to, double[] blocks, int block) {
    double a0 = 0;
    double a1 = 0;
    double a2 = 0;
    double a3 = 0;
    double b0 = 0;
    double b1 = 0;
    double b2 = 0;
    double b3 = 0;
    for (int at = 4 * from; at < 4 * to; at += 4) {
      double a = strip[at + lane];
      double b = strip[at + lane + 1];
      double v = panel[at];
      a0 += a * v;
      b0 += b * v;
      v = panel[at + 1];
      a1 += a * v;
      b1 += b * v;
      v = panel[at + 2];
      a2 += a * v;
      b2 += b * v;
      v = panel[at + 3];
      a3 += a * v;
      b3 += b * v;
    }
    blocks[block] = a0;
    blocks[block + 1] = b0;
    blocks[block + 4] = a1;
    blocks[block + 5] = b1;
    blocks[block + 8] = a2;
    blocks[block + 9] = b2;
    blocks[block + 12] = a3;
    blocks[block + 13] = b3;
  }

  private static void subtractTwoLanes(
      double[] panel, double[] strip, int lane, int from, int to, double[] blocks, int block) {
    double a0 = blocks[block];
    double b0 = blocks[block + 1];
    double a1 = blocks[block + 4];
    double b1 = blocks[block + 5];
    double a2 = blocks[block + 8];
    double b2 = blocks[block + 9];
    double a3 = blocks[block + 12];
    double b3 = blocks[block + 13];
    for (int at = 4 * from; at < 4 * to; at += 4) {
      double v0 = panel[at];
      double v1 = panel[at + 1];
      double v2 = panel[at + 2];
      double v3 = panel[at + 3];
      strip[at + lane] -= a0 * v0 + a1 * v1 + a2 * v2 + a3 * v3;
      strip[at + lane + 1] -= b0 * v0 + b1 * v1 + b2 * v2 + b3 * v3;
    }
  }
}
