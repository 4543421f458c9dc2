package org.flatlim.solver;

import static org.flatlim.solver.Checks.below;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.flatlim.core.SolveException;
import org.flatlim.core.problem.BoundaryStencil;
import org.junit.jupiter.api.Test;

class NonlinearTest {
  @Test
  void liouville() {
    below(
        1e-7,
        new Trial(Shapes.annulus(), "log(18/(2.25-x^2-y^2)^2)")
            .with("f", "-exp(u)")
            .nodes(2500)
            .error());
  }

  @Test
  void burgers() {
    below(
        1e-6,
        new Trial(Shapes.square(), "-tanh(4*x-2)")
            .with("D", "1/8")
            .with("f", "-u*ux")
            .nodes(1500)
            .error());
  }

  @Test
  void aSteepSourceNeedsDamping() {
    below(
        1e-5,
        new Trial(Shapes.square(), "4*sin(pi*x)*sin(pi*y)")
            .with("extra", "exp(2*w)-exp(2*u)+dy(w)^2-uy^2")
            .nodes(600)
            .error());
  }

  @Test
  void theSourceAloneFixesTheLevel() {
    Trial trial =
        new Trial(Shapes.square(), "2+cos(x+2*y)").with("a", "neumann").with("b", "neumann");
    below(1e-7, trial.with("extra", "w^3-u^3").nodes(500).error());
  }

  @Test
  void worksWithThePapersMethods() {
    Trial trial = new Trial(Shapes.square(), "sin(x+2*y)").with("extra", "w*dx(w)-u*ux").nodes(400);
    below(1e-5, trial.method("lim-rbf-qr", "gaussian", 0.5, BoundaryStencil.HERMITE).error());
  }

  /** On the unit square Bratu's problem has its fold at 6.808. */
  @Test
  void bratuIsSolvedBeforeItsFoldAndRefusedPastIt() {
    Trial trial = new Trial(Shapes.square(), "0").nodes(500).degree(6);
    double centre = trial.with("f", "6.75*exp(u)").solve().at(0.5, 0.5).u();
    assertTrue(centre > 1.1 && centre < 1.39, "the lower branch, not " + centre);
    Checks.fails(SolveException.class, "No solution", trial.with("f", "6.87*exp(u)"));
    Checks.fails(SolveException.class, "No solution", trial.with("f", "25*exp(u)"));
  }
}
