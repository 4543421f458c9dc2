package org.flatlim.solver.internal.space;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.flatlim.core.geometry.Domain;
import org.flatlim.core.geometry.NodeSet;
import org.flatlim.nodes.Neighbours;

/**
 * Groups a body's nodes, so that the fit about one node, the anchor, serves a few neighbours too.
 * The groups are formed on first use, once for all fields on the nodes. Safe for any number of
 * threads.
 */
public final class Anchors {
  /** An anchor serves its nearest nodes up to this count, itself included. */
  private static final int SERVED = 7;

  private static final int SERVED_FROM_WALL = 5;

  private final Domain domain;
  private final NodeSet nodes;
  private final Neighbours neighbours;
  private volatile int @Nullable [] anchors;

  Anchors(Domain domain, NodeSet nodes, Neighbours neighbours) {
    this.domain = domain;
    this.nodes = nodes;
    this.neighbours = neighbours;
  }

  /** The anchor of the node nearest to a point; the node itself if a wall hides that anchor. */
  public int serving(int nearest, double x, double y) {
    int[] known = anchors;
    int anchor = (known != null ? known : choose())[nearest];
    return anchor == nearest
            || domain.isConvex()
            || domain.sees(nodes.x(anchor), nodes.y(anchor), x, y)
        ? anchor
        : nearest;
  }

  /** In order, each node that no anchor serves becomes one. On a wall it serves fewer. */
  private synchronized int[] choose() {
    int[] chosen = anchors;
    if (chosen != null) {
      return chosen;
    }
    chosen = new int[nodes.size()];
    Arrays.fill(chosen, -1);
    Neighbours.Cursor cursor = neighbours.cursor();
    int[] near = new int[SERVED];
    for (int node = 0; node < chosen.length; node++) {
      if (chosen[node] < 0) {
        chosen[node] = node;
        int count =
            node < nodes.interiorCount()
                ? cursor.nearestVisibleFrom(node, SERVED, near)
                : cursor.nearestVisibleFromEdge(
                    nodes.edge(node), nodes.parameter(node), SERVED_FROM_WALL, near);
        for (int k = 0; k < count; k++) {
          chosen[near[k]] = chosen[near[k]] < 0 ? node : chosen[near[k]];
        }
      }
    }
    anchors = chosen;
    return chosen;
  }
}
