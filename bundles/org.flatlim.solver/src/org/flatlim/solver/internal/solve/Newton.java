package org.flatlim.solver.internal.solve;

import java.util.Arrays;
import org.flatlim.core.SolveException;
import org.flatlim.core.expression.Expression;
import org.flatlim.core.solution.Sample;
import org.flatlim.core.spi.Scheme;
import org.flatlim.solver.internal.Norms;
import org.flatlim.solver.internal.field.Field;
import org.flatlim.solver.internal.rows.Cloud;
import org.flatlim.solver.internal.rows.LinearProblem;
import org.flatlim.solver.internal.rows.Source;
import org.flatlim.solver.internal.wls.WeightedMethod;

/**
 * Damped Newton iteration on the equation itself: each step solves the problem with the source
 * replaced by its tangent, so it works with any method. An error in the fit that the tangent is
 * taken at enters the result only squared.
 */
final class Newton {
  private static final int MOST_STEPS = 50;
  private static final double LEAST_DAMPING = 1.0 / 512;

  /** After a step this small, relative to u, the next would be lost in rounding. */
  private static final double CONVERGED = 1e-8;

  /** A step this small is taken whole: the residual may be mostly rounding. */
  private static final double SMALL = 1e-5;

  private final Run run;
  private final Scheme scheme;
  private final LinearProblem sourceFree;
  private final Expression source;

  /** Interior values with the problem linearised about them. */
  private record Iterate(double[] values, LinearSolve tangent) {
    double residual() {
      return Norms.euclid(tangent.system().residual(values));
    }
  }

  Newton(Run run, Cloud cloud, Scheme scheme) {
    this.run = run;
    this.scheme = scheme;
    sourceFree = new LinearProblem(cloud, Source.NONE, run.workers());
    source = cloud.problem().equation().source();
  }

  Approximation solve() {
    Iterate current = first();
    for (int step = 1; step <= MOST_STEPS; step++) {
      Approximation full = current.tangent().solve(current.values());
      double[] change = Norms.combine(full.values(), -1, current.values());
      double size = Norms.max(change);
      if (size <= CONVERGED * full.size()) {
        return full;
      }
      current = size <= SMALL * full.size() ? at(full.values()) : damped(current, change, step);
    }
    throw failure("did not converge in " + MOST_STEPS + " steps");
  }

  /** Starts from the solution without a source or, if that has no fixed level, from a constant. */
  private Iterate first() {
    double[] values = new double[sourceFree.cloud().nodes().interiorCount()];
    if (sourceFree.fixesLevel()) {
      return at(run.solve(sourceFree, scheme, values).values());
    }
    Arrays.fill(values, 1);
    Source tangent = new LinearisedSource(source, (x, y) -> new Sample(1, 0, 0));
    LinearSolve solve =
        new LinearSolve(run, new LinearProblem(sourceFree.cloud(), tangent, run.workers()), scheme);
    // The constant does not meet the boundary conditions; every later iterate does.
    return at(solve.solve(values).values());
  }

  private Iterate damped(Iterate current, double[] change, int step) {
    double before = current.residual();
    SolveException failure =
        failure("stalled at step " + step + ": no step along its direction lowers the residual");
    for (double damping = 1; damping >= LEAST_DAMPING; damping /= 2) {
      try {
        Iterate trial = at(Norms.combine(current.values(), damping, change));
        if (trial.residual() <= (1 - damping / 10) * before) {
          return trial;
        }
      } catch (SolveException outOfRange) {
        if (damping == LEAST_DAMPING) {
          throw new SolveException(failure.getMessage(), outOfRange.getMessage(), outOfRange);
        }
      }
    }
    throw failure;
  }

  private Iterate at(double[] values) {
    int degree = Math.min(WeightedMethod.MAX_DEGREE, scheme.degree());
    Field field = new Field(sourceFree, false, values, degree);
    LinearProblem tangent =
        new LinearProblem(
            sourceFree.cloud(), new LinearisedSource(source, field::roughlyAt), run.workers());
    return new Iterate(values, new LinearSolve(run, tangent, scheme));
  }

  private static SolveException failure(String what) {
    return new SolveException(
        "No solution was found: Newton's method " + what + ".",
        "The problem may have none, as past a fold. Weaken the nonlinear term to see where solutions end, or use more nodes if the solution has thin layers.");
  }
}
