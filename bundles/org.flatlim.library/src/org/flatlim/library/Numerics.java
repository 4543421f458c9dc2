package org.flatlim.library;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import org.flatlim.core.InputException;
import org.flatlim.core.Limits;
import org.flatlim.core.Origin;
import org.flatlim.core.Progress;
import org.flatlim.core.Workers;
import org.flatlim.core.expression.Expression;
import org.flatlim.core.problem.BoundaryStencil;
import org.flatlim.core.problem.MethodSettings;
import org.flatlim.core.problem.NodeSettings;
import org.flatlim.core.problem.Problem;
import org.flatlim.core.spi.Contribution;
import org.flatlim.core.spi.RadialBasis;
import org.flatlim.core.spi.Services;
import org.flatlim.solver.Solver;

/**
 * How to solve: the nodes, the method and the threads, set call by call on one thread. What is not
 * set gets the same default as in a problem file.
 */
public final class Numerics {
  private final List<Contribution> own = new ArrayList<>();
  private String generator = NodeSettings.DEFAULT.generator();
  private OptionalInt interior = OptionalInt.empty();
  private Optional<String> spacing = Optional.empty();
  private Optional<Path> nodeFile = Optional.empty();
  private long seed = NodeSettings.DEFAULT.seed();
  private String method = MethodSettings.DEFAULT.name();
  private Optional<String> rbf = Optional.empty();
  private OptionalDouble shape = OptionalDouble.empty();
  private boolean autoShape;
  private OptionalInt stencil = OptionalInt.empty();
  private OptionalInt degree = OptionalInt.empty();
  private Optional<BoundaryStencil> boundary = Optional.empty();
  private OptionalDouble tolerance = OptionalDouble.empty();
  private boolean estimate;
  private Workers workers = Workers.allCores(Progress.NONE);

  /** All defaults. */
  public Numerics() {}

  /** Sets the number of interior nodes, in place of a spacing or a node file. */
  public Numerics nodes(int count) {
    clearNodes();
    interior = OptionalInt.of(within("nodes", count, 1, Limits.NODES));
    return this;
  }

  /** Sets the distance between nodes, in x and y, in place of a count or a node file. */
  public Numerics spacing(String expression) {
    clearNodes();
    spacing = Optional.of(expression);
    return this;
  }

  /** Takes the nodes from a CSV or Gmsh file, in place of a count or a spacing. */
  public Numerics nodeFile(Path file) {
    clearNodes();
    nodeFile = Optional.of(file);
    return this;
  }

  /** Chooses the node generator by its id. */
  public Numerics generator(String id) {
    generator = id;
    return this;
  }

  /** Sets the seed of a generator that uses random numbers. */
  public Numerics seed(long value) {
    seed = value;
    return this;
  }

  /** Chooses the method by its id. */
  public Numerics method(String id) {
    method = id;
    return this;
  }

  /** Chooses the radial basis by its id. */
  public Numerics rbf(String id) {
    rbf = Optional.of(id);
    return this;
  }

  /** Uses a radial basis of one's own. */
  public Numerics rbf(RadialBasis basis) {
    return with(basis).rbf(basis.id());
  }

  /**
   * Adds a method, radial basis, node generator or exporter to those on the class path. It takes
   * the place of one of the same class and id.
   */
  public Numerics with(Contribution contribution) {
    own.removeIf(earlier -> isTwin(earlier, contribution));
    own.add(contribution);
    return this;
  }

  /** Sets the shape parameter, in the problem's units. */
  public Numerics shape(double value) {
    shape = OptionalDouble.of(positive("shape", value));
    autoShape = false;
    return this;
  }

  /** Lets the solver pick the shape parameter by the estimated error. */
  public Numerics autoShape() {
    shape = OptionalDouble.empty();
    autoShape = true;
    return this;
  }

  /** Sets the number of nodes in a stencil. */
  public Numerics stencil(int size) {
    stencil = OptionalInt.of(within("stencil", size, 1, Limits.STENCIL));
    return this;
  }

  /** Sets the polynomial degree. */
  public Numerics degree(int value) {
    degree = OptionalInt.of(value);
    return this;
  }

  /** Sets the kind of boundary stencil. */
  public Numerics boundary(BoundaryStencil kind) {
    boundary = Optional.of(kind);
    return this;
  }

  /** Refines until the estimated largest error, over the largest size of u, is below a value. */
  public Numerics tolerance(double value) {
    tolerance = OptionalDouble.of(positive("tolerance", value));
    return this;
  }

  /** Asks for an estimate of the error even without a tolerance. */
  public Numerics estimate() {
    estimate = true;
    return this;
  }

  /** Sets the number of threads, which does not change the result. */
  public Numerics threads(int count) {
    workers = new Workers(count, workers.progress());
    return this;
  }

  /** Sets what hears the progress of a solve and can cancel it. */
  public Numerics progress(Progress progress) {
    workers = new Workers(workers.threads(), progress);
    return this;
  }

  NodeSettings nodeSettings(Function<String, Expression> parser) {
    return new NodeSettings(
        generator, interior, spacing.map(parser), seed, nodeFile, Origin.of("nodes"));
  }

  MethodSettings methodSettings() {
    return new MethodSettings(
        method, rbf, shape, autoShape, stencil, degree, boundary, tolerance, Origin.of("method"));
  }

  Result solve(Problem problem) {
    Services services = services();
    Solver solver = new Solver(services, workers);
    return new Result(
        estimate ? solver.solveWithEstimate(problem) : solver.solve(problem), services);
  }

  private Services services() {
    Services found = Services.fromClassPath();
    Set<Contribution> all = new LinkedHashSet<>();
    Services.KINDS.forEach(kind -> all.addAll(found.all(kind)));
    own.forEach(added -> all.removeIf(installed -> isTwin(installed, added)));
    all.addAll(own);
    return new Services(all, found.faults());
  }

  private static boolean isTwin(Contribution one, Contribution other) {
    return one.getClass() == other.getClass() && one.id().equals(other.id());
  }

  private void clearNodes() {
    interior = OptionalInt.empty();
    spacing = Optional.empty();
    nodeFile = Optional.empty();
  }

  private static int within(String setting, int value, int least, int most) {
    if (value < least || value > most) {
      throw new InputException(
          Origin.of(setting),
          "The value cannot be " + value + ".",
          "Give from " + least + " to at most " + most + ".");
    }
    return value;
  }

  private static double positive(String setting, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new InputException(
          Origin.of(setting), "The value cannot be " + value + ".", "Give a positive number.");
    }
    return value;
  }
}
