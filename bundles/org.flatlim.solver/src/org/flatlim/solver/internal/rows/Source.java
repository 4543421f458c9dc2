package org.flatlim.solver.internal.rows;

import java.util.Arrays;
import org.flatlim.core.expression.Expression;

/**
 * A source that is linear in the solution: {@code f = constant + value u + dx ux + dy uy}. Safe for
 * any number of threads.
 */
public interface Source {
  /** No source. */
  Source NONE = (x, y, count, values) -> Arrays.fill(values, 0, count, 0);

  /** A source in x and y alone. */
  static Source of(Expression expression) {
    return (x, y, count, values) -> Terms.evaluate(expression, x, y, count, values);
  }

  /** Overwrites the first {@code count} of {@code values} with the part that holds no u. */
  void constantPart(double[] x, double[] y, int count, double[] values);

  /** Whether there is a part that holds u. */
  default boolean holdsSolution() {
    return false;
  }

  /** Subtracts the factors of ux, uy and u from the first {@code count} of the three arrays. */
  default void subtractFactors(
      double[] x, double[] y, int count, double[] dx, double[] dy, double[] value) {}
}
