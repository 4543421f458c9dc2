package org.flatlim.methods.internal;

/**
 * A reusable list of linear functionals, each {@code value u + dx ux + dy uy + laplace Δu} at a
 * point.
 */
final class Functionals {
  final double[] x;
  final double[] y;
  final double[] value;
  final double[] dx;
  final double[] dy;
  final double[] laplace;
  private int count;

  Functionals(int capacity) {
    x = new double[capacity];
    y = new double[capacity];
    value = new double[capacity];
    dx = new double[capacity];
    dy = new double[capacity];
    laplace = new double[capacity];
  }

  int count() {
    return count;
  }

  void clear() {
    count = 0;
  }

  /** Appends a multiple of the value at a point. */
  void add(double atX, double atY, double ofValue) {
    add(atX, atY, ofValue, 0, 0, 0);
  }

  void add(double atX, double atY, double ofValue, double ofDx, double ofDy, double ofLaplace) {
    x[count] = atX;
    y[count] = atY;
    value[count] = ofValue;
    dx[count] = ofDx;
    dy[count] = ofDy;
    laplace[count] = ofLaplace;
    count++;
  }

  /** The order of the highest derivative that a functional takes. */
  int order(int index) {
    return laplace[index] != 0 ? 2 : dx[index] != 0 || dy[index] != 0 ? 1 : 0;
  }
}
