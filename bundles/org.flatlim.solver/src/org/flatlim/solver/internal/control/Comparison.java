package org.flatlim.solver.internal.control;

import java.util.List;
import org.flatlim.core.geometry.NodeSet;
import org.flatlim.core.problem.MethodSettings;
import org.flatlim.core.solution.ErrorEstimate;
import org.flatlim.core.spi.Scheme;
import org.flatlim.nodes.Neighbours;
import org.flatlim.solver.internal.Norms;
import org.flatlim.solver.internal.field.Corner;
import org.flatlim.solver.internal.rows.Cloud;
import org.flatlim.solver.internal.solve.Approximation;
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
  private static final int CORNER_NODES = 30;
  private static final double LARGEST_CORRECTION = 15;

  /** Around a jump in the boundary value no nodes help; this share of the domain is not judged. */
  static final double JUMP_RADIUS = 2e-3;

  private final Approximation solution;
  private final double[] errors;
  private final double[] defects;
  private final double[] judged;
  private final double relativeMax;
  private double correction = 1;

  Comparison(Approximation solution, Approximation reference) {
    this.solution = solution;
    errors = Norms.combine(solution.values(), -1, reference.values());
    defects = solution.system().residual(reference.values());
    for (int node = 0; node < errors.length; node++) {
      errors[node] = SAFETY * Math.abs(errors[node]);
      defects[node] = Math.abs(defects[node]);
    }
    List<Corner> corners = solution.field().corners();
    addCornerErrors(corners);
    judged = withoutJumps(corners);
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
    return new NodalEstimate(
        relativeMax(), Norms.combine(errors, correction - 1, errors), solution.cloud());
  }

  double relativeMax() {
    return correction * relativeMax;
  }

  /**
   * Corrects the estimate by how much the solution moved since coarser nodes. Where the data are
   * not smooth, two degrees differ by only a part of their error, and by about the same part on all
   * nodes; the coarser solution's true error shows how small that part is.
   */
  void calibrate(Comparison coarser) {
    double before = Norms.max(coarser.judged);
    NodeSet nodes = coarser.solution.cloud().nodes();
    double moved = 0;
    for (int node = 0; node < coarser.judged.length; node++) {
      if (coarser.judged[node] > before / 10) {
        double value = solution.field().at(nodes.x(node), nodes.y(node)).u();
        moved = Math.max(moved, Math.abs(value - coarser.solution.values()[node]));
      }
    }
    double expected = Math.max(before - Norms.max(judged), before / 3);
    if (SAFETY * moved > expected) {
      correction = Math.min(LARGEST_CORRECTION, SAFETY * moved / expected);
    }
  }

  /** By how much each row misses the better solution, in the units of u. */
  double[] defects() {
    return defects;
  }

  /** Charges each corner's error to the interior node nearest to it. */
  private void addCornerErrors(List<Corner> corners) {
    Neighbours.Cursor cursor = solution.cloud().neighbours().cursor();
    int[] near = new int[CORNER_NODES];
    for (Corner corner : corners) {
      double error = corner.error();
      int count = cursor.nearestVisible(corner.x(), corner.y(), near.length, near);
      for (int k = 0; k < count; k++) {
        if (near[k] < errors.length) {
          errors[near[k]] += error;
          defects[near[k]] = Math.max(defects[near[k]], error / SAFETY);
          break;
        }
      }
    }
  }

  /** A copy of the errors that is zero around jumps, where the defects are cleared too. */
  private double[] withoutJumps(List<Corner> corners) {
    double[] judged = errors.clone();
    NodeSet nodes = solution.cloud().nodes();
    double radius = JUMP_RADIUS * solution.cloud().domain().bounds().diagonal();
    for (Corner corner : corners) {
      for (int node = 0; corner.jumps() && node < errors.length; node++) {
        if (corner.distance(nodes.x(node), nodes.y(node)) < radius) {
          judged[node] = 0;
          defects[node] = 0;
        }
      }
    }
    return judged;
  }
}
