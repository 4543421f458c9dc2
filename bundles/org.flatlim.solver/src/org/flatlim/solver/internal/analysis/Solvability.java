package org.flatlim.solver.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.flatlim.core.InputException;
import org.flatlim.core.SolveException;
import org.flatlim.core.Workers;
import org.flatlim.core.expression.Expression;
import org.flatlim.core.expression.Variable;
import org.flatlim.core.problem.Condition;
import org.flatlim.core.problem.Equation;
import org.flatlim.solver.internal.MessageText;
import org.flatlim.solver.internal.assemble.WallRule;
import org.flatlim.solver.internal.field.Quadrature;
import org.flatlim.solver.internal.form.Body;
import org.flatlim.solver.internal.form.Constraint;
import org.flatlim.solver.internal.form.Jet;
import org.flatlim.solver.internal.space.Cloud;
import org.flatlim.solver.internal.space.LocalSpacing;
import org.flatlim.solver.internal.space.Space;

/** Checks that source and flux balance where no condition fixes the level of the solution. */
final class Solvability {
  /** The share of all that flows which may be missing, as from constants typed to six digits. */
  private static final double SLACK = 1e-5;

  /** The same where only the discrete system can tell, and its own error must be let through. */
  private static final double DISCRETE_SLACK = 1e-3;

  private static final int DEGREE = 10;

  private final Space space;
  private final double[] spacing;
  private final Workers workers;

  /** Whether the data alone decide the balance. */
  private final boolean plain;

  private final double turnover;

  Solvability(Space space, double[] spacing, Workers workers) {
    this.space = space;
    this.spacing = spacing;
    this.workers = workers;
    boolean transports = false;
    for (Body body : space.form().bodies()) {
      List<Expression> parts = new ArrayList<>(body.law().parts());
      for (Constraint constraint : body.constraints()) {
        parts.addAll(constraint.parts());
      }
      for (Expression part : parts) {
        if (part.uses(Variable.U)) {
          throw new SolveException(
              "Nothing fixes the level of u: every edge has a flux, and the source does not change with u here.",
              "Give an edge a Dirichlet or Robin condition.");
        }
      }
      Equation equation = body.law().equation();
      transports |= equation.hasConvection() || equation.source().usesGradient();
    }
    plain = !transports;
    turnover = inflow(DEGREE, Math::abs);
  }

  /** Without convection, the integrals of source and flux must cancel. */
  void checkByQuadrature() {
    if (!plain) {
      return;
    }
    double net = inflow(DEGREE, value -> value);
    double doubt = 0;
    for (int degree = DEGREE - 4;
        degree < DEGREE && Math.abs(net) > SLACK * turnover;
        degree += 2) {
      doubt = Math.max(doubt, Math.abs(net - inflow(degree, value -> value)));
    }
    if (Math.abs(net) > SLACK * turnover + 3 * doubt) {
      throw unbalanced(net);
    }
  }

  /**
   * The warning for a solve that had to remove a uniform source of the given strength from a
   * volume.
   */
  String judge(double removed, double volume) {
    double net = turnover == 0 ? 0 : removed * volume;
    if (!plain && Math.abs(net) > DISCRETE_SLACK * turnover) {
      throw unbalanced(net);
    }
    String adjusted =
        Math.abs(net) > 1e-6 * turnover
            ? " A uniform source of "
                + MessageText.number(removed)
                + " was removed to balance source and flux on these nodes."
            : "";
    return "No edge has a given value, so u is fixed only up to a constant: this is the solution of zero mean."
        + adjusted
        + " To fix the level, give an edge a Dirichlet or Robin condition.";
  }

  private double inflow(int degree, DoubleUnaryOperator measure) {
    double sum = 0;
    for (Condition.Floating floating : space.form().floating()) {
      sum += measure.applyAsDouble(floating.total());
    }
    double[] jet = new double[Jet.SIZE];
    for (Cloud cloud : space.clouds()) {
      Body body = cloud.body();
      Expression source = body.law().equation().source();
      if (!source.isZero()) {
        Quadrature quadrature =
            new Quadrature(
                space,
                body.index(),
                new LocalSpacing(cloud, spacing, space.first(body.index())),
                degree,
                workers);
        sum += quadrature.of((x, y) -> measure.applyAsDouble(source.at(x, y)), -1);
      }
      for (int edge = 0; edge < body.constraints().size(); edge++) {
        Constraint constraint = body.constraints().get(edge);
        for (WallRule.Panel panel :
            constraint.isTied()
                ? List.<WallRule.Panel>of()
                : WallRule.of(space, body.index(), edge, degree).panels()) {
          for (int i = 0; i < panel.parameters().length; i++) {
            sum +=
                panel.weights()[i]
                    * measure.applyAsDouble(constraint.dataAt(panel.parameters()[i], jet));
          }
        }
      }
    }
    return sum;
  }

  private InputException unbalanced(double net) {
    return new InputException(
        space.form().problem().equation().source().origin(),
        "Every edge has a flux, but source and flux do not balance: a net "
            + MessageText.number(net)
            + " flows in, so there is no steady solution.",
        "Make them cancel, or give an edge a Dirichlet or Robin condition.");
  }
}
