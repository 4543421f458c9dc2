package org.flatlim.nodes.internal;

import org.flatlim.core.geometry.Curve;
import org.flatlim.core.geometry.Domain;

/**
 * A point of the boundary.
 *
 * @param edge an index into the domain's edges
 * @param curve that edge's curve
 * @param s the parameter on it
 */
public record WallPoint(int edge, Curve curve, double s, double x, double y) {
  /** The point of an edge at a parameter. */
  public static WallPoint on(Domain domain, int edge, double s) {
    Curve curve = domain.edges().get(edge).curve();
    return new WallPoint(edge, curve, s, curve.x(s), curve.y(s));
  }

  /** The angle at which the boundary leaves the point; the domain lies to the left. */
  double heading() {
    return Math.atan2(curve.dy(s), curve.dx(s));
  }
}
