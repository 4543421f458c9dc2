package org.flatlim.reproduce;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.flatlim.core.Progress;
import org.flatlim.core.Workers;
import org.flatlim.core.problem.Overrides;
import org.flatlim.core.problem.Setting;
import org.flatlim.core.spi.Services;
import org.flatlim.model.Examples;
import org.flatlim.model.ProblemFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Quick runs from the examples to the files. */
class ReproductionTest {
  @TempDir Path folder;

  @Test
  void meetsThePaperOnTheMixedProblemAndDrawsTheLayer() throws IOException {
    Reproduction.Outcome outcome =
        run(
            overrides -> overrides,
            Reproduction.Part.POISSON_MIXED,
            Reproduction.Part.THERMAL_LAYER);
    assertEquals(4, outcome.compared());
    assertEquals(0, outcome.missed());
    String page = Files.readString(outcome.report());
    assertTrue(
        page.contains("<td>1.84e-07</td>")
            && page.contains("across the channel")
            && page.contains("quick run"));
    assertEquals(5, Files.readAllLines(folder.resolve("comparison.csv")).size());
    assertTrue(
        Files.readString(folder.resolve("points.csv"))
            .contains("poisson-mixed,,lim,gaussian,uniform,400,25,0.1,400,84,"));
  }

  @Test
  void marksItsMisses() throws IOException {
    Reproduction.Outcome outcome =
        run(overrides -> overrides.with(Setting.NODES, "100"), Reproduction.Part.POISSON_DIRICHLET);
    assertEquals(4, outcome.missed());
    assertEquals(
        4,
        Files.readAllLines(outcome.report()).stream()
            .filter(line -> line.startsWith("<tr class=\"miss\">"))
            .count());
  }

  @Test
  void anUnwritableFolderIsFoundBeforeAnySolve() throws IOException {
    Files.createDirectory(folder.resolve("report.html"));
    assertThrows(
        IOException.class,
        () ->
            run(
                overrides -> {
                  throw new AssertionError("It started.");
                },
                Reproduction.Part.DISK));
  }

  private Reproduction.Outcome run(UnaryOperator<Overrides> change, Reproduction.Part... parts)
      throws IOException {
    return new Reproduction(
            (name, overrides) ->
                ProblemFile.parse(Examples.text(name), name, folder)
                    .toProblem(change.apply(overrides)),
            Services.fromClassPath(),
            Workers.allCores(Progress.NONE))
        .run(Set.of(parts), true, folder);
  }
}
