package org.flatlim.algebra.internal.direct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.flatlim.algebra.internal.Preconditioner;
import org.flatlim.algebra.internal.Rows;
import org.flatlim.algebra.internal.dense.FrontalMatrix;
import org.flatlim.core.Workers;

/**
 * LU factors of a sparse matrix, after Duff and Reid, <i>The multifrontal solution of unsymmetric
 * sets of linear equations</i>.
 *
 * <p>Rows are scaled to the same size. Pivots are sought within a front only, so a solution may
 * need a few steps of iteration to reach rounding level. One thread may solve at a time.
 */
public final class SparseLu implements Preconditioner {
  /** Subtrees this deep are shared among threads; above them each front's work is. */
  private static final int SHARED_DEPTH = 4;

  /** A matrix that magnifies a right-hand side so much is singular to working precision. */
  private static final double SINGULAR = 1e15;

  private final EliminationPlan plan;
  private final double[] scale;
  private final Map<Front, FrontalMatrix> factors = new ConcurrentHashMap<>();
  private final double[] permuted;
  private final double[] local;

  /** Factors the planned matrix, and tells the listener what fraction is done. */
  public SparseLu(EliminationPlan plan, Workers workers, DoubleConsumer listener) {
    this.plan = plan;
    int size = plan.order.length;
    scale = new double[size];
    for (int at = 0; at < size; at++) {
      scale[at] = Rows.inverseNorm(plan.rows.values()[plan.order[at]]);
    }
    permuted = new double[size];
    int largest = 0;
    for (Front front : plan.fronts) {
      largest = Math.max(largest, front.size());
    }
    local = new double[largest];
    List<Front> subtrees = new ArrayList<>();
    findSubtrees(plan.root, SHARED_DEPTH, subtrees);
    Workers alone = new Workers(1, workers.progress());
    DoubleAdder done = new DoubleAdder();
    double total = plan.operations();
    Consumer<Front> report =
        front -> {
          done.add(front.operations());
          listener.accept(Math.min(1, done.sum() / total));
        };
    workers.forEachWithWorkspace(
        subtrees.size(),
        1,
        () -> {
          int[] index = new int[size];
          return (from, to) -> factor(subtrees.get(from), index, alone, report);
        });
    factor(plan.root, new int[size], workers, report);
  }

  private static void findSubtrees(Front front, int depth, List<Front> subtrees) {
    if (depth == 0) {
      subtrees.add(front);
      return;
    }
    for (Front child : front.children) {
      findSubtrees(child, depth - 1, subtrees);
    }
  }

  /** Factors a subtree unless that was done; {@code index} is work space, an entry an unknown. */
  private void factor(Front front, int[] index, Workers workers, Consumer<Front> report) {
    if (factors.containsKey(front)) {
      return;
    }
    for (Front child : front.children) {
      factor(child, index, workers, report);
    }
    FrontalMatrix matrix = new FrontalMatrix(front.to - front.from, front.border.length);
    for (int at = front.from; at < front.to; at++) {
      index[at] = at - front.from;
    }
    for (int k = 0; k < front.border.length; k++) {
      index[front.border[k]] = matrix.borderStart() + k;
    }
    for (int at = front.from; at < front.to; at++) {
      addRow(matrix, at, front.from, Integer.MAX_VALUE, index);
    }
    for (int at : front.laterRows) {
      addRow(matrix, at, front.from, front.to, index);
    }
    for (Front child : front.children) {
      int[] indices = new int[child.border.length];
      for (int k = 0; k < indices.length; k++) {
        indices[k] = index[child.border[k]];
      }
      factorsOf(child).moveComplementTo(matrix, indices);
    }
    matrix.eliminate(workers);
    factors.put(front, matrix);
    report.accept(front);
  }

  private FrontalMatrix factorsOf(Front front) {
    return Objects.requireNonNull(factors.get(front));
  }

  /** Adds those entries of a row whose columns, in the new order, lie in a range. */
  private void addRow(FrontalMatrix matrix, int at, int from, int to, int[] index) {
    int[] columns = plan.rows.columns()[plan.order[at]];
    double[] values = plan.rows.values()[plan.order[at]];
    for (int k = 0; k < columns.length; k++) {
      int column = plan.place[columns[k]];
      if (column >= from && column < to) {
        matrix.add(index[at], index[column], scale[at] * values[k]);
      }
    }
  }

  /** The operations of the factorisation over those of one substitution. */
  public double cost() {
    return plan.operations() / (2.0 * plan.entries());
  }

  /** Whether the matrix is singular to working precision, judged by one trial solution. */
  public boolean isSingular() {
    SplittableRandom random = new SplittableRandom(1);
    for (int at = 0; at < permuted.length; at++) {
      permuted[at] = random.nextDouble();
    }
    substitute();
    for (double value : permuted) {
      if (!(Math.abs(value) < SINGULAR)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void apply(double[] rhs, double[] solution) {
    for (int at = 0; at < permuted.length; at++) {
      permuted[at] = scale[at] * rhs[plan.order[at]];
    }
    substitute();
    for (int at = 0; at < permuted.length; at++) {
      solution[plan.order[at]] = permuted[at];
    }
  }

  private void substitute() {
    for (Front front : plan.fronts) {
      FrontalMatrix matrix = gather(front);
      matrix.forward(local);
      System.arraycopy(local, 0, permuted, front.from, front.to - front.from);
      for (int k = 0; k < front.border.length; k++) {
        permuted[front.border[k]] = local[matrix.borderStart() + k];
      }
    }
    for (int index = plan.fronts.size() - 1; index >= 0; index--) {
      Front front = plan.fronts.get(index);
      gather(front).backward(local);
      System.arraycopy(local, 0, permuted, front.from, front.to - front.from);
    }
  }

  /** Copies a front's unknowns to the local vector, and returns its factors. */
  private FrontalMatrix gather(Front front) {
    FrontalMatrix matrix = factorsOf(front);
    Arrays.fill(local, 0, front.size(), 0);
    System.arraycopy(permuted, front.from, local, 0, front.to - front.from);
    for (int k = 0; k < front.border.length; k++) {
      local[matrix.borderStart() + k] = permuted[front.border[k]];
    }
    return matrix;
  }
}
