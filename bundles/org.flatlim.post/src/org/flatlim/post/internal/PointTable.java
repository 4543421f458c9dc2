package org.flatlim.post.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.flatlim.core.Progress;
import org.flatlim.core.Workers;
import org.flatlim.core.geometry.NodeSet;
import org.flatlim.core.solution.ErrorEstimate;
import org.flatlim.core.solution.Sample;
import org.flatlim.core.solution.Solution;

/**
 * The data of an export: at the nodes, or at the points of a grid that lie in the domain.
 *
 * @param x the first coordinates
 * @param y the second coordinates
 * @param u the solution
 * @param ux its derivative in x
 * @param uy its derivative in y
 * @param extras by name, the exact solution, the error and the estimate, as far as they exist
 */
record PointTable(
    double[] x, double[] y, double[] u, double[] ux, double[] uy, Map<String, double[]> extras) {
  private static final int CHUNK = 1024;

  /** At the nodes, in their order; u is the computed value itself. */
  static PointTable atNodes(Solution solution) {
    NodeSet nodes = solution.nodes();
    double[] x = new double[nodes.size()];
    double[] y = new double[nodes.size()];
    Arrays.setAll(x, nodes::x);
    Arrays.setAll(y, nodes::y);
    return evaluate(solution, x, y, true);
  }

  /** At the points of a grid, in their order. */
  static PointTable onGrid(Solution solution, ResamplingGrid grid) {
    return evaluate(solution, grid.xs(), grid.ys(), false);
  }

  int size() {
    return x.length;
  }

  private static PointTable evaluate(Solution solution, double[] x, double[] y, boolean nodal) {
    int size = x.length;
    double[] u = new double[size];
    double[] ux = new double[size];
    double[] uy = new double[size];
    Optional<ErrorEstimate> estimate = solution.estimate();
    double[] estimates = new double[estimate.isPresent() ? size : 0];
    Workers.allCores(Progress.NONE)
        .forEach(
            size,
            CHUNK,
            (from, to) -> {
              for (int point = from; point < to; point++) {
                Sample sample = solution.at(x[point], y[point]);
                u[point] = nodal ? solution.value(point) : sample.u();
                ux[point] = sample.ux();
                uy[point] = sample.uy();
                if (estimate.isPresent()) {
                  estimates[point] =
                      nodal ? estimate.get().at(point) : estimate.get().at(x[point], y[point]);
                }
              }
            });
    Map<String, double[]> extras = new LinkedHashMap<>();
    if (solution.problem().exact().isPresent()) {
      double[] exact = new double[size];
      solution.problem().exact().get().at(x, y, size, exact);
      Arrays.setAll(exact, point -> Double.isFinite(exact[point]) ? exact[point] : Double.NaN);
      double[] error = new double[size];
      Arrays.setAll(error, point -> u[point] - exact[point]);
      extras.put("exact", exact);
      extras.put("error", error);
    }
    if (estimate.isPresent()) {
      extras.put("estimate", estimates);
    }
    return new PointTable(x, y, u, ux, uy, extras);
  }
}
