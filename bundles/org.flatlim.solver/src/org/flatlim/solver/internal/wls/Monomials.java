package org.flatlim.solver.internal.wls;

import java.util.Arrays;
import org.flatlim.core.spi.Stencil;

/**
 * The monomials in x and y up to a degree, ordered by degree, so that those of a lower degree come
 * first. An instance is work space for one thread.
 */
public final class Monomials {
  private final int degree;

  /** Powers of the current point, from index 2; the zeros before them serve the derivatives. */
  private final double[] powersX;

  private final double[] powersY;

  /** For degrees up to the given one. */
  public Monomials(int degree) {
    this.degree = degree;
    powersX = new double[degree + 3];
    powersY = new double[degree + 3];
  }

  /** How many monomials there are up to a degree. */
  public static int count(int degree) {
    return (degree + 1) * (degree + 2) / 2;
  }

  /** Overwrites {@code row} with a multiple of each monomial's value. */
  public void values(double x, double y, double factor, double[] row) {
    row[0] = factor;
    int start = 1;
    for (int total = 1; total <= degree; total++) {
      for (int b = 0; b < total; b++) {
        row[start + b] = row[start - total + b] * x;
      }
      row[start + total] = row[start - 1] * y;
      start += total + 1;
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
    powersX[2] = 1;
    powersY[2] = 1;
    for (int k = 3; k < degree + 3; k++) {
      powersX[k] = powersX[k - 1] * x;
      powersY[k] = powersY[k - 1] * y;
    }
    for (int a = 0; a <= degree; a++) {
      double plain = powersX[a + 2];
      double alongX = value * plain + a * (dx * powersX[a + 1] + laplace * (a - 1) * powersX[a]);
      int term = a * (a + 1) / 2;
      for (int b = 0; a + b <= degree; b++) {
        row[term] +=
            alongX * powersY[b + 2]
                + plain * b * (dy * powersY[b + 1] + laplace * (b - 1) * powersY[b]);
        term += a + b + 2;
      }
    }
  }
}
