package org.flatlim.solver.internal.adapt;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.flatlim.core.SolveException;
import org.flatlim.core.problem.MethodSettings;
import org.flatlim.core.spi.Scheme;
import org.flatlim.solver.internal.form.State;
import org.flatlim.solver.internal.run.Context;
import org.flatlim.solver.internal.space.Space;

/**
 * A judged solution on one set of nodes.
 *
 * @param assessment the solution and its error
 * @param comparison what judged it; null for monotone rows
 */
record Level(Assessment assessment, @Nullable Comparison comparison) {

  /**
   * Solves and judges. Where layers defeat the rows of an adaptive method, or Newton's method with
   * them, monotone rows take their place.
   *
   * @param monotone whether to take those at once
   */
  static Level on(
      Context context, Space space, MethodSettings settings, State start, boolean monotone) {
    if (settings.autoShape()) {
      return of(new ShapeSearch(context, space, settings, start).best());
    }
    if (!monotone) {
      Scheme scheme = context.contributions().scheme(settings);
      try {
        Level level = of(Comparison.of(context, space, scheme, start));

        if (!Layers.defeat(level.assessment())) {
          return level;
        }
      } catch (SolveException failure) {
        return rescued(context, space, scheme, start, failure);
      }
    }
    return new Level(Layers.solve(context, space, start), null);
  }

  /**
   * The monotone solution in place of a solve that failed, if unresolved layers explain the
   * failure.
   */
  static Level rescued(
      Context context, Space space, Scheme scheme, State start, SolveException failure) {
    if (!scheme.isAdaptive()) {
      throw failure;
    }
    Assessment monotone;
    try {
      monotone = Layers.solve(context, space, start);
    } catch (SolveException too) {
      throw failure;
    }
    if (!space.form().isNonlinear()
        && Layers.coarsest(monotone.solution).map(Layers.Coarsest::waves).orElse(true)) {
      throw failure;
    }
    return new Level(monotone, null);
  }

  static Level of(Comparison comparison) {
    return new Level(comparison.assessment(), comparison);
  }

  boolean isMonotone() {
    return comparison == null;
  }

  /** The level two degrees higher on the same nodes. */
  Level raised() {
    return of(Objects.requireNonNull(comparison).raised());
  }
}
