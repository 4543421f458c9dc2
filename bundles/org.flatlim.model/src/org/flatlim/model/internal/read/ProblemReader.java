package org.flatlim.model.internal.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.flatlim.core.InputException;
import org.flatlim.core.Origin;
import org.flatlim.core.Spelling;
import org.flatlim.core.expression.Expression;
import org.flatlim.core.expression.Scope;
import org.flatlim.core.expression.Variable;
import org.flatlim.core.geometry.Domain;
import org.flatlim.core.geometry.Edge;
import org.flatlim.core.problem.Condition;
import org.flatlim.core.problem.Equation;
import org.flatlim.core.problem.MethodSettings;
import org.flatlim.core.problem.NodeSettings;
import org.flatlim.core.problem.Overrides;
import org.flatlim.core.problem.Probe;
import org.flatlim.core.problem.Problem;
import org.flatlim.core.problem.ProblemCheck;
import org.flatlim.core.spi.Services;
import org.flatlim.model.EdgeNames;
import org.flatlim.model.internal.xml.Attribute;
import org.flatlim.model.internal.xml.Tag;

/** Reads a problem, once, from tags that have passed the {@link StructureCheck}. */
public final class ProblemReader {
  private static final Set<Variable> ON_EDGE =
      Set.of(Variable.X, Variable.Y, Variable.NX, Variable.NY);
  private static final Set<Variable> IN_SOURCE =
      Set.of(Variable.X, Variable.Y, Variable.U, Variable.UX, Variable.UY);

  private final Tag root;
  private final String file;
  private final Path folder;
  private final Values values;
  private final SettingsReader settings;

  /** Reads the parameters. Node files are looked for in the folder. */
  public ProblemReader(Tag root, String file, Path folder, Overrides overrides) {
    this.root = root;
    this.file = file;
    this.folder = folder;
    this.values = new Values(file);
    this.settings = new SettingsReader(values, overrides);
    values.define(definitions(overrides.parameters()));
  }

  /** The names of the parameters, in the order of the file. */
  public static List<String> parameterNames(Tag root) {
    List<String> names = new ArrayList<>();
    for (Tag parameter : root.all("parameter")) {
      Attribute name = parameter.attribute("name");
      if (name != null) {
        names.add(name.value().strip());
      }
    }
    return names;
  }

  /** The faults found so far. */
  public List<InputException> faults() {
    return List.copyOf(values.faults());
  }

  /** The parameters. */
  public Scope scope() {
    return values.scope();
  }

  /** The problem; empty exactly if there are faults. */
  public Optional<Problem> read(@Nullable Services services) {
    Optional<Domain> domain = new DomainReader(values).read(root);
    Equation equation = equation(root.firstOrEmpty("equation"));
    List<Condition> conditions = conditions();
    Optional<Expression> exact = Optional.empty();
    for (Tag tag : root.all("exact")) {
      exact = values.expression(values.field(tag, "u"), Values.PLANE);
    }
    NodeSettings nodes = settings.nodes(root.firstOrEmpty("nodes"), folder);
    MethodSettings method = settings.method(root.firstOrEmpty("method"), services);
    List<Probe> probes = probes();
    if (domain.isEmpty()) {
      return Optional.empty();
    }
    Problem problem =
        new Problem(name(), domain.get(), equation, conditions, exact, nodes, method, probes);
    values.faults().addAll(ProblemCheck.faults(problem));
    return values.faults().isEmpty() ? Optional.of(problem) : Optional.empty();
  }

  /** The domain and the settings, around Laplace's equation; empty exactly if there are faults. */
  public Optional<Problem> readBare() {
    Optional<Domain> domain = new DomainReader(values).read(root);
    NodeSettings nodes = settings.nodes(root.firstOrEmpty("nodes"), folder);
    MethodSettings method = settings.method(root.firstOrEmpty("method"), null);
    if (!values.faults().isEmpty()) {
      return Optional.empty();
    }
    Set<String> names = new LinkedHashSet<>();
    for (Edge edge : domain.get().edges()) {
      names.add(edge.names().get(edge.names().size() - 1));
    }
    Equation laplace = equation(Tag.empty("equation"));
    List<Condition> zero =
        List.of(new Condition.Dirichlet(List.copyOf(names), laplace.source(), values.origin(root)));
    return Optional.of(
        new Problem(
            name(), domain.get(), laplace, zero, Optional.empty(), nodes, method, List.of()));
  }

  private List<Scope.Definition> definitions(Map<String, String> given) {
    List<String> names = parameterNames(root);
    for (String name : new TreeMap<>(given).keySet()) {
      if (!names.contains(name)) {
        values.fault(
            Origin.of("--set " + name),
            "The problem has no parameter '" + name + "'.",
            Spelling.nearest(name, names).map(near -> "Did you mean '" + near + "'? ").orElse("")
                + (names.isEmpty()
                    ? "Define it in the file with <parameter>."
                    : "It has " + String.join(", ", names) + "."));
      }
    }
    List<Scope.Definition> definitions = new ArrayList<>();
    for (Tag tag : root.all("parameter")) {
      Optional<Field> name = values.field(tag, "name");
      if (name.isPresent()) {
        String key = name.get().text();
        Attribute value = tag.attribute("value");
        String text = given.getOrDefault(key, value == null ? "" : value.value());
        Origin origin =
            given.containsKey(key) ? Origin.of("--set " + key) : values.origin(tag, "value");
        definitions.add(new Scope.Definition(key, text, origin));
      }
    }
    return definitions;
  }

  private String name() {
    Attribute name = root.attribute("name");
    if (name != null && !name.value().isBlank()) {
      return name.value().strip();
    }
    String base = file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
    return base.endsWith(".flatlim") ? base.substring(0, base.lastIndexOf('.')) : base;
  }

  private Equation equation(Tag tag) {
    return new Equation(
        values.expression(tag, "diffusion", Values.PLANE, "1"),
        values.expression(tag, "velocityX", Values.PLANE, "0"),
        values.expression(tag, "velocityY", Values.PLANE, "0"),
        values.expression(tag, "reaction", Values.PLANE, "0"),
        values.expression(tag, "source", IN_SOURCE, "0"));
  }

  private List<Condition> conditions() {
    List<Condition> conditions = new ArrayList<>();
    for (Tag tag : root.children()) {
      if (!Grammar.of(tag.name()).required().contains("on")) {
        continue;
      }
      Optional<Field> field = values.field(tag, "on");
      List<String> on = EdgeNames.split(field.isPresent() ? field.get().text() : "");
      Origin origin = values.origin(tag);
      Condition condition =
          switch (tag.name()) {
            case "dirichlet" -> new Condition.Dirichlet(on, onEdge(tag, "value"), origin);
            case "neumann" -> new Condition.Neumann(on, onEdge(tag, "flux"), origin);
            default ->
                new Condition.Robin(on, onEdge(tag, "coefficient"), onEdge(tag, "flux"), origin);
          };
      if (field.isPresent()) {
        conditions.add(condition);
      }
    }
    return conditions;
  }

  private Expression onEdge(Tag tag, String name) {
    return values.expression(tag, name, ON_EDGE, "0");
  }

  private List<Probe> probes() {
    List<Probe> probes = new ArrayList<>();
    for (Tag tag : root.all("probe")) {
      Optional<Field> name = values.field(tag, "name");
      double x = values.number(tag, "x");
      double y = values.number(tag, "y");
      if (name.isPresent() && !Double.isNaN(x) && !Double.isNaN(y)) {
        probes.add(new Probe(name.get().text(), x, y, values.origin(tag)));
      }
    }
    return probes;
  }
}
