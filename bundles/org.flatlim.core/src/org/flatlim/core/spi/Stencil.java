package org.flatlim.core.spi;

import java.util.Arrays;

/**
 * What is known around one interior node, in coordinates that have the node at the origin and the
 * stencil's farthest node at distance 1. Derivatives and coefficients are in the same coordinates.
 *
 * <p>In them the equation reads {@code laplace(u) = bx ux + by uy + c u + g}. Each datum is a
 * number known at a point: {@code valueFactor u + dxFactor ux + dyFactor uy + laplaceFactor
 * laplace(u)}. The first {@link #nodeCount()} data belong to distinct nodes, nearest first, so
 * datum 0 is the centre. With corner functions, a few more points of the boundary may end them. Any
 * later ones state the equation at some of those: at boundary nodes, and at interior ones if the
 * {@link Scheme} asks.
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

  /**
   * Whether the equation's terms can be asked for at one of the nodes. They cannot on the axis of a
   * body of revolution, or at a boundary node where a formula is undefined.
   *
   * @since 1.1
   */
  default boolean hasTermsAt(int node) {
    return true;
  }

  /**
   * The factor of {@code uxx - uyy} in a datum: 0 but in the equation of an anisotropic diffusion.
   *
   * @since 1.1
   */
  default double stretchFactor(int datum) {
    return 0;
  }

  /**
   * The factor of {@code 2 uxy} in a datum: 0 but in the equation of an anisotropic diffusion.
   *
   * @since 1.1
   */
  default double shearFactor(int datum) {
    return 0;
  }

  /**
   * Takes in further nodes, up to a count. That changes the scale and every datum, so a rule grows
   * its stencil before it writes to the row.
   *
   * @return whether there were any more
   * @since 1.1
   */
  default boolean grow(int nodes) {
    return false;
  }

  /**
   * Starts again on the nearest nodes, with the corner functions that suit a degree. As with {@link
   * #grow}, every datum changes.
   *
   * @since 1.1
   */
  default void restart(int nodes, int degree) {}

  /**
   * The highest degree that a row meant for some degree should have here. In a small body, and
   * beside some corners, the nodes cannot keep a richer basis from breaking the conditions between
   * them.
   *
   * @since 1.1
   */
  default int limit(int degree) {
    return degree;
  }

  /**
   * How many singular functions of corners matter here, the most important first. Without lower
   * terms they are harmonic.
   *
   * @since 1.1
   */
  default int cornerFunctions() {
    return 0;
  }

  /**
   * What a datum gives for one of the {@link #cornerFunctions()}.
   *
   * @since 1.1
   */
  default double cornerDatum(int function, int datum) {
    throw new IndexOutOfBoundsException(function);
  }

  /**
   * The same for all of them, in an array that may be longer. It must not be changed, and holds
   * until the stencil does.
   *
   * @since 1.1
   */
  default double[] cornerData(int datum) {
    double[] data = new double[cornerFunctions()];
    Arrays.setAll(data, function -> cornerDatum(function, datum));
    return data;
  }

  /**
   * Whether congruent stencils, all clear of the walls, will share this row. It may then take the
   * source at any point within distance 1.
   *
   * @since 1.1
   */
  default boolean isRepeated() {
    return false;
  }

  /**
   * Whether bx, by and c are the same everywhere.
   *
   * @since 1.1
   */
  default boolean hasUniformLowerTerms() {
    return !hasLowerTerms();
  }

  /**
   * Whether g is the same everywhere.
   *
   * @since 1.1
   */
  default boolean hasUniformSource() {
    return false;
  }

  /**
   * Overwrites the first {@code count} of {@code bx}, {@code by}, {@code c} and {@code g} with the
   * equation's terms at any points within distance 1, their formulas continued beyond the walls.
   *
   * @return false if they are undefined there, switch branches, are known only at nodes, or belong
   *     to an anisotropic diffusion
   * @since 1.1
   */
  default boolean continuedTerms(
      double[] x, double[] y, int count, double[] bx, double[] by, double[] c, double[] g) {
    return false;
  }
}
