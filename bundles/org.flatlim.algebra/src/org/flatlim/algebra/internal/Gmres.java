package org.flatlim.algebra.internal;

import java.util.Arrays;
import org.flatlim.algebra.sparse.SparseRows;
import org.flatlim.core.Workers;

/**
 * Restarted GMRES, preconditioned on the right, after Saad and Schultz, <i>GMRES: a generalized
 * minimal residual algorithm for solving nonsymmetric linear systems</i>.
 *
 * <p>Rows are scaled to a sum of magnitudes of one. Rounding the solution x then leaves a residual
 * of about the machine epsilon times |x|, and that is the goal. Every restart computes the true
 * residual, and only that decides about convergence. An instance serves one right-hand side.
 */
public final class Gmres {
  private static final double EPSILON = Math.ulp(1.0);

  /** A cycle ends after this reduction, beyond which its own estimate drifts from the truth. */
  private static final double CYCLE_REDUCTION = 1e-9;

  /** Multiples of rounding level: where a cycle aims, what suffices, and what suffices if stuck. */
  private static final double AIM = 0.25;

  private static final double ENOUGH = 2;
  private static final double TOLERABLE = 100;

  /** A start with such a residual is replaced by zero. */
  private static final double HOPELESS = 1e8;

  /** Iterations over which the rate of convergence is judged. */
  private static final int WINDOW = 10;

  private final SparseRows rows;
  private final double[] scale;
  private final double[] rhs;
  private final Workers workers;
  private final KrylovBasis basis;
  private final double[] unscaled;
  private final double[] direction;
  private final int restart;
  private int iterations;
  private double enough;

  /**
   * Prepares to solve. The scale holds {@link Rows#inverseNorm} of each row; scaled by it, the
   * largest entry of the right-hand side must be about one.
   */
  public Gmres(SparseRows rows, double[] scale, double[] rhs, Workers workers) {
    this.rows = rows;
    this.scale = scale;
    this.rhs = rhs;
    this.workers = workers;
    basis = new KrylovBasis(rhs.length, workers);
    unscaled = new double[rhs.length];
    direction = new double[rhs.length];
    restart = Math.max(12, Math.min(60, 12_000_000 / rhs.length));
  }

  /** How many iterations all calls have taken. */
  public int iterations() {
    return iterations;
  }

  /** From now on, a share of some start's residual is as good as rounding level. */
  public void settleFor(double share, double[] start) {
    double residual = residual(start);
    enough = residual < HOPELESS ? share * residual : 0;
  }

  /**
   * Improves x in place, and says whether its residual reached rounding level.
   *
   * @param slowest the iteration gives up when ten steps leave more than this share of the residual
   */
  public boolean solve(Preconditioner preconditioner, double[] x, double slowest, String stage) {
    double residual = residual(x);
    if (!(residual < HOPELESS)) {
      Arrays.fill(x, 0);
      residual = residual(x);
    }
    double first = residual;
    boolean fresh = true;
    boolean stalled = false;
    while (Double.isFinite(residual)) {
      double rounding = Math.max(enough, EPSILON * basis.norm(x));
      // A start that is merely close may hide a smooth residual, which stands for a large error.
      if (residual <= (fresh ? AIM : stalled ? TOLERABLE : ENOUGH) * rounding) {
        return true;
      }
      if (stalled) {
        return false;
      }
      double done =
          rounding > 0 ? Math.log(first / residual) / Math.log(first / (AIM * rounding)) : 0;
      workers.progress().report(stage, done > 0 ? Math.min(1, done) : 0);
      double goal = Math.max(AIM * rounding, CYCLE_REDUCTION * residual);
      stalled = !cycle(preconditioner, x, residual, goal, slowest);
      double before = residual;
      residual = residual(x);
      stalled |= residual > Math.max(0.5, slowest) * before;
      fresh = false;
    }
    return false;
  }

  /** Puts the scaled residual in the first vector of the basis, and returns its norm. */
  private double residual(double[] x) {
    double[] residual = basis.vector(0);
    multiply(x, residual);
    for (int row = 0; row < residual.length; row++) {
      residual[row] = scale[row] * rhs[row] - residual[row];
    }
    return basis.norm(residual);
  }

  private void multiply(double[] vector, double[] product) {
    workers.forEach(
        product.length,
        Rows.CHUNK,
        (from, to) -> {
          for (int row = from; row < to; row++) {
            product[row] = scale[row] * Rows.times(rows.columns()[row], rows.values()[row], vector);
          }
        });
  }

  private void precondition(Preconditioner preconditioner, double[] vector) {
    for (int row = 0; row < vector.length; row++) {
      unscaled[row] = vector[row] / scale[row];
    }
    preconditioner.apply(unscaled, direction);
  }

  /** Runs until the goal or the next restart, and says whether it converged fast enough. */
  private boolean cycle(
      Preconditioner preconditioner, double[] x, double residual, double goal, double slowest) {
    Hessenberg small = new Hessenberg(restart, residual);
    double[] history = new double[restart + 1];
    history[0] = residual;
    basis.divide(0, residual);
    boolean fast = true;
    int steps = 0;
    while (fast && steps < restart && history[steps] > goal) {
      precondition(preconditioner, basis.vector(steps));
      multiply(direction, basis.vector(++steps));
      history[steps] = small.append(basis.orthonormalise(steps));
      iterations++;
      fast = steps < WINDOW || history[steps] <= slowest * history[steps - WINDOW];
    }
    if (!Double.isFinite(history[steps])) {
      return false;
    }
    basis.combine(small.solve(), unscaled);
    precondition(preconditioner, unscaled);
    for (int row = 0; row < x.length; row++) {
      x[row] += direction[row];
    }
    return fast;
  }
}
