package org.flatlim.solver.internal.field;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.flatlim.core.Workers;
import org.flatlim.core.geometry.Curve;
import org.flatlim.core.geometry.GaussLegendre;
import org.flatlim.core.geometry.NodeSet;
import org.flatlim.solver.internal.rows.Cloud;
import org.flatlim.solver.internal.rows.EdgeCondition;

/** Gauss rules over the domain and along its edges, as fine as the nodes are. */
public final class Quadrature {
  /** Spacings across a cell, for each Gauss point across it. */
  private static final double SPACINGS_A_POINT = 0.9;

  private static final int EDGE_CHUNK = 8;

  private final Cloud cloud;
  private final LocalSpacing spacing;
  private final int points;
  private final Workers workers;
  private final List<Panel> panels;

  /** A function along the boundary. */
  @FunctionalInterface
  public interface EdgeFunction {
    /** The value at a parameter of an edge. */
    double at(EdgeCondition edge, double s);
  }

  /**
   * Rules with a number of points a direction.
   *
   * @param spacing the distance between nodes, at each interior node
   */
  public Quadrature(Cloud cloud, double[] spacing, int points, Workers workers) {
    this.cloud = cloud;
    this.spacing = new LocalSpacing(cloud, spacing);
    this.points = points;
    this.workers = workers;
    panels = panels(cloud);
  }

  /** The integral over the domain. */
  public double overDomain(DoubleBinaryOperator function) {
    double factor = SPACINGS_A_POINT * points;
    return cloud.domain().integrate(function, (x, y) -> factor * spacingAt(x, y), points, workers);
  }

  /** The integral of a function that vanishes beyond a radius from a corner. */
  double near(Corner corner, double radius, DoubleBinaryOperator function) {
    DoubleBinaryOperator cellSize =
        (x, y) -> radius / 6 + Math.max(0, corner.distance(x, y) - radius) / 2;
    return cloud.domain().integrate(function, cellSize, points, workers);
  }

  /** The integral along each edge, by a panel between every two neighbouring nodes. */
  public double[] alongEdges(EdgeFunction function) {

    GaussLegendre rule = GaussLegendre.of(points);
    double[] parts = new double[panels.size()];
    workers.forEach(
        parts.length,
        EDGE_CHUNK,
        (from, to) -> {
          for (int k = from; k < to; k++) {
            parts[k] = integrate(function, panels.get(k), rule);
          }
        });
    double[] sums = new double[cloud.domain().edges().size()];
    for (int k = 0; k < parts.length; k++) {
      sums[panels.get(k).edge()] += parts[k];
    }
    return sums;
  }

  /** The distance between nodes near a point. */
  double spacingAt(double x, double y) {
    return spacing.at(x, y);
  }

  private record Panel(int edge, double from, double to) {}

  private double integrate(EdgeFunction function, Panel panel, GaussLegendre rule) {
    EdgeCondition edge = cloud.boundary().edges().get(panel.edge());
    Curve curve = edge.edge().curve();
    double length = panel.to() - panel.from();
    double sum = 0;
    for (int i = 0; i < rule.size(); i++) {
      double s = panel.from() + length * rule.point(i);
      sum += rule.weight(i) * function.at(edge, s) * Math.hypot(curve.dx(s), curve.dy(s));
    }
    return sum * length;
  }

  private static List<Panel> panels(Cloud cloud) {
    NodeSet nodes = cloud.nodes();
    List<List<Double>> cuts = new ArrayList<>();
    for (int edge = 0; edge < cloud.domain().edges().size(); edge++) {
      cuts.add(new ArrayList<>(List.of(1.0)));
    }
    for (int node = nodes.interiorCount(); node < nodes.size(); node++) {
      cuts.get(nodes.edge(node)).add(nodes.parameter(node));
    }
    List<Panel> panels = new ArrayList<>();
    for (int edge = 0; edge < cuts.size(); edge++) {
      Collections.sort(cuts.get(edge));
      double from = 0;
      for (double to : cuts.get(edge)) {
        if (to > from) {
          panels.add(new Panel(edge, from, to));
        }
        from = to;
      }
    }
    return panels;
  }
}
