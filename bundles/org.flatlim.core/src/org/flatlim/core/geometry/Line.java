package org.flatlim.core.geometry;

/**
 * A straight curve.
 *
 * @param x0 the start's first coordinate
 * @param y0 the start's second coordinate
 * @param x1 the end's first coordinate
 * @param y1 the end's second coordinate
 */
public record Line(double x0, double y0, double x1, double y1) implements Curve {
  @Override
  public double x(double s) {
    return s == 1 ? x1 : x0 + s * (x1 - x0);
  }

  @Override
  public double y(double s) {
    return s == 1 ? y1 : y0 + s * (y1 - y0);
  }

  @Override
  public double dx(double s) {
    return x1 - x0;
  }

  @Override
  public double dy(double s) {
    return y1 - y0;
  }

  @Override
  public double length() {
    return Plane.norm(x1 - x0, y1 - y0);
  }

  @Override
  public double parameterAt(double distance) {
    return distance / length();
  }
}
