package org.flatlim.solver.internal.analysis;

import java.util.function.Supplier;
import org.flatlim.core.spi.Scheme;
import org.flatlim.solver.internal.assemble.LinearProblem;
import org.flatlim.solver.internal.form.State;
import org.flatlim.solver.internal.run.Context;
import org.flatlim.solver.internal.space.Space;

/** Solves steady problems on fixed nodes. */
public final class Steady {
  /**
   * A result, and the solve by other rows that is still to be done. A sparse solve leaves cores
   * idle, so callers have other work done beside it.
   */
  public record Pending(Approximation result, Supplier<Approximation> again) {}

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
    return pending(context, result, scheme).again().get();
  }

  /** Computes the rows for {@link #again}. */
  public static Pending pending(Context context, Approximation result, Scheme scheme) {
    LinearProblem problem =
        result.space().form().isNonlinear()
            ? new LinearProblem(result.space(), result.field(), 1, context.workers())
            : result.assembly().problem();
    return pending(result, new LinearSolve(context, problem, scheme));
  }

  /** Solves by one scheme, and meanwhile computes another's rows if they do not need the result. */
  public static Pending pending(
      Context context, Space space, Scheme scheme, State start, Scheme other) {
    if (space.form().isNonlinear()) {
      return pending(context, solve(context, space, scheme, start), other);
    }
    LinearProblem problem = new LinearProblem(space, State.ZERO, 1, context.workers());
    LinearSolve first = new LinearSolve(context, problem, scheme);
    return context.beside(
        () -> first.solve(new double[space.size()]),
        () -> new LinearSolve(context.silent(), problem, other),
        Steady::pending);
  }

  private static Pending pending(Approximation result, LinearSolve rows) {
    return new Pending(result, () -> rows.solveLike(result, 0));
  }
}
