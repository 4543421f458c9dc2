package org.flatlim.solver.internal.field;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import org.flatlim.core.expression.Expression;
import org.flatlim.core.geometry.Edge;
import org.flatlim.core.problem.Condition;
import org.flatlim.core.problem.Problem;
import org.flatlim.core.solution.Sample;
import org.flatlim.solver.internal.rows.EdgeCondition;

/** Integrates {@code D du/dn} along the named edges. */
public final class EdgeFluxes {
  /** The share of an edge by which a point is moved inward, to tell the faces of a slit apart. */
  private static final double INWARD = 1e-11;

  private EdgeFluxes() {}

  /** The flux by name, in the domain's order. Where a condition gives the flux, that is used. */
  public static Map<String, Double> of(Problem problem, Field field, Quadrature quadrature) {
    Expression diffusion = problem.equation().diffusion();
    double[] byEdge = quadrature.alongEdges((edge, s) -> density(edge, s, field, diffusion));
    Map<String, Double> byName = new LinkedHashMap<>();
    for (int edge = 0; edge < byEdge.length; edge++) {
      for (String name : new LinkedHashSet<>(problem.domain().edges().get(edge).names())) {
        byName.put(name, byName.getOrDefault(name, 0.0) + byEdge[edge]);
      }
    }
    return Collections.unmodifiableMap(byName);
  }

  private static double density(
      EdgeCondition condition, double s, Field field, Expression diffusion) {
    if (condition.condition() instanceof Condition.Neumann) {
      return condition.rightSide(s);
    }
    Edge edge = condition.edge();
    double nx = edge.normalX(s);
    double ny = edge.normalY(s);
    double step = INWARD * edge.curve().length();
    double x = edge.curve().x(s) - step * nx;
    double y = edge.curve().y(s) - step * ny;
    Sample sample = field.at(x, y);
    double slope = nx * sample.ux() + ny * sample.uy();
    return condition.isDirichlet()
        ? diffusion.at(x, y) * slope
        : condition.rightSide(s) - condition.coefficient(s) * (sample.u() + step * slope);
  }
}
