package org.flatlim.solver.internal.control;

import org.flatlim.core.geometry.NodeSet;
import org.flatlim.core.solution.ErrorEstimate;
import org.flatlim.nodes.Neighbours;
import org.flatlim.solver.internal.rows.Cloud;

/** An estimate known at the interior nodes, and blended from the nearest of them elsewhere. */
final class NodalEstimate implements ErrorEstimate {
  private final double relativeMax;
  private final double[] errors;
  private final NodeSet nodes;
  private final Neighbours.Cursor cursor;
  private final int[] near = new int[8];

  NodalEstimate(double relativeMax, double[] errors, Cloud cloud) {
    this.relativeMax = relativeMax;
    this.errors = errors;
    nodes = cloud.nodes();
    cursor = cloud.neighbours().cursor();
  }

  @Override
  public double relativeMax() {
    return relativeMax;
  }

  @Override
  public double at(int node) {
    return node < errors.length ? errors[node] : at(nodes.x(node), nodes.y(node));
  }

  @Override
  public synchronized double at(double x, double y) {
    int count = cursor.nearestVisible(x, y, near.length, near);
    if (count == 0) {
      int nearest = cursor.nearest(x, y);
      count = cursor.nearestVisible(nodes.x(nearest), nodes.y(nearest), near.length, near);
    }
    double sum = 0;
    double weights = 0;
    for (int k = 0; k < count; k++) {
      int node = near[k];
      if (node < errors.length) {
        double dx = nodes.x(node) - x;
        double dy = nodes.y(node) - y;
        double square = dx * dx + dy * dy;
        if (square == 0) {
          return errors[node];
        }
        sum += errors[node] / (square * square);
        weights += 1 / (square * square);
      }
    }
    return weights > 0 ? sum / weights : 0;
  }
}
