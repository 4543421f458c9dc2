package org.flatlim.core.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.flatlim.core.Origin;
import org.flatlim.core.Progress;
import org.flatlim.core.Workers;
import org.flatlim.core.expression.Scope;
import org.flatlim.core.expression.Variable;

/** Short ways to write shapes. */
final class Shapes {
  static final Origin HERE = Origin.of("shape");
  static final Workers ONE = new Workers(1, Progress.NONE);

  private Shapes() {}

  static Loop loop(Curve... curves) {
    return new Loop(
        Stream.of(curves).map(curve -> new Edge(List.of("wall"), curve, HERE)).toList(), HERE);
  }

  static Loop polygon(double... xy) {
    Curve[] sides = new Curve[xy.length / 2];
    Arrays.setAll(
        sides,
        i ->
            Curves.line(
                xy[2 * i],
                xy[2 * i + 1],
                xy[(2 * i + 2) % xy.length],
                xy[(2 * i + 3) % xy.length]));
    return loop(sides);
  }

  static Loop circle(double x, double y, double radius) {
    return Loops.circle(x, y, radius, "round", HERE);
  }

  static Curve curve(String x, String y, double from, double to) {
    Set<Variable> t = Set.of(Variable.T);
    return Curves.parametric(
        Scope.EMPTY.parse(x, HERE, t), Scope.EMPTY.parse(y, HERE, t), from, to);
  }

  static Loop closed(String x, String y) {
    return loop(curve(x, y, 0, 2 * Math.PI));
  }

  static Domain domain(Loop outer, Loop... holes) {
    return Domains.of(outer, List.of(holes));
  }
}
