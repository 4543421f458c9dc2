package org.flatlim.post.picture;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.flatlim.core.InputException;
import org.flatlim.core.Origin;
import org.flatlim.core.Spelling;
import org.flatlim.core.expression.Expression;
import org.flatlim.core.expression.Scope;
import org.flatlim.core.expression.Variable;
import org.flatlim.core.problem.Analysis;
import org.flatlim.core.problem.Coordinates;
import org.flatlim.core.problem.Discipline;
import org.flatlim.core.problem.Label;
import org.flatlim.core.problem.Problem;
import org.flatlim.core.problem.Role;
import org.flatlim.core.solution.ErrorEstimate;
import org.flatlim.core.solution.Sample;
import org.flatlim.plot.axes.Spread;
import org.flatlim.plot.field.ScalarField;

/** A field that can be shown of a problem's solutions: one with a name, or an expression. */
public final class Plotted {
  public static final String VALUE = "u";
  public static final String GRADIENT = "gradient";
  public static final String FLUX = "flux";
  public static final String FLUX_X = "flux.x";
  public static final String FLUX_Y = "flux.y";
  public static final String ERROR = "error";
  public static final String ESTIMATE = "estimate";

  /** The fields that have a name. */
  public static final List<String> NAMES =
      List.of(VALUE, GRADIENT, FLUX, FLUX_X, FLUX_Y, ERROR, ESTIMATE);

  private static final Origin ORIGIN = Origin.of("field");

  private final Problem problem;
  private final String text;

  /** One for each material; none if the field has a name. */
  private final List<Expression> formulas = new ArrayList<>();

  /**
   * Reads a field as {@link Presentation#withField} takes it.
   *
   * @throws InputException if it is neither a name nor an expression, or needs an exact solution
   *     that the problem lacks
   */
  public Plotted(Problem problem, String text) {
    this.problem = problem;
    this.text = text;
    if (text.equals(ERROR) && problem.exact().isEmpty()) {
      throw new InputException(
          ORIGIN,
          "The problem has no exact solution to take the error from.",
          "Add an 'exact' element, or show the estimate.");
    }
    for (int material = 0; material < problem.materials().size() && isExpression(); material++) {
      formulas.add(parse(material));
    }
  }

  /** The names of the fields that a state has. */
  public static List<String> offered(Moment moment) {
    return NAMES.stream()
        .filter(name -> !name.equals(ERROR) || moment.problem().exact().isPresent())
        .filter(name -> !name.equals(ESTIMATE) || moment.solution().estimate().isPresent())
        .toList();
  }

  /** What a field is called in the words of a discipline, with its unit. */
  public static String label(String text, Discipline discipline) {
    boolean plain = discipline == Discipline.GENERAL;
    Label value = discipline.label(Role.SOLUTION, Coordinates.PLANE);
    Label flux = discipline.label(Role.FLUX_DENSITY, Coordinates.PLANE);
    return switch (text) {
      case VALUE -> value.toString();
      case GRADIENT ->
          plain ? "|grad u|" : discipline.label(Role.GRADIENT, Coordinates.PLANE).toString();
      case FLUX -> plain ? "|flux|" : flux.toString();
      case FLUX_X -> plain ? "flux along x" : inUnitOf(flux, flux.name() + " along x");
      case FLUX_Y -> plain ? "flux along y" : inUnitOf(flux, flux.name() + " along y");
      case ERROR -> plain ? "error u − exact" : inUnitOf(value, "Error u − exact");
      case ESTIMATE -> plain ? "estimated error" : inUnitOf(value, "Estimated error");
      default -> text;
    };
  }

  /** A name with the unit of a label, if that has one. */
  static String inUnitOf(Label label, String name) {
    return label.unit().isEmpty() ? name : name + " (" + label.unit() + ")";
  }

  /** The name or the expression. */
  public String text() {
    return text;
  }

  /** What plots call it, with its unit. */
  public String label() {
    return label(text, problem.discipline());
  }

