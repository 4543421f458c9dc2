package org.flatlim.model.internal.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.flatlim.core.InputException;
import org.flatlim.core.Limits;
import org.flatlim.core.Origin;
import org.flatlim.core.expression.Expression;
import org.flatlim.core.expression.Variable;
import org.flatlim.core.geometry.Curve;
import org.flatlim.core.geometry.Curves;
import org.flatlim.core.geometry.Domain;
import org.flatlim.core.geometry.Domains;
import org.flatlim.core.geometry.Edge;
import org.flatlim.core.geometry.Loop;
import org.flatlim.core.geometry.Loops;
import org.flatlim.model.EdgeNames;
import org.flatlim.model.internal.xml.Tag;

/** Reads the domain and its holes. */
final class DomainReader {
  private static final Set<Variable> ALONG = Set.of(Variable.T);

  private final Values values;

  DomainReader(Values values) {
    this.values = values;
  }

  /** Empty if there is a fault. */
  Optional<Domain> read(Tag root) {
    if (root.all("domain").isEmpty()) {
      values.fault(
          values.origin(root),
          "The problem has no domain.",
          "Add a <domain> that holds a rectangle, a circle, a path or a curve.");
      return Optional.empty();
    }
    List<Tag> regions = root.all("domain");
    regions.addAll(root.all("hole"));
    if (!isWithinLimit(regions)) {
      return Optional.empty();
    }
    int faultsBefore = values.faults().size();
    List<Loop> loops = new ArrayList<>();
    for (Tag region : regions) {
      try {
        Optional<Loop> loop = region(region);
        if (loop.isPresent()) {
          loops.add(loop.get());
        }
      } catch (InputException fault) {
        values.faults().add(fault);
      }
    }
    if (loops.size() == regions.size() && values.faults().size() == faultsBefore) {
      try {
        return Optional.of(Domains.of(loops.get(0), loops.subList(1, loops.size())));
      } catch (InputException fault) {
        values.faults().add(fault);
      }
    }
    return Optional.empty();
  }

  private boolean isWithinLimit(List<Tag> regions) {
    int edges = 0;
    for (Tag region : regions) {
      for (Tag shape : region.children()) {
        edges += shape.name().equals("rectangle") ? 4 : Math.max(1, shape.children().size());
      }
      if (edges > Limits.EDGES) {
        values.fault(
            values.origin(region),
            "The domain is past the limit of " + Limits.EDGES + " edges.",
            "Simplify the outline; arcs and curves replace many lines.");
        return false;
      }
    }
    return true;
  }

  private Optional<Loop> region(Tag region) {
    if (region.children().isEmpty()) {
      values.fault(
          values.origin(region),
          "<" + region.name() + "> holds no shape.",
          "Put a rectangle, a circle, a path or a curve in it.");
      return Optional.empty();
    }
    Tag shape = region.children().get(0);
    Origin origin = values.origin(shape);
    if (shape.name().equals("rectangle")) {
      double[] at = numbers(shape, "x0", "y0", "x1", "y1");
      String name = String.join("", names(shape, List.of(), false));
      return isSound(at)
          ? Optional.of(Loops.rectangle(at[0], at[1], at[2], at[3], name, origin))
          : Optional.empty();
    }
    if (shape.name().equals("circle")) {
      double[] at = numbers(shape, "x", "y");
      OptionalDouble radius = values.positive(values.field(shape, "radius"));
      List<String> names = names(shape, List.of(), true);
      return isSound(at) && radius.isPresent() && !names.isEmpty()
          ? Optional.of(Loops.circle(at[0], at[1], radius.getAsDouble(), names.get(0), origin))
          : Optional.empty();
    }
    if (shape.name().equals("curve")) {
      return loop(List.of(shape), new double[2], List.of(), origin);
    }
    if (shape.children().isEmpty()) {
      values.fault(origin, "The path is empty.", "Put lines, arcs or curves in it.");
      return Optional.empty();
    }
    return loop(shape.children(), numbers(shape, "x", "y"), names(shape, List.of(), false), origin);
  }

