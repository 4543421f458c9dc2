package org.flatlim.algebra;

import org.flatlim.algebra.internal.direct.EliminationPlan;
import org.flatlim.algebra.internal.direct.Factoriser;
import org.flatlim.algebra.internal.direct.SparseLu;
import org.flatlim.algebra.sparse.RowLayout;
import org.flatlim.algebra.sparse.SparseRows;
import org.flatlim.core.Workers;

/**
 * A sparse LU for many right-hand sides. Nothing checks a solution, which may lack its last few
 * digits, so it suits corrections. One thread may call at a time.
 */
public final class SparseFactors {
  private final EliminationPlan plan;
  private final SparseLu lu;

  /**
   * Factors a matrix.
   *
   * @throws org.flatlim.core.SolveException if the factors would not fit in memory
   */
  public SparseFactors(SparseRows rows, RowLayout layout, Workers workers) {
    this(new EliminationPlan(rows, layout.x(), layout.y(), workers.progress()), workers);
  }

  private SparseFactors(EliminationPlan plan, Workers workers) {
    this.plan = plan;
    lu = Factoriser.withinHeap(workers).factor(plan);
  }

  /** The factors of a matrix with other entries in the same columns, in this one's order. */
  public SparseFactors forSimilar(SparseRows similar, Workers workers) {
    return new SparseFactors(plan.with(similar), workers);
  }

  /** A new solution. That of a singular matrix is huge or not finite. */
  public double[] solve(double[] rightSide) {
    double[] solution = new double[rightSide.length];
    lu.apply(rightSide, solution);
    return solution;
  }
}
