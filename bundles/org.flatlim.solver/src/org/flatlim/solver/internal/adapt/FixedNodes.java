package org.flatlim.solver.internal.adapt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.flatlim.core.SolveException;
import org.flatlim.core.problem.MethodSettings;
import org.flatlim.core.solution.Solution;
import org.flatlim.core.spi.Scheme;
import org.flatlim.solver.internal.MessageText;
import org.flatlim.solver.internal.analysis.Approximation;
import org.flatlim.solver.internal.analysis.Steady;
import org.flatlim.solver.internal.field.BodyField;
import org.flatlim.solver.internal.field.Flows;
import org.flatlim.solver.internal.form.Form;
import org.flatlim.solver.internal.run.Context;
import org.flatlim.solver.internal.scan.Demand;
import org.flatlim.solver.internal.scan.DiffusionScan;
import org.flatlim.solver.internal.scan.Features;
import org.flatlim.solver.internal.space.Cloud;
import org.flatlim.solver.internal.space.Placement;
import org.flatlim.solver.internal.space.Space;

/**
 * Solves on the nodes that the problem asks for. The error is estimated on request, and whenever
 * cheap signs say that it may be large, so that a warning can tell its size.
 */
public final class FixedNodes {
  /** A miss of the boundary data, as a share of the scale of u, that calls for an estimate. */
  private static final double SUSPECT = 1e-4;

  /** The error, and the effect of a feature between the nodes, that is worth a warning. */
  private static final double NOTABLE = Approximation.NOTABLE_ERROR;

  private final Context context;
  private final Form form;

  /** For one call of the solver. */
  public FixedNodes(Context context, Form form) {
    this.context = context;
    this.form = form;
  }

  /**
   * The settings for so many nodes. The more there are, the lower the degree that reaches rounding.
   */
  public static MethodSettings settingsFor(MethodSettings given, Scheme scheme, int nodes) {
    boolean free = scheme.isAdaptive() && given.degree().isEmpty() && given.stencil().isEmpty();
    return !free || nodes < 40_000
        ? given
        : given.withDegree(nodes < 200_000 ? 8 : nodes < 700_000 ? 6 : 5);
  }

  /** Solves with a scheme like the given one. */
  public Solution solve(Scheme given, boolean estimate) {
    Space space = new Space(form, new Placement(form, context).given(given), form.start());
    MethodSettings settings = settingsFor(form.problem().method(), given, space.interiorCount());
    for (Cloud cloud : space.clouds()) {
      DiffusionScan.refuseJumps(cloud);
    }
    boolean estimated = estimate || settings.autoShape();
    List<String> warnings = new ArrayList<>();
    Assessment result;
    if (!form.isSteady()) {
      result = unsteady(space, warnings);
    } else if (estimated) {
      result = Level.on(context, space, settings, form.start(), false).assessment();
      features(result.solution, warnings);
    } else {
      result = screened(space, context.contributions().scheme(settings), warnings);
    }
    if (result.valueError(NOTABLE) > NOTABLE
        && result.solution.scheme().degree() > 1
        && !estimated) {
      double[] place = result.worstPlace();
      warnings.add(
          0,
          "The nodes do not resolve the solution near "
              + MessageText.point(place[0], place[1])
              + ": values may be off by "
              + MessageText.number(result.largestError())
              + " or more. Use more nodes, or set a tolerance to refine there.");
    }
    if (result.integralError > NOTABLE * Assessment.FLUX_SLACK) {
      warnings.add(
          "The integrals may be off by "
              + MessageText.number(100 * result.integralError)
              + " % or more. Set a tolerance; if that is not met, an integrand may be too singular to have an integral.");
    }
    return SolvedProblem.of(
        context, result, estimated || !form.isSteady(), given.isAdaptive(), warnings);
  }

  /** Only the estimate shows that no mode is spurious, so it is always made. */
  private Assessment unsteady(Space space, List<String> warnings) {
    Inquiry inquiry = Inquiry.of(context, form, Aim.of(form));
    Assessment result =
        inquiry.on(space, form.problem().method(), form.start(), false).assessment();
    List<Demand> missed = new ArrayList<>();
    for (BodyField body : result.solution.field().bodies()) {
      missed.addAll(
          Features.missed(inquiry.features(result.solution, body, NOTABLE), body.spacing()));
    }
    warn("The data have", missed, warnings);
    return result;
  }

  private Assessment screened(Space space, Scheme scheme, List<String> warnings) {
    Approximation solution;
    try {
      solution = Steady.solve(context, space, scheme, form.start());
    } catch (SolveException failure) {
      return Level.rescued(context, space, scheme, form.start(), failure).assessment();
    }
    List<Demand> features = features(solution, warnings);
    Assessment result =
        new Assessment(
            solution, new Flows(solution.field(), scheme.degree(), features, context.workers()));
    Optional<Layers.Coarsest> layers = Layers.coarsest(solution);
    if (result.error(NOTABLE) <= SUSPECT && layers.isEmpty()) {
      return result;
    }
    try {
      result = Comparison.of(context, solution, features).assessment();
    } catch (SolveException failure) {
      warnings.add(
          "The result may be wrong, and its error could not be estimated ("
              + failure.getMessage()
              + "). Use more nodes.");
    }
    if (Layers.defeat(result)) {
      return Layers.solve(context, space, form.start());
    }
    if (layers.isPresent() && result.valueError(NOTABLE) > NOTABLE) {
      warnings.add(
          "Near "
              + MessageText.point(layers.get().x(), layers.get().y())
              + " convection or reaction can make layers or waves too thin for the nodes. Use a spacing below "
              + MessageText.number(layers.get().spacing())
              + " there, or set a tolerance.");
    }
    return result;
  }

  /**
   * The narrow features of the sources, with a warning if the nodes cannot see one, or one of the
   * boundary data.
   */
  private static List<Demand> features(Approximation solution, List<String> warnings) {
    List<Demand> all = new ArrayList<>();
    List<Demand> inside = new ArrayList<>();
    List<Demand> along = new ArrayList<>();
    for (BodyField body : solution.field().bodies()) {
      List<Demand> found =
          Features.inside(body.cloud(), solution.field(), solution.size(), NOTABLE, false);
      all.addAll(found);
      inside.addAll(Features.missed(found, body.spacing()));
      along.addAll(
          Features.unseen(
              Features.along(body.cloud().body(), solution.field()), body.spacing(), 3));
    }
    warn("The source or the reaction has", inside, warnings);
    warn("The boundary data have", along, warnings);
    return all;
  }

  private static void warn(String subject, List<Demand> missed, List<String> warnings) {
    if (!missed.isEmpty()) {
      Demand feature = Collections.min(missed, Comparator.comparingDouble(Demand::spacing));
      warnings.add(
          subject
              + " a feature near "
              + MessageText.point(feature.x(), feature.y())
              + " that is narrower than the spacing of the nodes, so the result may be wrong. Refine there, or set a tolerance.");
    }
  }
}
