package org.flatlim.contract;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.flatlim.core.InputException;
import org.flatlim.core.Limits;
import org.flatlim.core.problem.BoundaryStencil;
import org.flatlim.core.problem.MethodSettings;
import org.flatlim.core.problem.Problem;
import org.flatlim.core.problem.Setting;
import org.flatlim.core.solution.Solution;
import org.flatlim.core.spi.Contribution;
import org.flatlim.core.spi.Method;
import org.flatlim.core.spi.Scheme;
import org.junit.jupiter.api.Test;

/**
 * What Flatlim relies on in a {@link Method}. It solves a problem with every kind of condition and
 * coefficient, so the solver, the node generators and any radial bases must be on the class path.
 */
public abstract class MethodContract extends ContributionContract {
  private static final int NODES = 500;

  /** Creates the test. */
  protected MethodContract() {}

  /** The method under test. */
  protected abstract Method method();

  /** The largest error allowed with default settings on 500 nodes, for a solution of size 3. */
  protected double allowedError() {
    return 2e-2;
  }

  @Override
  final Contribution contribution() {
    return method();
  }

  /** It needs no setting, reports those in force and no others, and takes them back unchanged. */
  @Test
  public void fillsInItsDefaults() {
    Scheme scheme = configure(settings(OptionalInt.empty(), Optional.empty()));
    MethodSettings inForce = scheme.settings();
    assertEquals(method().id(), inForce.name());
    Map<Setting, Boolean> present =
        Map.of(
            Setting.RBF, inForce.rbf().isPresent(),
            Setting.SHAPE, inForce.shape().isPresent(),
            Setting.STENCIL, inForce.stencil().isPresent(),
            Setting.DEGREE, inForce.degree().isPresent(),
            Setting.BOUNDARY, inForce.boundary().isPresent());
    present.forEach(
        (setting, reported) ->
            assertTrue(
                !reported || method().settings().contains(setting),
                "It reports " + setting.key() + " but does not list it."));
    assertEquals(inForce, configure(inForce).settings());
    assertTrue(scheme.degree() >= 1, "The degree is below 1.");
    assertTrue(
        scheme.stencilSize() > 1
            && scheme.stencilSize() <= scheme.largestStencil()
            && scheme.largestStencil() <= Limits.STENCIL,
        "The stencil sizes are out of order or range.");
  }

  /** Each number that it reads is refused, as bad input, when it is absurd. */
  @Test
  public void refusesSettingsOutOfRange() {
    MethodSettings defaults = settings(OptionalInt.empty(), Optional.empty());
    Map<Setting, List<MethodSettings>> absurd =
        Map.of(
            Setting.STENCIL,
                List.of(
                    settings(OptionalInt.of(1), Optional.empty()),
                    settings(OptionalInt.of(Limits.STENCIL + 1), Optional.empty())),
            Setting.SHAPE, List.of(defaults.withShape(-1), defaults.withShape(Double.NaN)),
            Setting.DEGREE, List.of(defaults.withDegree(-1), defaults.withDegree(1000)));
    for (Setting setting : method().settings()) {
      for (MethodSettings settings : absurd.getOrDefault(setting, List.of())) {
        assertThrows(InputException.class, () -> configure(settings), settings.toString());
      }
    }
  }

  /** It is accurate with each kind of boundary stencil that it offers. */
  @Test
  public void solvesWithEveryCondition() {
    for (BoundaryStencil boundary : BoundaryStencil.values()) {
      Solution solution =
          solve(
              1,
              Optional.of(boundary).filter(any -> method().settings().contains(Setting.BOUNDARY)),
              1);
      assertEquals(0, Samples.error(solution), allowedError(), "The error with " + boundary);
    }
  }

  /** Its defaults follow the size of the domain. */
  @Test
  public void solvesInAnyUnits() {
    for (double side : new double[] {1e-6, 1e5}) {
      assertEquals(
          0,
          Samples.error(solve(side, Optional.empty(), 1)),
          allowedError(),
          "The error at size " + side);
    }
  }

  /** A row depends on its stencil alone, so the number of threads changes no bit. */
  @Test
  public void givesTheSameBitsOnAnyThreads() {
    assertArrayEquals(
        Samples.values(solve(1, Optional.empty(), 1)),
        Samples.values(solve(1, Optional.empty(), 3)));
  }

  private MethodSettings settings(OptionalInt stencil, Optional<BoundaryStencil> boundary) {
    return Samples.settings(method().id(), Optional.empty(), stencil, boundary);
  }

  private Scheme configure(MethodSettings settings) {
    return method().configure(settings, 1, Samples.servicesWith(method()));
  }

  private Solution solve(double side, Optional<BoundaryStencil> boundary, int threads) {
    Problem problem = Samples.problem(side, NODES, settings(OptionalInt.empty(), boundary));
    return Samples.solve(problem, Samples.servicesWith(method()), threads);
  }
}
