package org.flatlim.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.flatlim.core.problem.BoundaryStencil;
import org.flatlim.core.problem.MethodSettings;
import org.flatlim.core.spi.Services;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every radial basis in every direct method, on the problem with every condition. */
class EveryBasisTest {
  private static final Services SERVICES = Services.fromClassPath();

  @ParameterizedTest
  @CsvSource({
    "gaussian, PAPER, 1e-2", "gaussian, HERMITE, 2e-3", "mq1, PAPER, 1e-2", "mq1, HERMITE, 2e-3",
    "mq2, PAPER, 1e-2", "mq2, HERMITE, 2e-3", "tps, PAPER, 2e-2", "tps, HERMITE, 2e-3"
  })
  void solvesWithEveryCondition(String rbf, BoundaryStencil boundary, double allowed) {
    for (String method : List.of("lrdrm", "lim", "lim-interpolated")) {
      assertEquals(0, error(method, rbf, boundary, 400), allowed, method);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "lim-rbf-qr, gaussian, HERMITE, 3.5",
    "lim-rbf-qr, gaussian, PAPER, 3",
    "lrdrm, tps, HERMITE, 1.5"
  })
  void convergesAtItsOrder(String method, String rbf, BoundaryStencil boundary, double order) {
    double gain = error(method, rbf, boundary, 250) / error(method, rbf, boundary, 2250);
    assertTrue(gain > Math.pow(3, order), "A third of the spacing gained " + gain);
  }

  private static double error(String method, String rbf, BoundaryStencil boundary, int nodes) {
    MethodSettings settings =
        Samples.settings(method, Optional.of(rbf), OptionalInt.empty(), Optional.of(boundary))
            .withShape(2);
    return Samples.error(Samples.solve(Samples.problem(1, nodes, settings), SERVICES, 1));
  }
}
