package org.flatlim.solver.internal.field;

import org.flatlim.core.geometry.NodeSet;
import org.flatlim.nodes.Neighbours;
import org.flatlim.solver.internal.rows.Cloud;

/** The distance between nodes near any point. Safe for any number of threads. */
public final class LocalSpacing {
  private final NodeSet nodes;
  private final double[] interior;
  private final Neighbours.Cursor cursor;

  /** Keeps the spacing at each interior node. */
  public LocalSpacing(Cloud cloud, double[] interior) {
    this.nodes = cloud.nodes();
    this.interior = interior;
    cursor = cloud.neighbours().cursor();
  }

  /** The spacing at the nearest node. */
  public synchronized double at(double x, double y) {
    int node = cursor.nearest(x, y);
    if (node < interior.length) {
      return interior[node];
    }
    int[] near = new int[3];
    int found = cursor.nearestVisible(nodes.x(node), nodes.y(node), near.length, near);
    int last = near[Math.max(0, found - 1)];
    return Math.hypot(nodes.x(last) - nodes.x(node), nodes.y(last) - nodes.y(node));
  }
}
