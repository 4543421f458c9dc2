package org.flatlim.algebra;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.flatlim.algebra.internal.Gmres;
import org.flatlim.algebra.internal.Preconditioner;
import org.flatlim.algebra.internal.Rows;
import org.flatlim.algebra.internal.direct.Factoriser;
import org.flatlim.algebra.internal.direct.SparseLu;
import org.flatlim.algebra.internal.multigrid.Multigrid;
import org.flatlim.algebra.sparse.RowLayout;
import org.flatlim.algebra.sparse.SparseRows;
import org.flatlim.core.SolveException;
import org.flatlim.core.Workers;

/**
 * Solves the global system to rounding level, with the same bits for any number of threads.
 *
 * <p>GMRES is preconditioned by multigrid. If that stalls, or the system is small, a sparse LU
 * takes its place. What was set up serves later right-hand sides too. One thread may call at a
 * time.
 */
public final class SparseSolver {
  /**
   * A converged solution.
   *
   * @param x a value a row
   * @param iterations the steps of GMRES, those of an abandoned attempt included
   */
  public record Result(double[] x, int iterations) {}

  /** Systems up to this size are factored at once. */
  private static final int SMALL = 1000;

  /** The share of the residual that ten steps may leave while a direct solve is the alternative. */
  private static final double BRISK = 0.1;

  /**
   * The same above {@link #LARGE} rows, where a direct solve costs as much as several hundred
   * steps.
   */
  private static final double STEADY = 0.4;

  private static final int LARGE = 50_000;

  /** The same when there is no alternative. */
  private static final double PATIENT = 0.9;

  /** The largest ratio of solution to right-hand side that raises no doubt. */
  private static final double MODEST = 1e11;

  /** Factors of a lower {@link SparseLu#cost()} are made anew sooner than others would converge. */
  private static final double WORTH_LENDING = 50;

  /** Others must gain this over their cost in digits in ten steps, or new ones would be sooner. */
  private static final double COST_OF_DIGITS = 300;

  private static final String STAGE = "Solving";

  private final SparseRows rows;
  private final RowLayout layout;
  private final Factoriser factoriser;
  private final double[] scale;
  private Optional<Multigrid> multigrid = Optional.empty();
  private @Nullable SparseLu factors;

  /** That of a similar matrix, until it proves too slow. */
  private @Nullable Preconditioner borrowed;

  /**
   * Takes a matrix, which must not change afterwards.
   *
   * @throws SolveException if a row is zero or not finite
   */
  public SparseSolver(SparseRows rows, RowLayout layout, Workers workers) {
    this(rows, layout, Factoriser.withinHeap(workers));
  }

  SparseSolver(SparseRows rows, RowLayout layout, Factoriser factoriser) {
    this.rows = rows;
    this.layout = layout;
    this.factoriser = factoriser;
    scale = new double[rows.size()];
    factoriser
        .workers()
        .forEach(
            rows.size(),
            Rows.CHUNK,
            (from, to) -> {
              for (int row = from; row < to; row++) {
                scale[row] = Rows.inverseNorm(rows.values()[row]);
                if (!(scale[row] > 0 && Double.isFinite(scale[row]))) {
                  throw badRow(row, "is empty or not finite");
                }
              }
            });
  }

  /**
   * A solver for a matrix on the same unknowns, which first tries what this one has set up. The two
   * must not solve at once.
   */
  public SparseSolver forSimilar(SparseRows similar, RowLayout itsLayout) {
    SparseSolver solver = new SparseSolver(similar, itsLayout, factoriser);
    solver.borrowed = multigrid.isPresent() ? multigrid.get() : borrowed;
    SparseLu lu = factors;
    if (lu != null) {
      solver.borrowed = lu.cost() > WORTH_LENDING ? lu : null;
    }
    return solver;
  }

