package org.flatlim.solver.internal.wls;

import java.util.Arrays;
import org.flatlim.core.spi.Stencil;

/**
 * The monomials in x and y up to a degree, ordered by degree, so that those of a lower degree come
 * first. An instance is work space for one thread.
 */
public final class Monomials {
  private final int degree;

  /** The exponents of each monomial, so that one flat loop runs over them all. */
  private final int[] exponentX;

  private final int[] exponentY;

  /**
   * For each power of x or y: its value at the current point, and what the operator makes of it.
   */
  private final double[] powersX;

  private final double[] powersY;
  private final double[] imagesX;
  private final double[] imagesY;

  /** For degrees up to the given one. */
  public Monomials(int degree) {
    this.degree = degree;
    exponentX = new int[count(degree)];
    exponentY = new int[count(degree)];
    for (int total = 0, term = 0; total <= degree; total++) {
      for (int b = 0; b <= total; b++, term++) {
        exponentX[term] = total - b;
        exponentY[term] = b;
      }
    }
    powersX = new double[degree + 1];
    powersY = new double[degree + 1];
    imagesX = new double[degree + 1];
    imagesY = new double[degree + 1];
  }

  /** How many monomials there are up to a degree. */
  public static int count(int degree) {
    return (degree + 1) * (degree + 2) / 2;
  }

  /** Overwrites {@code row} with a multiple of each monomial's value. */
  public void values(double x, double y, double factor, double[] row) {
    double powerX = factor;
    double powerY = 1;
    for (int k = 0; k <= degree; k++) {
      powersX[k] = powerX;
      powersY[k] = powerY;
      powerX *= x;
      powerY *= y;
    }
    for (int term = 0; term < exponentX.length; term++) {
      row[term] = powersX[exponentX[term]] * powersY[exponentY[term]];
    }
  }

  /** Overwrites {@code row} with a multiple of a stencil's datum for each monomial. */
  public void datum(Stencil stencil, int datum, double factor, double[] row) {
    double x = stencil.x(datum);
    double y = stencil.y(datum);
    Stencil.Kind kind = stencil.kind(datum);
    if (kind == Stencil.Kind.UNKNOWN || kind == Stencil.Kind.DIRICHLET) {
      values(x, y, factor, row);
      return;
    }
    Arrays.fill(row, 0);
    addOperator(
        x,
        y,
        factor * stencil.valueFactor(datum),
        factor * stencil.dxFactor(datum),
        factor * stencil.dyFactor(datum),
        factor * stencil.laplaceFactor(datum),
        row);
  }

  /** Adds {@code value q + dx qx + dy qy + laplace (qxx + qyy)} to the entry of each monomial q. */
  public void addOperator(
      double x, double y, double value, double dx, double dy, double laplace, double[] row) {
    tabulate(x, value, dx, laplace, powersX, imagesX);
    tabulate(y, 0, dy, laplace, powersY, imagesY);
    for (int term = 0; term < exponentX.length; term++) {
      int a = exponentX[term];
      int b = exponentY[term];
      row[term] += imagesX[a] * powersY[b] + powersX[a] * imagesY[b];
    }
  }

  /** Overwrites the powers of t, and their combinations with their first two derivatives. */
  private static void tabulate(
      double t, double value, double first, double second, double[] powers, double[] images) {
    double power = 1;
    double slope = 0;
    double curvature = 0;
    double next = 1;
    for (int k = 0; k < powers.length; k++, next++) {
      powers[k] = power;
      images[k] = value * power + first * slope + second * curvature;
      curvature = next * slope;
      slope = next * power;
      power *= t;
    }
  }
}
