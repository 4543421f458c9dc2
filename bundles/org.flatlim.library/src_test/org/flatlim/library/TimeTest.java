package org.flatlim.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CancellationException;
import org.flatlim.core.InputException;
import org.flatlim.core.Progress;
import org.flatlim.core.SolveException;
import org.flatlim.core.solution.Snapshot;
import org.flatlim.core.solution.Solution;
import org.flatlim.post.Summary;
import org.junit.jupiter.api.Test;

/** Courses in time, against series, similarity solutions and what is conserved. */
class TimeTest {
  private static final String ALL = "left right top bottom";

  private static Flatlim square() {
    return Flatlim.problem("Square", Shape.rectangle(0, 0, 1, 1));
  }

  private static Solution solve(Flatlim problem, double tolerance) {
    Solution solution = problem.solve(new Numerics().tolerance(tolerance)).solution();
    assertEquals(List.of(), solution.warnings());
    return solution;
  }

  private static Solution onFewNodes(Flatlim problem) {
    return problem.solve(new Numerics().nodes(150).degree(6)).solution();
  }

  /** The largest error at an interior node, over the largest size. */
  private static double error(Solution solution) {
    return Summary.of(solution).error().orElseThrow().relativeMax().orElseThrow();
  }

  @Test
  void aBallThatIsPutIntoAFurnace() {
    Flatlim ball =
        Flatlim.problem(
                "Ball", Shape.path(0, -1).arcTo("skin", 0, 1, 0, 0, false).lineTo("axis", 0, -1))
            .axisymmetric()
            .dirichlet("skin", "1")
            .evolve(Course.from("0", 0.1).outputs(0, 0.03));
    Solution solution = solve(ball, 1e-5);
    assertEquals(List.of(0.0, 0.03, 0.1), solution.history().stream().map(Snapshot::time).toList());
    assertEquals(0, solution.history().get(0).solution().at(0.99, 0).u());
    for (Snapshot kept : solution.history().subList(1, 3)) {
      double centre = 1;
      double flux = 0;
      for (int n = 1; n < 20; n++) {
        double decay = Math.exp(-n * n * Math.PI * Math.PI * kept.time());
        centre += 2 * Math.pow(-1, n) * decay;
        flux += 8 * Math.PI * decay;
      }
      assertEquals(centre, kept.solution().at(0, 0).u(), 1e-5);
      assertEquals(flux, kept.solution().fluxes().get("skin"), 1e-4 * flux);
    }
    assertEquals(0, solution.imbalance().orElseThrow(), 1e-5);
  }

  @Test
  void twoBodiesInContactMeetAtTheMeanOfTheirEffusivities() {
    Flatlim pair =
        square()
            .parameter("k", 1)
            .parameter("hot", 0)
            .region(Region.of("metal", Shape.rectangle(0, 0, 0.5, 1)).with("k", 9).with("hot", 1))
            .diffusion("k")
            .capacity("k")
            .neumann(ALL, "0")
            .evolve(Course.from("hot", 0.005).outputs(0.005))
            .exact("0.9 - (0.9 - 0.8*hot)*erf((x - 0.5)/sqrt(4*t))");
    Solution solution = solve(pair, 1e-3);
    assertEquals(0.9, solution.at(0.5, 0.3).u(), 1e-3);
    assertEquals(0, error(solution), 1e-3);
  }

  @Test
  void aStepInTheInitialValuesSpreadsAsTheErrorFunction() {
    assertEquals(
        0,
        error(
            solve(
                square()
                    .neumann(ALL, "0")
                    .evolve(Course.from("if(x < 0.5, 1, -1)", 0.005).outputs(0.005))
                    .exact("erf((0.5 - x)/sqrt(4*t))"),
                1e-3)),
        1e-3);
  }

  @Test
  void noPulseIsSkipped() {
    Flatlim pulsed =
        square()
            .source("exp(-((t - 0.3337)/1e-4)^2)/(1e-4*sqrt(pi))")
            .neumann("right top bottom", "0")
            .neumann("left", "if(abs(t - 0.7) < 1e-5, 1e5*y*y, 0)")
            .evolve(Course.from("0", 3).outputs(0.5));
    Solution solution = onFewNodes(pulsed);
    assertEquals(1, solution.history().get(0).solution().integral(), 1e-5);
    assertEquals(1 + 2.0 / 3, solution.integral(), 1e-3);
  }

