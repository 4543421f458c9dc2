package org.flatlim.solver.internal.solve;

import java.util.function.DoubleUnaryOperator;
import org.flatlim.core.InputException;
import org.flatlim.core.SolveException;
import org.flatlim.core.Workers;
import org.flatlim.core.problem.Equation;
import org.flatlim.solver.internal.Words;
import org.flatlim.solver.internal.field.Quadrature;
import org.flatlim.solver.internal.rows.LinearProblem;

/** Checks that source and flux balance where no condition fixes the level of the solution. */
final class Balance {
  /** The share of all that flows which may be missing, as from constants typed to six digits. */
  private static final double SLACK = 1e-5;

  /** The same where only the discrete system can tell, and its own error must be let through. */
  private static final double DISCRETE_SLACK = 1e-3;

  private static final int POINTS = 6;

  private final LinearProblem problem;
  private final Equation equation;
  private final double[] spacing;
  private final Workers workers;
  private final double turnover;

  Balance(LinearProblem problem, double[] spacing, Workers workers) {
    this.problem = problem;
    this.equation = problem.cloud().problem().equation();
    this.spacing = spacing;
    this.workers = workers;
    if (equation.isNonlinear()) {
      throw new SolveException(
          "Nothing fixes the level of u: every edge has a flux, and the source does not change with u here.",
          "Give an edge a Dirichlet or Robin condition.");
    }
    turnover = inflow(POINTS, Math::abs);
  }

  /** Without convection, the integrals of source and flux must cancel. */
  void checkByQuadrature() {
    if (equation.hasConvection()) {
      return;
    }
    double net = inflow(POINTS, value -> value);
    double doubt = 0;
    for (int points = POINTS - 3; points < POINTS; points++) {
      doubt = Math.max(doubt, Math.abs(net - inflow(points, value -> value)));
    }
    if (Math.abs(net) > SLACK * turnover + 3 * doubt) {
      throw unbalanced(net);
    }
  }

  /** The warning for a solve that had to remove a uniform source of the given strength. */
  String judge(double removed) {
    double net = removed * problem.cloud().domain().area();
    if (equation.hasConvection() && Math.abs(net) > DISCRETE_SLACK * turnover) {
      throw unbalanced(net);
    }
    String adjusted =
        Math.abs(net) > 1e-6 * turnover
            ? " A uniform source of "
                + Words.number(removed)
                + " was removed to balance source and flux on these nodes."
            : "";
    return "Every edge has a flux, so u is fixed only up to a constant: this is the solution of zero mean."
        + adjusted
        + " To fix the level, give an edge a Dirichlet or Robin condition.";
  }

  private double inflow(int points, DoubleUnaryOperator measure) {
    Quadrature quadrature = new Quadrature(problem.cloud(), spacing, points, workers);
    double sum = quadrature.overDomain((x, y) -> measure.applyAsDouble(equation.source().at(x, y)));
    for (double part :
        quadrature.alongEdges((edge, s) -> measure.applyAsDouble(edge.rightSide(s)))) {
      sum += part;
    }
    return sum;
  }

  private InputException unbalanced(double net) {
    return new InputException(
        equation.source().origin(),
        "Every edge has a flux, but source and flux do not balance: a net "
            + Words.number(net)
            + " flows in, so there is no steady solution.",
        "Make them cancel, or give an edge a Dirichlet or Robin condition.");
  }
}
