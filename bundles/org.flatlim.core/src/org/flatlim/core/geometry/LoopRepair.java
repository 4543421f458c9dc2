package org.flatlim.core.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.flatlim.core.InputException;

/** Turns a loop as the user gave it into one of smooth edges that is closed and oriented. */
final class LoopRepair {
  private static final GaussLegendre RULE = GaussLegendre.of(7);

  private LoopRepair() {}

  static Loop prepare(Loop loop, boolean anticlockwise) {
    List<Edge> edges = new ArrayList<>();
    List<Edge> points = new ArrayList<>();
    Set<String> names = new HashSet<>();
    double size = 0;
    double farthest = 0;
    for (Edge edge : loop.edges()) {
      Curve curve = edge.curve();
      double reach = Plane.norm(curve.x(0), curve.y(0));
      if (!(reach + curve.length() < 1e100)) {
        throw new InputException(
            edge.origin(),
            "The edge has a coordinate that is not a number below 1e100.",
            "Correct it.");
      }
      size += curve.length() / Math.PI;
      farthest = Math.max(farthest, reach);
      if (curve.length() > 8 * Math.ulp(reach) + 1e-100) {
        splitAtKinks(edge, edges);
        names.addAll(edge.names());
      } else {
        points.add(edge);
      }
    }
    for (Edge point : points) {
      if (!names.containsAll(point.names())) {
        throw new InputException(
            point.origin(),
            "The edge has no length: it starts and ends at "
                + Plane.text(point.curve().x(0), point.curve().y(0))
                + ".",
            "Remove it, or move its end.");
      }
    }
    if (edges.isEmpty()) {
      throw new InputException(
          loop.origin(), "The path has no edges.", "Add lines, arcs or curves.");
    }
    close(edges, size, 4 * Math.ulp(farthest + size));
    Loop closed = new Loop(edges, loop.origin());
    return signedArea(closed) > 0 == anticlockwise ? closed : reversed(closed);
  }

  /** The area that a closed loop encloses, negative if it runs clockwise. */
  static double signedArea(Loop loop) {
    double x0 = loop.edges().get(0).curve().x(0);
    double y0 = loop.edges().get(0).curve().y(0);
    double twice = 0;
    for (Edge edge : loop.edges()) {
      Curve curve = edge.curve();
      double[] breaks = Subdivision.of(curve, edge.origin());
      for (int span = 1; span < breaks.length; span++) {
        double width = breaks[span] - breaks[span - 1];
        for (int i = 0; i < RULE.size(); i++) {
          double s = breaks[span - 1] + RULE.point(i) * width;
          twice +=
              RULE.weight(i)
                  * width
                  * ((curve.x(s) - x0) * curve.dy(s) - (curve.y(s) - y0) * curve.dx(s));
        }
      }
    }
    return twice / 2;
  }

  /** A kink shows as a very narrow span across which the direction changes. */
  private static void splitAtKinks(Edge edge, List<Edge> parts) {
    Curve curve = edge.curve();
    double[] breaks = Subdivision.of(curve, edge.origin());
    double start = 0;
    for (int i = 1; i < breaks.length; i++) {
      double from = breaks[i - 1];
      double to = breaks[i];
      if (to - from < 1e-8
          && from > 1e-6
          && to < 1 - 1e-6
          && Math.abs(Plane.turn(curve.dx(from), curve.dy(from), curve.dx(to), curve.dy(to)))
              > 1e-2) {
        if (from - start > 1e-6) {
          parts.add(with(edge, Curves.part(curve, start, from - 1e-14, 0, 0, edge.origin())));
        }
        start = to + 1e-14;
      }
    }
    parts.add(start == 0 ? edge : with(edge, Curves.part(curve, start, 1, 0, 0, edge.origin())));
  }

  private static void close(List<Edge> edges, double size, double rounding) {
    for (int i = 0; i < edges.size(); i++) {
      Edge edge = edges.get(i);
      Curve curve = edge.curve();
      Edge following = edges.get((i + 1) % edges.size());
      double x = following.curve().x(0);
      double y = following.curve().y(0);
      double gap = Plane.norm(x - curve.x(1), y - curve.y(1));
      if (gap > Curves.INPUT_ROUNDING * size + rounding) {
        boolean last = i == edges.size() - 1;
        throw new InputException(
            last ? edge.origin() : following.origin(),
            (last ? "The path is open: it ends at " : "The path is open: one edge ends at ")
                + Plane.text(curve.x(1), curve.y(1))
                + (last ? " but starts at " : " but the next starts at ")
                + Plane.text(x, y)
                + ".",
            "Close the gap: move one of these points, or add a line between them.");
      }
      if (gap > rounding + 1e-13 * size) {
        edges.set(
            i,
            with(
                edge,
                curve instanceof Line line
                    ? new Line(line.x0(), line.y0(), x, y)
                    : Curves.part(curve, 0, 1, x - curve.x(1), y - curve.y(1), edge.origin())));
      }
    }
  }

  private static Loop reversed(Loop loop) {
    List<Edge> edges = new ArrayList<>();
    for (Edge edge : loop.edges()) {
      edges.add(with(edge, Curves.reversed(edge.curve(), edge.origin())));
    }
    Collections.reverse(edges);
    return new Loop(edges, loop.origin());
  }

  private static Edge with(Edge edge, Curve curve) {
    return new Edge(edge.names(), curve, edge.origin());
  }
}
