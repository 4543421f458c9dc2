package org.flatlim.core.expression;

/**
 * Interval arithmetic. Bounds cover the values as they are computed, wherever they are defined:
 * rounding is monotone in the basic operations, and other results are widened a little.
 */
final class Bounds {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final double SLACK = 4e-15;
  private static final Interval ALL = new Interval(-INFINITY, INFINITY);

  private Bounds() {}

  /** Bounds on an operation's result; operands past its arity are ignored. */
  static Interval of(Operation operation, Interval a, Interval b, Interval c) {
    return switch (operation) {
      case CONSTANT, VARIABLE -> a;
      case ADD, MIN, MAX ->
          between(operation.apply(a.low(), b.low(), 0), operation.apply(a.high(), b.high(), 0));
      case SUBTRACT -> between(a.low() - b.high(), a.high() - b.low());
      case MULTIPLY -> corners(operation, a, b);
      case DIVIDE -> quotient(a, b);
      case POWER -> widened(power(a, b));
      case NEGATE, SIGN -> monotone(operation, a);
      case SQUARE, ABS -> monotone(operation, size(a));
      case SQRT -> monotone(operation, clipped(a, 0, INFINITY));
      case LESS -> truth(a.high() < b.low(), a.low() < b.high());
      case AT_MOST -> truth(a.high() <= b.low(), a.low() <= b.high());
      case EQUAL ->
          truth(
              a.low() == b.high() && a.high() == b.low(),
              a.low() <= b.high() && b.low() <= a.high());
      case SIN -> wave(operation, a, Math.PI / 2);
      case COS -> wave(operation, a, 0);
      case TAN -> meets(a, Math.PI / 2, Math.PI) ? ALL : widened(monotone(operation, a));
      case ASIN, ACOS -> widened(monotone(operation, clipped(a, -1, 1)));
      case ATAN, SINH, TANH, EXP, ERF -> widened(monotone(operation, a));
      case COSH -> widened(monotone(operation, size(a)));
      case LOG -> widened(monotone(operation, clipped(a, 0, INFINITY)));
      case ATAN2 ->
          holdsZero(a) && b.low() <= 0
              ? new Interval(-Math.PI, Math.PI)
              : widened(corners(operation, a, b));
      case IF -> !holdsZero(a) ? b : a.low() == a.high() ? c : hull(b, c);
    };
  }

  /** The interval with these ends, in either order; everything if one is undefined. */
  static Interval between(double one, double other) {
    return Double.isNaN(one) || Double.isNaN(other)
        ? ALL
        : new Interval(Math.min(one, other), Math.max(one, other));
  }

  private static Interval hull(Interval a, Interval b) {
    return new Interval(Math.min(a.low(), b.low()), Math.max(a.high(), b.high()));
  }

  private static boolean holdsZero(Interval a) {
    return a.low() <= 0 && a.high() >= 0;
  }

  private static Interval size(Interval a) {
    Interval ends = between(Math.abs(a.low()), Math.abs(a.high()));
    return holdsZero(a) ? new Interval(0, ends.high()) : ends;
  }

  private static Interval clipped(Interval a, double low, double high) {
    return new Interval(Math.max(a.low(), low), Math.min(a.high(), high));
  }

  private static Interval widened(Interval a) {
    return new Interval(
        a.low() * (a.low() > 0 ? 1 - SLACK : 1 + SLACK),
        a.high() * (a.high() > 0 ? 1 + SLACK : 1 - SLACK));
  }

  private static Interval truth(boolean always, boolean sometimes) {
    return new Interval(always ? 1 : 0, sometimes ? 1 : 0);
  }

  private static Interval monotone(Operation operation, Interval a) {
    return between(operation.apply(a.low(), 0, 0), operation.apply(a.high(), 0, 0));
  }

  /** For an operation that is monotone in each operand while the other is held. */
  private static Interval corners(Operation operation, Interval a, Interval b) {
    return hull(
        between(corner(operation, a.low(), b.low()), corner(operation, a.low(), b.high())),
        between(corner(operation, a.high(), b.low()), corner(operation, a.high(), b.high())));
  }

  private static double corner(Operation operation, double a, double b) {
    return operation == Operation.MULTIPLY && (a == 0 || b == 0) ? 0 : operation.apply(a, b, 0);
  }

  private static Interval quotient(Interval a, Interval b) {
    return holdsZero(b) ? ALL : corners(Operation.DIVIDE, a, b);
  }

  private static Interval power(Interval base, Interval exponent) {
    double lowest = exponent.low();
    if (lowest == exponent.high() && lowest == Math.rint(lowest)) {
      if (lowest % 2 == 0) {
        return corners(Operation.POWER, size(base), exponent);
      }
      return lowest < 0 && holdsZero(base) ? ALL : corners(Operation.POWER, base, exponent);
    }
    boolean holdsWhole = Math.ceil(lowest) <= exponent.high();
    if (holdsWhole && (base.low() < 0 || base.low() == 0 && lowest < 0)) {
      return ALL;
    }
    return corners(Operation.POWER, clipped(base, 0, INFINITY), exponent);
  }

  private static Interval wave(Operation operation, Interval a, double crest) {
    Interval ends = clipped(widened(monotone(operation, a)), -1, 1);
    return new Interval(
        meets(a, crest + Math.PI, 2 * Math.PI) ? -1 : ends.low(),
        meets(a, crest, 2 * Math.PI) ? 1 : ends.high());
  }

  /** Whether an interval may hold a point that is a whole number of periods from a phase. */
  private static boolean meets(Interval a, double phase, double period) {
    double slack = SLACK * (1 + size(a).high());
    return !(Math.ceil((a.low() - phase) / period - slack) > (a.high() - phase) / period + slack);
  }
}
