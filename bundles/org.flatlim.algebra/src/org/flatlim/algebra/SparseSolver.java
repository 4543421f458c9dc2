package org.flatlim.algebra;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.flatlim.core.SolveException;
import org.flatlim.core.Workers;

/** Solves the global system. */
public final class SparseSolver {
  /** A solution and the number of iterations that it took. */
  public record Result(double[] x, int iterations) {}

  private final org.ejml.interfaces.linsol.LinearSolverSparse<
          org.ejml.data.DMatrixSparseCSC, org.ejml.data.DMatrixRMaj>
      lu =
          org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC.lu(
              org.ejml.sparse.FillReducing.NONE);
  private final int[] place;

  /** Factors the matrix. */
  public SparseSolver(SparseRows rows, RowLayout layout, Workers workers) {
    int n = rows.size();
    place = new int[n];
    int[] order =
        IntStream.range(0, n)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> layout.x()[i]))
            .mapToInt(i -> i)
            .toArray();
    for (int i = 0; i < n; i++) {
      place[order[i]] = i;
    }
    var triplets = new org.ejml.data.DMatrixSparseTriplet(n, n, n);
    for (int i = 0; i < n; i++) {
      for (int k = 0; k < rows.columns()[i].length; k++) {
        triplets.addItem(place[i], place[rows.columns()[i][k]], rows.values()[i][k]);
      }
    }
    if (!lu.setA(
        org.ejml.ops.DConvertMatrixStruct.convert(
            triplets, new org.ejml.data.DMatrixSparseCSC(n, n)))) {
      throw new SolveException("The global system is singular.", "Check the conditions.");
    }
  }

  /** Solves for one right-hand side. */
  public Result solve(double[] rhs, double[] start) {
    var b = new org.ejml.data.DMatrixRMaj(rhs.length, 1);
    var x = new org.ejml.data.DMatrixRMaj(rhs.length, 1);
    for (int i = 0; i < rhs.length; i++) {
      b.data[place[i]] = rhs[i];
    }
    lu.solve(b, x);
    double[] result = new double[rhs.length];
    for (int i = 0; i < rhs.length; i++) {
      result[i] = x.data[place[i]];
    }
    return new Result(result, 1);
  }
}
