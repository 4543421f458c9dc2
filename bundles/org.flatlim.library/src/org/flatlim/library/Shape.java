package org.flatlim.library;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.flatlim.core.InputException;
import org.flatlim.core.Origin;
import org.flatlim.core.expression.Scope;
import org.flatlim.core.expression.Variable;
import org.flatlim.core.geometry.Curves;
import org.flatlim.core.geometry.Edge;
import org.flatlim.core.geometry.Loop;
import org.flatlim.core.geometry.Loops;

/**
 * The outline of a domain or a hole, in either orientation, with named edges. Immutable: a path
 * grows by making new shapes. It is checked when the problem is built.
 */
public sealed class Shape permits Shape.Chain {
  private final BiFunction<Scope, Origin, Loop> loop;

  private Shape(BiFunction<Scope, Origin, Loop> loop) {
    this.loop = loop;
  }

  /** The rectangle with two opposite corners and the edges left, right, bottom and top. */
  public static Shape rectangle(double x0, double y0, double x1, double y1) {
    return rectangle("", x0, y0, x1, y1);
  }

  /** A rectangle whose edges are {@code name.left} and so on; the name stands for all four. */
  public static Shape rectangle(String name, double x0, double y0, double x1, double y1) {
    requireFinite("rectangle", x0, y0, x1, y1);
    return new Shape((scope, origin) -> Loops.rectangle(x0, y0, x1, y1, name, origin));
  }

  /** A circle, as one edge. */
  public static Shape circle(String name, double x, double y, double radius) {
    requireFinite("circle", x, y, radius);
    return new Shape((scope, origin) -> Loops.circle(x, y, radius, name, origin));
  }

  /** The closed curve that two expressions in {@code t} trace, as one edge. */
  public static Shape curve(String name, String x, String y, double from, double to) {
    Step step = traced(name, x, y, from, to);
    return new Shape((scope, origin) -> new Loop(List.of(step.edge(0, 0, scope, origin)), origin));
  }

  /** Starts a path, which must end at this point again. Several edges may share a name. */
  public static Chain path(double x, double y) {
    requireFinite("path", x, y);
    return new Chain(x, y, List.of());
  }

  /** A path of lines, arcs and curves. */
  public static final class Chain extends Shape {
    private final double startX;
    private final double startY;
    private final List<Step> steps;

    private Chain(double startX, double startY, List<Step> steps) {
      super((scope, origin) -> walk(startX, startY, steps, scope, origin));
      this.startX = startX;
      this.startY = startY;
      this.steps = steps;
    }

    /** This path and then a line to a point. */
    public Chain lineTo(String name, double x, double y) {
      requireFinite("line", x, y);
      return then(
          (x0, y0, scope, origin) -> new Edge(List.of(name), Curves.line(x0, y0, x, y), origin));
    }

    /** This path and then an arc about a centre to a point. */
    public Chain arcTo(
        String name, double x, double y, double centerX, double centerY, boolean clockwise) {
      requireFinite("arc", x, y, centerX, centerY);
      return then(
          (x0, y0, scope, origin) ->
              new Edge(
                  List.of(name),
                  Curves.arc(x0, y0, x, y, centerX, centerY, clockwise, origin),
                  origin));
    }

    /** This path and then a curve in {@code t}, which must start where the path ends. */
    public Chain curveAlong(String name, String x, String y, double from, double to) {
      return then(traced(name, x, y, from, to));
    }

    private Chain then(Step step) {
      List<Step> longer = new ArrayList<>(steps);
      longer.add(step);
      return new Chain(startX, startY, longer);
    }
  }

  /** Makes the edge that leaves a point. */
  private interface Step {
    Edge edge(double x0, double y0, Scope scope, Origin origin);
  }

  Loop loop(Scope scope, Origin origin) {
    return loop.apply(scope, origin);
  }

  private static Loop walk(double x, double y, List<Step> steps, Scope scope, Origin origin) {
    List<Edge> edges = new ArrayList<>();
    double endX = x;
    double endY = y;
    for (Step step : steps) {
      Edge edge =
          step.edge(
              endX, endY, scope, origin.about(origin.subject() + ", edge " + (edges.size() + 1)));
      edges.add(edge);
      endX = edge.curve().x(1);
      endY = edge.curve().y(1);
    }
    return new Loop(edges, origin);
  }

  private static Step traced(String name, String x, String y, double from, double to) {
    requireFinite("curve", from, to);
    Set<Variable> t = Set.of(Variable.T);
    return (x0, y0, scope, origin) ->
        new Edge(
            List.of(name),
            Curves.parametric(scope.parse(x, origin, t), scope.parse(y, origin, t), from, to),
            origin);
  }

  static void requireFinite(String subject, double... numbers) {
    for (double number : numbers) {
      if (!Double.isFinite(number)) {
        throw new InputException(
            Origin.of(subject), "A value is " + number + ".", "Give finite numbers.");
      }
    }
  }
}
