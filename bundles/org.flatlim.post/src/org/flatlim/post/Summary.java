package org.flatlim.post;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.flatlim.core.geometry.NodeSet;
import org.flatlim.core.problem.Probe;
import org.flatlim.core.solution.Effort;
import org.flatlim.core.solution.ErrorEstimate;
import org.flatlim.core.solution.Solution;

/**
 * The numbers that are reported of a solution.
 *
 * @param interiorNodes the number of interior nodes
 * @param boundaryNodes the number of boundary nodes
 * @param min the least value at an interior node
 * @param max the greatest value at an interior node
 * @param integral the integral of u over the domain
 * @param error the difference from the exact solution, if there is one
 * @param estimatedError the largest estimated error over the largest size of u, if it was computed
 * @param probes u at each probe, in the problem's order
 * @param fluxes the integral of {@code D du/dn} along the edges of each name
 * @param effort iterations and times
 * @param warnings those of the solve, then those about the exact solution
 */
public record Summary(
    int interiorNodes,
    int boundaryNodes,
    double min,
    double max,
    double integral,
    Optional<ErrorNorms> error,
    OptionalDouble estimatedError,
    Map<String, Double> probes,
    Map<String, Double> fluxes,
    Effort effort,
    List<String> warnings) {

  /** Copies the collections, keeping their order. */
  public Summary {
    probes = Collections.unmodifiableMap(new LinkedHashMap<>(probes));
    fluxes = Collections.unmodifiableMap(new LinkedHashMap<>(fluxes));
    warnings = List.copyOf(warnings);
  }

  /** Computes all of them; the integral and the fluxes take most of the time. */
  public static Summary of(Solution solution) {
    NodeSet nodes = solution.nodes();
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    for (int node = 0; node < nodes.interiorCount(); node++) {
      double value = solution.value(node);
      min = Math.min(min, value);
      max = Math.max(max, value);
    }
    Map<String, Double> probes = new LinkedHashMap<>();
    for (Probe probe : solution.problem().probes()) {
      probes.put(probe.name(), solution.at(probe.x(), probe.y()).u());
    }
    Optional<ErrorNorms> error = ErrorNorms.of(solution);
    Optional<ErrorEstimate> estimate = solution.estimate();
    return new Summary(
        nodes.interiorCount(),
        nodes.boundaryCount(),
        min,
        max,
        solution.integral(),
        error,
        estimate.isPresent()
            ? OptionalDouble.of(estimate.get().relativeMax())
            : OptionalDouble.empty(),
        probes,
        solution.fluxes(),
        solution.effort(),
        warnings(solution, error));
  }

  private static List<String> warnings(Solution solution, Optional<ErrorNorms> error) {
    List<String> warnings = new ArrayList<>(solution.warnings());
    if (solution.problem().exact().isEmpty()) {
      return warnings;
    }
    int interior = solution.nodes().interiorCount();
    if (error.isEmpty()) {
      warnings.add(
          "The exact solution is undefined at every interior node, so no error is reported."
              + " Check its expression.");
    } else if (error.get().nodes() < interior) {
      warnings.add(
          "The exact solution is undefined at "
              + (interior - error.get().nodes())
              + " of "
              + interior
              + " interior nodes, which the errors leave out. Define it there, with if(...) for instance.");
    }
    if (error.isPresent() && error.get().relativeMax().isEmpty()) {
      warnings.add(
          "The exact solution is zero at every interior node, so there are no relative errors."
              + " Use the absolute ones.");
    }
    return warnings;
  }
}
