package org.flatlim.solver.internal.rows;

import java.util.Arrays;
import org.flatlim.core.expression.Expression;
import org.flatlim.core.expression.Variable;
import org.flatlim.core.solution.Sample;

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

  /** The variables of a source expression at a point where the solution is known. */
  static double[] variables(double x, double y, Sample solution) {
    double[] variables = new double[Variable.COUNT];
    variables[Variable.X.ordinal()] = x;
    variables[Variable.Y.ordinal()] = y;
    variables[Variable.U.ordinal()] = solution.u();
    variables[Variable.UX.ordinal()] = solution.ux();
    variables[Variable.UY.ordinal()] = solution.uy();
    return variables;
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
