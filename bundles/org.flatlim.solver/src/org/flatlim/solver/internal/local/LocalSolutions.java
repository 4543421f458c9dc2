package org.flatlim.solver.internal.local;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.flatlim.core.spi.Stencil;

/**
 * The 2p + 1 solutions of the homogeneous equation that start as {@code 1, Re z^k, Im z^k}, and a
 * particular solution, as power series. Work space for one thread.
 *
 * <p>The terms of degree n of {@code laplace(u) = bx ux + by uy + c u + g} give those of degree n +
 * 2 of u from lower ones. These are the generalised harmonic polynomials of Vekua, <i>New methods
 * for solving elliptic equations</i>.
 */
final class LocalSolutions implements Basis {
  /** The most degrees by which the series run on, where the lower terms are strong. */
  private static final int LONGEST_TAIL = 12;

  private final int degree;
  private final LocalTerms terms;
  private final double[][] harmonics;
  private final @Nullable Monomials[] monomials;
  private final double[] values;
  private final double[] functional;
  private final double[] sums;

  /** By monomial: the coefficient of the particular solution, then that of each function. */
  private final double[][] series;

  private final double[] particular;
  private int extent;

  LocalSolutions(int degree, int sourceDegree) {
    this.degree = degree;
    terms = new LocalTerms(degree, sourceDegree);
    harmonics = new double[2 * degree + 1][];
    for (int f = 0; f < harmonics.length; f++) {
      harmonics[f] = Homogeneous.harmonic((f + 1) / 2, f > 0 && f % 2 == 0);
    }
    monomials = new @Nullable Monomials[Math.max(degree, sourceDegree + 2) + LONGEST_TAIL + 1];
    values = new double[Monomials.upTo(monomials.length)];
    particular = new double[values.length];
    functional = new double[values.length];
    sums = new double[(harmonics.length + 4) / 4 * 4];
    series = new double[values.length][sums.length];
  }

  /** Becomes the basis of a stencil, if its terms are smooth and mild enough. */
  boolean adapt(Stencil stencil, boolean besideWall) {
    if (!terms.fit(stencil, besideWall)) {
      return false;
    }
    int tail = Math.min(LONGEST_TAIL, (int) (3.5 * terms.strength() + 0.8));
    extent = Math.max(degree + tail, terms.sourceDegree + 2);
    solve();
    return true;
  }

  /** The points at which the source is sampled. */
  DiskFit disk() {
    return terms.disk;
  }

  /** Takes the particular solution for one of those samples alone, at 1. */
  void useUnitSource(int point) {
    terms.useUnitSource(point);
    solve();
  }

  private void solve() {
    if (terms.lowerDegree < 0) {
      integrateSource();
    } else {
      recur();
    }
  }

  @Override
  public int data(Stencil stencil) {
    return stencil.nodeCount();
  }

  @Override
  public int count(int highest) {
    return 2 * highest + 1;
  }

  @Override
  public int extent() {
    return extent;
  }

  @Override
  public double datum(Stencil stencil, int datum, double factor, double[] row) {
    if (terms.lowerDegree >= 0) {
      monomials(extent).datum(stencil, datum, 1, values);
      double known = combine(values, 0, extent);
      for (int f = 0; f < harmonics.length; f++) {
        row[f] = factor * sums[f + 1];
      }
      return known;
    }
    harmonicDatum(stencil, datum, factor, row);
    if (terms.sourceDegree < 0) {
      return 0;
    }
    monomials(terms.sourceDegree + 2).datum(stencil, datum, 1, values);
    return dot(values, particular, 0, Monomials.upTo(terms.sourceDegree + 2));
  }

  @Override
  public double apply(double[] ofMonomials, double[] row) {
    if (terms.lowerDegree >= 0) {
      double known = combine(ofMonomials, 0, extent);
      System.arraycopy(sums, 1, row, 0, harmonics.length);
      return known;
    }
    for (int f = 0; f < harmonics.length; f++) {
      row[f] = dot(ofMonomials, harmonics[f], Monomials.upTo((f + 1) / 2 - 1), harmonics[f].length);
    }
    return dot(ofMonomials, particular, 0, Monomials.upTo(terms.sourceDegree + 2));
  }

  @Override
  public double[] expand(double[] coefficients, int count) {
    double[] result = new double[Monomials.upTo(extent)];
    if (terms.lowerDegree >= 0) {
      for (int term = 0; term < result.length; term++) {
        result[term] = series[term][0] + dot(series[term], coefficients, 1, count);
      }
      return result;
    }
    System.arraycopy(particular, 0, result, 0, Monomials.upTo(terms.sourceDegree + 2));
    for (int f = 0; f < count; f++) {
      int first = Monomials.upTo((f + 1) / 2 - 1);
      for (int b = 0; b < harmonics[f].length; b++) {
        result[first + b] += coefficients[f] * harmonics[f][b];
      }
    }
    return result;
  }

