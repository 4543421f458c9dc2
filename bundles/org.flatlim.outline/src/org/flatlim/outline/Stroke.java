package org.flatlim.outline;

import org.flatlim.core.geometry.Plane;

/**
 * A line or an arc as a file gives it.
 *
 * @param bulge the tangent of a quarter of the angle traced, anticlockwise; 0 for a line
 * @param name empty if it has none
 * @param line where it stands in the file
 */
record Stroke(double x0, double y0, double x1, double y1, double bulge, String name, int line) {
  Stroke reversed() {
    return new Stroke(x1, y1, x0, y0, -bulge, name, line);
  }

  Stroke from(double x, double y) {
    return new Stroke(x, y, x1, y1, bulge, name, line);
  }

  Stroke to(double x, double y) {
    return new Stroke(x0, y0, x, y, bulge, name, line);
  }

  double chord() {
    return Plane.norm(x1 - x0, y1 - y0);
  }

  /** An arc flatter than this has a centre too far away to fix its ends. */
  boolean isStraight() {
    return Math.abs(bulge) < 1e-6;
  }
}
