package org.flatlim.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import java.util.OptionalInt;
import org.flatlim.core.problem.BoundaryStencil;
import org.flatlim.core.problem.MethodSettings;
import org.flatlim.core.solution.Solution;
import org.flatlim.core.spi.RadialBasis;
import org.flatlim.core.spi.Services;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The manual's basis has two derivatives and no particular solution, and needs no more. */
class InverseQuadraticTest extends RadialBasisContract {
  @Override
  protected RadialBasis basis() {
    return new InverseQuadratic();
  }

  @ParameterizedTest
  @ValueSource(strings = {"lim", "lrdrm"})
  void solvesWithHermiteStencils(String method) {
    MethodSettings settings =
        Samples.settings(
                method,
                Optional.of("iq"),
                OptionalInt.empty(),
                Optional.of(BoundaryStencil.HERMITE))
            .withShape(1.3);
    Solution solution =
        Samples.solve(Samples.problem(1, 400, settings), Services.fromClassPath().with(basis()), 1);
    assertEquals(0, Samples.error(solution), 1e-3);
  }
}
