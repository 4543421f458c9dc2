package org.flatlim.core.geometry;

/**
 * A part of a circle, or all of it.
 *
 * @param centerX the centre's first coordinate
 * @param centerY the centre's second coordinate
 * @param radius the radius
 * @param start the angle of the start, in radians
 * @param sweep the angle traced, negative if clockwise
 */
public record Arc(double centerX, double centerY, double radius, double start, double sweep)
    implements Curve {
  @Override
  public double x(double s) {
    return centerX + radius * Math.cos(start + s * sweep);
  }

  @Override
  public double y(double s) {
    return centerY + radius * Math.sin(start + s * sweep);
  }

  @Override
  public double dx(double s) {
    return -radius * sweep * Math.sin(start + s * sweep);
  }

  @Override
  public double dy(double s) {
    return radius * sweep * Math.cos(start + s * sweep);
  }

  @Override
  public double length() {
    return radius * Math.abs(sweep);
  }

  @Override
  public double parameterAt(double distance) {
    return distance / length();
  }
}
