package org.flatlim.solver.internal.local;

import java.util.Arrays;
import org.flatlim.algebra.LeastSquares;
import org.flatlim.core.geometry.Plane;
import org.flatlim.core.spi.Stencil;

/**
 * A stencil's data, all but the first, applied to a basis and to corner functions, weighted to
 * favour near data, and factored. The same factorisation gives the weights of a row and the fit of
 * a function. Work space for one thread.
 */
public final class WeightedSystem {
  private static final int NEAR_NODES = 6;

  /** A node this near to a point of an edge is that point, but for rounding. */
  private static final double CENTRAL = 1e-6;

  /** The usual number of spacings within which data count alike. */
  public static final double PLATEAU = 2;

  /**
   * Far from its corner a function is a polynomial but for rounding. A row of this relative size
   * for each keeps its coefficient from growing without bound.
   */
  private static final double RIDGE = 1e-12;

  private final Emphasis emphasis;
  private final LeastSquares algebra = new LeastSquares();
  private double[] row = new double[0];
  private double[] weights = row;

  /** The data of the basis's known polynomial. */
  private double[] known = row;

  /** The squared norm of each corner function's column. */
  private double[] squares = row;

  private double[] scratch = row;
  private int size;
  private int terms;
  private int corners;

  /** The point whose near data count most. */
  private double[] focus = {};

  /** For a steady equation. */
  public WeightedSystem() {
    this(Emphasis.STEADY);
  }

  WeightedSystem(Emphasis emphasis) {
    this.emphasis = emphasis;
  }

  /** The mean distance from the first node to the next few, in the stencil's coordinates. */
  public static double spacing(Stencil stencil) {
    int count = Math.min(NEAR_NODES, stencil.nodeCount() - 1);
    double sum = 0;
    for (int j = 1; j <= count; j++) {
      sum += Plane.norm(stencil.x(j), stencil.y(j));
    }
    return count > 0 ? sum / count : 1;
  }

  /**
   * Factors the system for a degree and the first corner functions, which together must be fewer
   * than the data.
   *
   * @param plateau data within this many spacings count alike; beyond, weights fall as distance^-6
   * @return whether the data determine every function of the basis up to the degree
   */
  public boolean factor(
      Stencil stencil, Basis basis, int degree, int cornerFunctions, double plateau) {
    size = basis.data(stencil);
    terms = basis.count(degree);
    corners = cornerFunctions;
    int room = Math.max(size, basis.count(basis.extent())) + corners;
    if (weights.length < room) {
      row = new double[2 * room];
      weights = new double[2 * room];
      known = new double[2 * room];
      scratch = new double[2 * room];
      squares = new double[2 * room];
    }
    double spacing = spacing(stencil);
    focus = emphasis.focus(stencil);
    algebra.reset(size + corners, terms + corners);
    Arrays.fill(squares, 0, corners, 0);
    for (int j = 0; j < size; j++) {
      weights[j] = j == 0 ? 0 : weight(stencil, j, spacing, plateau * spacing);
      known[j] = datum(stencil, basis, j, weights[j], row);
      algebra.setRow(j, row);
    }
    for (int f = 0; f < corners; f++) {
      algebra.setLoneEntry(size + f, terms + f, RIDGE * Math.sqrt(squares[f]));
    }
    algebra.factor();
    for (int term = 0; term < terms; term++) {
      if (!algebra.isKept(term)) {
        return false;
      }
    }
    return true;
  }

  /** The number of data. */
  int size() {
    return size;
  }

  /** The number of the basis's functions; the corner functions follow. */
  int terms() {
    return terms;
  }

  int corners() {
    return corners;
  }

  /**
   * Overwrites {@code result} with the least weights that give each function its target.
   *
   * @return what these weights give for the known polynomial
   */
  public double leastWeights(double[] targets, double[] result) {
    algebra.leastNorm(targets, scratch);
    double sum = 0;
    for (int j = 0; j < size; j++) {
      result[j] = scratch[j] * weights[j];
      sum += result[j] * known[j];
    }
    return sum;
  }

  /**
   * Overwrites {@code result} with the least weights that give the first datum, and returns the
   * constant to add.
   */
  double predict(Stencil stencil, Basis basis, double[] result) {
    return datum(stencil, basis, 0, 1, row) - leastWeights(row, result);
  }

  /** The coefficients of the functions that fit the data's values best. */
  double[] fit(double[] values) {
    for (int j = 0; j < size; j++) {
      scratch[j] = (values[j] - known[j]) * weights[j];
    }
    Arrays.fill(scratch, size, size + corners, 0);
    double[] coefficients = new double[terms + corners];
    algebra.fit(scratch, coefficients);
    return coefficients;
  }

  /** An estimate of the weighted system's condition number. */
  public double condition() {
    return algebra.conditionEstimate();
  }

  private double datum(Stencil stencil, Basis basis, int j, double factor, double[] result) {
    double value = basis.datum(stencil, j, factor, result);
    if (corners > 0) {
      double[] data = stencil.cornerData(j);
      for (int f = 0; f < corners; f++) {
        double entry = factor * data[f];
        result[terms + f] = entry;
        squares[f] += entry * entry;
      }
    }
    return value;
  }

  private double weight(Stencil stencil, int j, double spacing, double plateau) {
    double flat = plateau * plateau;
    double dx = stencil.x(j) - focus[0];
    double dy = stencil.y(j) - focus[1];
    double near = flat / Math.max(flat, dx * dx + dy * dy);
    if (stencil.kind(j) == Stencil.Kind.UNKNOWN) {
      return near * near * near;
    }
    double slope =
        Plane.norm(stencil.dxFactor(j), stencil.dyFactor(j)) + stencil.laplaceFactor(j) / spacing;
    double magnitude = Math.abs(stencil.valueFactor(j)) + slope / spacing;
    boolean central = Math.abs(stencil.x(j)) + Math.abs(stencil.y(j)) < CENTRAL;
    return (j < stencil.nodeCount() ? 1 : central ? emphasis.centre() : emphasis.elsewhere())
        * near
        * near
        * near
        / magnitude;
  }
}
