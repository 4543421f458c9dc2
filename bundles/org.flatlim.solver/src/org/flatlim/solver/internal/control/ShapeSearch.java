package org.flatlim.solver.internal.control;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.flatlim.core.SolveException;
import org.flatlim.core.problem.MethodSettings;
import org.flatlim.core.spi.Scheme;
import org.flatlim.solver.internal.Words;
import org.flatlim.solver.internal.rows.Cloud;
import org.flatlim.solver.internal.solve.Approximation;
import org.flatlim.solver.internal.solve.Run;

/**
 * Picks the shape parameter with the least estimated error: a scan in steps of root 2, from a basis
 * about as narrow as the spacing to a flat one, and then a closer look around the best.
 */
final class ShapeSearch {
  private static final double NARROWEST = 0.5;
  private static final double FLATTEST = 0.1;
  private static final int HALVINGS = 2;
  private static final double STEP = Math.sqrt(2);

  private final Run run;
  private final Cloud cloud;
  private final MethodSettings settings;
  private final double flattest;
  private final Approximation reference;
  private @Nullable Comparison best;
  private double bestShape;
  private @Nullable SolveException failure;

  ShapeSearch(Run run, Cloud cloud, MethodSettings settings) {
    this.run = run;
    this.cloud = cloud;
    this.settings = settings;
    flattest = FLATTEST / cloud.domain().bounds().diagonal();
    reference = run.solve(cloud, Comparison.referenceFor(run.scheme(settings.withShape(flattest))));
  }

  Comparison best() {
    double spacing = Math.sqrt(cloud.domain().area() / cloud.nodes().interiorCount());
    for (double shape = NARROWEST / spacing; shape >= flattest; shape /= STEP) {
      consider(shape);
    }
    double factor = STEP;
    for (int k = 0; k < HALVINGS && best != null; k++) {
      factor = Math.sqrt(factor);
      double centre = bestShape;
      consider(centre * factor);
      consider(centre / factor);
    }
    Comparison found = best;
    if (found == null) {
      throw new SolveException(
          "No shape parameter gave a solution.", Objects.requireNonNull(failure).getMessage());
    }
    return found;
  }

  private void consider(double shape) {
    // Three digits, so that the shape which is reported gives the same result when typed.
    double typed = Double.parseDouble(Words.number(shape));
    try {
      Scheme scheme = run.scheme(settings.withShape(typed));
      Comparison trial =
          new Comparison(
              run.solve(reference.assembly().problem(), scheme, reference.values()), reference);
      Comparison leader = best;
      if (leader == null || trial.relativeMax() < leader.relativeMax()) {
        best = trial;
        bestShape = typed;
      }
    } catch (SolveException brokenDown) {
      failure = brokenDown;
    }
  }
}
