package org.flatlim.contract;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.flatlim.core.Origin;
import org.flatlim.core.Progress;
import org.flatlim.core.Workers;
import org.flatlim.core.expression.Expression;
import org.flatlim.core.expression.Scope;
import org.flatlim.core.expression.Variable;
import org.flatlim.core.geometry.Domain;
import org.flatlim.core.geometry.Domains;
import org.flatlim.core.geometry.Loops;
import org.flatlim.core.geometry.NodeSet;
import org.flatlim.core.problem.BoundaryStencil;
import org.flatlim.core.problem.Condition;
import org.flatlim.core.problem.Equation;
import org.flatlim.core.problem.MethodSettings;
import org.flatlim.core.problem.NodeSettings;
import org.flatlim.core.problem.Problem;
import org.flatlim.core.solution.Solution;
import org.flatlim.core.spi.Contribution;
import org.flatlim.core.spi.Services;
import org.flatlim.solver.Solver;

/** The domains and problems on which contributions are tried. */
final class Samples {
  static final Origin ORIGIN = Origin.of("contract test");

  private Samples() {}

  /** A square with a round hole, whose lower left corner is at (offset, offset). */
  static Domain plate(double side, double offset) {
    return Domains.of(
        Loops.rectangle(offset, offset, offset + side, offset + side, "", ORIGIN),
        List.of(
            Loops.circle(offset + 0.55 * side, offset + 0.45 * side, 0.2 * side, "hole", ORIGIN)));
  }

  /**
   * A problem on a plate with a known solution, every kind of condition, and variable diffusion,
   * convection and reaction. Its size changes only the units.
   */
  static Problem problem(double side, int nodes, MethodSettings method) {
    Map<String, String> definitions =
        Map.of(
            "L", Double.toString(side),
            "known", "2 + sin(2*x/L + 0.3) * exp(y/L/2)",
            "D", "1 + x*y/L^2/2",
            "vx", "(1 + y/L)/L",
            "vy", "-x/L^2",
            "c", "(2 + x/L)/L^2",
            "outflow", "-dx(D*dx(known)) - dy(D*dy(known))");
    List<Scope.Definition> parameters = new ArrayList<>();
    definitions.forEach((name, text) -> parameters.add(new Scope.Definition(name, text, ORIGIN)));
    Scope scope = Scope.of(parameters);
    Function<String, Expression> parse =
        text -> scope.parse(text, ORIGIN, EnumSet.allOf(Variable.class));
    String flux = "D*(nx*dx(known) + ny*dy(known))";
    return new Problem(
        "Plate with a hole",
        plate(side, 0),
        new Equation(
            parse.apply("D"),
            parse.apply("vx"),
            parse.apply("vy"),
            parse.apply("c"),
            parse.apply("outflow + vx*dx(known) + vy*dy(known) + c*known")),
        List.of(
            new Condition.Dirichlet(List.of("left", "bottom"), parse.apply("known"), ORIGIN),
            new Condition.Neumann(List.of("top", "hole"), parse.apply(flux), ORIGIN),
            new Condition.Robin(
                List.of("right"), parse.apply("3/L"), parse.apply(flux + " + 3/L*known"), ORIGIN)),
        Optional.of(parse.apply("known")),
        new NodeSettings(
            NodeSettings.DEFAULT.generator(),
            OptionalInt.of(nodes),
            Optional.empty(),
            1,
            Optional.empty(),
            ORIGIN),
        method,
        List.of());
  }

  /** Settings that name a method and leave the rest to it, but for those given. */
  static MethodSettings settings(
      String method,
      Optional<String> rbf,
      OptionalInt stencil,
      Optional<BoundaryStencil> boundary) {
    return new MethodSettings(
        method,
        rbf,
        OptionalDouble.empty(),
        false,
        stencil,
        OptionalInt.empty(),
        boundary,
        OptionalDouble.empty(),
        ORIGIN);
  }

  /** The contributions on the class path, with one in the place of any of its id. */
  static Services servicesWith(Contribution contribution) {
    Services found = Services.fromClassPath();
    Set<Contribution> all = new LinkedHashSet<>();
    for (Class<? extends Contribution> kind : Services.KINDS) {
      for (Contribution other : found.all(kind)) {
        if (!kind.isInstance(contribution) || !other.id().equals(contribution.id())) {
          all.add(other);
        }
      }
    }
    all.add(contribution);
    return new Services(all, List.of());
  }

  static Solution solve(Problem problem, Services services, int threads) {
    return new Solver(services, new Workers(threads, Progress.NONE)).solve(problem);
  }

  /** The values at the interior nodes. */
  static double[] values(Solution solution) {
    return IntStream.range(0, solution.nodes().interiorCount())
        .mapToDouble(solution::value)
        .toArray();
  }

  /** The largest error at an interior node. */
  static double error(Solution solution) {
    Expression exact = solution.problem().exact().orElseThrow();
    NodeSet nodes = solution.nodes();
    double error = 0;
    for (int node = 0; node < nodes.interiorCount(); node++) {
      error =
          Math.max(error, Math.abs(solution.value(node) - exact.at(nodes.x(node), nodes.y(node))));
    }
    return error;
  }
}
