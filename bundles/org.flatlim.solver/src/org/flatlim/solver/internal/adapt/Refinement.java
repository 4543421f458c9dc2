package org.flatlim.solver.internal.adapt;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.flatlim.core.SolveException;
import org.flatlim.core.expression.Expression;
import org.flatlim.core.problem.MethodSettings;
import org.flatlim.core.problem.NodeSettings;
import org.flatlim.core.problem.Problem;
import org.flatlim.core.solution.Solution;
import org.flatlim.core.spi.Scheme;
import org.flatlim.solver.internal.form.Body;
import org.flatlim.solver.internal.form.Form;
import org.flatlim.solver.internal.form.State;
import org.flatlim.solver.internal.form.Terms;
import org.flatlim.solver.internal.run.Context;
import org.flatlim.solver.internal.scan.Demand;
import org.flatlim.solver.internal.scan.SizeField;
import org.flatlim.solver.internal.space.Placement;
import org.flatlim.solver.internal.space.Space;

/**
 * Raises the degree, and then refines the nodes, until the estimated error is small or nothing more
 * can be gained.
 */
public final class Refinement {
  private static final int MOST_LEVELS = 16;

  /**
   * The first estimate has no coarser one to be checked against, so it must pass by this factor.
   */
  private static final double FIRST_MARGIN = 2;

  /** The degree is raised again if the last rise divided the error by this. */
  private static final double DEGREE_GAIN = 6;

  private static final int MOST_RAISED_NODES = 10_000;

  /**
   * The highest degree that is raised to: of local solutions, and where all polynomials may stand
   * in for them.
   */
  private static final int HIGHEST_DEGREE = 18;

  private static final int HIGHEST_POLYNOMIAL_DEGREE = 12;

  /** A level that does not bring the estimate below this share of the best has gained nothing. */
  private static final double GAIN = 0.7;

  private static final int MOST_IDLE_LEVELS = 3;

  /** The factor on the level of defects, where it asked for too many nodes. */
  private static final double RETREAT = 8;

  private static final int MOST_TRIES = 4;

  /** Estimates below this may be mostly rounding. */
  private static final double ROUNDING = 1e-11;

  /**
   * The least ratio of a layer's new spacing to its old, and the most nodes that monotone rows get.
   */
  private static final double LEAST_LAYER_RATIO = 0.2;

  private static final int MOST_LAYER_NODES = 100_000;

  private final Context context;
  private final Form form;
  private final Placement placement;
  private final Aim aim;
  private final Inquiry inquiry;
  private final boolean adaptive;

  /** Whether local solutions can serve every node, and the degree is free to rise that far. */
  private final boolean harmonic;

  /** Whether the degree may rise. */
  private final boolean rising;

  /** The degree that is reached in any case before the nodes are refined. */
  private final int refinedDegree;

  private MethodSettings settings;
  private SizeField sizes;

  /** Prepares the first, even spacing. A spacing in the problem stays an upper limit. */
  public Refinement(Context context, Form form, Scheme given) {
    this.context = context;
    this.form = form;
    Problem problem = form.problem();
    placement = new Placement(form, context);
    settings = problem.method();
    aim = Aim.of(form);
    inquiry = Inquiry.of(context, form, aim);
    adaptive = given.isAdaptive();
    boolean plain = adaptive && form.isSteady();
    boolean sourceVaries = false;
    for (Body body : form.bodies()) {
      Terms terms = body.law().terms(body.index(), State.ZERO, 1);
      plain &= !terms.hasLower();
      sourceVaries |= !terms.hasUniformSource();
    }
    harmonic = plain;
    boolean free =
        given.settings().degree().isPresent()
            && settings.degree().isEmpty()
            && settings.stencil().isEmpty();
    if (free) {
      settings =
          settings.withDegree(
              harmonic ? aim.localDegree(sourceVaries, true) : aim.polynomialDegree());
    }
    rising = free && adaptive && form.isSteady();
    refinedDegree = free && harmonic ? aim.localDegree(sourceVaries, false) : 0;
    double even =
        Math.sqrt(
            problem.domain().area() / Math.max(aim.firstNodes(adaptive), inquiry.leastNodes()));
    Optional<Expression> spacing = problem.nodes().spacing();
    DoubleBinaryOperator limit =
        spacing.isPresent() ? Placement.checked(spacing.get()) : (x, y) -> even;
    sizes =
        new SizeField((x, y) -> Math.min(even, limit.applyAsDouble(x, y)))
            .with(
                adaptive ? CornerGrading.demands(form, Math.min(9, 2 + aim.digits())) : List.of());
  }

