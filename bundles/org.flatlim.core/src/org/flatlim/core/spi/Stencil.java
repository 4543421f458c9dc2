package org.flatlim.core.spi;

/**
 * What is known around one interior node, in coordinates that have the node at the origin and the
 * stencil's farthest node at distance 1. Derivatives and coefficients are in the same coordinates.
 *
 * <p>In them the equation reads {@code laplace(u) = bx ux + by uy + c u + g}. Each datum is a
 * number known at a point: {@code valueFactor u + dxFactor ux + dyFactor uy + laplaceFactor
 * laplace(u)}. The first {@link #nodeCount()} data belong to distinct nodes, nearest first, so
 * datum 0 is the centre. Any later ones state the equation at some of those: at boundary nodes, and
 * at interior ones if the {@link Scheme} asks.
 *
 * <p>A stencil is valid only during the call that receives it.
 */
public interface Stencil {
  /** What a datum states. */
  enum Kind {
    /** The value at an interior node. */
    UNKNOWN,
    /** The value at a boundary node. */
    DIRICHLET,
    /** A Neumann or Robin condition. */
    FLUX,
    /** The equation at a node. */
    EQUATION
  }

  /** The number of data. */
  int size();

  /** The number of nodes. */
  int nodeCount();

  /** The length, in the problem's units, that is 1 here. A shape parameter is multiplied by it. */
  double scale();

  /** The radius of the circle of integration, which lies inside the domain. */
  double radius();

  /** What a datum states. */
  Kind kind(int datum);

  /** A datum's first coordinate. */
  double x(int datum);

  /** A datum's second coordinate. */
  double y(int datum);

  /** The factor of u in a datum. */
  double valueFactor(int datum);

  /** The factor of ux in a datum. */
  double dxFactor(int datum);

  /** The factor of uy in a datum. */
  double dyFactor(int datum);

  /** The factor of the Laplacian in a datum: 1 for the equation, otherwise 0. */
  double laplaceFactor(int datum);

  /** False if bx, by and c are zero everywhere. */
  boolean hasLowerTerms();

  /**
   * Overwrites the first {@code count} of {@code bx}, {@code by} and {@code c} with the equation's
   * coefficients at points, which are nodes or lie within the circle.
   */
  void lowerTerms(double[] x, double[] y, int count, double[] bx, double[] by, double[] c);
}
