package org.flatlim.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.flatlim.core.Origin;
import org.flatlim.core.Progress;
import org.flatlim.core.Workers;
import org.flatlim.core.expression.Expression;
import org.flatlim.core.expression.Scope;
import org.flatlim.core.expression.Variable;
import org.flatlim.core.geometry.Domains;
import org.flatlim.core.geometry.Loops;
import org.flatlim.core.problem.Condition;
import org.flatlim.core.problem.Equation;
import org.flatlim.core.problem.MethodSettings;
import org.flatlim.core.problem.NodeSettings;
import org.flatlim.core.problem.Overrides;
import org.flatlim.core.problem.Probe;
import org.flatlim.core.problem.Problem;
import org.flatlim.core.problem.Setting;
import org.flatlim.core.spi.Services;

/** Studies of Laplace's equation on the unit square, whose solution is k exp(2x) cos(2y). */
final class Squares {
  static final Origin HERE = Origin.of("test");
  static final Services SERVICES = Services.fromClassPath();
  static final Workers WORKERS = new Workers(1, Progress.NONE);

  private Squares() {}

  static Study study(String source, String... sweeps) {
    return new Study(
        source,
        Squares::problem,
        Overrides.NONE,
        Stream.of(sweeps).map(text -> Sweep.parse(text, HERE)).toList());
  }

  /** Made-up results with an error for each point; NaN stands for a failure. */
  static StudyResults invented(Study study, IntToDoubleFunction error) {
    Map<String, Outcome> outcomes = new HashMap<>();
    for (int point = 0; point < study.size(); point++) {
      double value = error.applyAsDouble(point);
      double nodes = study.problem(point).nodes().interior().getAsInt();
      outcomes.put(
          study.key(point),
          Double.isNaN(value)
              ? new Outcome(Map.of(), "", "--shape: \"no\",\nnever")
              : new Outcome(
                  Map.of(Outcome.NODES, nodes, Outcome.RELATIVE_ERROR, value), "=1+1", ""));
    }
    return new StudyResults(study, outcomes);
  }

  private static Problem problem(Overrides overrides) {
    Scope scope =
        Scope.of(
            List.of(
                new Scope.Definition("k", overrides.parameters().getOrDefault("k", "1"), HERE)));
    Function<String, Expression> parse =
        text -> scope.parse(text, HERE, Set.of(Variable.X, Variable.Y));
    Expression zero = parse.apply("0");
    Expression u = parse.apply("k*exp(2*x)*cos(2*y)");
    int nodes = Integer.parseInt(overrides.settings().getOrDefault(Setting.NODES, "100"));
    return new Problem(
        "Square",
        Domains.of(Loops.rectangle(0, 0, 1, 1, "", HERE), List.of()),
        new Equation(parse.apply("1"), zero, zero, zero, zero),
        List.of(new Condition.Dirichlet(List.of("left", "right", "bottom", "top"), u, HERE)),
        overrides.parameters().containsKey("blind") ? Optional.empty() : Optional.of(u),
        new NodeSettings(
            overrides.settings().getOrDefault(Setting.GENERATOR, "uniform"),
            OptionalInt.of(nodes),
            Optional.empty(),
            1,
            Optional.empty(),
            HERE),
        MethodSettings.DEFAULT.withDegree(
            Integer.parseInt(overrides.settings().getOrDefault(Setting.DEGREE, "4"))),
        List.of(new Probe("mid", 0.5, 0.5, HERE)));
  }
}
