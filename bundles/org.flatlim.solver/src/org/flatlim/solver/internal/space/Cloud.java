package org.flatlim.solver.internal.space;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.flatlim.core.geometry.Curve;
import org.flatlim.core.geometry.Domain;
import org.flatlim.core.geometry.NodeSet;
import org.flatlim.core.geometry.Plane;
import org.flatlim.nodes.Neighbours;
import org.flatlim.solver.internal.form.Body;

/** The nodes of one body, with what all schemes on them share. Immutable. */
public final class Cloud {
  /** Among evenly spread nodes, the nearest to a point of a wall is within so many spacings. */
  private static final double NEAR = 0.6;

  private final Body body;
  private final NodeSet nodes;
  private final Neighbours neighbours;
  private final Anchors anchors;
  private final Optional<Lattice> lattice;
  private final double[] boundarySpacing;

  /** For each edge its nodes, in order along it. */
  private final List<List<Integer>> byEdge;

  /** Indexes the nodes. */
  public Cloud(Body body, NodeSet nodes) {
    this.body = body;
    this.nodes = nodes;
    byEdge = new ArrayList<>();
    neighbours = new Neighbours(body.domain(), nodes);
    anchors = new Anchors(body.domain(), nodes, neighbours);
    lattice = Lattice.find(nodes, neighbours);
    for (int edge = 0; edge < body.constraints().size(); edge++) {
      byEdge.add(new ArrayList<>());
    }
    boundarySpacing = new double[nodes.boundaryCount()];
    Neighbours.Cursor cursor = neighbours.cursor();
    int[] near = new int[4];
    for (int node = nodes.interiorCount(); node < nodes.size(); node++) {
      List<Integer> row = byEdge.get(nodes.edge(node));
      int at = row.size();
      while (at > 0 && nodes.parameter(row.get(at - 1)) > nodes.parameter(node)) {
        at--;
      }
      row.add(at, node);
      int found =
          cursor.nearestVisibleFromEdge(nodes.edge(node), nodes.parameter(node), near.length, near);
      int last = near[Math.max(0, found - 1)];
      double distance = Plane.norm(nodes.x(last) - nodes.x(node), nodes.y(last) - nodes.y(node));
      boundarySpacing[node - nodes.interiorCount()] =
          distance > 0 ? distance : body.domain().bounds().diagonal();
    }
  }

  /** The same nodes in a body of the same shape. */
  Cloud(Cloud other, Body body) {
    this.body = body;
    nodes = other.nodes;
    neighbours = other.neighbours;
    anchors = other.anchors;
    lattice = other.lattice;
    boundarySpacing = other.boundarySpacing;
    byEdge = other.byEdge;
  }

  /** The body. */
  public Body body() {
    return body;
  }

  /** The body's shape. */
  public Domain domain() {
    return body.domain();
  }

  /** The nodes. */
  public NodeSet nodes() {
    return nodes;
  }

  /** The search for near nodes. */
  public Neighbours neighbours() {
    return neighbours;
  }

  /** The nodes whose fits give values between the nodes. */
  public Anchors anchors() {
    return anchors;
  }

  /** The lattice that most nodes lie on, if any. */
  public Optional<Lattice> lattice() {
    return lattice;
  }

  /** The nodes of an edge in order, that at its start included. */
  public List<Integer> nodesOn(int edge) {
    return Collections.unmodifiableList(byEdge.get(edge));
  }

  /** The distance between nodes at a boundary node. */
  public double spacingAt(int boundaryNode) {
    return boundarySpacing[boundaryNode - nodes.interiorCount()];
  }

  /** The boundary node at or before a point of an edge. */
  public int nodeNear(int edge, double s) {
    List<Integer> row = byEdge.get(edge);
    for (int earlier = edge;
        row.isEmpty() || earlier == edge && nodes.parameter(row.get(0)) > s;
        row = byEdge.get(earlier)) {
      earlier = body.domain().previous(earlier);
      if (earlier == edge) {
        return row.isEmpty() ? 0 : row.get(0);
      }
    }
    return row.get(rankBefore(row, edge, s));
  }

  /**
   * The node of an edge, not on its ends, that is about as near to one of its points as any node
   * can be; or -1.
   */
  public int nodeAt(int edge, double s) {
    List<Integer> row = byEdge.get(edge);
    if (row.isEmpty()) {
      return -1;
    }
    int rank = rankBefore(row, edge, s);
    int before = row.get(rank);
    int after = row.get(Math.min(rank + 1, row.size() - 1));
    // Rounding must not choose for the middle between two.
    int node = nodes.parameter(after) - s < 0.99 * (s - nodes.parameter(before)) ? after : before;
    Curve curve = domain().edges().get(edge).curve();
    double distance = Plane.norm(nodes.x(node) - curve.x(s), nodes.y(node) - curve.y(s));
    double inward = Math.min(nodes.parameter(node), 1 - nodes.parameter(node));
    return inward > 1e-9 && distance < NEAR * spacingAt(node) ? node : -1;
  }

  private int rankBefore(List<Integer> row, int edge, double s) {
    int low = 0;
    for (int high = row.size(); high - low > 1; ) {
      int middle = (low + high) >>> 1;
      if (nodes.edge(row.get(middle)) != edge || nodes.parameter(row.get(middle)) <= s) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** The node of an edge that is nearest to one of its ends and not on it; or -1. */
  int nodeBeside(int edge, boolean start) {
    List<Integer> row = byEdge.get(edge);
    int skipped = !row.isEmpty() && nodes.parameter(row.get(0)) == 0 ? 1 : 0;
    int node = row.size() == skipped ? -1 : row.get(start ? skipped : row.size() - 1);
    // A listed node may miss the edge's other end by rounding.
    return node < 0 || Math.abs(nodes.parameter(node) - (start ? 0 : 1)) > 0.9 ? -1 : node;
  }
}
