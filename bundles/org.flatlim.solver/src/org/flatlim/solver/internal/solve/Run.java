package org.flatlim.solver.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import org.flatlim.core.InputException;
import org.flatlim.core.Limits;
import org.flatlim.core.SolveException;
import org.flatlim.core.Workers;
import org.flatlim.core.expression.Expression;
import org.flatlim.core.geometry.Box;
import org.flatlim.core.geometry.NodeSet;
import org.flatlim.core.problem.Equation;
import org.flatlim.core.problem.MethodSettings;
import org.flatlim.core.problem.NodeSettings;
import org.flatlim.core.problem.Problem;
import org.flatlim.core.solution.ErrorEstimate;
import org.flatlim.core.solution.Solution;
import org.flatlim.core.spi.Method;
import org.flatlim.core.spi.NodeGenerator;
import org.flatlim.core.spi.NodeRequest;
import org.flatlim.core.spi.Scheme;
import org.flatlim.core.spi.Services;
import org.flatlim.nodes.NodeFiles;
import org.flatlim.solver.internal.Words;
import org.flatlim.solver.internal.rows.Assembly;
import org.flatlim.solver.internal.rows.Cloud;
import org.flatlim.solver.internal.rows.LinearProblem;
import org.flatlim.solver.internal.rows.Source;

/** One call of the solver: its problem, its access to contributions, and what it has cost. */
public final class Run {
  private static final int DEFAULT_NODES = 2500;
  private static final int SAMPLE_NODES = 400;
  private static final int LATTICE_SAMPLE = 50_000;
  private static final double LEAST_TOLERANCE = 1e-15;

  private final Problem problem;
  private final Services services;
  private final Workers workers;
  private final Meter meter = new Meter();

  /** Starts the clock. */
  public Run(Problem problem, Services services, Workers workers) {
    this.problem = problem;
    this.services = services;
    this.workers = workers;
  }

  /** The problem. */
  public Problem problem() {
    return problem;
  }

  /** The threads and the progress. */
  public Workers workers() {
    return workers;
  }

  Meter meter() {
    return meter;
  }

  /** Refuses settings that no solve could use. */
  public void checkSettings() {
    MethodSettings method = problem.method();
    double tolerance = method.tolerance().orElse(LEAST_TOLERANCE);
    if (!(tolerance >= LEAST_TOLERANCE && tolerance < 1)) {
      throw new InputException(
          method.origin(),
          "The tolerance " + Words.number(tolerance) + " is out of range.",
          "It is the largest error over the largest |u|: choose one from 1e-15 to below 1.");
    }
    NodeSettings nodes = problem.nodes();
    services.get(NodeGenerator.class, nodes.generator(), nodes.origin());
    int count = nodes.interior().orElse(1);
    if (count < 1 || count > Limits.NODES) {
      throw new InputException(
          nodes.origin(),
          "There cannot be " + count + " interior nodes.",
          "Ask for at least 1 and at most " + Limits.NODES + ".");
    }
    Scheme scheme = anyScheme();
    if (method.autoShape() && scheme.settings().shape().isEmpty()) {
      throw new InputException(
          method.origin(),
          "With these settings '" + method.name() + "' has no shape parameter to pick.",
          "Leave out the shape, or choose a method and a basis that have one.");
    }
  }

  /** A method with its settings fixed. */
  public Scheme scheme(MethodSettings settings) {
    Method method = services.get(Method.class, settings.name(), settings.origin());
    Box bounds = problem.domain().bounds();
    double length = bounds.longerSide();
    return guarded(describe(settings), () -> method.configure(settings, length, services));
  }

  /** The nodes that the problem asks for. */
  public NodeSet givenNodes() {
    NodeSettings settings = problem.nodes();
    if (settings.file().isPresent()) {
      return NodeFiles.read(settings.file().get(), problem.domain(), settings.origin());
    }
    if (settings.spacing().isPresent()) {
      return generate(
          settings.generator(),
          OptionalInt.empty(),
          Optional.of(checked(settings.spacing().get())));
    }
    int count = settings.interior().orElse(DEFAULT_NODES);

    return generate(settings.generator(), OptionalInt.of(count), Optional.empty());
  }