  /** The label without its unit, for a narrow list. */
  public String name() {
    return isExpression() ? text : label().split(" \\(")[0];
  }

  public boolean isExpression() {
    return !NAMES.contains(text);
  }

  /** Whether it is an error, of which few digits mean anything. */
  public boolean isRough() {
    return text.equals(ERROR) || text.equals(ESTIMATE);
  }

  /**
   * The field in one state, titled with that and with the problem's name.
   *
   * @throws InputException if it is the estimate and the solve made none
   */
  public ScalarField in(Moment moment) {
    String title =
        Stream.of(label(), moment.caption(), problem.name())
            .filter(part -> !part.isBlank())
            .collect(Collectors.joining(" · "));
    return new ScalarField(title, problem.partition(), values(moment), spread(moment));
  }

  /** The value of any field but the estimate. */
  public double of(Reading reading) {
    Sample sample = reading.sample();
    return switch (text) {
      case VALUE -> sample.u();
      case GRADIENT -> Math.hypot(sample.ux(), sample.uy());
      case FLUX -> {
        double[] flux = reading.flux();
        yield Math.hypot(flux[0], flux[1]);
      }
      case FLUX_X -> reading.flux()[0];
      case FLUX_Y -> reading.flux()[1];
      case ERROR -> sample.u() - reading.exact();
      default -> reading.of(formulas.get(reading.material()));
    };
  }

  private ScalarField.Values values(Moment moment) {
    if (moment.time().isEmpty()
        && formulas.stream().anyMatch(formula -> formula.uses(Variable.T))) {
      throw new InputException(
          ORIGIN,
          "This state does not know its time.",
          "Export the whole solution, and choose the time in the presentation.");
    }
    if (!text.equals(ESTIMATE)) {
      return (face, x, y) -> of(moment.read(face, x, y));
    }
    Optional<ErrorEstimate> estimate = moment.solution().estimate();
    if (estimate.isEmpty()) {
      throw moment.whole().estimate().isPresent()
          ? new InputException(
              ORIGIN,
              "There is no error estimate for " + moment.caption() + ".",
              "Show it for the last time or the first mode.")
          : new InputException(
              ORIGIN,
              "This solve made no error estimate.",
              "Solve with a tolerance, or ask for the estimate.");
    }
    return (face, x, y) -> estimate.get().at(x, y);
  }

  private Spread spread(Moment moment) {
    return switch (text) {
      case VALUE -> moment.eigenvalue().isPresent() ? Spread.SIGNED : Spread.PLAIN;
      case GRADIENT, FLUX, FLUX_X, FLUX_Y -> Spread.SPIKY;
      case ERROR -> Spread.SIGNED;
      default -> formulas.stream().anyMatch(Expression::usesGradient) ? Spread.SPIKY : Spread.PLAIN;
    };
  }

  private Expression parse(int material) {
    Map<String, Scope.Definition> parameters = new LinkedHashMap<>();
    problem.parameters(0).forEach(parameter -> parameters.put(parameter.name(), parameter));
    problem.parameters(material).forEach(parameter -> parameters.put(parameter.name(), parameter));
    Set<Variable> allowed = EnumSet.range(Variable.X, Variable.UY);
    if (!(problem.analysis() instanceof Analysis.Transient)) {
      allowed.remove(Variable.T);
    }
    try {
      return Scope.lenient(List.copyOf(parameters.values())).parse(text, ORIGIN, allowed);
    } catch (InputException fault) {
      if (!text.matches("[\\p{L}.]{3,}") || parameters.containsKey(text)) {
        throw fault;
      }
      Set<String> known = new LinkedHashSet<>(NAMES);
      known.addAll(parameters.keySet());
      throw new InputException(
          ORIGIN,
          "'" + text + "' is neither a field nor a parameter.",
          Spelling.nearest(text, known).map(near -> "Did you mean '" + near + "'? ").orElse("")
              + "Choose one of "
              + String.join(", ", NAMES)
              + ", or write an expression in u.");
    }
  }
}