  private SolveException badRow(int row, String fault) {
    return new SolveException(
        "The equation of the node at ("
            + layout.x()[row]
            + ", "
            + layout.y()[row]
            + ") "
            + fault
            + ".",
        "Check the coefficients and the source there, and the method's settings.");
  }

  /**
   * Solves from a first guess. Neither array is changed.
   *
   * @throws SolveException if the matrix is singular to working precision, the residual does not
   *     reach rounding level, or a factorisation is needed that cannot fit in memory
   */
  public Result solve(double[] rhs, double[] start) {
    return solve(rhs, start, 0);
  }

  /** The same, but it may stop once only a share of the start's residual is left. */
  public Result solve(double[] rhs, double[] start, double share) {
    double largest = 0;
    for (int row = 0; row < scale.length; row++) {
      if (!Double.isFinite(rhs[row])) {
        throw badRow(row, "has a right-hand side that is not finite");
      }
      largest = Math.max(largest, Math.abs(scale[row] * rhs[row]));
    }
    if (largest == 0) {
      return new Result(new double[scale.length], 0);
    }
    // A power of two changes no digit, and keeps the squares in norms from leaving the range.
    int exponent = Math.getExponent(largest);
    factoriser.workers().progress().report(STAGE, 0);
    Gmres gmres = new Gmres(rows, scale, scaled(rhs, -exponent), factoriser.workers());
    double[] first = scaled(start, -exponent);
    if (share > 0) {
      gmres.settleFor(share, first);
    }
    double[] x = iterate(gmres, first);
    factoriser.workers().progress().report(STAGE, 1);
    return new Result(scaled(x, exponent), gmres.iterations());
  }

  private double[] iterate(Gmres gmres, double[] start) {
    double[] x = start.clone();
    Preconditioner lent = borrowed;
    if (lent != null) {
      double slowest =
          lent instanceof SparseLu other
              ? Math.min(BRISK, Math.pow(10, -COST_OF_DIGITS / other.cost()))
              : BRISK;
      if (gmres.solve(lent, x, slowest, STAGE) && isModest(x)) {
        return x;
      }
      borrowed = null;
      x = start.clone();
    }
    SparseLu lu = factors;
    if (lu == null) {
      if (byMultigrid(gmres, x, rows.size() > LARGE ? STEADY : BRISK)) {
        return x;
      }
      multigrid = Optional.empty();
      try {
        lu = factoriser.factor(rows, layout.x(), layout.y());
      } catch (SolveException tooLarge) {
        if (byMultigrid(gmres, x, PATIENT)) {
          return x;
        }
        throw tooLarge;
      }
      if (lu.isSingular()) {
        throw new SolveException(
            "The global system is singular.",
            "Check that the conditions fix the solution and that the reaction is not at a resonance; with a direct RBF basis, raise the shape parameter.");
      }
      factors = lu;
      x = start.clone();
    }
    if (!gmres.solve(lu, x, PATIENT, STAGE)) {
      throw new SolveException(
          "The global solve did not converge in " + gmres.iterations() + " iterations.",
          "Try other nodes or another stencil size; with a direct RBF basis, raise the shape parameter.");
    }
    return x;
  }

  /** A huge solution has a small residual even if the matrix is singular; only LU can tell. */
  private static boolean isModest(double[] x) {
    for (double value : x) {
      if (Math.abs(value) > MODEST) {
        return false;
      }
    }
    return true;
  }

  private boolean byMultigrid(Gmres gmres, double[] x, double slowest) {
    if (multigrid.isEmpty() && rows.size() > SMALL) {
      multigrid = Multigrid.of(rows, scale, layout, factoriser);
    }
    return multigrid.isPresent() && gmres.solve(multigrid.get(), x, slowest, STAGE) && isModest(x);
  }

  private static double[] scaled(double[] vector, int exponent) {
    double factor = Math.scalb(1.0, exponent);
    double[] result = new double[vector.length];
    for (int row = 0; row < vector.length; row++) {
      result[row] = factor * vector[row];
    }
    return result;
  }
}