  @Test
  void aGivenStepHasOrderFourAndWarnsOfItsError() {
    double[] errors = new double[2];
    for (int k = 0; k < 2; k++) {
      Solution solution =
          onFewNodes(
              square()
                  .reaction("1")
                  .neumann(ALL, "0")
                  .evolve(Course.from("1", 4).outputs(4).step(2.0 / (1 + k)))
                  .exact("exp(-t)"));
      errors[k] = error(solution);
      assertEquals(1.5, solution.estimate().orElseThrow().relativeMax() / errors[k], 0.5);
      assertTrue(solution.warnings().get(0).contains("Shorten the step"));
    }
    assertEquals(4, Math.log(errors[0] / errors[1]) / Math.log(2), 0.3);
  }

  @Test
  void aDiffusionInUWithAFloatingEdgeAndATotalThatVaries() {
    Flatlim porous =
        square()
            .parameter("true", "(x + 1)^2/(6*(2 - t))")
            .diffusion("u")
            .dirichlet("left", "true")
            .floating("right", "4/(9*(2 - t)^2)")
            .neumann("top bottom", "0")
            .evolve(Course.from("true", 0.5).outputs(0.5))
            .exact("true");
    assertEquals(0, error(onFewNodes(porous)), 1e-6);
  }

  @Test
  void aCapacityInUAndARadiatingEdge() {
    Flatlim plate =
        square()
            .capacity("u")
            .source("1")
            .neumann("left top bottom", "0")
            .neumann("right", "(1 + 2*t)^2 - u^4")
            .evolve(Course.from("1", 1).outputs(1));
    assertEquals(Math.sqrt(3), onFewNodes(plate).at(0.9, 0.4).u(), 1e-6);
  }

  @Test
  void aTensorThatChangesInTime() {
    Flatlim plate =
        square()
            .parameter("true", "exp(-6.2*t - 4*t^2)*sin(2*x + y)")
            .diffusion("1 + 2*t", "0.3", "1")
            .dirichlet(ALL, "true")
            .evolve(Course.from("true", 0.05).outputs(0.05))
            .exact("true");
    assertEquals(0, error(onFewNodes(plate)), 1e-5);
  }

  @Test
  void aWaveIsCarriedAlongInsulatedWallsAtAHighPecletNumber() {
    Flatlim channel =
        square()
            .parameter("true", "exp(-0.009*t)*sin(3*(x - t))")
            .diffusion("0.001")
            .velocity("1", "0")
            .dirichlet("left", "true")
            .neumann("right", "0.003*exp(-0.009*t)*cos(3*(1 - t))")
            .neumann("top bottom", "0")
            .evolve(Course.from("true", 1).outputs(1))
            .exact("true");
    assertEquals(0, error(solve(channel, 1e-3)), 1e-3);
  }

  @Test
  void aBlowUpIsReportedWithItsTime() {
    Flatlim runaway =
        square().source("u^2").neumann(ALL, "0").evolve(Course.from("1", 2).outputs(2));
    assertTrue(
        assertThrows(SolveException.class, () -> onFewNodes(runaway))
            .getMessage()
            .contains("at t = 1,"));
  }

  @Test
  void aCapacityThatTurnsNegativeIsBlamedWithItsTime() {
    Flatlim plate =
        square()
            .capacity("if(t < 0.5, 1, -1)")
            .dirichlet(ALL, "0")
            .evolve(Course.from("0", 1).outputs(1));
    String message = assertThrows(InputException.class, () -> onFewNodes(plate)).getMessage();
    assertTrue(message.contains("The capacity is -1") && message.contains("t = 0.5"), message);
  }

  @Test
  void aMethodForSteadyStatesIsRefused() {
    Flatlim plate = square().dirichlet(ALL, "1").evolve(Course.from("0", 1));
    assertTrue(
        assertThrows(InputException.class, () -> plate.solve(new Numerics().method("lim-monotone")))
            .getMessage()
            .contains("only steady states"));
  }

