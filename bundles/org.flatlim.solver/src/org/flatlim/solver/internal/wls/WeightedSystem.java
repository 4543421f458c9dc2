package org.flatlim.solver.internal.wls;

import org.flatlim.algebra.LeastSquares;
import org.flatlim.core.geometry.Plane;
import org.flatlim.core.spi.Stencil;

/**
 * A stencil's data applied to the monomials, weighted to favour near data, and factored. The same
 * factorisation gives the weights of a row and the fit of a polynomial. Work space for one thread.
 */
public final class WeightedSystem {
  private static final int NEAR_NODES = 6;

  /** The equation is known exactly, and weight on it does no harm to stability. */
  private static final double EQUATION_WEIGHT = 10;

  private final LeastSquares algebra = new LeastSquares();
  private final Monomials monomials;
  private final double[] row;
  private double[] weights = new double[0];
  private double[] scratch = new double[0];
  private int size;
  private int terms;

  /** For degrees up to the given one. */
  public WeightedSystem(int degree) {
    monomials = new Monomials(degree);
    row = new double[Monomials.count(degree)];
  }

  /** The nodes that a degree needs when each gives a value and the equation. */
  public static int nodesFor(int degree) {
    return Monomials.count(degree) + degree;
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
   * Factors the system for a degree that has no more terms than the stencil has data.
   *
   * @param plateau data within this many spacings count alike; beyond, weights fall as distance^-6
   * @param withCentre whether the first datum counts
   * @return whether the data determine every polynomial of the degree
   */
  public boolean factor(Stencil stencil, int degree, double plateau, boolean withCentre) {
    size = stencil.size();
    terms = Monomials.count(degree);
    if (weights.length < size) {
      weights = new double[2 * size];
      scratch = new double[2 * size];
    }
    double spacing = spacing(stencil);
    double flat = plateau * spacing * plateau * spacing;
    algebra.reset(size, terms);
    for (int j = 0; j < size; j++) {
      double near =
          flat / Math.max(flat, stencil.x(j) * stencil.x(j) + stencil.y(j) * stencil.y(j));
      double dx = stencil.dxFactor(j);
      double dy = stencil.dyFactor(j);
      double slope = Plane.norm(dx, dy) + stencil.laplaceFactor(j) / spacing;
      double magnitude = Math.abs(stencil.valueFactor(j)) + slope / spacing;
      double trust = j >= stencil.nodeCount() ? EQUATION_WEIGHT : j > 0 || withCentre ? 1 : 0;
      weights[j] = trust * near * near * near / magnitude;
      monomials.datum(stencil, j, weights[j], row);
      algebra.setRow(j, row);
    }
    algebra.factor();
    return algebra.rank() == terms;
  }

  /** Overwrites {@code result} with the least weights that give each monomial its target. */
  public void leastWeights(double[] targets, double[] result) {
    algebra.leastNorm(targets, result);
    for (int j = 0; j < size; j++) {
      result[j] *= weights[j];
    }
  }

  /** The coefficients of the polynomial that fits the data's values best. */
  public double[] fit(double[] values) {
    for (int j = 0; j < size; j++) {
      scratch[j] = values[j] * weights[j];
    }
    double[] coefficients = new double[terms];
    algebra.fit(scratch, coefficients);
    return coefficients;
  }

  /** An estimate of the weighted system's condition number. */
  public double condition() {
    return algebra.conditionEstimate();
  }
}
