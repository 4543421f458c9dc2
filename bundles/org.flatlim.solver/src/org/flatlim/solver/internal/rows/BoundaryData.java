package org.flatlim.solver.internal.rows;

import java.util.List;
import org.flatlim.core.expression.Expression;
import org.flatlim.core.geometry.Domain;
import org.flatlim.core.geometry.Edge;
import org.flatlim.core.geometry.NodeSet;
import org.flatlim.core.problem.Problem;
import org.flatlim.core.spi.Stencil;

/** The boundary conditions, evaluated at the boundary nodes. Immutable. */
public final class BoundaryData {
  /** Two unit normals whose sum is shorter than this point opposite ways. */
  private static final double OPPOSED = 1e-3;

  private static final double BESIDE_END = 1e-10;

  private final List<EdgeCondition> edges;
  private final Expression diffusion;
  private final Datum[] conditions;
  private final boolean[] corners;
  private final int first;

  BoundaryData(Problem problem, NodeSet nodes) {
    edges = EdgeCondition.of(problem);
    diffusion = problem.equation().diffusion();
    first = nodes.interiorCount();
    conditions = new Datum[nodes.boundaryCount()];
    corners = new boolean[conditions.length];
    Domain domain = problem.domain();
    for (int node = first; node < nodes.size(); node++) {
      int edge = nodes.edge(node);
      EdgeCondition own = edges.get(edge);
      if (nodes.parameter(node) == 0) {
        EdgeCondition before = edges.get(domain.previous(edge));
        conditions[node - first] = atJoint(before, own);
        corners[node - first] = own.formsCornerWith(before, domain.cornerAngle(edge));
      } else {
        conditions[node - first] = datum(own, nodes.parameter(node));
      }
    }
  }

  /** The condition of each edge, in the domain's order. */
  public List<EdgeCondition> edges() {
    return edges;
  }

  /** The condition at a boundary node, which is given by its index among all nodes. */
  public Datum condition(int node) {
    return conditions[node - first];
  }

  /** Whether the boundary turns or the condition changes at a node. */
  boolean isCorner(int node) {
    return corners[node - first];
  }

  /** Whether some condition changes when a constant is added to u. */
  boolean fixesLevel() {
    for (Datum condition : conditions) {
      if (condition.value() != 0) {
        return true;
      }
    }
    return false;
  }

  /** A Dirichlet condition wins; two of a kind are averaged, unless their normals cancel. */
  private Datum atJoint(EdgeCondition before, EdgeCondition after) {
    if (before.isDirichlet() != after.isDirichlet()) {
      return before.isDirichlet() ? datum(before, 1) : datum(after, 0);
    }
    Datum a = datum(before, 1);
    Datum b = datum(after, 0);
    double length =
        a.kind() == Stencil.Kind.DIRICHLET ? 2 : Math.hypot(a.dx() + b.dx(), a.dy() + b.dy());
    if (length < OPPOSED) {
      return b;
    }
    return new Datum(
        a.kind(),
        (a.value() + b.value()) / length,
        (a.dx() + b.dx()) / length,
        (a.dy() + b.dy()) / length,
        (a.rightSide() + b.rightSide()) / length);
  }

  private Datum datum(EdgeCondition condition, double s) {
    double rightSide = condition.rightSide(s);
    if (condition.isDirichlet()) {
      return new Datum(Stencil.Kind.DIRICHLET, 1, 0, 0, rightSide);
    }
    Edge edge = condition.edge();
    double coefficient = condition.coefficient(s);
    double d = condition.evaluate(diffusion, s);
    if (d == 0 && (s == 0 || s == 1)) {
      // Where an edge meets an axis, flux over diffusion has only a limit.
      return datum(condition, Math.abs(s - BESIDE_END));
    }
    // An insulated edge needs no diffusion, which vanishes on the axis of an axisymmetric problem.
    if (rightSide == 0 && coefficient == 0) {
      d = 1;
    }
    Terms.requirePositive(diffusion, d, edge.curve().x(s), edge.curve().y(s));
    return new Datum(
        Stencil.Kind.FLUX, coefficient / d, edge.normalX(s), edge.normalY(s), rightSide / d);
  }
}