  private Optional<Loop> loop(List<Tag> segments, double[] start, List<String> shared, Origin at) {
    List<Edge> edges = new ArrayList<>();
    double[] pen = start.clone();
    for (Tag segment : segments) {
      List<String> names = names(segment, shared, true);
      try {
        Curve curve = segment.name().equals("curve") ? curve(segment, pen) : step(segment, pen);
        if (curve != null) {
          edges.add(new Edge(names, curve, values.origin(segment)));
        }
      } catch (InputException fault) {
        values.faults().add(fault);
      }
    }
    if (edges.size() < segments.size() || !isSound(start)) {
      return Optional.empty();
    }
    if (at.subject().equals("path")) {
      requireStartAt(start, edges.get(0));
    }
    return Optional.of(new Loop(edges, at));
  }

  /** A curve ignores the pen, so only this sees a path whose start is not that of its curve. */
  private static void requireStartAt(double[] start, Edge first) {
    Curve curve = first.curve();
    double slack = 1e-6 * curve.length() + 8 * Math.ulp(Math.hypot(start[0], start[1]));
    if (Math.hypot(curve.x(0) - start[0], curve.y(0) - start[1]) > slack) {
      throw new InputException(
          first.origin(),
          "The path does not start where this edge does, at " + point(curve) + ".",
          "Give the path that x and y.");
    }
  }

  private static String point(Curve curve) {
    return "(" + curve.x(0) + ", " + curve.y(0) + ")";
  }

  /** A line or an arc from the pen, which moves to its end. Null after a fault. */
  private @Nullable Curve step(Tag segment, double[] pen) {
    double[] from = pen.clone();
    System.arraycopy(numbers(segment, "x", "y"), 0, pen, 0, 2);
    boolean sound = isSound(from) && isSound(pen);
    if (segment.name().equals("line")) {
      return sound ? Curves.line(from[0], from[1], pen[0], pen[1]) : null;
    }
    double[] center = numbers(segment, "centerX", "centerY");
    Optional<Field> turn = values.field(segment, "clockwise");
    boolean clockwise = turn.isPresent() && values.isFirstOf(turn.get(), "true", "false");
    Origin origin = values.origin(segment);
    return sound && isSound(center)
        ? Curves.arc(from[0], from[1], pen[0], pen[1], center[0], center[1], clockwise, origin)
        : null;
  }

  private @Nullable Curve curve(Tag segment, double[] pen) {
    Arrays.fill(pen, Double.NaN);
    Optional<Expression> x = values.expression(values.field(segment, "x"), ALONG);
    Optional<Expression> y = values.expression(values.field(segment, "y"), ALONG);
    double[] range = numbers(segment, "from", "to");
    if (x.isEmpty() || y.isEmpty() || !isSound(range)) {
      return null;
    }
    Curve curve = Curves.parametric(x.get(), y.get(), range[0], range[1]);
    pen[0] = curve.x(1);
    pen[1] = curve.y(1);
    return curve;
  }

  /** An element's own name, if it has one, and then the shared ones. */
  private List<String> names(Tag tag, List<String> shared, boolean needed) {
    List<String> names = new ArrayList<>(shared);
    Optional<Field> name = values.field(tag, "name");
    if (name.isPresent()) {
      String text = name.get().text();
      if (!EdgeNames.split(text).equals(List.of(text))) {
        values.fault(
            name.get().origin(),
            "The name '" + text + "' holds a space or a comma, so no condition could list it.",
            "Join its words with a dash.");
      }
      names.remove(text);
      names.add(0, text);
    } else if (needed && shared.isEmpty() && tag.attribute("name") == null) {
      values.fault(
          values.origin(tag, "name"),
          "<" + tag.name() + "> has no name, so no condition can refer to it.",
          "Give it one: name=\"...\".");
    }
    return names;
  }

  private double[] numbers(Tag tag, String... names) {
    double[] numbers = new double[names.length];
    for (int i = 0; i < names.length; i++) {
      numbers[i] = values.number(tag, names[i]);
    }
    return numbers;
  }

  private static boolean isSound(double[] numbers) {
    for (double number : numbers) {
      if (Double.isNaN(number)) {
        return false;
      }
    }
    return true;
  }
}
