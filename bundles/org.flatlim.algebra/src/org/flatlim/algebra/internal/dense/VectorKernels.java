package org.flatlim.algebra.internal.dense;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the Vector API: a row of a strip is one vector. Only {@link KernelChoice} may name
 * this class, because its module can be absent.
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
      sum = sum.add(load(strip, at).mul(spread(strip[at + lane])));
    }
    sum.intoArray(sums, 0);
  }

  @Override
  public void subtractLane(double[] strip, int lane, int from, int to, double[] multiples) {
    DoubleVector factors = load(multiples, 0);
    for (int at = 4 * from; at < 4 * to; at += 4) {
      load(strip, at).sub(factors.mul(spread(strip[at + lane]))).intoArray(strip, at);
    }
  }

  @Override
  public void project(double[] panel, double[] strip, int from, int to, double[] block) {
    DoubleVector sum0 = DoubleVector.zero(ROW);
    DoubleVector sum1 = sum0;
    DoubleVector sum2 = sum0;
    DoubleVector sum3 = sum0;
    for (int at = 4 * from; at < 4 * to; at += 4) {
      DoubleVector row = load(strip, at);
      sum0 = sum0.add(row.mul(spread(panel[at])));
      sum1 = sum1.add(row.mul(spread(panel[at + 1])));
      sum2 = sum2.add(row.mul(spread(panel[at + 2])));
      sum3 = sum3.add(row.mul(spread(panel[at + 3])));
    }
    sum0.intoArray(block, 0);
    sum1.intoArray(block, 4);
    sum2.intoArray(block, 8);
    sum3.intoArray(block, 12);
  }

  @Override
  public void subtract(double[] panel, double[] strip, int from, int to, double[] block) {
    DoubleVector row0 = load(block, 0);
    DoubleVector row1 = load(block, 4);
    DoubleVector row2 = load(block, 8);
    DoubleVector row3 = load(block, 12);
    for (int at = 4 * from; at < 4 * to; at += 4) {
      DoubleVector sum =
          row0.mul(spread(panel[at]))
              .add(row1.mul(spread(panel[at + 1])))
              .add(row2.mul(spread(panel[at + 2])))
              .add(row3.mul(spread(panel[at + 3])));
      load(strip, at).sub(sum).intoArray(strip, at);
    }
  }

  @Override
  public void addCombination(
      double[][] rows, int first, int end, double[] factors, double[] target, int from, int to) {
    int at = from;
    for (; at + 16 <= to; at += 16) {
      combineSixteen(rows, first, end, factors, target, at);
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
    DoubleVector sum0 = load(target, at);
    DoubleVector sum1 = load(target, at + 4);
    DoubleVector sum2 = load(target, at + 8);
    DoubleVector sum3 = load(target, at + 12);
    for (int i = first; i < end; i++) {
      double[] row = rows[i];
      DoubleVector factor = spread(factors[i]);
      sum0 = sum0.add(load(row, at).mul(factor));
      sum1 = sum1.add(load(row, at + 4).mul(factor));
      sum2 = sum2.add(load(row, at + 8).mul(factor));
      sum3 = sum3.add(load(row, at + 12).mul(factor));
    }
    sum0.intoArray(target, at);
    sum1.intoArray(target, at + 4);
    sum2.intoArray(target, at + 8);
    sum3.intoArray(target, at + 12);
  }

  private static void combineFour(
      double[][] rows, int first, int end, double[] factors, double[] target, int at) {
    DoubleVector sum = load(target, at);
    for (int i = first; i < end; i++) {
      sum = sum.add(load(rows[i], at).mul(spread(factors[i])));
    }
    sum.intoArray(target, at);
  }

  private static void subtractSixteen(
      double[][] rows, int first, int end, double[] factors, double[] source, int at) {
    DoubleVector part0 = load(source, at);
    DoubleVector part1 = load(source, at + 4);
    DoubleVector part2 = load(source, at + 8);
    DoubleVector part3 = load(source, at + 12);
    for (int i = first; i < end; i++) {
      double[] row = rows[i];
      DoubleVector factor = spread(factors[i]);
      load(row, at).sub(part0.mul(factor)).intoArray(row, at);
      load(row, at + 4).sub(part1.mul(factor)).intoArray(row, at + 4);
      load(row, at + 8).sub(part2.mul(factor)).intoArray(row, at + 8);
      load(row, at + 12).sub(part3.mul(factor)).intoArray(row, at + 12);
    }
  }

  private static void subtractFour(
      double[][] rows, int first, int end, double[] factors, double[] source, int at) {
    DoubleVector part = load(source, at);
    for (int i = first; i < end; i++) {
      load(rows[i], at).sub(part.mul(spread(factors[i]))).intoArray(rows[i], at);
    }
  }

  private static DoubleVector load(double[] values, int at) {
    return DoubleVector.fromArray(ROW, values, at);
  }

  private static DoubleVector spread(double value) {
    return DoubleVector.broadcast(ROW, value);
  }
}
