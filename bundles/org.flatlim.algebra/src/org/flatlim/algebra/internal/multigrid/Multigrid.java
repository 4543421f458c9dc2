package org.flatlim.algebra.internal.multigrid;

import java.util.Arrays;
import org.flatlim.algebra.RowLayout;
import org.flatlim.algebra.SparseRows;
import org.flatlim.algebra.internal.Preconditioner;
import org.flatlim.algebra.internal.Rows;
import org.flatlim.algebra.internal.direct.Factoriser;
import org.flatlim.core.Workers;

/**
 * One multigrid cycle, after Vanek, Mandel and Brezina, <i>Algebraic multigrid by smoothed
 * aggregation for second and fourth order elliptic problems</i>.
 *
 * <p>Clusters and interpolation come from the graph of nearest neighbours, not from the matrix,
 * whose high-order rows have entries of both signs. An instance is one level and holds the next.
 */
public final class Multigrid implements Preconditioner {
  /** A level of at most so many rows is factored. */
  private static final int COARSEST = Integer.getInteger("coarsest", 2500);

  private static final String CYCLE = System.getProperty("cycle", "fBcbB");
  private static final String COARSE = System.getProperty("coarse", "fcbfcb");
  private static final double WEAK = Double.parseDouble(System.getProperty("weak", "0.25"));
  private static final int AROUND = Integer.getInteger("around", 6);

  private final SparseRows rows;
  private final Workers workers;
  private final GaussSeidel smoother;
  private final ExactBlock block;
  private final Transfer interpolation;
  private final Transfer restriction;
  private final Preconditioner coarse;
  private final double[] residual;
  private final double[] coarseRhs;
  private final double[] coarseSolution;
  private final String steps;

  /** Builds all levels. */
  public static Multigrid of(SparseRows rows, RowLayout layout, Factoriser factoriser) {
    return new Multigrid(
        rows,
        layout.x(),
        layout.y(),
        Graph.ofNearest(rows),
        layout.nearBoundary().clone(),
        weights(rows, layout),
        factoriser,
        CYCLE);
  }

  private static double[] weights(SparseRows rows, RowLayout layout) {
    double[] w = new double[rows.size()];
    int mode = Integer.getInteger("weights", 0);
    double[] x = layout.x();
    double[] y = layout.y();
    for (int i = 0; i < w.length; i++) {
      int[] c = rows.columns()[i];
      double[] v = rows.values()[i];
      double s2 = layout.spacing()[i] * layout.spacing()[i];
      double m = 0;
      for (int k = 1; k < c.length; k++) {
        m -= v[k] * ((x[c[k]] - x[i]) * (x[c[k]] - x[i]) + (y[c[k]] - y[i]) * (y[c[k]] - y[i]));
      }
      int j = c[Math.min(1, c.length - 1)];
      double d2 = (x[j] - x[i]) * (x[j] - x[i]) + (y[j] - y[i]) * (y[j] - y[i]);
      w[i] =
          switch (mode) {
            case 0 -> d2 > 0 ? s2 / d2 : 1;
            case 1 -> 1;
            case 2 -> 1 / v[0];
            case 3 -> 2 * Rows.inverseNorm(v);
            default -> layout.nearBoundary()[i] || m <= 0 ? 2 * Rows.inverseNorm(v) : s2 / m;
          };
    }
    return w;
  }

  private Multigrid(
      SparseRows rows,
      double[] x,
      double[] y,
      Graph graph,
      boolean[] exact,
      double[] weights,
      Factoriser factoriser,
      String steps) {
    this.rows = rows;
    this.steps = steps;
    workers = factoriser.workers();
    int weak = 0;
    for (int i = 0; i < exact.length; i++) {
      if (rows.values()[i][0] * Rows.inverseNorm(rows.values()[i]) < WEAK) {
        weak++;
        for (int k = 0; k <= AROUND && k < rows.columns()[i].length; k++) {
          exact[rows.columns()[i][k]] = true;
        }
      }
    }
    if (Boolean.getBoolean("trace")) {
      System.err.println(
          "  level "
              + rows.size()
              + " weak "
              + weak
              + " width "
              + rows.columns()[rows.size() / 2].length);
    }
    block = new ExactBlock(rows, exact, x, y, factoriser);
    smoother = new GaussSeidel(rows, exact, workers);
    Aggregates clusters = new Aggregates(graph);
    interpolation = Transfer.interpolation(graph, clusters);
    restriction = interpolation.transposed(weights);
    SparseRows coarseRows = restriction.coarsen(rows, interpolation, workers);
    int size = clusters.count;
    if (size <= COARSEST || 2 * size > rows.size()) {
      coarse = factoriser.factor(coarseRows, clusters.mean(x), clusters.mean(y));
    } else {
      double[] ones = new double[size];
      Arrays.fill(ones, 1);
      coarse =
          new Multigrid(
              coarseRows,
              clusters.mean(x),
              clusters.mean(y),
              clusters.coarseGraph(),
              new boolean[size],
              ones,
              factoriser,
              COARSE);
    }
    residual = new double[rows.size()];
    coarseRhs = new double[size];
    coarseSolution = new double[size];
  }

  @Override
  public void apply(double[] rhs, double[] solution) {
    Arrays.fill(solution, 0);
    for (char step : steps.toCharArray()) {
      switch (step) {
        case 'f' -> smoother.sweep(rhs, solution, true);
        case 'b' -> smoother.sweep(rhs, solution, false);
        case 'B' -> block.solve(rhs, solution);
        default -> correct(rhs, solution);
      }
      if (steps == COARSE && step != 'c') {
        block.solve(rhs, solution);
      }
    }
  }

  private void correct(double[] rhs, double[] solution) {
    workers.forEach(
        residual.length,
        Rows.CHUNK,
        (from, to) -> {
          for (int row = from; row < to; row++) {
            residual[row] =
                rhs[row] - Rows.times(rows.columns()[row], rows.values()[row], solution);
          }
        });
    Arrays.fill(coarseRhs, 0);
    restriction.addProduct(residual, coarseRhs, workers);
    coarse.apply(coarseRhs, coarseSolution);
    interpolation.addProduct(coarseSolution, solution, workers);
  }
}