  /**
   * Whether the solver chooses the nodes: with a tolerance, or when a method that picks its degree
   * is left to it.
   */
  public static boolean isWanted(Problem problem, Scheme scheme) {
    NodeSettings nodes = problem.nodes();
    boolean open =
        nodes.interior().isEmpty()
            && nodes.spacing().isEmpty()
            && nodes.file().isEmpty()
            && nodes.generator().equals(NodeSettings.DEFAULT.generator());
    return problem.method().tolerance().isPresent()
        || open && scheme.settings().degree().isPresent() && scheme.settings().rbf().isEmpty();
  }

  /** The nodes of the current level, at first those of the first. */
  public Space space(State state) {
    return new Space(form, placement.graded(sizes, harmonic ? aim.coarsening() : 1), state);
  }

  /** The first solution whose estimate meets the tolerance, or the best one with a warning. */
  public Solution solve() {

    Level first = level(form.start(), false);
    HiddenFeatures hidden = new HiddenFeatures(inquiry, first.assessment(), aim.tolerance() / 10);
    if (!hidden.demands().isEmpty()) {
      sizes = sizes.with(hidden.demands());
      first = level(form.start(), false);
    }
    Level current = raise(resolveLayers(first));
    Assessment best = current.assessment();

    if (current.isMonotone()) {
      return finish(
          best,
          hidden,
          "it would take more than about " + MOST_LAYER_NODES + " nodes to resolve the layers");
    }
    String obstacle = MOST_LEVELS + " levels of refinement were not enough";
    for (int level = 1, idle = 0; level < MOST_LEVELS && !passes(best, level == 1); level++) {
      Assessment coarse = current.assessment();
      int before = coarse.solution.space().interiorCount();
      if (aim.isSpent(error(best), before)) {
        obstacle = "it would take more than about " + aim.mostNodes(error(best)) + " nodes";
        break;
      }
      Marking marking = new Marking(coarse, sizes);
      State state = stateFrom(coarse.solution.field());
      try {
        Optional<Space> finer =
            finer(marking, aim.level(marking, error(coarse), before), error(best), state);
        if (finer.isEmpty()) {
          break;
        }
        current = inquiry.on(finer.get(), settings, state, false);
      } catch (SolveException failure) {
        obstacle = "the solve on finer nodes failed (" + failure.getMessage() + ")";
        break;
      }
      Assessment fine = current.assessment();
      if (fine.solution.scheme().degree() == coarse.solution.scheme().degree()
          && !current.isMonotone()
          && inquiry.isUnique()) {
        fine.calibrate(coarse);
      }
      // While a feature is unresolved its estimate means little, and more nodes are the gain.
      boolean unresolved = error(best) > 0.1 && error(fine) < Math.max(1, error(best));
      idle = error(fine) < GAIN * error(best) || unresolved ? 0 : idle + 1;
      best =
          error(fine) < error(best) || unresolved || level == 1 && error(fine) < 10 * error(best)
              ? fine
              : best;
      if (idle == MOST_IDLE_LEVELS
          || idle > 0
              && (error(best) < ROUNDING || fine.solution.space().interiorCount() <= before)) {
        obstacle = "finer nodes no longer lower the error, because of rounding or a singularity";
        break;
      }
    }
    return finish(best, hidden, obstacle);
  }

