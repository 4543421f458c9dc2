package org.flatlim.solver;

import static org.flatlim.solver.Checks.below;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.flatlim.core.Progress;
import org.flatlim.core.geometry.Domain;
import org.flatlim.core.problem.BoundaryStencil;
import org.flatlim.core.solution.ErrorEstimate;
import org.flatlim.core.solution.Solution;
import org.junit.jupiter.api.Test;

class ToleranceTest {
  private static void meets(double tolerance, int mostNodes, Trial trial) {
    Solution solution = trial.tolerance(tolerance).solve();
    double estimate = solution.estimate().orElseThrow().relativeMax();
    double error = trial.error(solution);
    assertEquals(List.of(), solution.warnings());
    below(tolerance, estimate);
    below(tolerance, error);
    below(30 * error, estimate);
    below(mostNodes, solution.nodes().interiorCount());
  }

  @Test
  void smoothWave() {
    meets(1e-8, 12_000, new Trial(Shapes.annulus(), "sin(6*(x+y))").with("b", "robin"));
  }

  @Test
  void front() {
    meets(1e-4, 12_000, new Trial(Shapes.square(), "atan(30*(x+0.3*y-0.6))"));
  }

  @Test
  void reEntrantCorner() {
    meets(
        1e-4,
        10_000,
        new Trial(Shapes.letterL(), "(x^2+y^2)^(1/3)*sin(2/3*(3*pi/4+atan2(-x-y,y-x)))"));
  }

  @Test
  void changeOfCondition() {
    Domain box = Shapes.polygon(0, 0, 1, 0, 1, 1, -1, 1, -1, 0);
    meets(
        1e-3,
        10_000,
        new Trial(box, "(x^2+y^2)^(1/4)*sin(atan2(y,x)/2)").with("f", "0").with("b", "neumann"));
  }

  @Test
  void aLongFinNeedsOnlyOneRowOfNodes() {
    Domain fin = Shapes.polygon(0, 0, 800, 600, 799.4, 600.8, -0.6, 0.8);
    meets(1e-6, 1500, new Trial(fin, "sin(x/4)*cos(y/5)").with("b", "neumann"));
  }

  @Test
  void aPeakFarNarrowerThanTheFirstNodes() {
    meets(
        1e-4, 15_000, new Trial(Shapes.square(), "sin(x+y)+exp(-1e7*((x-0.3137)^2+(y-0.6421)^2))"));
  }

  /** Nothing reaches the walls, so the balance is judged by the size of the source alone. */
  @Test
  void aPeakWhoseSourceCancels() {
    meets(1e-3, 4000, new Trial(Shapes.square(), "exp(-1e5*((x-0.51)^2+(y-0.117)^2))"));
  }

  @Test
  void aNarrowBumpInTheBoundaryValue() {
    Trial trial = new Trial(Shapes.square(), "1").with("a", "1+exp(-1e7*((x-0.3137)^2+y^2))");
    // From a distance the bump acts as a point, through the half plane's Poisson kernel.
    double expected = 1 + Math.sqrt(Math.PI / 1e7) / (Math.PI * 0.01);
    assertEquals(expected, trial.tolerance(1e-4).solve().at(0.3137, 0.01).u(), 1e-4);
  }

  @Test
  void aSourceThatJumps() {
    String r2 = "((x-0.5)^2+(y-0.5)^2)";
    String solution = "if(" + r2 + "<0.09,(0.09-" + r2 + ")/4,-0.0225*log(" + r2 + "/0.09))";
    meets(3e-3, 20_000, new Trial(Shapes.square(), solution));
  }

  @Test
  void saysWhatItReachedWhenRoundingIsInTheWay() {
    Solution solution = new Trial(Shapes.square(), "exp(x)*cos(y)").tolerance(1e-15).solve();
    Checks.warns("was not met", solution);
    below(1e-11, solution.estimate().orElseThrow().relativeMax());
  }

  @Test
  void defaultsGiveAGoodAnswer() {
    below(1e-5, new Trial(Shapes.square(), "exp(-500*((x-0.5)^2+(y-0.4)^2))").error());
  }

  @Test
  void theEstimatedFieldPeaksWhereTheErrorDoes() {
    Trial trial =
        new Trial(Shapes.square(), "exp(-200*((x-0.3)^2+(y-0.7)^2))").nodes(1500).degree(4);
    Solution solution = Trial.solver(2, Progress.NONE).solveWithEstimate(trial.problem());
    ErrorEstimate estimate = solution.estimate().orElseThrow();
    below(estimate.at(0.3, 0.7) / 10, estimate.at(0.9, 0.1));
    below(estimate.relativeMax(), trial.error(solution));
    below(5 * trial.error(solution), estimate.relativeMax());
  }

  @Test
  void theAutomaticShapeIsAsGoodAsAnyOfASweep() {
    Trial trial = new Trial(Shapes.square(), "sin(pi*x/2)*cos(pi*y)").nodes("uniform", 400);
    double automatic = trial.method("lim", "gaussian", 0, BoundaryStencil.PAPER).error();
    for (double shape : new double[] {0.3, 1, 2, 4}) {
      below(2 * trial.method("lim", "gaussian", shape, BoundaryStencil.PAPER).error(), automatic);
    }
  }
}
