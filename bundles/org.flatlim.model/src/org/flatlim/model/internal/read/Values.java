package org.flatlim.model.internal.read;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.flatlim.core.InputException;
import org.flatlim.core.Origin;
import org.flatlim.core.expression.Expression;
import org.flatlim.core.expression.Scope;
import org.flatlim.core.expression.Variable;
import org.flatlim.model.internal.xml.Attribute;
import org.flatlim.model.internal.xml.Tag;

/**
 * Gives attributes their values and collects the faults on the way. After a fault it returns a
 * stand-in, so that reading can go on and find the next.
 */
final class Values {
  static final Set<Variable> PLANE = Set.of(Variable.X, Variable.Y);

  private final String file;
  private final Set<InputException> faults = new LinkedHashSet<>();
  private Scope scope = Scope.EMPTY;

  Values(String file) {
    this.file = file;
  }

  /** A faulty parameter is in it once, however often it is used. */
  Set<InputException> faults() {
    return faults;
  }

  void fault(Origin origin, String reason, String remedy) {
    faults.add(new InputException(origin, reason, remedy));
  }

  Scope scope() {
    return scope;
  }

  void define(List<Scope.Definition> definitions) {
    scope = Scope.lenient(definitions);
    faults.addAll(scope.faults());
  }

  Origin origin(Tag tag) {
    return new Origin(file, tag.line(), tag.name());
  }

  Origin origin(Tag tag, String name) {
    Attribute attribute = tag.attribute(name);
    return new Origin(
        file, attribute == null ? tag.line() : attribute.line(), tag.name() + " " + name);
  }

  /** An attribute's text. It is a fault if that is blank, or is required and missing. */
  Optional<Field> field(Tag tag, String name) {
    Attribute attribute = tag.attribute(name);
    boolean required = Grammar.of(tag.name()).required().contains(name);
    if (attribute != null && !attribute.value().isBlank()) {
      return Optional.of(new Field(attribute.value().strip(), origin(tag, name)));
    }
    if (required) {
      fault(
          origin(tag, name),
          "<" + tag.name() + "> has no " + name + ".",
          "Give it one: " + name + "=\"...\".");
    } else if (attribute != null) {
      fault(origin(tag, name), "The value is empty.", "Give one, or leave " + name + " out.");
    }
    return Optional.empty();
  }

  /** An attribute as an expression, or the given constant if it is missing or faulty. */
  Expression expression(Tag tag, String name, Set<Variable> allowed, String otherwise) {
    Optional<Expression> found = expression(field(tag, name), allowed);
    return found.isPresent() ? found.get() : scope.parse(otherwise, origin(tag, name), allowed);
  }

  /** Empty if the field is missing or faulty. */
  Optional<Expression> expression(Optional<Field> field, Set<Variable> allowed) {
    if (field.isPresent()) {
      try {
        return Optional.of(scope.parse(field.get().text(), field.get().origin(), allowed));
      } catch (InputException fault) {
        faults.add(fault);
      }
    }
    return Optional.empty();
  }

  /** NaN if the attribute is missing or faulty. */
  double number(Tag tag, String name) {
    return number(field(tag, name)).orElse(Double.NaN);
  }

  /** Empty if the field is missing or faulty. */
  OptionalDouble number(Optional<Field> field) {
    if (field.isPresent()) {
      try {
        return OptionalDouble.of(scope.number(field.get().text(), field.get().origin()));
      } catch (InputException fault) {
        faults.add(fault);
      }
    }
    return OptionalDouble.empty();
  }

  /** A whole number within bounds; empty if the field is missing or faulty. */
  OptionalInt whole(Optional<Field> field, int least, int most) {
    OptionalDouble number = number(field);
    if (number.isEmpty()) {
      return OptionalInt.empty();
    }
    double value = Math.rint(number.getAsDouble());
    String text = field.get().text();
    Origin origin = field.get().origin();
    if (Math.abs(value - number.getAsDouble()) > 1e-12 * Math.abs(value)) {
      fault(origin, "'" + text + "' is not a whole number.", "Give a whole number.");
    } else if (value > most) {
      fault(origin, "'" + text + "' is past the limit.", "Ask for at most " + most + ".");
    } else if (value < least) {
      fault(origin, "'" + text + "' is too small.", "Ask for at least " + least + ".");
    } else {
      return OptionalInt.of((int) value);
    }
    return OptionalInt.empty();
  }

  /** A number above zero; empty if the field is missing or faulty. */
  OptionalDouble positive(Optional<Field> field) {
    OptionalDouble number = number(field);
    if (number.orElse(1) <= 0) {
      String text = field.get().text();
      fault(field.get().origin(), "'" + text + "' is not above zero.", "Give a positive number.");
      return OptionalDouble.empty();
    }
    return number;
  }

  /** Whether a field holds the first of two words, in any case. Any third word is a fault. */
  boolean isFirstOf(Field field, String first, String second) {
    boolean isFirst = field.text().equalsIgnoreCase(first);
    if (!isFirst && !field.text().equalsIgnoreCase(second)) {
      fault(
          field.origin(),
          "'" + field.text() + "' is not a choice here.",
          "Write " + first + " or " + second + ".");
    }
    return isFirst;
  }
}
