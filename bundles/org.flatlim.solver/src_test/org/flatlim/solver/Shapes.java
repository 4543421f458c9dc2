package org.flatlim.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.flatlim.core.Origin;
import org.flatlim.core.expression.Scope;
import org.flatlim.core.expression.Variable;
import org.flatlim.core.geometry.Curve;
import org.flatlim.core.geometry.Curves;
import org.flatlim.core.geometry.Domain;
import org.flatlim.core.geometry.Domains;
import org.flatlim.core.geometry.Edge;
import org.flatlim.core.geometry.Loop;
import org.flatlim.core.geometry.Loops;

/** Domains for tests. Their edges are named {@code a} and {@code b}, unless said otherwise. */
final class Shapes {
  private static final Origin HERE = Origin.of("shape");

  private Shapes() {}

  /** Edge k runs from vertex k; the first half of the edges are named a. */
  static Domain polygon(double... xy) {
    List<Edge> edges = new ArrayList<>();
    for (int k = 0; k < xy.length; k += 2) {
      int next = (k + 2) % xy.length;
      edges.add(
          edge(
              2 * k < xy.length ? "a" : "b",
              Curves.line(xy[k], xy[k + 1], xy[next], xy[next + 1])));
    }
    return of(edges);
  }

  static Domain square() {
    return polygon(0, 0, 1, 0, 1, 1, 0, 1);
  }

  static Domain letterL() {
    return polygon(0, 0, 1, 0, 1, 1, -1, 1, -1, -1, 0, -1);
  }

  /** The rim, a, is at {@code radius(t)}; the hole, b, is a circle. */
  static Domain starWithHole(String radius, double holeX, double holeRadius) {
    Set<Variable> t = Set.of(Variable.T);
    Curve rim =
        Curves.parametric(
            Scope.EMPTY.parse("(" + radius + ")*cos(t)", HERE, t),
            Scope.EMPTY.parse("(" + radius + ")*sin(t)", HERE, t),
            0,
            2 * Math.PI);
    return Domains.of(
        new Loop(List.of(edge("a", rim)), HERE),
        List.of(Loops.circle(holeX, 0, holeRadius, "b", HERE)));
  }

  static Domain annulus() {
    return Domains.of(
        Loops.circle(0, 0, 1, "a", HERE), List.of(Loops.circle(0, 0, 0.4, "b", HERE)));
  }

  /** A ring cut along the positive x axis by a slit of a half angle; the slit's faces are a. */
  static Domain splitRing(double angle) {
    return splitRing(angle, "a", "a");
  }

  /** The same with no width, and faces named upper and lower. */
  static Domain crackedRing() {
    return splitRing(0, "upper", "lower");
  }

  private static Domain splitRing(double angle, String upper, String lower) {
    double c = Math.cos(angle);
    double s = Math.sin(angle);
    return of(
        List.of(
            edge(upper, Curves.line(0.4 * c, 0.4 * s, c, s)),
            edge("b", Curves.arc(c, s, c, -s, 0, 0, false, HERE)),
            edge(lower, Curves.line(c, -s, 0.4 * c, -0.4 * s)),
            edge("b", Curves.arc(0.4 * c, -0.4 * s, 0.4 * c, 0.4 * s, 0, 0, true, HERE))));
  }

  private static Edge edge(String name, Curve curve) {
    return new Edge(List.of(name), curve, HERE);
  }

  private static Domain of(List<Edge> edges) {
    return Domains.of(new Loop(edges, HERE), List.of());
  }
}
