package org.flatlim.post;

import java.util.Optional;
import java.util.OptionalDouble;
import org.flatlim.core.expression.Expression;
import org.flatlim.core.geometry.NodeSet;
import org.flatlim.core.solution.Solution;

/**
 * The difference from the exact solution, over the interior nodes at which that is finite.
 *
 * @param max the largest size of the difference
 * @param rms its root mean square
 * @param relativeL2 its 2-norm over that of the exact solution; empty if the latter is zero
 * @param relativeMax {@code max} over the largest size of the exact solution; empty if that is zero
 * @param nodes how many nodes were compared
 */
public record ErrorNorms(
    double max, double rms, OptionalDouble relativeL2, OptionalDouble relativeMax, int nodes) {
  private static final int BATCH = 512;

  /** Empty if the problem has no exact solution, or one that is finite at no interior node. */
  public static Optional<ErrorNorms> of(Solution solution) {
    if (solution.problem().exact().isEmpty()) {
      return Optional.empty();
    }
    Expression exact = solution.problem().exact().get();
    NodeSet nodes = solution.nodes();
    double[] x = new double[BATCH];
    double[] y = new double[BATCH];
    double[] values = new double[BATCH];
    Norm error = new Norm();
    Norm size = new Norm();
    int compared = 0;
    for (int from = 0; from < nodes.interiorCount(); from += BATCH) {
      int count = Math.min(BATCH, nodes.interiorCount() - from);
      for (int i = 0; i < count; i++) {
        x[i] = nodes.x(from + i);
        y[i] = nodes.y(from + i);
      }
      exact.at(x, y, count, values);
      for (int i = 0; i < count; i++) {
        if (Double.isFinite(values[i])) {
          error.add(solution.value(from + i) - values[i]);
          size.add(values[i]);
          compared++;
        }
      }
    }
    if (compared == 0) {
      return Optional.empty();
    }
    double rms = error.rms(compared);
    return Optional.of(
        new ErrorNorms(
            error.max, rms, ratio(rms, size.rms(compared)), ratio(error.max, size.max), compared));
  }

  private static OptionalDouble ratio(double error, double size) {
    return Double.isFinite(error / size) ? OptionalDouble.of(error / size) : OptionalDouble.empty();
  }

  /** Sums squares in units of the largest term, so that they neither overflow nor vanish. */
  private static final class Norm {
    private double max;
    private double squares;

    void add(double term) {
      double size = Math.abs(term);
      if (size > max) {
        squares = 1 + squares * (max / size) * (max / size);
        max = size;
      } else if (size != 0) {
        squares += (size / max) * (size / max);
      }
    }

    double rms(int count) {
      return max * Math.sqrt(squares / count);
    }
  }
}
