package org.flatlim.solver.internal.analysis;

import java.util.OptionalInt;
import org.flatlim.core.SolveException;
import org.flatlim.core.spi.Scheme;
import org.flatlim.solver.internal.MessageText;
import org.flatlim.solver.internal.Norms;
import org.flatlim.solver.internal.assemble.LinearProblem;
import org.flatlim.solver.internal.field.Field;
import org.flatlim.solver.internal.form.State;
import org.flatlim.solver.internal.run.Context;
import org.flatlim.solver.internal.space.Space;

/**
 * Damped Newton iteration on the equation itself: each step solves the tangent problem, so it works
 * with any method. An error in the field that the tangent is taken at enters the result only
 * squared. Steps are halved until they lower the residual, or shortened by {@link Descent}. If that
 * fails, the source is switched on by stages.
 */
final class Newton {
  private static final int MOST_STEPS = 40;
  private static final int MOST_IDLE_STEPS = 6;
  private static final int SCOUT_DEGREE = 4;
  private static final double LEAST_DAMPING = 1.0 / 128;

  /** After a step this small, relative to u, the next would be lost in rounding. */
  private static final double CONVERGED = 1e-8;

  /** A step this small is taken whole: the residual may be mostly rounding. */
  private static final double SMALL = 1e-5;

  /** The share of its residual that the linear solve of a larger step may leave. */
  private static final double INEXACT = 1e-5;

  /** After a step this small the low degree has done its part. */
  private static final double SCOUTED = 3e-3;

  /** A descent that stalls with steps this small has met the limit of the nodes. */
  private static final double NEAR = 0.03;

  /** It has also stalled if such steps shrink only to this share. */
  private static final double CREEPING = 0.9;

  private static final double FULL_STEP_SLACK = 1.2;
  private static final double SMALLEST_STAGE = 1.0 / 8;

  private final Context context;
  private final Space space;
  private final Scheme scheme;
  private final boolean descends;

  /** The step, relative to u, that ends the iteration. */
  private final double goal;

  private final double tolerance;

  /** A state, its unknowns, and the problem linearised about it. */
  private record Iterate(State state, double[] values, LinearSolve tangent) {
    double residual() {
      return Norms.euclid(tangent.system().residual(values));
    }
  }

  Newton(Context context, Space space, Scheme scheme) {
    this(context, space, scheme, CONVERGED);
  }

  private Newton(Context context, Space space, Scheme scheme, double goal) {
    this.context = context;
    this.space = space;
    this.scheme = scheme;
    this.goal = goal;
    descends = Descent.suits(space.form());
    tolerance = space.form().problem().method().tolerance().orElse(Approximation.NOTABLE_ERROR);
  }

  /**
   * From a constant, an adaptive scheme finds its way at a low degree, whose steps cost a
   * twentieth.
   */
  Approximation solve(State start) {
    if (!scheme.isAdaptive() || scheme.degree() <= SCOUT_DEGREE || start instanceof Field) {
      return persistently(start);
    }
    Scheme scout =
        context
            .contributions()
            .scheme(scheme.settings().name(), OptionalInt.of(SCOUT_DEGREE), scheme.settings());
    State near;
    try {
      near = new Newton(context, space, scout, SCOUTED).persistently(start).field();
    } catch (SolveException lost) {
      // Close to a fold the low degree may have no solution where the high one has.
      near = start;
    }
    return solve(near, 1);
  }

  private Approximation persistently(State start) {
    try {
      return solve(start, 1);
    } catch (SolveException direct) {
      try {
        return byStages();
      } catch (SolveException staged) {
        throw direct;
      }
    }
  }

  private Approximation byStages() {
    Approximation reached = solve(space.form().start(), 0);
    double load = 0;
    double stage = 1;
    while (load < 1) {
      try {
        reached = solve(reached.field(), Math.min(1, load + stage));
        load += stage;
      } catch (SolveException tooFar) {
        stage /= 2;
        if (stage < SMALLEST_STAGE) {
          throw tooFar;
        }
      }
    }
    return reached;
  }

  /** The first step is taken whole, since the start need not meet the conditions. */
  private Approximation solve(State start, double load) {
    Approximation last = linearised(start, load).solve(new double[space.size()]);
    State first =
        start.toward(
            last.field(), descends ? Descent.share(start, last.field(), context.workers()) : 1);
    Iterate current = new Iterate(first, last.values(), linearised(first, load));
    Approximation best = last;
    double before = Double.POSITIVE_INFINITY;
    double least = before;
    double enough = descends ? Math.max(SMALL, tolerance / 10) : SMALL;
    int idle = 0;
    for (int step = 2; step <= MOST_STEPS && idle < MOST_IDLE_STEPS; step++) {
      last =
          current.tangent().solveLike(last, descends && before > SMALL * last.size() ? INEXACT : 0);
      double[] change = Norms.combine(last.values(), -1, current.values());
      double size = Norms.max(change);
      // The fits' own errors can keep small steps from shrinking fast.
      if (size <= goal * last.size() || size <= enough * last.size() && size > before / 4) {
        return last;
      }
      before = size;
      idle = size < (descends && size < NEAR * last.size() ? CREEPING : 1) * least ? 0 : idle + 1;
      best = size < least ? last : best;
      least = Math.min(least, size);
      if (descends) {
        current =
            toward(
                current,
                last.field(),
                change,
                Descent.share(current.state(), last.field(), context.workers()),
                load);
      } else {
        current =
            size <= SMALL * last.size()
                ? toward(current, last.field(), change, 1, load)
                : damped(current, last.field(), change, load);
      }
    }
    if (descends && least <= NEAR * best.size()) {
      return least <= tolerance * best.size()
          ? best
          : best.warning(
              "Newton's method stalled on these nodes, with steps of "
                  + MessageText.number(least)
                  + " in u, so values may be off by that much or more. Use finer nodes where the gradient is steep, or round the corners there.");
    }
    throw failure(
        idle < MOST_IDLE_STEPS
            ? "did not converge in " + MOST_STEPS + " steps"
            : "stalled: its steps no longer shrink");
  }

  private Iterate toward(
      Iterate current, State target, double[] change, double share, double load) {
    State state = current.state().toward(target, share);
    return new Iterate(
        state, Norms.combine(current.values(), share, change), linearised(state, load));
  }

  private Iterate damped(Iterate current, State target, double[] change, double load) {
    double before = current.residual();
    SolveException stalled = failure("stalled: no step along its direction lowers the residual");
    SolveException failure = stalled;
    for (double damping = 1; damping >= LEAST_DAMPING; damping /= 2) {
      try {
        Iterate trial = toward(current, target, change, damping, load);
        // Rows are scaled by their own diagonals, so a good full step down a steep term leaves as
        // much.
        if (trial.residual() <= (damping == 1 ? FULL_STEP_SLACK : 1 - damping / 10) * before) {
          return trial;
        }
        failure = stalled;
      } catch (SolveException outOfRange) {
        failure = new SolveException(stalled.getMessage(), outOfRange.getMessage(), outOfRange);
      }
    }
    throw failure;
  }

  private LinearSolve linearised(State state, double load) {
    return new LinearSolve(
        context, new LinearProblem(space, state, load, context.workers()), scheme);
  }

  private static SolveException failure(String what) {
    return new SolveException(
        "No solution was found: Newton's method " + what + ".",
        "The problem may have none, as past a fold. Weaken the nonlinear term to see where solutions end, or use more nodes if the solution has thin layers.");
  }
}
