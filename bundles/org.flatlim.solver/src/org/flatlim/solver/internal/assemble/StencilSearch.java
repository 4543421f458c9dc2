package org.flatlim.solver.internal.assemble;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.flatlim.core.geometry.NodeSet;
import org.flatlim.core.geometry.Plane;
import org.flatlim.nodes.Neighbours;
import org.flatlim.solver.internal.space.CornerPoints;
import org.flatlim.solver.internal.space.Walls;

/** Finds the nodes of stencils. Work space for one thread. */
final class StencilSearch {
  private final NodeSet nodes;
  private final Walls walls;
  private final Neighbours.Cursor cursor;
  private final boolean enriched;
  private final BodyProblem problem;
  private int[] found = new int[0];
  private int[] members = found;
  private int size;
  private int farthest;
  private int originals;

  /** In an enriched stencil, the nodes at which corner functions are singular state nothing. */
  StencilSearch(BodyProblem problem, boolean enriched) {
    nodes = problem.cloud().nodes();
    walls = problem.walls();
    cursor = problem.cloud().neighbours().cursor();
    this.enriched = enriched;
    this.problem = problem;
  }

  /**
   * Finds the nodes nearest to an interior node, or to a point of an edge if the node is -1. In an
   * enriched stencil the {@link CornerPoints} beside them follow.
   *
   * @param count the nodes that are wanted, the centre included
   * @return the centre and the others, until the next call
   */
  int[] find(int centre, int edge, double s, int count) {
    if (found.length < count) {
      found = new int[2 * count];
      members = new int[4 * count];
    }
    int visible =
        centre >= 0
            ? cursor.nearestVisibleFrom(centre, count, found)
            : cursor.nearestVisibleFromEdge(edge, s, count - 1, found);
    members[0] = centre;
    size = 1;
    for (int k = 0; k < visible && size < count; k++) {
      int node = found[k];
      if (node != centre && (node < nodes.interiorCount() || speaks(node))) {
        members[size++] = node;
      }
    }
    farthest = size - 1;
    for (int j = 1; enriched && j <= farthest; j++) {
      if (members[j] >= nodes.interiorCount()) {
        append(walls.points().beside(members[j]));
      }
    }
    originals = size;
    if (problem.isMirrored() && (enriched || !problem.space().form().isSteady())) {
      mirror(
          centre >= 0 ? nodes.x(centre) : problem.cloud().domain().edges().get(edge).curve().x(s),
          centre >= 0 ? nodes.y(centre) : problem.cloud().domain().edges().get(edge).curve().y(s));
    }
    return members;
  }

  /** How many were found. */
  int size() {
    return size;
  }

  /** How many of them are not mirror images, which come last. */
  int originals() {
    return originals;
  }

  /** The place of the last node. */
  int farthest() {
    return farthest;
  }

  /** If the stencil reaches the axis, adds those of its points whose images lie within it. */
  private void mirror(double x, double y) {
    CornerPoints points = walls.points();
    double rounding = problem.cloud().domain().rounding();
    double radius =
        farthest == 0
            ? 0
            : Plane.norm(points.x(members[farthest]) - x, points.y(members[farthest]) - y);
    if (x < radius && IntStream.range(1, size).anyMatch(j -> points.x(members[j]) <= rounding)) {
      append(
          Arrays.stream(members, 0, size)
              .filter(
                  site ->
                      site >= 0
                          && points.x(site) > rounding
                          && Plane.norm(points.x(site) + x, points.y(site) - y) < radius)
              .toArray());
    }
  }

  private void append(int[] points) {
    if (size + points.length > members.length) {
      members = Arrays.copyOf(members, 2 * (size + points.length));
    }
    System.arraycopy(points, 0, members, size, points.length);
    size += points.length;
  }

  private boolean speaks(int node) {
    return walls.role(node) != Walls.Role.NEITHER && !(enriched && walls.isSingular(node));
  }
}
