package org.flatlim.solver.internal.unsteady;

import java.util.ArrayList;
import java.util.List;
import org.flatlim.core.spi.Stencil;
import org.flatlim.solver.internal.assemble.BodyProblem;
import org.flatlim.solver.internal.form.Body;
import org.flatlim.solver.internal.form.Jet;
import org.flatlim.solver.internal.space.CornerPoints;

/** Gathers a jump of the boundary data, body after body, and finds the span to ease it over. */
final class JumpSurvey {
  /**
   * The span times the square of the degree, in the times that diffusion takes to cross a spacing.
   * So the reference has a shorter one, and the estimate shows what the easing costs.
   */
  private static final double SPAN = 128;

  /** Sites whose jump is below this share of the largest do not lengthen the span. */
  private static final double SLIGHT = 0.1;

  /** A site's jump in the units of u, and the time that diffusion takes to cross its spacing. */
  private record Onset(double height, double crossing) {}

  private final Unknowns unknowns;
  private final Phase after;
  private final double[][] lags;
  private final List<Onset> onsets = new ArrayList<>();

  /** For the state at a jump, with the form just after it. */
  JumpSurvey(Unknowns unknowns, Phase after) {
    this.unknowns = unknowns;
    this.after = after;
    lags = new double[unknowns.bodies()][];
  }

  /** Adds a body, by its data before and after. */
  void add(BodyProblem problem, double[] from, double[] to) {
    int index = problem.cloud().body().index();
    Body body = after.form().bodies().get(index);
    CornerPoints points = problem.walls().points();
    lags[index] = new double[problem.sites()];
    for (int site = problem.cloud().nodes().interiorCount(); site < problem.sites(); site++) {
      lags[index][site] = from[site] - to[site];
      double[] at =
          Jet.variables(points.x(site), points.y(site), after.jet(unknowns.value(index, site)));
      double spacing = problem.cloud().spacingAt(points.node(site));
      double crossing =
          spacing * spacing * body.material().capacity().at(at) / body.law().meanDiffusion(at);
      boolean ofValue = problem.condition(site).kind() == Stencil.Kind.DIRICHLET;
      if (crossing > 0 && crossing < Double.POSITIVE_INFINITY) {
        onsets.add(new Onset(Math.abs(lags[index][site]) * (ofValue ? 1 : spacing), crossing));
      }
    }
  }

  /** The state's easing with this jump, if there is one, for rows of a degree. */
  Easing easing(double time, int degree) {
    double highest = onsets.stream().mapToDouble(Onset::height).max().orElse(0);
    double crossing =
        onsets.stream()
            .filter(onset -> onset.height() > SLIGHT * highest)
            .mapToDouble(Onset::crossing)
            .max()
            .orElse(0);
    return crossing == 0
        ? after.easing()
        : after.easing().with(new Easing.Jump(time, SPAN * crossing / (degree * degree), lags));
  }
}
