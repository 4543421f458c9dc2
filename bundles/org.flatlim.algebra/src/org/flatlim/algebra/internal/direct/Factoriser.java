package org.flatlim.algebra.internal.direct;

import java.util.function.LongPredicate;
import org.flatlim.algebra.sparse.SparseRows;
import org.flatlim.core.Progress;
import org.flatlim.core.SolveException;
import org.flatlim.core.Workers;

/**
 * Factors sparse matrices, but refuses beforehand those whose factors would not fit in memory.
 *
 * @param workers the threads, and the progress that hears of long factorisations
 * @param fits whether so many more bytes can be had
 */
public record Factoriser(Workers workers, LongPredicate fits) {
  /** Factorisations of fewer operations pass too quickly to report. */
  private static final double REPORT_FROM = 1e9;

  /** The share of the heap that live data can fill before the collector chokes. */
  private static final double USABLE = 0.85;

  /** One that is bounded by the heap of this virtual machine. */
  public static Factoriser withinHeap(Workers workers) {
    return new Factoriser(workers, Factoriser::heapHasRoom);
  }

  private static boolean heapHasRoom(long bytes) {
    Runtime runtime = Runtime.getRuntime();
    double room = USABLE * runtime.maxMemory() - bytes;
    if (room > 0 && runtime.totalMemory() - runtime.freeMemory() > room) {
      // What counts as used may be garbage.
      System.gc();
    }
    return runtime.totalMemory() - runtime.freeMemory() <= room;
  }

  /**
   * Factors a matrix whose unknowns lie at the given points.
   *
   * @throws SolveException if the factors would not fit
   */
  public SparseLu factor(SparseRows rows, double[] x, double[] y) {
    return factor(new EliminationPlan(rows, x, y, workers.progress()));
  }

  /** The same by a plan. */
  public SparseLu factor(EliminationPlan plan) {
    Progress progress = workers.progress();
    if (!fits.test(plan.bytes())) {
      throw new SolveException(
          "The global system needs a direct solve, whose "
              + ((plan.bytes() >> 20) + 1)
              + " MB do not fit in the memory that is left.",
          "Use fewer nodes, smaller stencils, or the default method on quasi-uniform nodes; or give Java more memory (-Xmx).");
    }
    boolean slow = plan.operations() > REPORT_FROM;
    return new SparseLu(
        plan,
        workers,
        done -> {
          if (slow) {
            progress.report("Factoring", done);
          }
        });
  }
}
