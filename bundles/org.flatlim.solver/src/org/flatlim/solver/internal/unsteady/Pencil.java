package org.flatlim.solver.internal.unsteady;

import java.util.Arrays;
import org.flatlim.algebra.SparseFactors;
import org.flatlim.algebra.sparse.RowLayout;
import org.flatlim.algebra.sparse.SparseRows;
import org.flatlim.core.Workers;
import org.flatlim.solver.internal.Norms;

/**
 * The matrices of a system's tangent, {@code M dy/dt + A y}, on one pattern. Immutable.
 *
 * @param stiffness A
 * @param mass M, whose rows are zero for given values
 * @param layout where the unknowns lie
 */
public record Pencil(SparseRows stiffness, SparseRows mass, RowLayout layout) {
  /** The factors of {@code A + shift M}. */
  public SparseFactors factor(double shift, Workers workers) {
    return new SparseFactors(shifted(shift), layout, workers);
  }

  /** The matrix {@code A + shift M}. */
  public SparseRows shifted(double shift) {
    double[][] values = new double[mass.size()][];
    Arrays.setAll(values, row -> Norms.combine(stiffness.values()[row], shift, mass.values()[row]));
    return new SparseRows(mass.columns(), values);
  }

  /** A new vector, {@code M x}. */
  public double[] massTimes(double[] x) {
    return times(mass, x);
  }

  /** A new vector, {@code A x}. */
  public double[] stiffnessTimes(double[] x) {
    return times(stiffness, x);
  }

  private static double[] times(SparseRows rows, double[] x) {
    double[] product = new double[x.length];
    for (int row = 0; row < product.length; row++) {
      int[] columns = rows.columns()[row];
      double[] values = rows.values()[row];
      double sum = 0;
      for (int k = 0; k < columns.length; k++) {
        sum += values[k] * x[columns[k]];
      }
      product[row] = sum;
    }
    return product;
  }
}
