package org.flatlim.solver.internal.rows;

import java.util.ArrayList;
import java.util.List;
import org.flatlim.core.expression.Expression;
import org.flatlim.core.expression.Variable;
import org.flatlim.core.geometry.Edge;
import org.flatlim.core.problem.Condition;
import org.flatlim.core.problem.Problem;

/**
 * A condition on the edge that it holds for.
 *
 * @param edge the edge
 * @param condition its condition
 */
public record EdgeCondition(Edge edge, Condition condition) {
  /** Edges that meet within this angle of a straight line do not turn. */
  private static final double SMOOTH = 1e-3;

  /** One for each edge of a valid problem, in the domain's order. */
  public static List<EdgeCondition> of(Problem problem) {
    List<Condition> conditions = problem.conditionsByEdge();
    List<EdgeCondition> result = new ArrayList<>();
    for (Edge each : problem.domain().edges()) {
      result.add(new EdgeCondition(each, conditions.get(result.size())));
    }
    return result;
  }

  /** Whether the condition gives u itself. */
  public boolean isDirichlet() {
    return condition instanceof Condition.Dirichlet;
  }

  /** Whether the boundary turns or the condition changes where two edges meet at an angle. */
  public boolean formsCornerWith(EdgeCondition other, double angle) {
    return Math.abs(angle - Math.PI) > SMOOTH || condition != other.condition;
  }

  /** The value of a Dirichlet condition, or the flux of another. */
  public Expression rightSide() {
    if (condition instanceof Condition.Dirichlet dirichlet) {
      return dirichlet.value();
    }
    return condition instanceof Condition.Robin robin
        ? robin.flux()
        : ((Condition.Neumann) condition).flux();
  }

  /** The right side at a parameter of the edge; refused if it is not finite. */
  public double rightSide(double s) {
    return finite(rightSide(), s);
  }

  /** The factor of u in a Robin condition, refused if it is not finite; 0 in the others. */
  public double coefficient(double s) {
    return condition instanceof Condition.Robin robin ? finite(robin.coefficient(), s) : 0;
  }

  /** An expression at a parameter of the edge, with the normal there. */
  public double evaluate(Expression expression, double s) {
    double[] variables = new double[Variable.COUNT];
    variables[Variable.X.ordinal()] = edge.curve().x(s);
    variables[Variable.Y.ordinal()] = edge.curve().y(s);
    variables[Variable.NX.ordinal()] = edge.normalX(s);
    variables[Variable.NY.ordinal()] = edge.normalY(s);
    return expression.at(variables);
  }

  private double finite(Expression expression, double s) {
    double value = evaluate(expression, s);
    // Data such as r log r have a limit at an end of the edge, but no value.
    for (double step = 1e-15;
        Double.isNaN(value) && (s == 0 || s == 1) && step < 1e-9;
        step *= 100) {
      value = evaluate(expression, Math.abs(s - step));
    }
    if (!Double.isFinite(value)) {
      throw Terms.undefined(expression, value, edge.curve().x(s), edge.curve().y(s));
    }
    return value;
  }
}
