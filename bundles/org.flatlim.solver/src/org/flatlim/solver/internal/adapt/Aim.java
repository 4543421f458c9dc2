package org.flatlim.solver.internal.adapt;

import java.util.List;
import java.util.OptionalDouble;
import org.flatlim.core.problem.Problem;
import org.flatlim.solver.internal.MessageText;
import org.flatlim.solver.internal.analysis.Approximation;
import org.flatlim.solver.internal.form.Form;
import org.flatlim.solver.internal.unsteady.Dependence;

/**
 * What refinement works toward, and the means that it starts with.
 *
 * @param tolerance the error that it stops at
 * @param required the error above which it goes on when that is no longer quick, and warns at the
 *     end
 * @param stated whether the user gave the tolerance
 * @param quickNodes the most nodes that are spent beyond what is required
 * @param cost about what a node costs, beside one of a steady problem
 */
record Aim(double tolerance, double required, boolean stated, int quickNodes, int cost) {
  /** With no tolerance given. */
  private static final double AIMED = 1e-7;

  /** The same for steps in time that must be iterated, where more digits are never quick. */
  private static final double AIMED_BY_ITERATION = 1e-5;

  private static final int UNSTEADY_COST = 4;

  private static final int QUICK_NODES = 8000;
  private static final int PATIENT_NODES = 100_000;
  private static final int MOST_NODES = 200_000;

  /** A level plans for this share of the most nodes, since grading adds some. */
  private static final double FILL = 0.7;

  private static final double OVERRUN = 1.15;

  /** Each level aims this far below the tolerance, so as not to end just short of it. */
  private static final double MARGIN = 0.25;

  /** The most that one level multiplies the nodes by. */
  private static final double GROWTH = 5;

  static Aim of(Form form) {
    Problem problem = form.problem();
    OptionalDouble given = problem.method().tolerance();
    boolean iterated = !form.isSteady() && !Dependence.of(form).fixedMatrix();
    int cost = form.isSteady() ? 1 : UNSTEADY_COST;
    return new Aim(
        given.orElse(iterated ? AIMED_BY_ITERATION : AIMED),
        given.orElse(Approximation.NOTABLE_ERROR),
        given.isPresent(),
        QUICK_NODES / cost / (iterated ? 2 : 1),
        cost);
  }

  /** What must fall to the tolerance. */
  double error(Assessment assessment) {
    double excess = assessment.imbalance / Assessment.NOTABLE_IMBALANCE;
    return Math.max(assessment.error(tolerance), excess > 1 ? excess * required : 0);
  }

  /** The most nodes to spend on a solution that has some error. */
  int mostNodes(double error) {
    return stated ? MOST_NODES / cost : error > required ? PATIENT_NODES / cost : quickNodes;
  }

  /**
   * The level of defects for the next nodes: as low as is quick, and in any case as low as is
   * required.
   */
  double level(Marking marking, double error, int nodes) {
    double wanted =
        marking.level(
            MARGIN / cost * Math.min(1, tolerance / error),
            Math.min(FILL * mostNodes(0), GROWTH * nodes));
    return stated || error <= required
        ? wanted
        : Math.min(
            wanted,
            marking.level(
                MARGIN * MARGIN * required / error,
                Math.min(FILL * mostNodes(error), GROWTH * nodes)));
  }

  /** Whether a level has come out far larger than any that is planned for such an error. */
  boolean overruns(double error, int unknowns) {
    return unknowns > OVERRUN * FILL * mostNodes(error);
  }

  /** Whether too few nodes are left to spend on a solution for another level to pay. */
  boolean isSpent(double error, int nodes) {
    return nodes > FILL * mostNodes(error);
  }

  /** The number of digits that are wanted. */
  int digits() {
    return (int) Math.ceil(-Math.log10(tolerance) - 0.01);
  }

  /** The interior nodes of the first level. */
  int firstNodes(boolean adaptive) {
    return !adaptive ? 1200 : digits() <= 8 ? 700 : digits() == 9 ? 850 : 1000;
  }

  /**
   * The degree of local solutions: somewhat more than the digits, and two more for a source that
   * varies.
   *
   * @param hopeful whether to round down, for a first try that is often enough
   */
  int localDegree(boolean sourceVaries, boolean hopeful) {
    int pairs = (int) (hopeful ? 0.7 * digits() + 0.45 : Math.ceil(0.7 * digits()));
    return Math.max(6, Math.min(16, 2 * pairs + (sourceVaries && digits() > 7 ? 2 : 0)));
  }

  /**
   * How much wider apart the nodes of local solutions may be in gaps and bends. All polynomials
   * need seven spacings across a gap; these need three, and for a few digits only two rows of
   * nodes. Far from the ends of a straight gap one row is enough.
   */
  double coarsening() {
    return 7 / (digits() <= 5 ? 2.25 : 3);
  }

  /** The degree of a method that fits all polynomials. */
  int polynomialDegree() {
    return digits() <= 4 && cost == 1 ? 6 : digits() <= 7 ? 8 : 10;
  }

  /** The warning for a result that falls short, if it does. */
  List<String> shortfall(Assessment best, String obstacle) {
    if (best.error(tolerance) <= required) {
      return List.of();
    }
    boolean values = best.valueError(tolerance) > required;
    String reached =
        "The estimated error "
            + (values
                ? "is " + MessageText.number(best.valueError(tolerance))
                : "of the fluxes or integrals is " + MessageText.number(best.fluxError))
            + " with "
            + best.solution.space().interiorCount()
            + " nodes";
    return List.of(
        stated
            ? "The tolerance "
                + MessageText.number(tolerance)
                + " was not met: "
                + obstacle
                + ". "
                + reached
                + ". Loosen the tolerance, or look at the estimate's field for the cause."
            : reached
                + ", and "
                + obstacle
                + ". Look at the estimate's field for the cause, or set a tolerance to spend more nodes.");
  }
}
