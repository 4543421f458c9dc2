package org.flatlim.core.geometry;

import java.util.List;
import org.flatlim.core.Origin;

/**
 * A named piece of boundary. In a {@link Domain}, the domain lies to the left of the curve.
 *
 * @param names every name that refers to it, the most specific first
 * @param curve its shape
 * @param origin where it is defined
 */
public record Edge(List<String> names, Curve curve, Origin origin) {
  /** Copies the names. */
  public Edge {
    names = List.copyOf(names);
  }

  /** The first component of the outward unit normal. */
  public double normalX(double s) {
    return curve.dy(s) / Math.hypot(curve.dx(s), curve.dy(s));
  }

  /** The second component of the outward unit normal. */
  public double normalY(double s) {
    return -curve.dx(s) / Math.hypot(curve.dx(s), curve.dy(s));
  }
}
