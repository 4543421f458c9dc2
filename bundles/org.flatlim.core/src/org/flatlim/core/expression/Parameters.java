package org.flatlim.core.expression;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.flatlim.core.InputException;
import org.flatlim.core.Limits;

/** Parses parameters, each after those that it uses, and keeps the fault of each broken one. */
final class Parameters {
  /** The value of each sound parameter. */
  final Map<String, Term> terms = new LinkedHashMap<>();

  /** For each broken parameter, its own fault or that of one that it uses. */
  final Map<String, InputException> broken = new HashMap<>();

  /** Each fault once. */
  final Set<InputException> faults = new LinkedHashSet<>();

  private final Map<String, Scope.Definition> definitions = new LinkedHashMap<>();
  private final Map<String, Integer> levels = new HashMap<>();
  private final List<String> path = new ArrayList<>();
  private final Set<Variable> anyVariable = Set.of(Variable.values());

  Parameters(List<Scope.Definition> given) {
    for (Scope.Definition definition : given) {
      try {
        declare(definition);
      } catch (InputException fault) {
        faults.add(fault);
      }
    }
    for (Scope.Definition definition : definitions.values()) {
      try {
        resolve(definition);
      } catch (InputException fault) {
        faults.add(fault);
      }
    }
    terms.keySet().removeAll(broken.keySet());
  }

  private void declare(Scope.Definition definition) {
    String name = definition.name();
    if (!Lexer.isName(name)) {
      throw new InputException(
          definition.origin(),
          "'" + name + "' cannot be the name of a parameter.",
          "Start with a letter, and use only letters, digits and '_'.");
    }
    if (Vocabulary.isReserved(name)) {
      throw new InputException(
          definition.origin(),
          "The name '" + name + "' is reserved: expressions already give it a meaning.",
          "Call the parameter something else.");
    }
    Scope.Definition earlier = definitions.get(name);
    if (earlier != null) {
      int line = earlier.origin().line();
      throw new InputException(
          definition.origin(),
          "The parameter '"
              + name
              + "' is defined twice"
              + (line > 0 ? ", first on line " + line + "." : "."),
          "Remove or rename the duplicate.");
    }
    definitions.put(name, definition);
    // A stand-in, never read, lets a misspelling be matched with a name that comes later.
    terms.put(name, new Term(Operation.CONSTANT, Double.NaN));
  }

  /** Parses a parameter, if that is still to do, and gives its level: 1 if it uses no other. */
  private int resolve(Scope.Definition definition) {
    String name = definition.name();
    Integer known = levels.get(name);
    if (known != null) {
      return known;
    }
    InputException earlier = broken.get(name);
    if (earlier != null) {
      throw earlier;
    }
    if (path.contains(name)) {
      throw cycle(definition);
    }
    path.add(name);
    try {
      checkLevel(path.size(), definition);
      List<Token> tokens = Lexer.tokens(definition.text(), definition.origin());
      int level = 1;
      for (Token token : tokens) {
        Scope.Definition used = definitions.get(token.text());
        if (used != null) {
          level = Math.max(level, resolve(used) + 1);
        }
      }
      checkLevel(level, definition);
      terms.put(name, new Parser(tokens, definition.origin(), anyVariable, terms).parse());
      levels.put(name, level);
      return level;
    } catch (InputException fault) {
      broken.put(name, fault);
      throw fault;
    } finally {
      path.remove(path.size() - 1);
    }
  }

  private InputException cycle(Scope.Definition definition) {
    List<String> ring = new ArrayList<>(path.subList(path.indexOf(definition.name()), path.size()));
    ring.add(definition.name());
    return new InputException(
        definition.origin(),
        "The parameters are cyclic: " + String.join(" -> ", ring) + ".",
        "Break the cycle, so that none depends on itself.");
  }

  private static void checkLevel(int level, Scope.Definition definition) {
    if (level > Limits.NESTING) {
      throw new InputException(
          definition.origin(),
          "Parameters use one another past the limit of " + Limits.NESTING + " levels.",
          "Shorten the chain that '" + definition.name() + "' is in.");
    }
  }
}
