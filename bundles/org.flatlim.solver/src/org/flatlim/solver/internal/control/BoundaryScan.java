package org.flatlim.solver.internal.control;

import java.util.ArrayList;
import java.util.List;
import org.flatlim.core.geometry.Curve;
import org.flatlim.core.geometry.NodeSet;
import org.flatlim.solver.internal.rows.EdgeCondition;
import org.flatlim.solver.internal.solve.Approximation;

/** Finds features of the boundary data that are narrower than the spacing, by dense sampling. */
final class BoundaryScan {
  private static final int WINDOWS = 400;
  private static final int SAMPLES = 256;

  private BoundaryScan() {}

  /** A demand for each short stretch whose data leave the range that its ends and middle span. */
  static List<Demand> demands(Approximation result, double share) {
    List<EdgeCondition> edges = result.cloud().boundary().edges();
    double perimeter = 0;
    for (EdgeCondition edge : edges) {
      perimeter += edge.edge().curve().length();
    }
    NodeSet nodes = result.cloud().nodes();
    double diffusion = result.cloud().problem().equation().diffusion().at(nodes.x(0), nodes.y(0));
    List<Demand> demands = new ArrayList<>();
    for (EdgeCondition edge : edges) {
      double length = edge.edge().curve().length();
      int windows =
          edge.rightSide().isConstant() ? 0 : (int) Math.ceil(WINDOWS * length / perimeter);
      double significant =
          share * result.size() * (edge.isDirichlet() ? 1 : diffusion * windows / length);
      for (int window = 0; window < windows; window++) {
        scan(edge, window / (double) windows, 1.0 / windows, significant, demands);
      }
    }
    return demands;
  }

  private static void scan(
      EdgeCondition edge, double from, double width, double significant, List<Demand> demands) {
    // The ends of the windows on either side count too, so that a smooth crest is no surprise.
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int k = -1; k <= 2; k++) {
      double value = edge.rightSide(Math.max(0, Math.min(1, from + k * width)));
      low = Math.min(low, value);
      high = Math.max(high, value);
    }
    double step = width / SAMPLES;
    double greatest = 0;
    double where = from;
    double area = 0;
    for (int k = 1; k < SAMPLES; k++) {
      double value = edge.rightSide(from + k * step);
      double surprise = Math.max(0, Math.max(low - value, value - high) - (high - low));
      area += surprise;
      if (surprise > greatest) {
        greatest = surprise;
        where = from + k * step;
      }
    }
    if (greatest > significant) {
      Curve curve = edge.edge().curve();
      double extent = area / greatest * step * Math.hypot(curve.dx(where), curve.dy(where));
      demands.add(new Demand(curve.x(where), curve.y(where), extent, extent / 3));
    }
  }
}
