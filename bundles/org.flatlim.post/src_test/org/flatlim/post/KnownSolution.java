package org.flatlim.post;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.flatlim.core.Origin;
import org.flatlim.core.expression.Expression;
import org.flatlim.core.expression.Scope;
import org.flatlim.core.expression.Variable;
import org.flatlim.core.geometry.Domain;
import org.flatlim.core.geometry.Domains;
import org.flatlim.core.geometry.Loops;
import org.flatlim.core.geometry.NodeSet;
import org.flatlim.core.problem.Equation;
import org.flatlim.core.problem.MethodSettings;
import org.flatlim.core.problem.NodeSettings;
import org.flatlim.core.problem.Probe;
import org.flatlim.core.problem.Problem;
import org.flatlim.core.solution.Effort;
import org.flatlim.core.solution.ErrorEstimate;
import org.flatlim.core.solution.Sample;
import org.flatlim.core.solution.Solution;
import org.flatlim.core.solution.StencilReport;

/**
 * A solution that is {@code x + 2 y} everywhere, on the square from 0 to 4 with a square hole from
 * 1.5 to 2.5. Its interior nodes are (1, 1), (3, 1), (3, 3) and (1, 3), and it has one at each
 * corner.
 */
record KnownSolution(Problem problem, NodeSet nodes) implements Solution {
  private static final Origin HERE = Origin.of("test");

  /** With that exact solution, or none if the text is empty. */
  static KnownSolution comparedWith(String exact) {
    Domain domain =
        Domains.of(
            Loops.rectangle(0, 0, 4, 4, "", HERE),
            List.of(Loops.rectangle(1.5, 1.5, 2.5, 2.5, "hole", HERE)));
    Expression zero = parse("0");
    Problem problem =
        new Problem(
            "<plate> & hole",
            domain,
            new Equation(parse("1"), zero, zero, zero, zero),
            List.of(),
            exact.isEmpty() ? Optional.empty() : Optional.of(parse(exact)),
            NodeSettings.DEFAULT,
            MethodSettings.DEFAULT,
            List.of(new Probe("z", 1, 0.5, HERE), new Probe("a", 4, 4, HERE)));
    return new KnownSolution(
        problem,
        new NodeSet(
            domain,
            new double[] {1, 3, 3, 1},
            new double[] {1, 1, 3, 3},
            IntStream.range(0, 8).toArray(),
            new double[8]));
  }

  private static Expression parse(String text) {
    return Scope.EMPTY.parse(text, HERE, Set.of(Variable.X, Variable.Y));
  }

  @Override
  public MethodSettings method() {
    return problem.method();
  }

  @Override
  public double value(int node) {
    return at(nodes.x(node), nodes.y(node)).u();
  }

  @Override
  public Sample at(double x, double y) {
    return new Sample(x + 2 * y, 1, 2);
  }

  @Override
  public double integral() {
    return 90;
  }

  @Override
  public Map<String, Double> fluxes() {
    return Map.of("right", 4.0);
  }

  @Override
  public Optional<ErrorEstimate> estimate() {
    return Optional.empty();
  }

  @Override
  public StencilReport stencil(int node) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Effort effort() {
    return new Effort(1, 0, 0, 0, 0);
  }

  @Override
  public List<String> warnings() {
    return List.of();
  }
}
