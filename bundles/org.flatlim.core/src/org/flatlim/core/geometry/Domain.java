package org.flatlim.core.geometry;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.flatlim.core.Workers;

/**
 * A bounded, connected region with a curved boundary and any number of holes. Immutable and safe
 * for any number of threads. Answers hold for the true curves, up to rounding, at any scale.
 */
public interface Domain {
  /**
   * What one point sees.
   *
   * @since 1.1
   */
  @FunctionalInterface
  interface View {
    /** Whether the segment to a point crosses no wall. */
    boolean sees(double x, double y);
  }

  /** The edges, loop after loop and the outer loop first, each with the domain on its left. */
  List<Edge> edges();

  /** The edge of the same loop that ends where this one starts. */
  int previous(int edge);

  /** The edge of the same loop that starts where this one ends. */
  int next(int edge);

  /** The angle inside the domain at an edge's start: pi where the boundary is smooth. */
  double cornerAngle(int edge);

  /** The smallest box around the domain. */
  Box bounds();

  /** The area. */
  double area();

  /** Whether every point of the domain sees every other. */
  boolean isConvex();

  /** The distance within which rounding makes two points the same, or puts one on the boundary. */
  double rounding();

  /** Whether a point is inside or, up to rounding, on the boundary. */
  boolean contains(double x, double y);

  /** The nearest point of the boundary. */
  BoundaryPoint nearest(double x, double y);

  /** The distance to the boundary, or {@code cap} if that is less. Quick far from the boundary. */
  double distance(double x, double y, double cap);

  /** Whether the segment between two points of the domain, boundary included, crosses no wall. */
  boolean sees(double x0, double y0, double x1, double y1);

  /**
   * Answers as {@link #sees} does from one point, for points within a radius of it. That is quicker
   * for more than a few.
   *
   * @since 1.1
   */
  default View viewFrom(double x, double y, double radius) {
    return (otherX, otherY) -> sees(x, y, otherX, otherY);
  }

  /**
   * Each loop as a polygon {@code x0, y0, x1, y1, ...}, without the first point repeated, that
   * strays from the curves by no more than the tolerance.
   */
  List<double[]> outline(double tolerance);

  /**
   * The integral of a function by Gauss rules on curved cells. The function is asked for points of
   * the domain only, from several threads; the sum does not depend on their number.
   *
   * @param cellSize the largest width wanted of a cell near a point
   * @param points Gauss points a direction in each cell
   */
  double integrate(
      DoubleBinaryOperator function, DoubleBinaryOperator cellSize, int points, Workers workers);
}
