package org.flatlim.core.spi;

/**
 * Quadrature on the unit disk for the weight {@code G = -ln(r) / (2 pi)}, the Green's function of
 * the disk's centre. For a disk of radius R, multiply the points by R and the weights by R squared.
 *
 * <p>It is the trapezoid rule in angle times a Gauss rule in {@code t = r^2} for the weight {@code
 * -ln t}, so the logarithm costs no accuracy. Immutable.
 */
public final class DiskRule {
  private final double[] xs;
  private final double[] ys;
  private final double[] weights;

  private DiskRule(int rings, int angles) {
    xs = new double[rings * angles];
    ys = new double[rings * angles];
    weights = new double[rings * angles];
    double[] alpha = new double[rings];
    double[] beta = new double[rings];
    recurrence(alpha, beta);
    for (int ring = 0; ring < rings; ring++) {
      double t = root(alpha, beta, ring);
      double weight = christoffel(alpha, beta, t) / (4 * angles);
      for (int k = 0; k < angles; k++) {
        double angle = Math.PI * (2 * k + ring % 2) / angles;
        xs[ring * angles + k] = Math.sqrt(t) * Math.cos(angle);
        ys[ring * angles + k] = Math.sqrt(t) * Math.sin(angle);
        weights[ring * angles + k] = weight;
      }
    }
  }

  /** A rule that is exact for polynomials up to a degree of 0 or more. */
  public static DiskRule ofDegree(int degree) {
    return new DiskRule(degree / 4 + 1, degree / 2 * 2 + 2);
  }

  /** The number of points. */
  public int size() {
    return weights.length;
  }

  /** A point's first coordinate. */
  public double x(int point) {
    return xs[point];
  }

  /** A point's second coordinate. */
  public double y(int point) {
    return ys[point];
  }

  /** A point's weight. The weights sum to 1/4. */
  public double weight(int point) {
    return weights[point];
  }

  /**
   * The recurrence of the monic polynomials orthogonal for {@code -ln t}, by the modified Chebyshev
   * algorithm from the moments of the shifted Legendre polynomials.
   */
  private static void recurrence(double[] alpha, double[] beta) {
    int moments = 2 * alpha.length;
    double[] before = new double[moments];
    double[] current = new double[moments];
    current[0] = 1;
    double inverseBinomial = 1;
    for (int k = 1; k < moments; k++) {
      inverseBinomial *= -k / (4.0 * k - 2);
      current[k] = inverseBinomial / (k * (k + 1.0));
    }
    alpha[0] = 0.5 + current[1];
    beta[0] = 1;
    for (int k = 1; k < alpha.length; k++) {
      double[] next = new double[moments];
      for (int l = k; l < moments - k; l++) {
        double legendre = l * l / (16.0 * l * l - 4);
        next[l] =
            current[l + 1]
                - (alpha[k - 1] - 0.5) * current[l]
                - beta[k - 1] * before[l]
                + legendre * current[l - 1];
      }
      alpha[k] = 0.5 + next[k + 1] / next[k] - current[k] / current[k - 1];
      beta[k] = next[k] / current[k - 1];
      before = current;
      current = next;
    }
  }

  /** A root of the last polynomial, by bisection on the Sturm count of smaller roots. */
  private static double root(double[] alpha, double[] beta, int index) {
    double low = 0;
    double high = 1;
    for (int step = 0; step < 64; step++) {
      double middle = (low + high) / 2;
      int smaller = 0;
      double pivot = Double.POSITIVE_INFINITY;
      for (int k = 0; k < alpha.length; k++) {
        pivot = alpha[k] - middle - beta[k] / pivot;
        smaller += pivot < 0 ? 1 : 0;
      }
      if (smaller > index) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return low;
  }

  private static double christoffel(double[] alpha, double[] beta, double t) {
    double before = 0;
    double current = 1;
    double norm = 1;
    double sum = 0;
    for (int k = 0; k < alpha.length; k++) {
      norm *= beta[k];
      sum += current * current / norm;
      double next = (t - alpha[k]) * current - beta[k] * before;
      before = current;
      current = next;
    }
    return 1 / sum;
  }
}
