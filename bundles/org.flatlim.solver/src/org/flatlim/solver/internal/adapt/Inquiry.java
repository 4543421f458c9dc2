package org.flatlim.solver.internal.adapt;

import java.util.List;
import org.flatlim.core.problem.Analysis;
import org.flatlim.core.problem.MethodSettings;
import org.flatlim.solver.internal.analysis.Approximation;
import org.flatlim.solver.internal.field.BodyField;
import org.flatlim.solver.internal.form.Form;
import org.flatlim.solver.internal.form.State;
import org.flatlim.solver.internal.run.Context;
import org.flatlim.solver.internal.scan.Demand;
import org.flatlim.solver.internal.scan.Features;
import org.flatlim.solver.internal.space.Space;

/** What a problem asks of one set of nodes after another. */
@FunctionalInterface
interface Inquiry {
  /** That of a form, for one call of the solver. */
  static Inquiry of(Context context, Form form, Aim aim) {
    Analysis analysis = form.problem().analysis();
    if (analysis instanceof Analysis.Transient course) {
      return new TimeInquiry(context, form, course, aim);
    }
    if (analysis instanceof Analysis.Modes wanted) {
      return new ModeInquiry(context, wanted, aim);
    }
    return (space, settings, start, monotone) ->
        Level.on(context, space, settings, start, monotone);
  }

  /** Solves and judges, as {@link Level#on} does a steady problem. */
  Level on(Space space, MethodSettings settings, State start, boolean monotone);

  /** Whether finer nodes approach the same field, so that its change tells the error. */
  default boolean isUnique() {
    return true;
  }

  /** The fewest nodes that are worth a first try. */
  default int leastNodes() {
    return 0;
  }

  /** The narrow features of a body's data that could change a solution by a share of it. */
  default List<Demand> features(Approximation solution, BodyField body, double share) {
    List<Demand> found =
        Features.inside(body.cloud(), solution.field(), solution.size(), share, true);
    found.addAll(Features.along(body.cloud().body(), solution.field()));
    return found;
  }
}