  private void harmonicDatum(Stencil stencil, int datum, double factor, double[] row) {
    double x = stencil.x(datum);
    double y = stencil.y(datum);
    double value = factor * stencil.valueFactor(datum);
    double dx = factor * stencil.dxFactor(datum);
    double dy = factor * stencil.dyFactor(datum);
    double re = 1;
    double im = 0;
    row[0] = value;
    for (int k = 1; k <= degree; k++) {
      // The datum of z^k is z^(k - 1) (value z + k (dx + i dy)).
      double a = value * x + k * dx;
      double b = value * y + k * dy;
      row[2 * k - 1] = re * a - im * b;
      row[2 * k] = re * b + im * a;
      double next = re * x - im * y;
      im = re * y + im * x;
      re = next;
    }
  }

  private void integrateSource() {
    Arrays.fill(particular, 0, Monomials.upTo(terms.sourceDegree + 2), 0);
    for (int n = 0, term = 0; n <= terms.sourceDegree; n++) {
      double[][] inverse = Homogeneous.inverseLaplacian(n);
      int first = Monomials.upTo(n + 1);
      for (int b = 0; b <= n; b++, term++) {
        for (int k = b & 1; k <= n + 2; k += 2) {
          particular[first + k] += terms.g[term] * inverse[b][k];
        }
      }
    }
  }

  private void recur() {
    for (int term = 0; term < Monomials.upTo(extent); term++) {
      Arrays.fill(series[term], 0);
    }
    for (int f = 0; f < harmonics.length; f++) {
      int first = Monomials.upTo((f + 1) / 2 - 1);
      for (int b = 0; b < harmonics[f].length; b++) {
        series[first + b][f + 1] = harmonics[f][b];
      }
    }
    for (int n = 0; n + 2 <= extent; n++) {
      double[][] inverse = Homogeneous.inverseLaplacian(n);
      int first = Monomials.upTo(n + 1);
      for (int b = 0; b <= n; b++) {
        rightSide(n - b, b);
        for (int k = b & 1; k <= n + 2; k += 2) {
          addMultiple(inverse[b][k], sums, series[first + k], active(n + 1));
        }
      }
    }
  }

  /** Overwrites the sums with the factor of {@code x^a y^b} in the right side, for each series. */
  private void rightSide(int a, int b) {
    int lowest = Math.max(0, a + b - terms.lowerDegree);
    Arrays.fill(functional, Monomials.upTo(lowest - 1), Monomials.upTo(a + b + 1), 0);
    for (int total = lowest; total <= a + b + 1; total++) {
      // The lower terms that take a monomial of this degree there have these degrees.
      int rest = a + b - total;
      int reactions = Monomials.upTo(rest - 1) + b;
      int drifts = rest < terms.lowerDegree ? Monomials.upTo(rest) + b : -1;
      for (int t = Math.max(0, total - a - 1); t <= Math.min(total, b + 1); t++) {
        int s = total - t;
        double factor = s <= a && t <= b ? terms.c[reactions - t] : 0;
        if (drifts >= 0) {
          factor +=
              (t <= b ? s * terms.bx[drifts - t] : 0) + (s <= a ? t * terms.by[drifts - t + 1] : 0);
        }
        functional[Monomials.upTo(total - 1) + t] = factor;
      }
    }
    combine(functional, lowest, a + b + 1);
    sums[0] += a + b <= terms.sourceDegree ? terms.g[Monomials.upTo(a + b - 1) + b] : 0;
  }

  /**
   * Overwrites the sums with what a functional makes of each series' terms of some degrees, and
   * returns the first. Four sums at a time stay in registers.
   */
  private double combine(double[] ofMonomials, int lowest, int highest) {
    int end = Monomials.upTo(highest);
    for (int f = 0; f < sums.length; f += 4) {
      double s0 = 0;
      double s1 = 0;
      double s2 = 0;
      double s3 = 0;
      for (int term = Monomials.upTo(Math.max(lowest, f / 2) - 1); term < end; term++) {
        double[] factors = series[term];
        double value = ofMonomials[term];
        s3 += value * factors[f + 3];
        s2 += value * factors[f + 2];
        s1 += value * factors[f + 1];
        s0 += value * factors[f];
      }
      sums[f] = s0;
      sums[f + 1] = s1;
      sums[f + 2] = s2;
      sums[f + 3] = s3;
    }
    return sums[0];
  }

  /** How many series have terms of a degree. */
  private int active(int total) {
    return Math.min(sums.length, 2 * total + 2);
  }

  private Monomials monomials(int highest) {
    Monomials known = monomials[highest];
    if (known == null) {
      known = new Monomials(highest);
      monomials[highest] = known;
    }
    return known;
  }

  private static void addMultiple(double factor, double[] from, double[] to, int count) {
    for (int k = 0; k < count; k += 2) {
      to[k] += factor * from[k];
      to[k + 1] += factor * from[k + 1];
    }
  }

  private static double dot(double[] a, double[] b, int startInA, int count) {
    double sum = 0;
    for (int k = 0; k < count; k++) {
      sum += a[startInA + k] * b[k];
    }
    return sum;
  }
}
