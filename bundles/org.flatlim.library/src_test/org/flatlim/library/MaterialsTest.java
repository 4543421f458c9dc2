package org.flatlim.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.flatlim.core.InputException;
import org.flatlim.core.solution.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Regions, the axis, tensors, tied edges and coefficients in u, against closed forms. */
class MaterialsTest {
  private static Solution solve(Flatlim problem, double tolerance) {
    return problem.solve(new Numerics().tolerance(tolerance)).solution();
  }

  private static Flatlim square() {
    return Flatlim.problem("Square", Shape.rectangle(0, 0, 1, 1));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 3, 1e6})
  void aCableWithTwoDielectrics(double sleeve) {
    Flatlim cable =
        Flatlim.problem("Cable", Shape.circle("shield", 0, 0, 4))
            .hole(Shape.circle("core", 0, 0, 1))
            .parameter("eps", 1)
            .region(Region.of("sleeve", Shape.circle("", 0, 0, 2)).with("eps", sleeve))
            .diffusion("eps")
            .dirichlet("core", "1")
            .dirichlet("shield", "0")
            .integral("energy", "eps*(ux^2 + uy^2)/2")
            .integral("area", "1", "sleeve");
    double charge = 2 * Math.PI / Math.log(2) / (1 + 1 / sleeve);
    Solution solution = solve(cable, 1e-6);
    assertEquals(List.of(), solution.warnings());
    assertEquals(1, solution.fluxes().get("core") / charge, 1e-5);
    assertEquals(0.5, solution.integrals().get("energy") / charge, 1e-5);
    assertEquals(3 * Math.PI, solution.integrals().get("area"), 1e-9);
  }

  /**
   * A chequerboard conducts as the geometric mean of its two materials: Dykhne, <i>Conductivity of
   * a two-dimensional two-phase system</i>.
   */
  @ParameterizedTest
  @ValueSource(doubles = {4, 100})
  void fourSquaresThatMeetAtAPoint(double contrast) {
    Flatlim board =
        square()
            .parameter("k", 1)
            .diffusion("k")
            .region(Region.of("dark", Shape.rectangle(0, 0, 0.5, 0.5)).with("k", contrast))
            .region(Region.of("dark", Shape.rectangle(0.5, 0.5, 1, 1)).with("k", contrast))
            .dirichlet("left", "0")
            .dirichlet("right", "1")
            .neumann("top bottom", "0");
    assertEquals(1, solve(board, 1e-5).fluxes().get("right") / Math.sqrt(contrast), 1e-4);
  }

  /** By symmetry the block takes the mean of the two walls, however well it conducts. */
  @Test
  void aGoodConductorFarFromZero() {
    Flatlim plate =
        square()
            .parameter("k", 1)
            .diffusion("k")
            .region(Region.of("block", Shape.rectangle(0.4, 0.4, 0.6, 0.6)).with("k", 1e6))
            .dirichlet("left", "300")
            .dirichlet("right", "301")
            .neumann("top bottom", "0");
    assertEquals(300.5, solve(plate, 1e-6).at(0.5, 0.5).u(), 1e-6);
  }

  @Test
  void nineInclusions() {
    Flatlim plate =
        square()
            .parameter("k", 1)
            .diffusion("k")
            .dirichlet("left", "0")
            .dirichlet("right", "1")
            .neumann("top bottom", "0");
    for (int cell = 0; cell < 9; cell++) {
      plate.region(
          Region.of(
                  "fibre",
                  Shape.circle(
                      "", (cell % 3 + 0.5) / 3, (cell / 3 + 0.5) / 3, Math.sqrt(0.2 / Math.PI) / 3))
              .with("k", 10));
    }
    assertEquals(rayleigh(0.2, 10), solve(plate, 1e-3).fluxes().get("right"), 2e-3);
    assertTrue(
        plate
            .solve(new Numerics().nodes(1000))
            .solution()
            .warnings()
            .toString()
            .contains("do not resolve"));
  }

  /**
   * Rayleigh's conductivity of a square array of fibres that conduct better; its next term is below
   * 1e-6 at a share of 0.2.
   */
  private static double rayleigh(double share, double contrast) {
    double ratio = (contrast + 1) / (contrast - 1);
    return 1 + 2 * share / (ratio - share - 0.305827 * Math.pow(share, 4) / ratio);
  }

  @Test
  void aHeatedBallWithAShell() {
    Shape half = Shape.path(0, -2).arcTo("skin", 0, 2, 0, 0, false).lineTo("axis", 0, -2);
    Flatlim ball =
        Flatlim.problem("Ball", half)
            .axisymmetric()
            .parameter("q", 0)
            .parameter("k", 1)
            .region(Region.of("core", Shape.circle("", 0, 0, 1)).with("q", 6).with("k", 2))
            .diffusion("k")
            .source("q")
            .dirichlet("skin", "0");
    Solution solution = solve(ball, 1e-5);
    assertEquals(-8 * Math.PI, solution.fluxes().get("skin"), 1e-3);
    assertEquals(1.5, solution.highest().u(), 2e-5);
  }

  /** Stretching x by the root of the ratio makes the ellipse a disk. */
  @Test
  void aTensorInAnEllipse() {
    Flatlim grain =
        Flatlim.problem("Grain", Shape.curve("rim", "2*cos(t)", "sin(t)", 0, 2 * Math.PI))
            .diffusion("4", "0", "1")
            .source("4")
            .dirichlet("rim", "0");
    assertEquals(1, solve(grain, 1e-6).at(0, 0).u(), 1e-6);
    String message =
        assertThrows(InputException.class, () -> grain.solve(new Numerics().method("lim-wls")))
            .getMessage();
    assertTrue(message.contains("tensor"), message);
  }

  @ParameterizedTest
  @ValueSource(doubles = {10, 1e9})
  void aPeriodicArrayOfFibres(double contrast) {
    double share = 0.2;
    Flatlim cell =
        square()
            .parameter("k", 1)
            .diffusion("k")
            .region(
                Region.of("fibre", Shape.circle("", 0.4, 0.55, Math.sqrt(share / Math.PI)))
                    .with("k", contrast))
            .periodic("right", "left", "1", "1")
            .periodic("top", "bottom");
    Solution solution = solve(cell, 1e-7);
    assertEquals(rayleigh(share, contrast), solution.fluxes().get("right"), 1e-5);
    assertEquals(1, solution.warnings().size(), solution.warnings().toString());
  }

  /** A quarter of a disk whose field changes sign with each quarter turn. */
  @Test
  void edgesThatATurnMapsOntoEachOther() {
    Shape quarter =
        Shape.path(0, 0).lineTo("first", 1, 0).arcTo("rim", 0, 1, 0, 0, false).lineTo("last", 0, 0);
    Flatlim sector =
        Flatlim.problem("Sector", quarter)
            .dirichlet("rim", "x^2 - y^2 + 3*x*y")
            .periodic("last", "first", "-1", "0");
    assertEquals(0.25 - 0.04 + 0.3, solve(sector, 1e-6).at(0.5, 0.2).u(), 1e-6);
  }

  @Test
  void aFloatingCoreTakesTheLevelThatCarriesItsCharge() {
    Flatlim cable =
        Flatlim.problem("Cable", Shape.circle("shield", 0, 0, 3))
            .hole(Shape.circle("core", 0, 0, 1))
            .dirichlet("shield", "0")
            .floating("core", "2*pi");
    Solution solution = solve(cable, 1e-7);
    assertEquals(Math.log(3), solution.highest().u(), 1e-6);
    assertEquals(2 * Math.PI, solution.fluxes().get("core"), 1e-5);
  }

  /**
   * With D = 1 + u, the function u + u^2 / 2 is linear across the slab, and u = 2 where it
   * radiates.
   */
  @Test
  void aWarmConductorThatRadiates() {
    Flatlim slab =
        square()
            .diffusion("1 + u")
            .dirichlet("left", "4")
            .neumann("top bottom", "0")
            .neumann("right", "-u^4/2");
    Solution solution = solve(slab, 1e-5);
    assertEquals(2, solution.lowest().u(), 2e-5);
    assertEquals(8, solution.fluxes().get("left"), 1e-3);
  }

  /**
   * Iron that saturates round a sharp bend. The values are the limits of adaptive quadratic finite
   * elements, from up to 46,000 unknowns, which had settled to 1e-5.
   */
  @Test
  void ironThatSaturatesAtASharpCorner() {
    Shape bend =
        Shape.path(0, 0)
            .lineTo("outer", 2, 0)
            .lineTo("end", 2, 1)
            .lineTo("inner", 1, 1)
            .lineTo("inner", 1, 2)
            .lineTo("end", 0, 2)
            .lineTo("outer", 0, 0);
    Flatlim yoke =
        Flatlim.problem("Yoke", bend)
            .diffusion("(15 + (ux^2 + uy^2)^4)/(2e4 + (ux^2 + uy^2)^4)")
            .dirichlet("outer", "0")
            .dirichlet("inner", "1.8")
            .neumann("end", "0");
    Solution solution = solve(yoke, 3e-3);
    assertEquals(List.of(), solution.warnings());
    assertEquals(0.59761, solution.at(0.5, 0.5).u(), 3e-3);
    assertEquals(0.02719, solution.fluxes().get("inner"), 3e-4);
  }

  /**
   * About the tip of a cone that is held at zero, u grows like the distance to a power: the degree
   * of the Legendre function that vanishes on the cone. For one of 45 degrees it is found from the
   * function's hypergeometric series.
   */
  @Test
  void theFieldAtTheTipOfACone() {
    double power = 0.3;
    while (legendre(power, Math.cos(0.75 * Math.PI)) > 0) {
      power += 1e-5;
    }
    Shape gap =
        Shape.path(0, -1)
            .arcTo("far", Math.sqrt(0.5), Math.sqrt(0.5), 0, 0, false)
            .lineTo("cone", 0, 0)
            .lineTo("axis", 0, -1);
    Solution solution =
        solve(
            Flatlim.problem("Needle", gap)
                .axisymmetric()
                .dirichlet("cone", "0")
                .neumann("far", "1"),
            1e-3);
    assertEquals(List.of(), solution.warnings());
    assertEquals(power, Math.log10(solution.at(0, -1e-2).u() / solution.at(0, -1e-3).u()), 5e-3);
  }

  private static double legendre(double degree, double x) {
    double sum = 0;
    double term = 1;
    for (int k = 0; k < 200; k++) {
      sum += term;
      term *= (k - degree) * (k + degree + 1) / ((k + 1.0) * (k + 1)) * (1 - x) / 2;
    }
    return sum;
  }
}
