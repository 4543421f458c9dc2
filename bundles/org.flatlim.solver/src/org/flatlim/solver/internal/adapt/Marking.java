package org.flatlim.solver.internal.adapt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.flatlim.core.geometry.NodeSet;
import org.flatlim.nodes.Neighbours;
import org.flatlim.solver.internal.Norms;
import org.flatlim.solver.internal.analysis.Approximation;
import org.flatlim.solver.internal.corner.Corner;
import org.flatlim.solver.internal.corner.Sector;
import org.flatlim.solver.internal.field.BodyField;
import org.flatlim.solver.internal.scan.Demand;
import org.flatlim.solver.internal.scan.SizeField;

/**
 * Decides where the next nodes should be finer. The fewest nodes are needed when all defects are
 * equal; so spacings shrink to bring every defect down to one level, chosen to cut their sum by the
 * factor that the error must fall. At a corner that the basis does not follow, the defect goes like
 * a low power instead, and the spacing shrinks far more.
 */
final class Marking {
  /** The least and the greatest ratio of a new spacing to the old, and the least at a corner. */
  private static final double LEAST_RATIO = 0.35;

  private static final double WORTHWHILE_RATIO = 0.95;
  private static final double LEAST_CORNER_RATIO = 1e-3;

  /** A node's demand covers this many spacings about it. */
  private static final double COVER = 0.7;

  /**
   * A corner is singular if defects among its nearest nodes are this many times those a few
   * stencils away.
   */
  private static final double CONCENTRATION = 100;

  private static final int NEAR_NODES = 30;
  private static final int FAR_NODES = 300;

  private final Approximation solution;
  private final double[][] defects;
  private final SizeField sizes;
  private final int degree;
  private final double finest;

  Marking(Assessment assessment, SizeField sizes) {
    solution = assessment.solution;
    this.sizes = sizes;
    degree = solution.scheme().degree();
    finest = SizeField.finest(solution.space().form().problem().domain());
    Jumps jumps = assessment.jumps;
    double[] leverage = assessment.leverage();
    defects = new double[assessment.defects.length][];
    for (int body = 0; body < defects.length; body++) {
      NodeSet nodes = solution.space().clouds().get(body).nodes();
      double[] all = assessment.defects[body];
      double weight = leverage[body];
      defects[body] = new double[all.length];
      Arrays.setAll(
          defects[body],
          node -> jumps.excuse(nodes.x(node), nodes.y(node)) ? 0 : weight * all[node]);
    }
  }

  /**
   * The level of defects that should multiply the error by a factor, with about so many nodes at
   * most.
   */
  double level(double factor, double mostNodes) {
    double high = 0;
    for (double[] own : defects) {
      high = Math.max(high, Norms.max(own));
    }
    double goal = predict(high)[0] * Math.max(factor, 2 * Math.pow(LEAST_RATIO, degree));
    double low = 1e-12 * high;
    for (int step = 0; step < 10; step++) {
      double level = Math.sqrt(low) * Math.sqrt(high);
      double[] outcome = predict(level);
      if (outcome[0] <= goal || outcome[1] > mostNodes) {
        low = level;
      } else {
        high = level;
      }
    }
    return low;
  }

  /** Whether refining to a level would at least halve the sum of the defects. */
  boolean pays(double level) {
    return 2 * predict(level)[0] <= predict(Double.POSITIVE_INFINITY)[0];
  }

  /** Demands that bring the defects down to a level. */
  List<Demand> demands(double level) {
    List<Demand> demands = new ArrayList<>();
    for (int body = 0; body < defects.length; body++) {
      BodyField field = solution.field().bodies().get(body);
      NodeSet nodes = field.cloud().nodes();
      for (int node = 0; node < defects[body].length; node++) {
        double ratio = ratio(defects[body][node], level);
        if (ratio < WORTHWHILE_RATIO) {
          double spacing = spacingAt(field, node);
          demands.add(
              new Demand(
                  nodes.x(node),
                  nodes.y(node),
                  COVER * spacing,
                  Math.max(finest, ratio * spacing)));
        }
      }
      Neighbours.Cursor cursor = field.cloud().neighbours().cursor();
      for (Corner corner : solution.space().walls(body).corners()) {
        if (!corner.jumps(solution.size())) {
          addCorner(field, corner, cursor, level, demands);
        }
      }
    }
    return demands;
  }

  /** Generators place nodes closer than asked in narrow gaps and along tight curves. */
  private double spacingAt(BodyField field, int node) {
    NodeSet nodes = field.cloud().nodes();
    return Math.min(sizes.applyAsDouble(nodes.x(node), nodes.y(node)), field.spacing().at(node));
  }

  private void addCorner(
      BodyField field,
      Corner corner,
      Neighbours.Cursor cursor,
      double level,
      List<Demand> demands) {
    Sector sector = corner.sector();
    double[] own = defects[sector.body().index()];
    int[] near = new int[FAR_NODES];
    double inner = 0;
    double spacing = Double.POSITIVE_INFINITY;
    for (int k = cursor.nearestVisibleFromEdge(sector.edge(), 0, NEAR_NODES, near) - 1;
        k >= 0;
        k--) {
      inner = Math.max(inner, own[near[k]]);
      spacing = Math.min(spacing, field.spacing().at(near[k]));
    }
    if (inner <= level) {
      return;
    }
    double outer = 0;
    int count = cursor.nearestVisibleFromEdge(sector.edge(), 0, FAR_NODES, near);
    for (int k = count / 2; k < count; k++) {
      outer += own[near[k]] * 2 / count;
    }
    if (inner > CONCENTRATION * outer) {
      double exponent =
          corner.size() > 0
              ? corner.exponent(0)
              : Math.PI / sector.body().domain().cornerAngle(sector.edge());
      // Corner functions take care of the first three orders or more, if there are as many.
      exponent +=
          corner.size() > 0 && solution.scheme().usesCornerFunctions()
              ? Math.min(3, corner.exponent(corner.size() - 1) + 1 - exponent)
              : 0;
      double ratio = Math.max(LEAST_CORNER_RATIO, Math.pow(level / inner, 1 / exponent));
      demands.add(new Demand(sector.x(), sector.y(), 0, Math.max(finest, ratio * spacing)));
    }
  }

  private double ratio(double defect, double level) {
    return defect <= level
        ? 1
        : Math.max(LEAST_RATIO, Math.pow(level / defect, 1.0 / (degree + 2)));
  }

  /** The sum of the defects and the number of nodes after refining to a level. */
  private double[] predict(double level) {
    double[] outcome = new double[2];
    for (double[] own : defects) {
      for (double defect : own) {
        double ratio = ratio(defect, level);
        outcome[0] += ratio == 1 ? defect : defect * Math.pow(ratio, degree);
        outcome[1] += 1 / (ratio * ratio);
      }
    }
    return outcome;
  }
}
