package org.flatlim.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.flatlim.core.solution.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Problems whose corners, narrow loads, gaps or layers can fool a solver, against series and closed
 * forms.
 */
class HardDataTest {
  private static Flatlim square() {
    return Flatlim.problem("Square", Shape.rectangle(0, 0, 1, 1));
  }

  private static Flatlim letter() {
    return Flatlim.problem(
        "L",
        Shape.path(0, 0)
            .lineTo("w", 2, 0)
            .lineTo("w", 2, 1)
            .lineTo("w", 1, 1)
            .lineTo("w", 1, 2)
            .lineTo("w", 0, 2)
            .lineTo("w", 0, 0));
  }

  private static Solution quietly(Flatlim problem, double tolerance) {
    Solution solution = problem.solve(new Numerics().tolerance(tolerance)).solution();
    assertEquals(List.of(), solution.warnings());
    return solution;
  }

  /** The value is that of Gopal and Trefethen, <i>New Laplace and Helmholtz solvers</i>. */
  @Test
  void tenDigitsBesideAReEntrantCorner() {
    Solution solution = quietly(letter().dirichlet("w", "x^2"), 1e-10);
    assertEquals(1.0267919261073, solution.at(0.99, 0.99).u(), 4e-10);
    assertTrue(solution.nodes().interiorCount() < 2000);
  }

  /** By symmetry of the conformal map, a pile driven half way lets half the head through. */
  @Test
  void seepageUnderASlit() {
    Shape layer =
        Shape.path(-80, -10)
            .lineTo("rock", 80, -10)
            .lineTo("rock", 80, 0)
            .lineTo("down", 0, 0)
            .lineTo("rock", 0, -5)
            .lineTo("rock", 0, 0)
            .lineTo("up", -80, 0)
            .lineTo("rock", -80, -10);
    Flatlim pile =
        Flatlim.problem("Pile", layer)
            .neumann("rock", "0")
            .dirichlet("up", "1")
            .dirichlet("down", "0");
    assertEquals(0.5, quietly(pile, 1e-6).fluxes().get("up"), 5e-6);
  }

