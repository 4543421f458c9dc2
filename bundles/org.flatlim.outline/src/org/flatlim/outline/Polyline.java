package org.flatlim.outline;

import java.util.ArrayList;
import java.util.List;

/** Vertices in order, each with the bulge and the name of the edge that leaves it. */
final class Polyline {
  /** Each stroke so far has only its start. */
  private final List<Stroke> vertices = new ArrayList<>();

  /** Appends a vertex, which replaces the last if that is the same point. */
  void add(double x, double y, double bulge, String name, int line) {
    if (!vertices.isEmpty() && last().x0() == x && last().y0() == y) {
      vertices.remove(vertices.size() - 1);
    }
    vertices.add(new Stroke(x, y, x, y, bulge, name, line));
  }

  int size() {
    return vertices.size();
  }

  /** Whether the last vertex repeats the first, up to rounding. */
  boolean returnsToStart() {
    if (vertices.size() < 3) {
      return false;
    }
    Stroke first = vertices.get(0);
    double step = first.to(vertices.get(1).x0(), vertices.get(1).y0()).chord();
    return first.to(last().x0(), last().y0()).chord() <= 1e-9 * step;
  }

  /** The edges between the vertices and, if it is to be closed, back to the first. */
  List<Stroke> strokes(boolean closed) {
    int corners = vertices.size() - (closed && returnsToStart() ? 1 : 0);
    List<Stroke> strokes = new ArrayList<>();
    for (int i = 0; i < corners - (closed && corners > 1 ? 0 : 1); i++) {
      Stroke next = vertices.get((i + 1) % corners);
      strokes.add(vertices.get(i).to(next.x0(), next.y0()));
    }
    return strokes;
  }

  private Stroke last() {
    return vertices.get(vertices.size() - 1);
  }
}
