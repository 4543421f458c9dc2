package org.flatlim.core.spi;

/**
 * A radial basis function φ(r). Flatlim applies the shape parameter, as φ(shape × distance), so a
 * class states only the plain function: the Gaussian is {@code exp(-r * r)}.
 *
 * <p>All methods take {@code r >= 0} and at 0 return the limit from above.
 */
public interface RadialBasis extends Contribution {
  /** The value φ(r), finite everywhere. */
  double value(double r);

  /**
   * A derivative of φ in r, or NaN for an order that is not supplied.
   *
   * <ul>
   *   <li>Order 1 is required, and is 0 at 0. It is all that the paper's stencils need, flux
   *       conditions and convection included.
   *   <li>Order 2, finite at 0, is needed for Hermite stencils, which are refused without it.
   *   <li>Orders 3 and 4 are optional. If at 0 the third is 0 and the fourth finite, Hermite
   *       stencils use derivatives of φ as basis functions; otherwise they use differences of φ in
   *       their place.
   * </ul>
   *
   * @param order from 1 to 4
   */
  double derivative(int order, double r);

  /** The degree of the polynomials that make interpolation unique, or -1 if none are needed. */
  int polynomialDegree();

  /**
   * Whether φ takes a shape parameter. One that does not is applied to distances in units of the
   * stencil's radius, which changes nothing for a polyharmonic spline.
   */
  boolean hasShape();

  /**
   * The radial function that is 0 at 0 and whose Laplacian in the plane is φ. The default, NaN,
   * makes the dual reciprocity method find it numerically.
   */
  default double particularSolution(double r) {
    return Double.NaN;
  }
}
