package org.flatlim.core.expression;

import java.util.List;
import org.flatlim.core.Origin;

/**
 * A function of the {@link Variable}s, with its parameters already put in. Immutable and safe for
 * any number of threads. Where the function is undefined the value is NaN or infinite; nothing is
 * thrown.
 */
public interface Expression {
  /** The value at a point, with all other variables zero. */
  double at(double x, double y);

  /** The value for {@link Variable#COUNT} variables, indexed by ordinal. */
  double at(double[] variables);

  /** Overwrites the first {@code count} of {@code values} with the values at those points. */
  void at(double[] x, double[] y, int count, double[] values);

  /** Bounds that hold for every value in a box, with all other variables zero. */
  Interval range(Interval x, Interval y);

  /**
   * Bounds that hold for every value in a box during some time, with all other variables zero.
   *
   * @since 1.1
   */
  default Interval range(Interval x, Interval y, Interval t) {
    return uses(Variable.T)
        ? new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
        : range(x, y);
  }

  /**
   * The expression in the other variables at one time, with constants folded; the same object if it
   * does not use t. Nothing is parsed again.
   *
   * @since 1.1
   */
  default Expression atTime(double t) {
    if (uses(Variable.T)) {
      throw new UnsupportedOperationException("'" + text() + "' cannot be fixed at a time.");
    }
    return this;
  }

  /**
   * The times strictly between two, ascending, at which a comparison, {@code abs}, {@code min} or
   * {@code max} of t alone takes another branch. Each is right to a few units in the last place.
   *
   * @throws org.flatlim.core.InputException if there are too many to list
   * @since 1.1
   */
  default double[] switchTimes(double from, double to) {
    return new double[0];
  }

  /** The exact partial derivative. It has the same origin. */
  Expression derivative(Variable variable);

  /** Whether the value depends on a variable, once constants are folded. */
  boolean uses(Variable variable);

  /** Whether the value depends on {@code ux} or {@code uy}. */
  default boolean usesGradient() {
    return uses(Variable.UX) || uses(Variable.UY);
  }

  /** Whether the value depends on {@code u} or its gradient. */
  default boolean usesSolution() {
    return uses(Variable.U) || usesGradient();
  }

  /** Whether the value depends on no variable. */
  boolean isConstant();

  /** Whether this is the constant zero. */
  default boolean isZero() {
    return isConstant() && at(0, 0) == 0;
  }

  /** The text as the user wrote it. */
  String text();

  /** Where the text stands. */
  Origin origin();

  /**
   * The functions of position whose change of sign makes a comparison, {@code abs}, {@code min} or
   * {@code max} take another branch, each after those that it holds.
   *
   * @since 1.1
   */
  default List<Expression> switches() {
    return List.of();
  }

  /**
   * The smooth branch that holds for some values of the variables, continued beyond its {@link
   * #switches()}.
   *
   * @since 1.1
   */
  default Expression branchAt(double[] variables) {
    return this;
  }

  /**
   * Smooth functions of position, such that {@link #branchAt} changes only where one of them is
   * zero. One that would take hundreds of them is listed whole, with {@link #switches()} of its
   * own.
   *
   * @since 1.1
   */
  default List<Expression> seams() {
    return List.of();
  }

  /**
   * Whether another expression is the same formula, once constants are folded. Two that are not may
   * still have the same values.
   *
   * @since 1.1
   */
  default boolean isSameAs(Expression other) {
    return this == other;
  }
}
