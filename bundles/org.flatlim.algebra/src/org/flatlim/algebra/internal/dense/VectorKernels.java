package org.flatlim.algebra.internal.dense;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the Vector API: a row of a strip is one vector. Only {@link KernelChoice} may name
 * this class, because its module can be absent.
 *
 * <p>No vector may pass through a method of our own. Within a large caller the compiler may decline
 * to inline that, and then allocates every vector, which is several times slower.
 */
public final class VectorKernels implements Kernels {
  private static final VectorSpecies<Double> ROW = DoubleVector.SPECIES_256;

  /** Whether the processor has vectors of four doubles. */
  static boolean isNative() {
    return DoubleVector.SPECIES_PREFERRED.length() >= 4;
  }

  @Override
  public void laneProducts(double[] strip, int lane, int from, int to, double[] sums) {
    DoubleVector sum = DoubleVector.zero(ROW);
    for (int at = 4 * from; at < 4 * to; at += 4) {
      sum = sum.add(fromArray(ROW, strip, at).mul(broadcast(ROW, strip[at + lane])));
    }
    sum.intoArray(sums, 0);
  }

  @Override
  public void subtractLane(double[] strip, int lane, int from, int to, double[] multiples) {
    DoubleVector factors = fromArray(ROW, multiples, 0);
    for (int at = 4 * from; at < 4 * to; at += 4) {
      fromArray(ROW, strip, at)
          .sub(factors.mul(broadcast(ROW, strip[at + lane])))
          .intoArray(strip, at);
    }
  }

  @Override
  public void project(double[] panel, double[] strip, int from, int to, double[] block) {
    DoubleVector sum0 = DoubleVector.zero(ROW);
    DoubleVector sum1 = sum0;
    DoubleVector sum2 = sum0;
    DoubleVector sum3 = sum0;
    for (int at = 4 * from; at < 4 * to; at += 4) {
      DoubleVector row = fromArray(ROW, strip, at);
      sum0 = sum0.add(row.mul(broadcast(ROW, panel[at])));
      sum1 = sum1.add(row.mul(broadcast(ROW, panel[at + 1])));
      sum2 = sum2.add(row.mul(broadcast(ROW, panel[at + 2])));
      sum3 = sum3.add(row.mul(broadcast(ROW, panel[at + 3])));
    }
    sum0.intoArray(block, 0);
    sum1.intoArray(block, 4);
    sum2.intoArray(block, 8);
    sum3.intoArray(block, 12);
  }

  @Override
  public void subtract(double[] panel, double[] strip, int from, int to, double[] block) {
    DoubleVector row0 = fromArray(ROW, block, 0);
    DoubleVector row1 = fromArray(ROW, block, 4);
    DoubleVector row2 = fromArray(ROW, block, 8);
    DoubleVector row3 = fromArray(ROW, block, 12);
    for (int at = 4 * from; at < 4 * to; at += 4) {
      DoubleVector sum =
          row0.mul(broadcast(ROW, panel[at]))
              .add(row1.mul(broadcast(ROW, panel[at + 1])))
              .add(row2.mul(broadcast(ROW, panel[at + 2])))
              .add(row3.mul(broadcast(ROW, panel[at + 3])));
      fromArray(ROW, strip, at).sub(sum).intoArray(strip, at);
    }
  }

  @Override
  public void addCombination(
      double[][] rows, int first, int end, double[] factors, double[] target, int from, int to) {
    int at = from;
    for (; at + 16 <= to; at += 16) {
      combineSixteen(rows, first, end, factors, target, at);
    }
    // One sum alone would wait for each of its additions.
    if (at + 12 <= to) {
      combineTwelve(rows, first, end, factors, target, at);
      at += 12;
    }
    for (; at + 4 <= to; at += 4) {
      combineFour(rows, first, end, factors, target, at);
    }
    for (; at < to; at++) {
      for (int i = first; i < end; i++) {
        target[at] += factors[i] * rows[i][at];
      }
    }
  }

