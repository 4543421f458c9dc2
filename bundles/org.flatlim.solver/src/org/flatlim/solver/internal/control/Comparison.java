package org.flatlim.solver.internal.control;

import org.flatlim.core.geometry.NodeSet;
import org.flatlim.core.problem.MethodSettings;
import org.flatlim.core.solution.ErrorEstimate;
import org.flatlim.core.spi.Scheme;
import org.flatlim.solver.internal.Norms;
import org.flatlim.solver.internal.rows.Cloud;
import org.flatlim.solver.internal.solve.Approximation;
import org.flatlim.solver.internal.solve.Corner;
import org.flatlim.solver.internal.solve.Run;
import org.flatlim.solver.internal.wls.WeightedMethod;

/**
 * A solution beside one of a higher degree on the same nodes. Their difference estimates the error
 * of the first, and the first's rows applied to the second show where that error arises.
 */
public final class Comparison {
  /** Covers the error of the reference, which is not always much smaller. */
  private static final double SAFETY = 2;

  private static final int LOWEST_REFERENCE = 8;

  /** Around a jump in the boundary value no nodes help; this share of the domain is not judged. */
  static final double JUMP_RADIUS = 2e-3;

  private final Approximation solution;
  private final double[] errors;
  private final double[] defects;
  private final double relativeMax;

  Comparison(Approximation solution, Approximation reference) {
    this.solution = solution;
    errors = Norms.combine(solution.values(), -1, reference.values());
    defects = solution.system().residual(reference.values());
    for (int node = 0; node < errors.length; node++) {
      errors[node] = SAFETY * Math.abs(errors[node]);
      defects[node] = Math.abs(defects[node]);
    }
    double[] judged = errors.clone();
    NodeSet nodes = solution.cloud().nodes();
    double radius = JUMP_RADIUS * solution.cloud().domain().bounds().diagonal();
    for (Corner corner : Corner.of(solution.cloud().problem(), solution.size())) {
      for (int node = 0; corner.jumps() && node < errors.length; node++) {
        if (Math.hypot(nodes.x(node) - corner.x(), nodes.y(node) - corner.y()) < radius) {
          judged[node] = 0;
          defects[node] = 0;
        }
      }
    }
    double largest = Norms.max(judged);
    relativeMax =
        largest == 0
            ? 0
            : Math.max(Math.ulp(SAFETY), largest / Math.min(solution.size(), reference.size()));
  }

  /** Solves on a cloud, picking the shape parameter if the settings say so, and compares. */
  public static Comparison on(Run run, Cloud cloud, MethodSettings settings) {
    if (settings.autoShape()) {
      return new ShapeSearch(run, cloud, settings).best();
    }
    Approximation solution = run.solve(cloud, run.scheme(settings));
    Scheme higher = referenceFor(solution.scheme());
    return new Comparison(
        solution, run.solve(solution.assembly().problem(), higher, solution.values()));
  }

  /** The scheme that another is judged by. At the highest degrees it is the worse of the two. */
  static Scheme referenceFor(Scheme scheme) {
    boolean polynomial = scheme.settings().degree().isPresent();
    int degree = polynomial ? scheme.degree() + 2 : Math.max(LOWEST_REFERENCE, scheme.degree() + 4);
    if (degree > WeightedMethod.MAX_DEGREE) {
      degree =
          scheme.degree() == WeightedMethod.MAX_DEGREE
              ? WeightedMethod.MAX_DEGREE - 2
              : WeightedMethod.MAX_DEGREE;
    }
    return WeightedMethod.ofDegree(degree);
  }

  /** The solution that is judged. */
  public Approximation solution() {
    return solution;
  }

  /** The estimated error. */
  public ErrorEstimate estimate() {
    return new NodalEstimate(relativeMax, errors, solution.cloud());
  }

  double relativeMax() {
    return relativeMax;
  }

  /** By how much each row misses the better solution, in the units of u. */
  double[] defects() {
    return defects;
  }
}
