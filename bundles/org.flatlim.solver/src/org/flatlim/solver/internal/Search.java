package org.flatlim.solver.internal;

import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;

/** Searches along an interval. */
public final class Search {
  private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;
  private static final int SECTIONS = 40;
  private static final int HALVINGS = 56;

  private Search() {}

  /** By bisection, where a condition ends that holds at the first point and not at the second. */
  public static double boundary(DoublePredicate holds, double from, double to) {
    return boundary(holds, from, to, HALVINGS);
  }

  /** The same, but only as closely as so many halvings tell. */
  public static double boundary(DoublePredicate holds, double from, double to, int halvings) {
    double inside = from;
    double outside = to;
    for (int step = 0; step < halvings; step++) {
      double middle = (inside + outside) / 2;
      if (holds.test(middle)) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return outside;
  }

  /** By golden sections, where a function with one peak between two points is highest. */
  public static double highest(DoubleUnaryOperator function, double from, double to) {
    double near = from;
    double far = to;
    double best = near + GOLDEN * (far - near);
    double top = function.applyAsDouble(best);
    for (int step = 0; step < SECTIONS; step++) {
      double trial = best + GOLDEN * (far - best);
      double value = function.applyAsDouble(trial);
      if (value > top) {
        near = best;
        best = trial;
        top = value;
      } else {
        far = near;
        near = trial;
      }
    }
    return best;
  }
}
