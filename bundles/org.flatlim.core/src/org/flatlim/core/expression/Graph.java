package org.flatlim.core.expression;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.flatlim.core.InputException;
import org.flatlim.core.Origin;

/** Builds terms on one thread, folding constants and making each distinct term only once. */
final class Graph {
  /** Terms in one graph. Text within the limits gets here only by many nested derivatives. */
  static final int LARGEST = 500_000;

  private final Map<Term, Term> terms = new HashMap<>();
  private final Map<Term, Term> adopted = new HashMap<>();
  private final Origin origin;

  /** An empty graph that blames this origin if it grows too large. */
  Graph(Origin origin) {
    this.origin = origin;
  }

  Term constant(double value) {
    return shared(new Term(Operation.CONSTANT, value));
  }

  Term variable(Variable variable) {
    return shared(new Term(Operation.VARIABLE, variable.ordinal()));
  }

  /** This graph's copy of a term of another one. */
  Term adopt(Term foreign) {
    for (Term term : foreign.inOrder(adopted.keySet())) {
      Term[] operands = new Term[term.operands.length];
      for (int i = 0; i < operands.length; i++) {
        operands[i] = Objects.requireNonNull(adopted.get(term.operands[i]));
      }
      adopted.put(term, shared(new Term(term.operation, term.value, operands)));
    }
    return Objects.requireNonNull(adopted.get(foreign));
  }

  Term add(Term a, Term b) {
    return apply(Operation.ADD, a, b);
  }

  Term subtract(Term a, Term b) {
    return apply(Operation.SUBTRACT, a, b);
  }

  Term multiply(Term a, Term b) {
    return apply(Operation.MULTIPLY, a, b);
  }

  Term divide(Term a, Term b) {
    return apply(Operation.DIVIDE, a, b);
  }

  /** An operation on terms of this graph. A product with the constant zero is zero everywhere. */
  Term apply(Operation operation, Term... operands) {
    Term plain = new Term(operation, 0, operands);
    Term a = operands[0];
    Term b = operands[Math.min(1, operands.length - 1)];
    Term c = operands[operands.length - 1];
    if (plain.variables == 0) {
      return constant(operation.apply(a.value, b.value, c.value));
    }
    Term simpler = simplify(operation, a, b, c);
    if (simpler != null) {
      return simpler;
    }
    boolean commutes = operation == Operation.ADD || operation == Operation.MULTIPLY;
    return shared(commutes && a.hashCode() > b.hashCode() ? new Term(operation, 0, b, a) : plain);
  }

  private @Nullable Term simplify(Operation operation, Term a, Term b, Term c) {
    return switch (operation) {
      case ADD -> a.is(0) ? b : b.is(0) ? a : null;
      case SUBTRACT -> b.is(0) ? a : a.is(0) ? apply(Operation.NEGATE, b) : null;
      case MULTIPLY -> a.isConstant() ? simplifyProduct(b, a) : simplifyProduct(a, b);
      case DIVIDE -> a.is(0) || b.is(1) ? a : null;
      case POWER -> simplifyPower(a, b);
      case NEGATE -> a.operation == Operation.NEGATE ? a.operands[0] : null;
      case IF -> a.isConstant() && !Double.isNaN(a.value) ? (a.is(0) ? c : b) : b == c ? b : null;
      default -> null;
    };
  }

  private @Nullable Term simplifyProduct(Term term, Term factor) {
    if (factor.is(0)) {
      return constant(0);
    }
    if (factor.is(1)) {
      return term;
    }
    return term == factor ? apply(Operation.SQUARE, term) : null;
  }

  private @Nullable Term simplifyPower(Term base, Term exponent) {
    if (exponent.is(0)) {
      return constant(1);
    }
    if (exponent.is(1)) {
      return base;
    }
    return exponent.is(2) ? apply(Operation.SQUARE, base) : null;
  }

  private Term shared(Term term) {
    Term known = terms.get(term);
    if (known != null) {
      return known;
    }
    if (terms.size() == LARGEST) {
      throw new InputException(
          origin,
          "With its parameters and derivatives written out, the expression is past the limit of "
              + LARGEST
              + " operations.",
          "Nest fewer derivatives, or simplify it.");
    }
    terms.put(term, term);
    return term;
  }
}
