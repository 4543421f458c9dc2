package org.flatlim.library;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.flatlim.core.Origin;
import org.flatlim.core.expression.Scope;
import org.flatlim.core.expression.Variable;
import org.flatlim.core.geometry.Domains;
import org.flatlim.core.geometry.Loop;
import org.flatlim.core.problem.Condition;
import org.flatlim.core.problem.Equation;
import org.flatlim.core.problem.Probe;
import org.flatlim.core.problem.Problem;

/**
 * Builds the problem {@code -div(D grad u) + v . grad u + c u = f} call by call, for one thread.
 * Expressions are those of a problem file, and parameters may be given before or after their use.
 * Bad input throws {@link InputException}, at the latest from {@link #build} or the solve.
 */
public final class Flatlim {
  private static final Set<Variable> PLANE = Set.of(Variable.X, Variable.Y);
  private static final Set<Variable> BOUNDARY =
      Set.of(Variable.X, Variable.Y, Variable.NX, Variable.NY);
  private static final Set<Variable> SOURCE =
      Set.of(Variable.X, Variable.Y, Variable.U, Variable.UX, Variable.UY);

  private final String name;
  private final Shape outline;
  private final List<Shape> holes = new ArrayList<>();
  private final Map<String, Scope.Definition> parameters = new LinkedHashMap<>();
  private final List<Function<Scope, Condition>> conditions = new ArrayList<>();
  private final List<Probe> probes = new ArrayList<>();
  private String diffusion = "1";
  private String velocityX = "0";
  private String velocityY = "0";
  private String reaction = "0";
  private String source = "0";
  private Optional<String> exact = Optional.empty();

  private Flatlim(String name, Shape outline) {
    this.name = name;
    this.outline = outline;
  }

  /** Starts with Laplace's equation inside an outline. The name is the title of pictures. */
  public static Flatlim problem(String name, Shape outline) {
    return new Flatlim(name, outline);
  }

  /** Cuts a hole. */
  public Flatlim hole(Shape shape) {
    holes.add(shape);
    return this;
  }

  /** Defines a parameter, or replaces its value. */
  public Flatlim parameter(String parameter, double value) {
    Shape.requireFinite("parameter " + parameter, value);
    return parameter(parameter, Double.toString(value));
  }

  /** Defines a parameter as an expression, or replaces its value. */
  public Flatlim parameter(String parameter, String value) {
    parameters.put(
        parameter, new Scope.Definition(parameter, value, Origin.of("parameter " + parameter)));
    return this;
  }

  /** Sets D, which is positive and 1 by default. */
  public Flatlim diffusion(String value) {
    diffusion = value;
    return this;
  }

  /** Sets v. */
  public Flatlim velocity(String x, String y) {
    velocityX = x;
    velocityY = y;
    return this;
  }

  /** Sets c. */
  public Flatlim reaction(String value) {
    reaction = value;
    return this;
  }

  /** Sets f, which may use u, ux and uy. */
  public Flatlim source(String value) {
    source = value;
    return this;
  }

  /** Requires {@code u = value} on the edges, whose names spaces or commas separate. */
  public Flatlim dirichlet(String on, String value) {
    Origin origin = Origin.of("dirichlet on " + on);
    conditions.add(
        scope -> new Condition.Dirichlet(names(on), scope.parse(value, origin, BOUNDARY), origin));
    return this;
  }

  /** Requires {@code D du/dn = flux} on the edges, with n outward. */
  public Flatlim neumann(String on, String flux) {
    Origin origin = Origin.of("neumann on " + on);
    conditions.add(
        scope -> new Condition.Neumann(names(on), scope.parse(flux, origin, BOUNDARY), origin));
    return this;
  }

  /** Requires {@code D du/dn + coefficient u = flux} on the edges. */
  public Flatlim robin(String on, String coefficient, String flux) {
    Origin origin = Origin.of("robin on " + on);
    conditions.add(
        scope ->
            new Condition.Robin(
                names(on),
                scope.parse(coefficient, origin, BOUNDARY),
                scope.parse(flux, origin, BOUNDARY),
                origin));
    return this;
  }

  /** Gives the true solution, which serves only to report errors. */
  public Flatlim exact(String u) {
    exact = Optional.of(u);
    return this;
  }

  /** Asks for u at a point inside or on the boundary, in the summary. */
  public Flatlim probe(String probe, double x, double y) {
    Shape.requireFinite("probe " + probe, x, y);
    probes.add(new Probe(probe, x, y, Origin.of("probe " + probe)));
    return this;
  }

  /** Solves with the default nodes and method. */
  public Result solve() {
    return solve(new Numerics());
  }

  /**
   * Solves the problem as it is now; it can be changed and solved again.
   *
   * @throws org.flatlim.core.SolveException if no trustworthy solution is found
   */
  public Result solve(Numerics numerics) {
    return numerics.solve(build(numerics));
  }

  /** The problem as a value, for a {@link org.flatlim.solver.Solver} of one's own. */
  public Problem build(Numerics numerics) {
    Scope scope = Scope.of(List.copyOf(parameters.values()));
    List<Loop> loops = new ArrayList<>();
    for (Shape hole : holes) {
      loops.add(hole.loop(scope, Origin.of("hole " + (loops.size() + 1))));
    }
    return new Problem(
        name,
        Domains.of(outline.loop(scope, Origin.of("domain")), loops),
        new Equation(
            scope.parse(diffusion, Origin.of("diffusion"), PLANE),
            scope.parse(velocityX, Origin.of("velocity x"), PLANE),
            scope.parse(velocityY, Origin.of("velocity y"), PLANE),
            scope.parse(reaction, Origin.of("reaction"), PLANE),
            scope.parse(source, Origin.of("source"), SOURCE)),
        conditions.stream().map(condition -> condition.apply(scope)).toList(),
        exact.map(u -> scope.parse(u, Origin.of("exact"), PLANE)),
        numerics.nodeSettings(spacing -> scope.parse(spacing, Origin.of("spacing"), PLANE)),
        numerics.methodSettings(),
        probes);
  }

  private static List<String> names(String on) {
    return Stream.of(on.split("[\\s,]+")).filter(edge -> !edge.isEmpty()).toList();
  }
}
