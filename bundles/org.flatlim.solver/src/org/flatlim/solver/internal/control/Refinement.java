package org.flatlim.solver.internal.control;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import org.flatlim.core.SolveException;
import org.flatlim.core.expression.Expression;
import org.flatlim.core.geometry.NodeSet;
import org.flatlim.core.problem.MethodSettings;
import org.flatlim.core.problem.NodeSettings;
import org.flatlim.core.problem.Problem;
import org.flatlim.core.solution.Solution;
import org.flatlim.solver.internal.Words;
import org.flatlim.solver.internal.field.Corner;
import org.flatlim.solver.internal.solve.Approximation;
import org.flatlim.solver.internal.solve.Run;

/** Solves, estimates and refines until a tolerance is met or nothing more can be gained. */
public final class Refinement {
  private static final int FIRST_NODES = 1200;
  private static final int MOST_LEVELS = 16;

  /** Each level aims this far below the tolerance, so as not to end just short of it. */
  private static final double AIM = 0.3;

  /** A level that does not bring the estimate below this share of the best has gained nothing. */
  private static final double GAIN = 0.7;

  /** Estimates below this may be mostly rounding. */
  private static final double ROUNDING = 1e-11;

  private static final double FIRST_MARGIN = 10;
  private static final double GROWTH = 5;

  /** Enough for dozens of peaks; a singular line would otherwise ask for nodes without end. */
  private static final int MOST_HIDDEN_DEMANDS = 400;

  private static final int MOST_IDLE_LEVELS = 3;
  private static final int MOST_NODES = 200_000;

  /** With neither nodes nor a tolerance given: the aim, the effort, and when to warn. */
  private static final double DEFAULT_TOLERANCE = 1e-7;

  private static final int DEFAULT_MOST_NODES = 15_000;
  private static final double DEFAULT_WARNING = 1e-3;

  private final Run run;
  private final Problem problem;
  private final double tolerance;
  private final int mostNodes;
  private SizeField sizes;

  /** Prepares the first, even spacing. A spacing in the problem stays an upper limit. */
  public Refinement(Run run) {
    this.run = run;
    problem = run.problem();
    tolerance = problem.method().tolerance().orElse(DEFAULT_TOLERANCE);
    mostNodes = problem.method().tolerance().isPresent() ? MOST_NODES : DEFAULT_MOST_NODES;
    double even = Math.sqrt(problem.domain().area() / FIRST_NODES);
    Optional<Expression> given = problem.nodes().spacing();
    DoubleBinaryOperator limit = given.isPresent() ? Run.checked(given.get()) : (x, y) -> even;
    sizes = new SizeField((x, y) -> Math.min(even, limit.applyAsDouble(x, y)));
  }

  /** Whether the solver chooses the nodes: with a tolerance, or when all is left to defaults. */
  public static boolean isWanted(Problem problem) {
    NodeSettings nodes = problem.nodes();
    boolean open =
        nodes.interior().isEmpty()
            && nodes.spacing().isEmpty()
            && nodes.file().isEmpty()
            && nodes.generator().equals(NodeSettings.DEFAULT.generator());
    return problem.method().tolerance().isPresent() || open && usesDefaultMethod(problem);
  }

  /** The nodes of the first level. */
  public NodeSet firstNodes() {
    return run.gradedNodes(sizes);
  }

  /** The first solution whose estimate meets the tolerance, or the best one with a warning. */
  public Solution solve() {
    Comparison current = compare(firstNodes());
    List<Demand> hidden = hiddenDemands(current.solution());
    if (!hidden.isEmpty()) {
      sizes = sizes.with(hidden);
      current = compare(run.gradedNodes(sizes));
    }
    Comparison best = current;
    String obstacle = MOST_LEVELS + " levels of refinement were not enough";
    for (int level = 1, idle = 0; level < MOST_LEVELS; level++) {
      // The first estimate has no coarser one to be checked against, so it must pass by a margin.
      double goal = level == 1 ? Math.max(ROUNDING, tolerance / FIRST_MARGIN) : tolerance;
      if (best.relativeMax() <= Math.min(tolerance, goal)) {
        break;
      }
      int before = current.solution().values().length;
      if (before > GAIN * mostNodes) {
        obstacle = "it would take more than about " + mostNodes + " nodes";
        break;
      }
      double factor = AIM * Math.min(1, tolerance / current.relativeMax());
      int budget = (int) Math.min(mostNodes * GAIN, GROWTH * before);
      sizes = sizes.with(new Marking(current, sizes).demands(factor, budget));
      try {
        Comparison finer = compare(run.gradedNodes(sizes));
        finer.calibrate(current);
        current = finer;

      } catch (SolveException failure) {
        obstacle = "the solve on finer nodes failed (" + failure.getMessage() + ")";
        break;
      }
      idle = current.relativeMax() < GAIN * best.relativeMax() ? 0 : idle + 1;
      // An estimate means little on the first level, or while a feature is unresolved.
      if (current.relativeMax() < best.relativeMax() || best.relativeMax() > 0.1 || level == 1) {
        best = current;
      }
      boolean atLimit = best.relativeMax() < ROUNDING || current.defects().length <= before;
      if (idle == MOST_IDLE_LEVELS || idle > 0 && atLimit) {
        obstacle = "finer nodes no longer lower the error, because of rounding or a singularity";
        break;
      }
    }
    List<String> warnings = new ArrayList<>(shortfall(best, obstacle));
    warnings.addAll(DiffusionScan.warnings(best.solution().cloud(), true));
    return run.solution(best.solution(), Optional.of(best.estimate()), warnings);
  }

  private static boolean usesDefaultMethod(Problem problem) {
    return problem.method().name().equals(MethodSettings.DEFAULT.name());
  }

  private Comparison compare(NodeSet nodes) {
    MethodSettings settings = problem.method();
    if (usesDefaultMethod(problem) && settings.degree().isEmpty() && settings.stencil().isEmpty()) {
      settings = settings.withDegree(tolerance >= 1e-4 ? 6 : tolerance >= 1e-7 ? 8 : 10);
    }
    return Comparison.on(run, run.cloud(nodes), settings);
  }

  /** What no estimate on the first nodes would show: narrow features, and jumps. */
  private List<Demand> hiddenDemands(Approximation first) {
    List<Demand> features = FeatureScan.demands(first, tolerance);
    features.addAll(DiffusionScan.demands(first.cloud()));
    features.sort(Comparator.comparingDouble(demand -> -demand.spacing()));
    List<Demand> demands =
        new ArrayList<>(features.subList(0, Math.min(features.size(), MOST_HIDDEN_DEMANDS)));
    double radius = Comparison.JUMP_RADIUS * problem.domain().bounds().diagonal();
    for (Corner corner : first.field().corners()) {
      if (corner.jumps()) {
        demands.add(new Demand(corner.x(), corner.y(), 0, radius / 100));
      }
    }
    return demands;
  }

  private List<String> shortfall(Comparison best, String obstacle) {
    String reached =
        Words.number(best.relativeMax()) + " with " + best.solution().values().length + " nodes";
    if (problem.method().tolerance().isEmpty()) {
      return best.relativeMax() <= DEFAULT_WARNING
          ? List.of()
          : List.of("The estimated error is " + reached + ". Set a tolerance to refine further.");
    }
    return best.relativeMax() <= tolerance
        ? List.of()
        : List.of(
            "The tolerance "
                + Words.number(tolerance)
                + " was not met: "
                + obstacle
                + ". The estimated error is "
                + reached
                + ". Loosen the tolerance, or look at the estimate's field for the cause.");
  }
}
