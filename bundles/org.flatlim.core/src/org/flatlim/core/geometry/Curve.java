package org.flatlim.core.geometry;

/** A smooth piece of boundary, traced as {@code s} goes from 0 to 1. Immutable. */
public interface Curve {
  /** The first coordinate. */
  double x(double s);

  /** The second coordinate. */
  double y(double s);

  /** The derivative of x in s. */
  double dx(double s);

  /** The derivative of y in s. */
  double dy(double s);

  /** The arc length. */
  double length();

  /** The s that lies a distance along the curve from its start. */
  double parameterAt(double distance);
}
