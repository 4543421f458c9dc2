package org.flatlim.solver.internal.analysis;

import java.util.function.Supplier;
import org.flatlim.core.spi.Scheme;
import org.flatlim.solver.internal.assemble.LinearProblem;
import org.flatlim.solver.internal.form.State;
import org.flatlim.solver.internal.run.Context;
import org.flatlim.solver.internal.space.Space;

/** Solves steady problems on fixed nodes. */
public final class Steady {
  private Steady() {}

  /** Solves, if need be by Newton's method from a state. */
  public static Approximation solve(Context context, Space space, Scheme scheme, State start) {
    if (space.form().isNonlinear()) {
      return new Newton(context, space, scheme).solve(start);
    }
    return new LinearSolve(
            context, new LinearProblem(space, State.ZERO, 1, context.workers()), scheme)
        .solve(new double[space.size()]);
  }

  /**
   * Solves the problem of a result with other rows, starting from it and with its preconditioner. A
   * nonlinear one takes one more step of Newton's method, so that the change includes what the
   * iteration had left.
   */
  public static Approximation again(Context context, Approximation result, Scheme scheme) {
    return prepare(context, result, scheme).get();
  }

  /**
   * Computes the rows for {@link #again}, and leaves the solve, which uses few cores, for later.
   */
  public static Supplier<Approximation> prepare(
      Context context, Approximation result, Scheme scheme) {
    LinearProblem problem =
        result.space().form().isNonlinear()
            ? new LinearProblem(result.space(), result.field(), 1, context.workers())
            : result.assembly().problem();
    LinearSolve rows = new LinearSolve(context, problem, scheme);
    return () -> rows.solveLike(result, 0);
  }
}
