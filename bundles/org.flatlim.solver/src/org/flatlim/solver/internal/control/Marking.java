package org.flatlim.solver.internal.control;

import java.util.ArrayList;
import java.util.List;
import org.flatlim.core.geometry.Domain;
import org.flatlim.core.geometry.NodeSet;
import org.flatlim.nodes.Neighbours;
import org.flatlim.solver.internal.Norms;
import org.flatlim.solver.internal.field.Corner;
import org.flatlim.solver.internal.solve.Approximation;

/**
 * Decides where the next nodes should be finer. A row's defect goes like the spacing to the degree
 * plus 2, and the fewest nodes are needed when all defects are equal; so spacings shrink to bring
 * every defect down to one level, chosen to cut their sum by the factor that the error must fall.
 * At a singular corner the defect goes like a low power instead, and the spacing shrinks far more.
 */
final class Marking {
  private static final double LEAST_RATIO = 0.35;
  private static final double LEAST_CORNER_RATIO = 1e-3;
  private static final double WORTHWHILE_RATIO = 0.95;
  private static final double COVER = 0.7;
  private static final double FINEST_ROUNDINGS = 30;

  /** A corner is singular if defects next to it are this many times those a stencil away. */
  private static final double CONCENTRATION = 100;

  private static final int NEAR_NODES = 30;
  private static final int FAR_NODES = 300;

  private final Approximation solution;
  private final NodeSet nodes;
  private final double[] defects;
  private final SizeField sizes;
  private final int degree;
  private final double finest;

  Marking(Comparison comparison, SizeField sizes) {
    solution = comparison.solution();
    nodes = solution.cloud().nodes();
    defects = comparison.defects();
    this.sizes = sizes;
    degree = solution.scheme().degree();
    finest = finest(solution.cloud().domain());
  }

  /** The least spacing that coordinates can carry with digits to spare. */
  static double finest(Domain domain) {
    return FINEST_ROUNDINGS * domain.rounding();
  }

  /** Demands that should multiply the error by a factor, with about so many nodes at most. */
  List<Demand> demands(double factor, int mostNodes) {
    double level = level(factor, mostNodes);
    List<Demand> demands = new ArrayList<>();
    for (int node = 0; node < defects.length; node++) {
      double ratio = ratio(defects[node], level);
      if (ratio < WORTHWHILE_RATIO) {
        double spacing = spacingAt(node);
        demands.add(
            new Demand(
                nodes.x(node), nodes.y(node), COVER * spacing, Math.max(finest, ratio * spacing)));
      }
    }
    Neighbours.Cursor cursor = solution.cloud().neighbours().cursor();
    for (Corner corner : solution.field().corners()) {
      addCorner(corner, cursor, level, demands);
    }
    return demands;
  }

  /** Generators place nodes closer than asked in narrow gaps and along tight curves. */
  private double spacingAt(int node) {
    return Math.min(sizes.applyAsDouble(nodes.x(node), nodes.y(node)), solution.spacing()[node]);
  }

  private void addCorner(
      Corner corner, Neighbours.Cursor cursor, double level, List<Demand> demands) {
    int[] near = new int[FAR_NODES];
    int count = cursor.nearestVisible(corner.x(), corner.y(), near.length, near);
    double inner = 0;
    double spacing = Double.POSITIVE_INFINITY;
    double outer = 0;
    for (int k = 0; k < count; k++) {
      if (near[k] < defects.length && k < NEAR_NODES) {
        inner = Math.max(inner, defects[near[k]]);
        spacing = Math.min(spacing, spacingAt(near[k]));
      } else if (near[k] < defects.length && 2 * k > count) {
        outer += defects[near[k]] * 2 / count;
      }
    }
    if (inner > level && inner > CONCENTRATION * outer && !corner.jumps()) {
      double ratio = Math.max(LEAST_CORNER_RATIO, Math.pow(level / inner, 1 / corner.exponent()));
      demands.add(new Demand(corner.x(), corner.y(), 0, Math.max(finest, ratio * spacing)));
    }
  }

  private double ratio(double defect, double level) {
    return defect <= level
        ? 1
        : Math.max(LEAST_RATIO, Math.pow(level / defect, 1.0 / (degree + 2)));
  }

  /** Bisects, in the logarithm, for the highest level that is enough or the lowest that fits. */
  private double level(double factor, int mostNodes) {
    double total = 0;
    for (double defect : defects) {
      total += defect;
    }
    double goal = total * Math.max(factor, 2 * Math.pow(LEAST_RATIO, degree));
    double high = Norms.max(defects);
    double low = 1e-12 * high;
    for (int step = 0; step < 12; step++) {
      double level = Math.sqrt(low) * Math.sqrt(high);
      double sum = 0;
      double count = 0;
      for (double defect : defects) {
        double ratio = ratio(defect, level);
        sum += defect * Math.pow(ratio, degree);
        count += 1 / (ratio * ratio);
      }
      if (sum <= goal || count > mostNodes) {
        low = level;
      } else {
        high = level;
      }
    }
    return low;
  }
}
