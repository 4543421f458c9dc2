package org.flatlim.algebra.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.flatlim.algebra.internal.dense.ScalarKernels;
import org.flatlim.core.Workers;

/**
 * Long orthonormal vectors, made when first asked for. Sums run chunk by chunk in a fixed order, so
 * they do not depend on the number of threads.
 */
final class KrylovBasis {
  private static final int CHUNK = 2 * Rows.CHUNK;

  /** If a vector loses more than all but this share to the others, rounding must be swept out. */
  private static final double CANCELLATION = 0.01;

  private final List<double[]> vectors = new ArrayList<>();
  private final int size;
  private final Workers workers;

  KrylovBasis(int size, Workers workers) {
    this.size = size;
    this.workers = workers;
  }

  double[] vector(int index) {
    if (index == vectors.size()) {
      vectors.add(new double[size]);
    }
    return vectors.get(index);
  }

  double norm(double[] vector) {
    return Math.sqrt(dot(vector, vector, 0, size));
  }

  void divide(int index, double divisor) {
    double[] vector = vectors.get(index);
    for (int at = 0; at < size; at++) {
      vector[at] /= divisor;
    }
  }

  /**
   * Makes a vector orthogonal to those before it and of length one, by classical Gram-Schmidt, and
   * returns what it was in the new basis.
   */
  double[] orthonormalise(int index) {
    double[] vector = vectors.get(index);
    double[] coordinates = new double[index + 1];
    for (int pass = 0; pass < 2; pass++) {
      double[] products = products(index);
      double[] multiples = new double[index];
      for (int k = 0; k < index; k++) {
        coordinates[k] += products[k];
        multiples[k] = -products[k];
      }
      addCombination(multiples, vector);
      coordinates[index] = norm(vector);
      if (coordinates[index] > CANCELLATION * Math.sqrt(products[index])) {
        break;
      }
    }
    divide(index, coordinates[index]);
    return coordinates;
  }

  /** Overwrites the result with the sum of multiples of the first vectors. */
  void combine(double[] multiples, double[] result) {
    Arrays.fill(result, 0);
    addCombination(multiples, result);
  }

  /** The products of a vector with those before it and with itself. */
  private double[] products(int index) {
    double[][] parts = new double[(size + CHUNK - 1) / CHUNK][index + 1];
    workers.forEach(
        size,
        CHUNK,
        (from, to) -> {
          for (int k = 0; k <= index; k++) {
            parts[from / CHUNK][k] = dot(vectors.get(k), vectors.get(index), from, to);
          }
        });
    double[] sums = new double[index + 1];
    for (double[] part : parts) {
      ScalarKernels.addMultiple(1, part, sums, 0, sums.length);
    }
    return sums;
  }

  private void addCombination(double[] multiples, double[] result) {
    workers.forEach(
        size,
        CHUNK,
        (from, to) -> {
          for (int k = 0; k < multiples.length; k++) {
            ScalarKernels.addMultiple(multiples[k], vectors.get(k), result, from, to);
          }
        });
  }

  private static double dot(double[] a, double[] b, int from, int to) {
    double even = 0;
    double odd = 0;
    int at = from;
    for (; at + 1 < to; at += 2) {
      even += a[at] * b[at];
      odd += a[at + 1] * b[at + 1];
    }
    return even + odd + (at < to ? a[at] * b[at] : 0);
  }
}
