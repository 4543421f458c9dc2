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
  public void project(double[] panel, double[] strip, int from, int to, double[] block) {
    projectTwoLanes(panel, strip, 0, from, to, block);
    projectTwoLanes(panel, strip, 2, from, to, block);
  }

  @Override
  public void subtract(double[] panel, double[] strip, int from, int to, double[] block) {
    subtractTwoLanes(panel, strip, 0, from, to, block);
    subtractTwoLanes(panel, strip, 2, from, to, block);
  }

  @Override
  public void addCombination(
      double[][] rows, int first, int end, double[] factors, double[] target, int from, int to) {
    int i = first;
    for (; i + 4 <= end; i += 4) {
      addFourRows(rows, i, factors, target, from, to);
    }
    for (; i < end; i++) {
      addMultiple(factors[i], rows[i], target, from, to);
    }
  }

  @Override
  public void subtractOuter(
      double[][] rows, int first, int end, double[] factors, double[] source, int from, int to) {
    for (int i = first; i < end; i++) {
      addMultiple(-factors[i], source, rows[i], from, to);
    }
  }

  private static void addFourRows(
      double[][] rows, int first, double[] factors, double[] target, int from, int to) {
    double[] row0 = rows[first];
    double[] row1 = rows[first + 1];
    double[] row2 = rows[first + 2];
    double[] row3 = rows[first + 3];
    double f0 = factors[first];
    double f1 = factors[first + 1];
    double f2 = factors[first + 2];
    double f3 = factors[first + 3];
    for (int j = from; j < to; j++) {
      target[j] = target[j] + f0 * row0[j] + f1 * row1[j] + f2 * row2[j] + f3 * row3[j];
    }
  }

  /** Adds a multiple of a range of one vector to the same range of another. */
  public static void addMultiple(double factor, double[] vector, double[] sum, int from, int to) {
    for (int at = from; at < to; at++) {
      sum[at] += factor * vector[at];
    }
  }

  /** Half a block at a time, because a whole one does not fit the registers. */
  private static void projectTwoLanes(
      double[] panel, double[] strip, int lane, int from, int to, double[] block) {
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
    block[lane] = a0;
    block[lane + 1] = b0;
    block[lane + 4] = a1;
    block[lane + 5] = b1;
    block[lane + 8] = a2;
    block[lane + 9] = b2;
    block[lane + 12] = a3;
    block[lane + 13] = b3;
  }

  private static void subtractTwoLanes(
      double[] panel, double[] strip, int lane, int from, int to, double[] block) {
    double a0 = block[lane];
    double b0 = block[lane + 1];
    double a1 = block[lane + 4];
    double b1 = block[lane + 5];
    double a2 = block[lane + 8];
    double b2 = block[lane + 9];
    double a3 = block[lane + 12];
    double b3 = block[lane + 13];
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
