package org.flatlim.core.expression;

import java.util.List;
import java.util.Set;
import org.flatlim.core.InputException;
import org.flatlim.core.Origin;

/** The parameters of a problem, in which its expressions are read. Immutable. */
public final class Scope {
  /** No parameters. */
  public static final Scope EMPTY = of(List.of());

  /**
   * A parameter as the user wrote it.
   *
   * @param name a letter, then letters, digits and underscores; not a variable, function or pi
   * @param text an expression; its variables are checked wherever the parameter is used
   * @param origin where it stands
   */
  public record Definition(String name, String text, Origin origin) {}

  private final Parameters parameters;

  private Scope(List<Definition> definitions) {
    this.parameters = new Parameters(definitions);
  }

  /**
   * Reads parameters, which may use one another in any order.
   *
   * @throws InputException for the first bad name, bad expression or cycle
   */
  public static Scope of(List<Definition> definitions) {
    Scope scope = lenient(definitions);
    if (!scope.faults().isEmpty()) {
      throw scope.faults().get(0);
    }
    return scope;
  }

  /**
   * Reads the parameters that are sound and lists the others in {@link #faults()}. Parsing an
   * expression that uses a broken one throws the very exception that is in that list.
   */
  public static Scope lenient(List<Definition> definitions) {
    return new Scope(definitions);
  }

  /** What is wrong with the parameters. */
  public List<InputException> faults() {
    return List.copyOf(parameters.faults);
  }

  /**
   * Reads an expression.
   *
   * @param allowed the variables that it may depend on, directly or through parameters
   * @throws InputException with the column, the cause and a remedy
   */
  public Expression parse(String text, Origin origin, Set<Variable> allowed) {
    return new Formula(term(text, origin, allowed), text, origin);
  }

  /**
   * The value of a constant expression.
   *
   * @throws InputException if it cannot be read, depends on a variable or is not finite
   */
  public double number(String text, Origin origin) {
    double value = term(text, origin, Set.of()).value;
    if (!Double.isFinite(value)) {
      throw new InputException(
          origin,
          "The value is " + (Double.isNaN(value) ? "not a number." : "infinite."),
          "Look for a division by zero, or a root or logarithm of a negative number.");
    }
    return value;
  }

  private Term term(String text, Origin origin, Set<Variable> allowed) {
    List<Token> tokens = Lexer.tokens(text, origin);
    for (Token token : tokens) {
      InputException fault = parameters.broken.get(token.text());
      if (fault != null) {
        throw fault;
      }
    }
    return new Parser(tokens, origin, allowed, parameters.terms).parse();
  }
}
