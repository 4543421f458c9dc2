package org.flatlim.library;

import java.nio.file.Path;
import org.eclipse.jdt.annotation.Nullable;
import org.flatlim.core.InputException;
import org.flatlim.core.Origin;
import org.flatlim.core.solution.Sample;
import org.flatlim.core.solution.Solution;
import org.flatlim.core.spi.ExportOptions;
import org.flatlim.core.spi.Services;
import org.flatlim.post.ExportFiles;
import org.flatlim.post.Summary;

/** A solved problem. Safe for any number of threads. */
public final class Result {
  private final Solution solution;
  private final Services services;
  private @Nullable Summary summary;

  Result(Solution solution, Services services) {
    this.solution = solution;
    this.services = services;
  }

  /**
   * The value and gradient at a point.
   *
   * @throws InputException unless the point is inside the domain or on its boundary
   */
  public Sample at(double x, double y) {
    if (!Double.isFinite(x + y) || !solution.problem().domain().contains(x, y)) {
      throw new InputException(
          Origin.of(""),
          "The point (" + x + ", " + y + ") is outside the domain.",
          "Ask for one inside or on the boundary.");
    }
    return solution.at(x, y);
  }

  /** The integral, fluxes, probes, errors and warnings. They are computed on the first call. */
  public synchronized Summary summary() {
    Summary known = summary;
    if (known == null) {
      known = Summary.of(solution);
      summary = known;
    }
    return known;
  }

  /** The nodes and their values, the settings in force and the estimated error. */
  public Solution solution() {
    return solution;
  }

  /** Writes u to a file, whole or not at all, in the format that its extension names. */
  public Result export(Path file) {
    return export(file, ExportOptions.DEFAULT);
  }

  /** The same with another field, size or grid. */
  public Result export(Path file, ExportOptions options) {
    ExportFiles.write(solution, file, options, services);
    return this;
  }
}
