package org.flatlim.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flatlim.core.InputException;
import org.flatlim.core.Origin;
import org.flatlim.core.expression.Scope;
import org.flatlim.core.problem.Overrides;
import org.flatlim.core.problem.Setting;
import org.flatlim.plot.Numbers;

/**
 * One dimension of a study: something to override, and the values that it takes.
 *
 * @param name the key of a {@link Setting} or the name of a parameter; {@code set.} before a name
 *     means the parameter even if a setting is called the same
 * @param values distinct texts, as they would be given to a flag
 * @param scale how to place the values on an axis; all are numbers unless they are categories
 */
public record Sweep(String name, List<String> values, Scale scale) {
  /** The kinds of axis. */
  public enum Scale {
    /** Numbers, evenly. */
    LINEAR,
    /** Positive numbers, by their logarithms. */
    LOG,
    /** Names, in the order given. */
    CATEGORIES
  }

  /** Counts of nodes for a first look at convergence. */
  public static final String USUAL_NODES = "500..8000:5:log";

  private static final String PARAMETER_PREFIX = "set.";
  private static final Set<Setting> WHOLE = Set.of(Setting.NODES, Setting.STENCIL, Setting.DEGREE);
  private static final int DIGITS = 10;
  private static final double RATIO_FOR_LOG = 20;
  private static final String FORMS =
      "Write a list (nodes=400,900), whole numbers (degree=2..8), even steps (shape=1..3:5)"
          + " or steps of equal ratio (shape=0.1..10:9:log).";

  /** Copies the values. */
  public Sweep {
    values = List.copyOf(values);
  }

  /**
   * Reads {@code NAME=a,b,c}, {@code NAME=from..to} (whole numbers), {@code NAME=from..to:count} or
   * {@code NAME=from..to:count:log}. A range includes its ends; its values are rounded to whole
   * numbers for counts and to ten digits otherwise. Repeated values are dropped.
   */
  public static Sweep parse(String text, Origin origin) {
    int equals = text.indexOf('=');
    String name = text.substring(0, Math.max(0, equals)).strip();
    if (name.isEmpty()) {
      throw new InputException(origin, "'" + text + "' does not say what to vary.", FORMS);
    }
    String rest = text.substring(equals + 1).strip();
    boolean whole = setting(name).filter(WHOLE::contains).isPresent();
    List<String> values = rest.contains("..") ? range(rest, whole, origin) : list(rest, origin);
    values = List.copyOf(new LinkedHashSet<>(values));
    boolean log = rest.endsWith("log") || name.equals(Setting.NODES.key());
    return new Sweep(name, values, scale(values, log, !rest.contains("..")));
  }

  /** Whether it varies this setting. */
  public boolean varies(Setting setting) {
    return name.equals(setting.key());
  }

  /** Some overrides with one of the values on top. */
  Overrides apply(Overrides overrides, int index) {
    Optional<Setting> setting = setting(name);
    return setting.isPresent()
        ? overrides.with(setting.get(), values.get(index))
        : overrides.withParameter(
            name.substring(name.startsWith(PARAMETER_PREFIX) ? PARAMETER_PREFIX.length() : 0),
            values.get(index));
  }

  /** Where a value lies on an axis. */
  double position(int index) {
    return scale == Scale.CATEGORIES
        ? index
        : Scope.EMPTY.number(values.get(index), Origin.of(name));
  }

  /** The indices of the values, by rising position. */
  List<Integer> rising() {
    double[] positions = IntStream.range(0, values.size()).mapToDouble(this::position).toArray();
    return IntStream.range(0, positions.length)
        .boxed()
        .sorted(Comparator.comparingDouble(index -> positions[index]))
        .toList();
  }

  private static Optional<Setting> setting(String name) {
    return Stream.of(Setting.values()).filter(setting -> setting.key().equals(name)).findFirst();
  }

  /** Cuts at the commas that are outside brackets. */
  private static List<String> list(String text, Origin origin) {
    List<String> values = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      depth += character == '(' ? 1 : character == ')' ? -1 : 0;
      if (character == ',' && depth <= 0) {
        values.add(text.substring(start, i).strip());
        start = i + 1;
      }
    }
    values.add(text.substring(start).strip());
    if (values.contains("") || text.contains(":")) {
      throw new InputException(origin, "'" + text + "' is neither a list nor a range.", FORMS);
    }
    return values;
  }

  private static List<String> range(String text, boolean whole, Origin origin) {
    String[] parts = text.split(":", -1);
    String[] ends = parts[0].split("\\.\\.", -1);
    boolean log = parts.length == 3 && parts[2].strip().equals("log");
    if (ends.length != 2
        || parts.length > 2 && !log
        || text.contains("...")
        || text.contains(",")) {
      throw new InputException(origin, "'" + text + "' is not a range.", FORMS);
    }
    double from = Scope.EMPTY.number(ends[0], origin);
    double to = Scope.EMPTY.number(ends[1], origin);
    if (parts.length == 1 && (from != Math.rint(from) || to != Math.rint(to))) {
      throw new InputException(origin, "'" + text + "' does not say how many values.", FORMS);
    }
    double count =
        parts.length == 1 ? Math.abs(to - from) + 1 : Scope.EMPTY.number(parts[1], origin);
    if (count != Math.rint(count) || count < (from == to ? 1 : 2) || count > Study.MOST_POINTS) {
      throw new InputException(
          origin,
          "The range '" + text + "' cannot have " + Numbers.format(count, DIGITS) + " values.",
          "Put a count from 2 to at most " + Study.MOST_POINTS + " after its colon.");
    }
    if (log && Math.min(from, to) <= 0) {
      throw new InputException(
          origin, "The range '" + text + "' has no logarithm.", "Give it positive ends.");
    }
    List<String> values = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double part = i / Math.max(1, count - 1);
      double value =
          log ? Math.pow(from, 1 - part) * Math.pow(to, part) : from * (1 - part) + to * part;
      boolean nearZero = !log && Math.abs(value) < 1e-14 * Math.abs(from) && i < count - 1;
      values.add(Numbers.format(nearZero ? 0 : whole ? Math.rint(value) : value, DIGITS));
    }
    return values;
  }

  private static Scale scale(List<String> values, boolean log, boolean listed) {
    TreeSet<Double> numbers = new TreeSet<>();
    for (String value : values) {
      try {
        numbers.add(Scope.EMPTY.number(value, Origin.of("")));
      } catch (InputException notANumber) {
        return Scale.CATEGORIES;
      }
    }
    if (numbers.size() < values.size()) {
      return Scale.CATEGORIES;
    }
    boolean wide = listed && numbers.last() >= RATIO_FOR_LOG * numbers.first();
    return numbers.first() > 0 && (log || wide) ? Scale.LOG : Scale.LINEAR;
  }
}
