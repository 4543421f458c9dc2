package org.flatlim.reproduce;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import org.flatlim.core.AtomicFiles;
import org.flatlim.core.Workers;
import org.flatlim.core.problem.Overrides;
import org.flatlim.core.problem.Problem;
import org.flatlim.core.spi.Services;
import org.flatlim.reproduce.internal.Convection;
import org.flatlim.reproduce.internal.DirichletPoisson;
import org.flatlim.reproduce.internal.Disk;
import org.flatlim.reproduce.internal.MixedPoisson;
import org.flatlim.reproduce.internal.Report;
import org.flatlim.reproduce.internal.Runs;
import org.flatlim.reproduce.internal.ThermalLayer;

/**
 * Recomputes the tables and result figures of "Numerical Stability on Local Integral Methods using
 * RBF-QR" by Ponzellini Marinelli, Caruso and Portapila, and reports them beside the published
 * values.
 */
public final class Reproduction {
  /** The paper's problems, in its order. */
  public enum Part {
    /** Poisson's equation with mixed conditions. */
    POISSON_MIXED,
    /** Poisson's equation with Dirichlet conditions. */
    POISSON_DIRICHLET,
    /** Poisson's equation on the unit disk. */
    DISK,
    /** Convection and diffusion in a strip. */
    CONVECTION,
    /** The thermal boundary layer. */
    THERMAL_LAYER;

    /** The name of its example. */
    public String id() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /**
   * What a run found.
   *
   * @param report the HTML file
   * @param compared how many published errors were recomputed
   * @param missed how many of ours failed or are more than three times the published one
   */
  public record Outcome(Path report, int compared, int missed) {}

  private final BiFunction<String, Overrides, Problem> examples;
  private final Services services;
  private final Workers workers;

  /**
   * Prepares a reproduction.
   *
   * @param examples makes the problem with a part's {@link Part#id()} under overrides
   */
  public Reproduction(
      BiFunction<String, Overrides, Problem> examples, Services services, Workers workers) {
    this.examples = examples;
    this.services = services;
    this.workers = workers;
  }

  /**
   * Writes {@code report.html}, {@code comparison.csv} and {@code points.csv}, each atomically,
   * into a folder, which is made if need be. A solve that fails is reported there.
   *
   * @param quick whether to leave out the larger runs
   * @throws IOException if the files cannot be written, which is tried before any solve
   */
  public Outcome run(Set<Part> parts, boolean quick, Path folder) throws IOException {
    Path page = folder.resolve("report.html");
    Path comparisons = folder.resolve("comparison.csv");
    Path points = folder.resolve("points.csv");
    Files.createDirectories(folder);
    for (Path file : List.of(page, comparisons, points)) {
      AtomicFiles.checkWritable(file);
    }
    Report report = new Report(quick);
    List<List<String>> solves = new ArrayList<>(List.of(Runs.HEADER));
    int done = 0;
    for (Part part : new TreeSet<>(parts)) {
      Runs runs = new Runs(part.id(), examples, services, workers, done++ / (double) parts.size());
      switch (part) {
        case POISSON_MIXED -> new MixedPoisson(runs, report, quick).write();
        case POISSON_DIRICHLET -> new DirichletPoisson(runs, report, quick).write();
        case DISK -> new Disk(runs, report, quick).write();
        case CONVECTION -> new Convection(runs, report, quick).write();
        case THERMAL_LAYER -> new ThermalLayer(runs, report, quick).write();
      }
      report.tally(runs);
      solves.addAll(runs.rows());
    }
    Report.writeCsv(solves, points);
    report.write(page, comparisons);
    return new Outcome(page, report.compared(), report.missed());
  }
}
