package org.flatlim.solver.internal.field;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.flatlim.core.geometry.Edge;
import org.flatlim.core.problem.Condition;
import org.flatlim.core.problem.Equation;
import org.flatlim.core.solution.Sample;
import org.flatlim.solver.internal.rows.Cloud;
import org.flatlim.solver.internal.rows.EdgeCondition;
import org.flatlim.solver.internal.rows.Source;

/**
 * Integrates {@code D du/dn} along the named edges.
 *
 * <p>At a singular corner the fitted gradient misses much of the flux. There the equation is
 * integrated against a bump that is 1 at the corner and flat, which gives the flux under the bump
 * from the gradient a few spacings away.
 */
public final class EdgeFluxes {
  /** Roundings by which a point is moved inward, to tell the faces of a slit apart. */
  private static final double INWARD = 8;

  /** A corner is singular if the error beside it exceeds this share of the solution's size. */
  private static final double SINGULAR = 1e-7;

  /** A correction below this share of its terms may be the bump's quadrature error. */
  private static final double NOISE = 1e-4;

  private static final int MOST_CORNERS = 24;
  private static final double BUMP_SPACINGS = 10;
  private static final double LEAST_BUMP_SPACINGS = 3;

  private final Cloud cloud;
  private final Equation equation;
  private final Field field;
  private final Quadrature quadrature;

  private EdgeFluxes(Cloud cloud, Field field, Quadrature quadrature) {
    this.cloud = cloud;
    this.equation = cloud.problem().equation();
    this.field = field;
    this.quadrature = quadrature;
  }

  /** The flux by name, in the domain's order. Where a condition gives the flux, that is used. */
  public static Map<String, Double> of(Cloud cloud, Field field, Quadrature quadrature) {
    double[] byEdge = new EdgeFluxes(cloud, field, quadrature).byEdge();
    Map<String, Double> byName = new LinkedHashMap<>();
    for (int edge = 0; edge < byEdge.length; edge++) {
      for (String name : new LinkedHashSet<>(cloud.domain().edges().get(edge).names())) {
        byName.put(name, byName.getOrDefault(name, 0.0) + byEdge[edge]);
      }
    }
    return Collections.unmodifiableMap(byName);
  }

  private double[] byEdge() {
    double[] fluxes = quadrature.alongEdges(this::density);
    List<Corner> singular = new ArrayList<>();
    for (Corner corner : field.corners()) {
      if (corner.error() > SINGULAR * field.size() && !dirichletEdges(corner).isEmpty()) {
        singular.add(corner);
      }
    }
    if (singular.size() > MOST_CORNERS) {
      singular.sort(Comparator.comparingDouble(corner -> -corner.error()));
      singular = singular.subList(0, MOST_CORNERS);
    }
    for (Corner corner : singular) {
      double spacing = quadrature.spacingAt(corner.x(), corner.y());
      double radius = BUMP_SPACINGS * spacing;
      for (Corner other : singular) {
        radius =
            other == corner ? radius : Math.min(radius, other.distance(corner.x(), corner.y()));
      }
      if (!corner.jumps() && radius >= LEAST_BUMP_SPACINGS * spacing) {
        double missed = missedFlux(corner, radius);
        List<Integer> edges = dirichletEdges(corner);
        for (int edge : edges) {
          fluxes[edge] += missed / edges.size();
        }
      }
    }
    return fluxes;
  }

  private List<Integer> dirichletEdges(Corner corner) {
    List<Integer> edges = new ArrayList<>();
    for (int edge : new int[] {cloud.domain().previous(corner.edge()), corner.edge()}) {
      if (cloud.boundary().edges().get(edge).isDirichlet()) {
        edges.add(edge);
      }
    }
    return edges;
  }

  /** The flux under the bump by Green's identity, less that by the fitted gradient. */
  private double missedFlux(Corner corner, double radius) {
    double missed = quadrature.near(corner, radius, (x, y) -> weakForm(corner, radius, x, y));
    for (double part :
        quadrature.alongEdges((edge, s) -> densityUnderBump(corner, radius, edge, s))) {
      missed -= part;
    }
    double gross =
        quadrature.near(corner, radius, (x, y) -> Math.abs(weakForm(corner, radius, x, y)));
    return Math.abs(missed) > NOISE * gross ? missed : 0;
  }

  /** The bump is the fourth power of this. */
  private static double bumpRoot(Corner corner, double radius, double x, double y) {
    double share = corner.distance(x, y) / radius;
    return Math.max(0, 1 - share * share * share * share);
  }

  private double densityUnderBump(Corner corner, double radius, EdgeCondition edge, double s) {
    double root = bumpRoot(corner, radius, edge.edge().curve().x(s), edge.edge().curve().y(s));
    return root == 0 ? 0 : root * root * root * root * density(edge, s);
  }

  private double weakForm(Corner corner, double radius, double x, double y) {
    double root = bumpRoot(corner, radius, x, y);
    if (root == 0) {
      return 0;
    }
    Sample u = field.at(x, y);
    double dx = (x - corner.x()) / radius;
    double dy = (y - corner.y()) / radius;
    double slopes = -16 * (dx * dx + dy * dy) * (dx * u.ux() + dy * u.uy()) / radius;
    double sink =
        equation.velocityX().at(x, y) * u.ux()
            + equation.velocityY().at(x, y) * u.uy()
            + equation.reaction().at(x, y) * u.u()
            - equation.source().at(Source.variables(x, y, u));
    return root * root * root * (equation.diffusion().at(x, y) * slopes + root * sink);
  }

  private double density(EdgeCondition condition, double s) {
    if (condition.condition() instanceof Condition.Neumann) {
      return condition.rightSide(s);
    }
    Edge edge = condition.edge();
    double nx = edge.normalX(s);
    double ny = edge.normalY(s);
    double step = INWARD * cloud.domain().rounding();
    double x = edge.curve().x(s) - step * nx;
    double y = edge.curve().y(s) - step * ny;
    Sample sample = field.at(x, y);
    double slope = nx * sample.ux() + ny * sample.uy();
    return condition.isDirichlet()
        ? equation.diffusion().at(x, y) * slope
        : condition.rightSide(s) - condition.coefficient(s) * (sample.u() + step * slope);
  }
}