  /** Refuses a count of nodes whose rows cannot fit in memory, before they are placed. */
  public void checkMemory() {
    int count = problem.nodes().interior().orElse(0);
    Scheme scheme = anyScheme();
    if (!MemoryCheck.fitsUnshared(count, scheme.stencilSize())) {
      // Fewer nodes from the same generator show whether rows will share their weights.
      NodeSet sample =
          generate(
              problem.nodes().generator(),
              OptionalInt.of(Math.min(count, LATTICE_SAMPLE)),
              Optional.empty());
      LinearProblem linear = new LinearProblem(cloud(sample), Source.NONE, workers);
      boolean shared =
          !problem.equation().isNonlinear() && new Assembly(linear, scheme).sharesRows();
      MemoryCheck.require(count, scheme.stencilSize(), shared);
    }
  }

  /** A few nodes at which to try the problem's expressions. */
  public NodeSet sampleNodes() {
    return generate(
        NodeSettings.DEFAULT.generator(), OptionalInt.of(SAMPLE_NODES), Optional.empty());
  }

  /** Nodes of the default generator at a spacing. */
  public NodeSet gradedNodes(DoubleBinaryOperator spacing) {
    return generate(NodeSettings.DEFAULT.generator(), OptionalInt.empty(), Optional.of(spacing));
  }

  /** A spacing expression as a function that refuses values that are not positive. */
  public static DoubleBinaryOperator checked(Expression spacing) {
    return (x, y) -> {
      double value = spacing.at(x, y);
      if (!(value > 0 && value < Double.POSITIVE_INFINITY)) {
        throw new InputException(
            spacing.origin(),
            "The spacing is " + Words.number(value) + " at " + Words.point(x, y) + ".",
            "Make it positive throughout the domain, boundary included.");
      }
      return value;
    };
  }

  /** The problem on some nodes. */
  public Cloud cloud(NodeSet nodes) {
    if (nodes.interiorCount() == 0) {
      throw new InputException(
          problem.nodes().origin(),
          "No node lies inside the domain.",
          "Ask for more nodes or a smaller spacing.");
    }
    return meter.time(Meter.Stage.NODES, () -> new Cloud(problem, nodes));
  }

  /** Solves the problem, linear or not, on fixed nodes. */
  public Approximation solve(Cloud cloud, Scheme scheme) {
    Equation equation = problem.equation();
    if (equation.isNonlinear()) {
      return new Newton(this, cloud, scheme).solve();
    }
    double[] start = new double[cloud.nodes().interiorCount()];
    return solve(new LinearProblem(cloud, Source.of(equation.source()), workers), scheme, start);
  }

  /** Solves a linear problem, iterating from the given interior values. */
  public Approximation solve(LinearProblem linear, Scheme scheme, double[] start) {
    return new LinearSolve(this, linear, scheme).solve(start);
  }

  /** The result for the caller, with the general warnings before the given ones. */
  public Solution solution(
      Approximation result, Optional<ErrorEstimate> estimate, List<String> warnings) {
    List<String> all = new ArrayList<>(result.warnings());
    all.addAll(Diagnostics.of(result, estimate.isPresent()));
    all.addAll(warnings);
    return new SolvedProblem(result, estimate, all, meter.effort(), workers.threads());
  }

  /** Runs code that calls a contribution, and blames it for anything unexpected. */
  static <T> T guarded(String contribution, Supplier<T> task) {
    try {
      return task.get();
    } catch (InputException | SolveException | CancellationException expected) {
      throw expected;
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError failure) {
      StackTraceElement[] trace = failure.getStackTrace();
      throw new SolveException(
          "The "
              + contribution
              + " failed: "
              + failure
              + (trace.length > 0 ? ", in " + trace[0] + "." : "."),
          "Choose another, and tell its author.",
          failure);
    }
  }

  static String describe(MethodSettings settings) {
    String basis =
        settings.rbf().isPresent() ? " with the basis '" + settings.rbf().get() + "'" : "";
    return "method '" + settings.name() + "'" + basis;
  }

  /** The problem's scheme, with some shape parameter in place of an automatic one. */
  private Scheme anyScheme() {
    MethodSettings method = problem.method();
    return scheme(
        method.autoShape() ? method.withShape(1 / problem.domain().bounds().diagonal()) : method);
  }

  private NodeSet generate(String id, OptionalInt count, Optional<DoubleBinaryOperator> spacing) {
    NodeSettings settings = problem.nodes();
    NodeGenerator generator = services.get(NodeGenerator.class, id, settings.origin());
    NodeRequest request = new NodeRequest(count, spacing, settings.seed(), settings.origin());
    workers.progress().report("Placing nodes", 0);
    return meter.time(
        Meter.Stage.NODES,
        () ->
            guarded(
                "node generator '" + id + "'",
                () ->
                    Objects.requireNonNull(
                        generator.generate(problem.domain(), request, workers),
                        "it returned no nodes")));
  }
}
