package org.flatlim.solver.internal.space;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.flatlim.core.geometry.NodeSet;
import org.flatlim.solver.internal.corner.Corner;
import org.flatlim.solver.internal.corner.CornerTable;
import org.flatlim.solver.internal.form.Body;
import org.flatlim.solver.internal.form.Constraint;

/** What each boundary node of a body states, and the body's corners. Immutable. */
public final class Walls {
  /** A linked edge that turns by less than this angle at a node keeps its unknown there. */
  static final double GENTLE = 0.3;

  /** Edges that meet within this angle of a straight line do not turn. */
  private static final double SMOOTH = 1e-3;

  /** Whose constraint a node states. Only at the start of an edge is there a choice. */
  public enum Role {
    OWN,
    BEFORE,
    BOTH,
    NEITHER
  }

  private final Cloud cloud;
  private final int firstNode;
  private final List<Corner> corners;
  private final List<Corner> enriched = new ArrayList<>();
  private final @Nullable Corner[] cornerAt;
  private final Role[] roles;
  private final CornerPoints points;
  private final CornerTable table;

  Walls(Cloud cloud, List<Corner> corners) {
    this.cloud = cloud;
    this.corners = List.copyOf(corners);
    NodeSet nodes = cloud.nodes();
    firstNode = nodes.interiorCount();
    cornerAt = new @Nullable Corner[cloud.body().constraints().size()];
    for (Corner corner : corners) {
      cornerAt[corner.sector().edge()] = corner;
      if (corner.size() > 0) {
        enriched.add(corner);
      }
    }
    points = new CornerPoints(cloud, enriched);
    table = new CornerTable(enriched.isEmpty() ? 0 : points.end());
    roles = new Role[nodes.boundaryCount()];
    for (int node = firstNode; node < nodes.size(); node++) {
      roles[node - firstNode] = nodes.parameter(node) == 0 ? atJoint(nodes.edge(node)) : Role.OWN;
    }
  }

  /** The same roles and corners, with the constraints of a cloud on the same nodes. */
  Walls(Walls other, Cloud cloud) {
    this.cloud = cloud;
    firstNode = other.firstNode;
    corners = other.corners;
    enriched.addAll(other.enriched);
    cornerAt = other.cornerAt;
    roles = other.roles;
    points = other.points;
    table = other.table;
  }

  /** The points at which the solution may be singular. */
  public List<Corner> corners() {
    return corners;
  }

  /** Those that have singular functions. */
  public List<Corner> enriched() {
    return Collections.unmodifiableList(enriched);
  }

  /** The further points beside those. */
  public CornerPoints points() {
    return points;
  }

  /** The singular functions at the nodes and at those points. */
  public CornerTable table() {
    return table;
  }

  /**
   * The highest degree that the boundary data of the whole body can hold. With more local solutions
   * than those, stencils that span the body would give rows that depend on one another.
   */
  public int highestDegree() {
    return Math.max(3, (points.end() - firstNode) / 3);
  }

  /** The corner at the start of an edge, if there is one. */
  public @Nullable Corner cornerAt(int edge) {
    return cornerAt[edge];
  }

  /** The role of a boundary node or of one of the {@link #points()}, by its number in the body. */
  public Role role(int node) {
    return node < cloud.nodes().size() ? roles[node - firstNode] : Role.OWN;
  }

  /** The constraint of a boundary node; of two, the later. */
  public Constraint constraint(int node) {
    return constraint(node, cloud.body());
  }

  /** The same in the body at another time. */
  public Constraint constraint(int node, Body body) {
    int edge = points.edge(node);
    return role(node) == Role.BEFORE ? body.before(edge) : body.constraints().get(edge);
  }

  /** Whether the boundary turns or the condition changes at a node. */
  public boolean isCorner(int node) {
    int edge = cloud.nodes().edge(node);
    return cloud.nodes().parameter(node) == 0
        && cornerAt[edge] != null
        && (turn(edge) > SMOOTH
            || hasFunctions(edge)
            || cloud.body().before(edge).source() != cloud.body().constraints().get(edge).source());
  }

  /** Whether the singular functions of a corner have no value for what a node on it states. */
  public boolean isSingular(int node) {
    Corner corner = cornerAt[cloud.nodes().edge(node)];
    return cloud.nodes().parameter(node) == 0
        && corner != null
        && corner.size() > 0
        && (!constraint(node).statesValue() || corner.exponent(0) == 0);
  }

  /** A given value wins, then a floating one. Two of a kind share the node. */
  private Role atJoint(int edge) {
    Constraint before = cloud.body().before(edge);
    Constraint own = cloud.body().constraints().get(edge);
    if (rank(before) != rank(own)) {
      return rank(before) > rank(own) ? Role.BEFORE : Role.OWN;
    }
    if (!before.isTied() && !own.isTied()) {
      return Role.BOTH;
    }
    boolean alike = before.source() == own.source() && before.statesValue() == own.statesValue();
    return own.floating() >= 0 || alike && turn(edge) < GENTLE && !hasFunctions(edge)
        ? Role.OWN
        : Role.NEITHER;
  }

  private static int rank(Constraint constraint) {
    return !constraint.statesValue() || constraint.link() != null ? 0 : constraint.isTied() ? 1 : 2;
  }

  private double turn(int edge) {
    return Math.abs(cloud.domain().cornerAngle(edge) - Math.PI);
  }

  private boolean hasFunctions(int edge) {
    Corner corner = cornerAt[edge];
    return corner != null && corner.size() > 0;
  }
}
