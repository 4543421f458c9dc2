package org.flatlim.post;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class SummaryTest {
  @Test
  void numbersAreOverTheInteriorNodes() {
    Summary summary = Summary.of(KnownSolution.comparedWith("2*y"));
    assertEquals(List.of(3.0, 9.0), List.of(summary.min(), summary.max()));
    assertEquals("{z=2.0, a=12.0}", summary.probes().toString());
    ErrorNorms error = summary.error().orElseThrow();
    assertEquals(3, error.max());
    assertEquals(Math.sqrt(5), error.rms(), 1e-15);
    assertEquals(0.5, error.relativeL2().orElseThrow(), 1e-15);
    assertEquals(0.5, error.relativeMax().orElseThrow(), 1e-15);
    assertEquals(List.of(), summary.warnings());
  }

  @Test
  void hugeValuesDoNotOverflow() {
    assertEquals(
        1e200, ErrorNorms.of(KnownSolution.comparedWith("1e200")).orElseThrow().rms(), 1e186);
  }

  @Test
  void nodesWhereTheExactSolutionIsUndefinedAreLeftOutAndCounted() {
    Summary summary = Summary.of(KnownSolution.comparedWith("2*y + sqrt(2 - x) - 1"));
    assertEquals(1, summary.error().orElseThrow().max());
    assertTrue(summary.warnings().get(0).contains("2 of 4"));
    summary = Summary.of(KnownSolution.comparedWith("log(-x)"));
    assertTrue(summary.error().isEmpty());
    assertTrue(summary.warnings().get(0).contains("undefined at every"));
  }

  @Test
  void anExactZeroHasNoRelativeError() {
    Summary summary = Summary.of(KnownSolution.comparedWith("0"));
    assertEquals(
        new ErrorNorms(
            9, summary.error().get().rms(), OptionalDouble.empty(), OptionalDouble.empty(), 4),
        summary.error().get());
    assertTrue(summary.warnings().get(0).contains("no relative errors"));
  }
}
