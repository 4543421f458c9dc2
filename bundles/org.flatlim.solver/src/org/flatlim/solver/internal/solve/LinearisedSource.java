package org.flatlim.solver.internal.solve;

import org.flatlim.core.SolveException;
import org.flatlim.core.expression.Expression;
import org.flatlim.core.expression.Variable;
import org.flatlim.core.solution.Sample;
import org.flatlim.solver.internal.Words;
import org.flatlim.solver.internal.rows.Source;

/** A source in u, ux and uy, replaced by its tangent at an approximate solution. */
final class LinearisedSource implements Source {
  private static final int U = Variable.U.ordinal();
  private static final int UX = Variable.UX.ordinal();
  private static final int UY = Variable.UY.ordinal();

  private final Expression source;
  private final Expression byValue;
  private final Expression bySlopeX;
  private final Expression bySlopeY;
  private final State state;

  /** The function that is linearised about. */
  @FunctionalInterface
  interface State {
    Sample at(double x, double y);
  }

  LinearisedSource(Expression source, State state) {
    this.source = source;
    this.state = state;
    byValue = source.derivative(Variable.U);
    bySlopeX = source.derivative(Variable.UX);
    bySlopeY = source.derivative(Variable.UY);
  }

  @Override
  public void constantPart(double[] x, double[] y, int count, double[] values) {
    for (int k = 0; k < count; k++) {
      double[] at = Source.variables(x[k], y[k], state.at(x[k], y[k]));
      values[k] =
          source.at(at)
              - slope(byValue, at) * at[U]
              - slope(bySlopeX, at) * at[UX]
              - slope(bySlopeY, at) * at[UY];
      if (!Double.isFinite(values[k])) {
        throw new SolveException(
            "The source is "
                + Words.number(source.at(at))
                + " at "
                + Words.point(x[k], y[k])
                + ", where Newton's method has reached u = "
                + Words.number(at[U])
                + ".",
            "Write the source so that it is defined there, for example with max or abs.");
      }
    }
  }

  @Override
  public boolean holdsSolution() {
    return true;
  }

  @Override
  public void subtractFactors(
      double[] x, double[] y, int count, double[] dx, double[] dy, double[] value) {
    for (int k = 0; k < count; k++) {
      double[] at = Source.variables(x[k], y[k], state.at(x[k], y[k]));
      dx[k] -= slope(bySlopeX, at);
      dy[k] -= slope(bySlopeY, at);
      value[k] -= slope(byValue, at);
    }
  }

  /**
   * Where there is no derivative, as of a root at zero, a level tangent still has the right value.
   */
  private static double slope(Expression derivative, double[] variables) {
    double value = derivative.at(variables);
    return Double.isFinite(value) ? value : 0;
  }
}
