package org.flatlim.solver.internal.assemble;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.flatlim.core.spi.Stencil;

/** Gathers one equation of the global system. Work space for one thread. */
final class SparseRow {
  private int[] columns = new int[64];
  private double[] values = new double[64];

  /** The places of the columns that may come more than once. */
  private final Map<Integer, Integer> places = new HashMap<>();

  private int count;
  private double rightSide;
  private boolean merging;

  /**
   * Starts anew with the diagonal. Only tied nodes and mirror images can share an unknown within
   * one stencil.
   */
  void start(int unknown, double diagonal) {
    places.clear();
    columns[0] = unknown;
    values[0] = diagonal;
    count = 1;
    rightSide = 0;
    merging = false;
  }

  /** From now on, any unknown may come again. */
  void mergeAll() {
    merging = true;
  }

  /** Adds a multiple of a number to the right side. */
  void addKnown(double value) {
    rightSide += value;
  }

  /**
   * Adds to the right side, and so takes from the left, a multiple of a weighted sum of data plus a
   * constant.
   */
  void subtract(double factor, NodeStencil stencil, double[] weights, int size, double constant) {
    double known = constant;
    for (int j = 0; j < size; j++) {
      int unknown = stencil.unknown(j);
      if (unknown >= 0) {
        add(
            unknown,
            -factor * weights[j] * stencil.tie(j),
            merging || stencil.hasImages() || stencil.kind(j) == Stencil.Kind.DIRICHLET);
      }
      known += weights[j] * stencil.rightSide(j);
    }
    rightSide += factor * known;
  }

  int[] columns() {
    return Arrays.copyOf(columns, count);
  }

  double[] values() {
    return Arrays.copyOf(values, count);
  }

  double rightSide() {
    return rightSide;
  }

  private void add(int unknown, double value, boolean mayRepeat) {
    int place = unknown == columns[0] ? 0 : mayRepeat ? places.getOrDefault(unknown, count) : count;
    if (place == count) {
      if (count == columns.length) {
        columns = Arrays.copyOf(columns, 2 * count);
        values = Arrays.copyOf(values, 2 * count);
      }
      if (mayRepeat) {
        places.put(unknown, place);
      }
      columns[count] = unknown;
      values[count++] = 0;
    }
    values[place] += value;
  }
}