  @Override
  public void subtractOuter(
      double[][] rows, int first, int end, double[] factors, double[] source, int from, int to) {
    int at = from;
    for (; at + 16 <= to; at += 16) {
      subtractSixteen(rows, first, end, factors, source, at);
    }
    for (; at + 4 <= to; at += 4) {
      subtractFour(rows, first, end, factors, source, at);
    }
    for (; at < to; at++) {
      for (int i = first; i < end; i++) {
        rows[i][at] -= factors[i] * source[at];
      }
    }
  }

  private static void combineSixteen(
      double[][] rows, int first, int end, double[] factors, double[] target, int at) {
    DoubleVector sum0 = fromArray(ROW, target, at);
    DoubleVector sum1 = fromArray(ROW, target, at + 4);
    DoubleVector sum2 = fromArray(ROW, target, at + 8);
    DoubleVector sum3 = fromArray(ROW, target, at + 12);
    for (int i = first; i < end; i++) {
      double[] row = rows[i];
      DoubleVector factor = broadcast(ROW, factors[i]);
      sum0 = sum0.add(fromArray(ROW, row, at).mul(factor));
      sum1 = sum1.add(fromArray(ROW, row, at + 4).mul(factor));
      sum2 = sum2.add(fromArray(ROW, row, at + 8).mul(factor));
      sum3 = sum3.add(fromArray(ROW, row, at + 12).mul(factor));
    }
    sum0.intoArray(target, at);
    sum1.intoArray(target, at + 4);
    sum2.intoArray(target, at + 8);
    sum3.intoArray(target, at + 12);
  }

  private static void combineTwelve(
      double[][] rows, int first, int end, double[] factors, double[] target, int at) {
    DoubleVector sum0 = fromArray(ROW, target, at);
    DoubleVector sum1 = fromArray(ROW, target, at + 4);
    DoubleVector sum2 = fromArray(ROW, target, at + 8);
    for (int i = first; i < end; i++) {
      double[] row = rows[i];
      DoubleVector factor = broadcast(ROW, factors[i]);
      sum0 = sum0.add(fromArray(ROW, row, at).mul(factor));
      sum1 = sum1.add(fromArray(ROW, row, at + 4).mul(factor));
      sum2 = sum2.add(fromArray(ROW, row, at + 8).mul(factor));
    }
    sum0.intoArray(target, at);
    sum1.intoArray(target, at + 4);
    sum2.intoArray(target, at + 8);
  }

  private static void combineFour(
      double[][] rows, int first, int end, double[] factors, double[] target, int at) {
    DoubleVector sum = fromArray(ROW, target, at);
    for (int i = first; i < end; i++) {
      sum = sum.add(fromArray(ROW, rows[i], at).mul(broadcast(ROW, factors[i])));
    }
    sum.intoArray(target, at);
  }

  private static void subtractSixteen(
      double[][] rows, int first, int end, double[] factors, double[] source, int at) {
    DoubleVector part0 = fromArray(ROW, source, at);
    DoubleVector part1 = fromArray(ROW, source, at + 4);
    DoubleVector part2 = fromArray(ROW, source, at + 8);
    DoubleVector part3 = fromArray(ROW, source, at + 12);
    for (int i = first; i < end; i++) {
      double[] row = rows[i];
      DoubleVector factor = broadcast(ROW, factors[i]);
      fromArray(ROW, row, at).sub(part0.mul(factor)).intoArray(row, at);
      fromArray(ROW, row, at + 4).sub(part1.mul(factor)).intoArray(row, at + 4);
      fromArray(ROW, row, at + 8).sub(part2.mul(factor)).intoArray(row, at + 8);
      fromArray(ROW, row, at + 12).sub(part3.mul(factor)).intoArray(row, at + 12);
    }
  }

  private static void subtractFour(
      double[][] rows, int first, int end, double[] factors, double[] source, int at) {
    DoubleVector part = fromArray(ROW, source, at);
    for (int i = first; i < end; i++) {
      fromArray(ROW, rows[i], at).sub(part.mul(broadcast(ROW, factors[i]))).intoArray(rows[i], at);
    }
  }
}