  /**
   * Refines to a level of defects. Beyond what is required it refines less if the nodes come out
   * more than is quick, and not at all if that does not pay.
   */
  private Optional<Space> finer(Marking marking, double defects, double error, State state) {
    boolean required = error > aim.required();
    SizeField coarse = sizes;
    double level = defects;
    for (int tries = 0;
        tries < MOST_TRIES && (required || marking.pays(level));
        tries++, level *= RETREAT) {
      sizes = coarse.with(marking.demands(level));
      Space space = space(state);
      if (required || !aim.overruns(error, space.size())) {
        return Optional.of(space);
      }
    }
    return Optional.empty();
  }

  private Solution finish(Assessment best, HiddenFeatures hidden, String obstacle) {
    List<String> warnings = new ArrayList<>(aim.shortfall(best, obstacle));
    warnings.addAll(hidden.warnings(best.solution));
    return SolvedProblem.of(context, best, true, adaptive, warnings);
  }

  /**
   * Refines the layers of a monotone solution until rows of high order can take over, or the nodes
   * run out.
   */
  private Level resolveLayers(Level first) {
    Level current = first;
    double finest =
        Math.sqrt(
            form.problem().domain().area() / first.assessment().solution.space().interiorCount());
    for (int level = 0; level < MOST_LEVELS && current.isMonotone(); level++) {
      Assessment coarse = current.assessment();
      int before = coarse.solution.space().interiorCount();
      // Along a line, the number of nodes goes like one over the spacing.
      double ratio = Math.max(LEAST_LAYER_RATIO, 2.0 * before / MOST_LAYER_NODES);

      finest *= ratio;
      List<Demand> demands = Layers.demands(coarse, finest);
      if (demands.isEmpty()) {
        current = level(coarse.solution.field(), false);
        demands =
            current.isMonotone()
                ? new Marking(coarse, sizes).demands(Layers.NONSENSE * coarse.scale(1) / 10)
                : demands;
      }
      if (!current.isMonotone() || demands.isEmpty() || ratio > GAIN) {
        break;
      }
      sizes = sizes.with(demands);
      current = level(coarse.solution.field(), true);
    }
    return current;
  }

  private double error(Assessment assessment) {
    return aim.error(assessment);
  }

  private boolean passes(Assessment assessment, boolean first) {
    return error(assessment)
        <= (first
            ? Math.min(aim.tolerance(), Math.max(ROUNDING, aim.tolerance() / FIRST_MARGIN))
            : aim.tolerance());
  }

  private Level level(State start, boolean monotone) {
    State state = stateFrom(start);
    return inquiry.on(space(state), settings, state, monotone);
  }

  /** Only Newton's method has use for the coarser solution. */
  private State stateFrom(State coarser) {
    return form.isNonlinear() && form.isSteady() ? coarser : form.start();
  }

  /** On the same nodes, while that pays. */
  private Level raise(Level first) {
    Level current = first;
    if (!first.isMonotone()
        && !passes(first.assessment(), true)
        && settings.degree().orElse(0) < refinedDegree) {
      current = first.raised();
      settings = settings.withDegree(refinedDegree);
    }
    boolean raising =
        rising
            && current.assessment().solution.space().size() < MOST_RAISED_NODES
            && current.assessment().isSpread();
    int highest = harmonic ? HIGHEST_DEGREE : HIGHEST_POLYNOMIAL_DEGREE;
    while (raising
        && !current.isMonotone()
        && !passes(current.assessment(), true)
        && error(current.assessment()) < Layers.NONSENSE
        && settings.degree().getAsInt() < highest) {
      Level higher = current.raised();
      double gain = error(current.assessment()) / error(higher.assessment());
      raising = gain >= DEGREE_GAIN;
      if (gain > 2) {
        current = higher;
        settings = settings.withDegree(higher.assessment().solution.scheme().degree());
      }
    }
    return current;
  }
}