  /** A unit of power enters the middle of the top; the hot spot is a cosine series. */
  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.01})
  void aLoadOnAStretchOfAnEdge(double half) {
    double peak = 1;
    for (double wave = 2 * Math.PI; wave < 1e7; wave += 2 * Math.PI) {
      peak += 2 * Math.sin(wave * half) / half * Math.tanh(wave) / (wave * wave);
    }
    Solution solution =
        quietly(
            square()
                .neumann("left right", "0")
                .dirichlet("bottom", "20")
                .neumann("top", "if(abs(x-0.5) < " + half + ", " + 0.5 / half + ", 0)"),
            1e-5);
    assertEquals(20 + peak, solution.highest().u(), 1e-5 * peak);
    assertEquals(0.5, solution.highest().x(), half / 20);
    assertEquals(-1, solution.fluxes().get("bottom"), 1e-4);
  }

  @Test
  void aLaserSpotBetweenTheFirstNodes() {
    Flatlim plate =
        square()
            .neumann("left right", "0")
            .dirichlet("bottom", "20")
            .neumann("top", "exp(-((x-0.47)/0.001)^2)/(0.001*sqrt(pi))");
    assertEquals(-1, quietly(plate, 1e-4).fluxes().get("bottom"), 1e-3);
    assertTrue(
        plate
            .solve(new Numerics().nodes(500))
            .solution()
            .warnings()
            .toString()
            .contains("narrower"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1e3", "1e9"})
  void aLargeFilmCoefficientDoesNotMultiplyErrors(String film) {
    assertEquals(
        -0.25,
        quietly(square().source("1").robin("left right bottom top", film, "20", "0"), 1e-5)
            .fluxes()
            .get("left"),
        1e-5);
  }

  /** In each half period the series has terms {@code sinh(n pi y) / sinh(n pi)}. */
  @Test
  void aJumpInTheBoundaryValue() {
    double centre = 0;
    for (int n = 1; n < 60; n += 2) {
      centre += 4 / (n * Math.PI) * Math.sin(0.2 * n * Math.PI) / (2 * Math.cosh(n * Math.PI / 2));
    }
    Solution solution =
        square()
            .dirichlet("left right bottom", "0")
            .dirichlet("top", "if(abs(x-0.5) < 0.2, 1, 0)")
            .solve(new Numerics().tolerance(1e-6))
            .solution();
    assertEquals(centre, solution.at(0.5, 0.5).u(), 1e-6);
    assertEquals(0.5, solution.at(0.3, 1 - 1e-9).u(), 1e-5);
    assertTrue(solution.warnings().toString().contains("jumps"));
  }

  @Test
  void cylindersThatAlmostTouch() {
    double offset = 0.5 - 1e-4;
    double cosh = 1.25 - offset * offset;
    Flatlim pair =
        Flatlim.problem("Pair", Shape.circle("shield", 0, 0, 1))
            .hole(Shape.circle("core", offset, 0, 0.5))
            .dirichlet("shield", "0")
            .dirichlet("core", "1");
    assertEquals(
        2 * Math.PI / Math.log(cosh + Math.sqrt(cosh * cosh - 1)),
        quietly(pair, 1e-5).fluxes().get("core"),
        0.04);
  }

  @Test
  void convectionThatTheNodesDoNotResolveKeepsTheMaximumPrinciple() {
    Flatlim stream =
        Flatlim.problem("Stream", Shape.rectangle(-3, -3, 9, 3))
            .hole(Shape.circle("body", 0, 0, 1))
            .diffusion("1e-4")
            .velocity("1", "0")
            .dirichlet("left", "0")
            .dirichlet("body", "1")
            .neumann("right top bottom", "0");
    Solution solution = stream.solve(new Numerics().nodes(800)).solution();
    assertEquals(0, solution.lowest().u(), 1e-9);
    assertEquals(1, solution.highest().u(), 1e-9);
    assertEquals(1, solution.at(3, 0).u(), 0.1);
    assertTrue(solution.warnings().toString().contains("maximum principle"));
  }

  /** The Gouy-Chapman layer, on a strip so narrow that few nodes resolve it. */
  @Test
  void aNonlinearLayerIsRefinedAndNotGivenUp() {
    Flatlim layer =
        Flatlim.problem("Layer", Shape.rectangle(0, 0, 1, 0.05))
            .source("-900*sinh(u)")
            .dirichlet("left", "6")
            .neumann("right top bottom", "0");
    double decay = Math.tanh(1.5) * Math.exp(-30 * 0.03);
    assertEquals(
        2 * Math.log((1 + decay) / (1 - decay)),
        layer.solve(new Numerics().tolerance(1e-3)).at(0.03, 0.02).u(),
        6e-3);
  }

  /** Whatever the film fails to shed of the load is an error in the mean of u along it. */
  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void theEstimateCoversTheLevelThatAWeakFilmHolds(long seed) {
    Shape fin =
        Shape.path(0, 0)
            .lineTo("base", 3, 0)
            .lineTo("air", 3, 1)
            .lineTo("air", 2, 1)
            .lineTo("air", 2, 3)
            .lineTo("air", 1, 3)
            .lineTo("air", 1, 1)
            .lineTo("air", 0, 1)
            .lineTo("air", 0, 0);
    Solution solution =
        Flatlim.problem("Fin", fin)
            .neumann("base", "1")
            .robin("air", "0.001", "0", "0")
            .integral("rim", "u", "air")
            .solve(new Numerics().tolerance(1e-4).seed(seed))
            .solution();
    double error = Math.abs(solution.integrals().get("rim") - 3 / 0.001) / 9;
    assertEquals(List.of(), solution.warnings());
    assertTrue(error <= 1e-4 * (solution.highest().u() - solution.lowest().u()));
    assertTrue(
        error <= 1.1 * solution.estimate().orElseThrow().relativeMax() * solution.highest().u());
  }

  /** The gradient goes like the distance to the power -1/3, so its eighth power has no integral. */
  @Test
  void anIntegralThatDivergesWarns() {
    Flatlim bar = letter().source("1").dirichlet("w", "0").integral("stress", "(ux^2 + uy^2)^4");
    String warnings =
        bar.solve(new Numerics().nodes(700).estimate()).solution().warnings().toString();
    assertTrue(warnings.contains("integrals"), warnings);
  }

  @Test
  void anIntegrandThatVanishesCostsNoNodes() {
    Flatlim slab =
        square()
            .source("sin(5*x)")
            .dirichlet("left right", "0")
            .neumann("top bottom", "0")
            .integral("slope", "uy")
            .integral("energy", "uy^2");
    Solution solution = quietly(slab, 1e-8);
    assertEquals(0, solution.integrals().get("slope"), 1e-9);
    assertTrue(solution.nodes().interiorCount() < 1000);
  }

  /** The source is infinite along a line, where both degrees of the estimate err alike. */
  @Test
  void aSourceThatNoNodesCanFollowWarns() {
    Flatlim plate =
        square().source("abs(x - 0.37*y - 0.3)^-0.5").dirichlet("left right top bottom", "0");
    String warnings =
        plate.solve(new Numerics().tolerance(3e-3).degree(4)).solution().warnings().toString();
    assertTrue(warnings.contains("narrower than any nodes can follow"), warnings);
  }
}
