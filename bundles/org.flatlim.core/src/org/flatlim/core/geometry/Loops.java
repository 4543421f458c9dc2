package org.flatlim.core.geometry;

import java.util.ArrayList;
import java.util.List;
import org.flatlim.core.InputException;
import org.flatlim.core.Origin;

/** The ready-made shapes. */
public final class Loops {
  private Loops() {}

  /**
   * The rectangle with two opposite corners. Its edges are {@code bottom}, {@code right}, {@code
   * top} and {@code left}; if the name is not empty they are {@code name.bottom} and so on, and
   * each also answers to the name.
   */
  public static Loop rectangle(
      double x0, double y0, double x1, double y1, String name, Origin origin) {
    if (x0 == x1 || y0 == y1) {
      throw new InputException(
          origin,
          "The rectangle has no area.",
          "Give x0 and x1 different values, and y0 and y1 too.");
    }
    double[] x = {Math.min(x0, x1), Math.max(x0, x1), Math.max(x0, x1), Math.min(x0, x1)};
    double[] y = {Math.min(y0, y1), Math.min(y0, y1), Math.max(y0, y1), Math.max(y0, y1)};
    List<Edge> edges = new ArrayList<>();
    for (String side : List.of("bottom", "right", "top", "left")) {
      int i = edges.size();
      edges.add(
          new Edge(
              name.isEmpty() ? List.of(side) : List.of(name + "." + side, name),
              new Line(x[i], y[i], x[(i + 1) % 4], y[(i + 1) % 4]),
              origin));
    }
    return new Loop(edges, origin);
  }

  /** The circle about a point, as one edge. */
  public static Loop circle(double x, double y, double radius, String name, Origin origin) {
    if (!(radius > 0)) {
      throw new InputException(
          origin, "The circle's radius is " + Plane.text(radius) + ".", "Give a positive radius.");
    }
    Edge edge = new Edge(List.of(name), new Arc(x, y, radius, 0, 2 * Math.PI), origin);
    return new Loop(List.of(edge), origin);
  }
}
