package org.flatlim.algebra.internal.multigrid;

import java.util.Arrays;

/** A sparse vector under construction. Entries keep the order in which they were first touched. */
final class Accumulator {
  /** For each index, one more than its place among the entries; zero if it has none. */
  private final int[] place;

  private int[] indices = new int[256];
  private double[] sums = new double[256];
  private int count;

  Accumulator(int size) {
    place = new int[size];
  }

  void add(int index, double value) {
    int at = place[index];
    if (at == 0) {
      at = append(index);
    }
    sums[at - 1] += value;
  }

  private int append(int index) {
    if (count == indices.length) {
      indices = Arrays.copyOf(indices, 2 * count);
      sums = Arrays.copyOf(sums, 2 * count);
    }
    indices[count] = index;
    sums[count] = 0;
    place[index] = ++count;
    return count;
  }

  int count() {
    return count;
  }

  int index(int entry) {
    return indices[entry];
  }

  double value(int entry) {
    return sums[entry];
  }

  int[] indices() {
    return Arrays.copyOf(indices, count);
  }

  double[] values() {
    return Arrays.copyOf(sums, count);
  }

  void clear() {
    while (count > 0) {
      place[indices[--count]] = 0;
    }
  }
}