  @Test
  void progressFollowsTheTimeAndCanCancel() {
    Progress halfway =
        new Progress() {
          private volatile boolean reached;

          @Override
          public void report(String stage, double fraction) {
            reached |= stage.contains("time") && fraction > 0.5;
          }

          @Override
          public boolean isCancelled() {
            return reached;
          }
        };
    Flatlim plate = square().dirichlet(ALL, "1").evolve(Course.from("0", 1));
    assertThrows(
        CancellationException.class,
        () -> plate.solve(new Numerics().nodes(150).progress(halfway)));
  }

  /**
   * A deep body takes its profile from x over the root of t. Boltzmann's equation for it is shot
   * from the wall, with the flux that leads to zero far away.
   */
  @Test
  void aSuddenlyHeatedWallWhoseDiffusionGrowsWithU() {
    double low = 0;
    double high = 2;
    while (high - low > 1e-9) {
      double flux = (low + high) / 2;
      if (farValue(flux) > 0) {
        low = flux;
      } else {
        high = flux;
      }
    }
    Flatlim slab =
        Flatlim.problem("Slab", Shape.rectangle(0, 0, 1, 0.3))
            .diffusion("1 + 2*u")
            .dirichlet("left", "1")
            .neumann("right top bottom", "0")
            .evolve(Course.from("0", 0.01).outputs(0.01));
    Solution solution = solve(slab, 1e-4);
    assertEquals(1, solution.fluxes().get("left") / (0.3 * low / 0.1), 1e-3);
    // All that came in is stored.
    assertEquals(1, solution.integral() / (0.3 * 2 * low * 0.1), 1e-4);
  }

  /** The midpoint rule on {@code u' = -q / D} and {@code q' = -s q / (2 D)}. */
  private static double farValue(double wallFlux) {
    double step = 1e-3;
    double u = 1;
    double q = wallFlux;
    for (double s = 0; s < 15 && u > 0; s += step) {
      double middleQ = q - step / 2 * s * q / (2 + 4 * u);
      double slope = middleQ / (1 + 2 * (u - step / 2 * q / (1 + 2 * u)));
      u -= step * slope;
      q -= step * (s + step / 2) * slope / 2;
    }
    return u;
  }

  /** The first values overshoot to where neither diffusion means anything. */
  @Test
  void bodiesInContactWhoseDiffusionsDependOnUKeepTheirHeat() {
    Flatlim pair =
        Flatlim.problem("Pair", Shape.rectangle(0, 0, 1, 0.5))
            .parameter("k", "1 + 3*u")
            .parameter("hot", 0)
            .region(
                Region.of("hot", Shape.rectangle(0.5, 0, 1, 0.5))
                    .with("k", "2/(1 + u)")
                    .with("hot", 1))
            .diffusion("k")
            .neumann(ALL, "0")
            .evolve(Course.from("hot", 0.1).outputs(0.1));
    Solution solution = pair.solve(new Numerics().nodes(200)).solution();
    assertEquals(0.25, solution.integral(), 1e-4);
    assertTrue(solution.lowest().u() > 0 && solution.highest().u() < 1);
  }

  @Test
  void aCourseOnNodesThatAreGradedAlongAFilmEndsInTheSteadyState() {
    Flatlim plate = square().robin("left", "20", "1", "0").robin("right top bottom", "1", "0", "0");
    Solution steady = solve(plate, 1e-7);
    Solution late =
        plate
            .evolve(Course.from("0", 10).outputs(10))
            .solve(new Numerics().spacing("min(0.06, 2e-4 + 0.15*sqrt(x^2 + (1 - y)^2))"))
            .solution();
    assertEquals(steady.at(0.2, 1).u(), late.at(0.2, 1).u(), 1e-5);
    assertEquals(0, late.estimate().orElseThrow().relativeMax(), 3e-3);
  }

  /** Nothing can grow between insulated walls, but rows across hundreds of layer widths do. */
  @Test
  void aSpuriousModeIsReportedAndNotReturned() {
    Flatlim box =
        square().velocity("3000", "0").neumann(ALL, "0").evolve(Course.from("cos(pi*x)", 0.05));
    String message =
        assertThrows(SolveException.class, () -> box.solve(new Numerics().nodes(150).degree(8)))
            .getMessage();
    assertTrue(message.contains("A spurious mode grows near"), message);
  }
}
