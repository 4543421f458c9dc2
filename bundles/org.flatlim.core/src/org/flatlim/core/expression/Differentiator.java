package org.flatlim.core.expression;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/**
 * Takes exact derivatives in one variable within one graph, each term's only once. At a kink, abs
 * has slope 0, and min, max and if have the slope of the branch that gives the value.
 */
final class Differentiator {
  private final Graph graph;
  private final Variable variable;
  private final Map<Term, Term> slopes = new HashMap<>();

  Differentiator(Graph graph, Variable variable) {
    this.graph = graph;
    this.variable = variable;
  }

  /** The derivative of a term of the graph. */
  Term of(Term root) {
    for (Term term : root.inOrder(slopes.keySet())) {
      slopes.put(term, term.uses(variable) ? rule(term) : graph.constant(0));
    }
    return slope(root);
  }

  private Term slope(Term term) {
    return Objects.requireNonNull(slopes.get(term));
  }

  private Term rule(Term term) {
    if (term.operation == Operation.VARIABLE) {
      return graph.constant(1);
    }
    Term a = term.operands[0];
    Term da = slope(a);
    if (term.operation.arity == 1) {
      return term.operation == Operation.NEGATE
          ? negate(da)
          : graph.multiply(outerSlope(term, a), da);
    }
    Term b = term.operands[1];
    Term db = slope(b);
    return switch (term.operation) {
      case ADD, SUBTRACT -> graph.apply(term.operation, da, db);
      case MULTIPLY -> graph.add(graph.multiply(da, b), graph.multiply(a, db));
      case DIVIDE -> graph.divide(graph.subtract(da, graph.multiply(term, db)), b);
      case POWER -> powerSlope(term, a, b);
      case ATAN2 ->
          graph.divide(
              graph.subtract(graph.multiply(b, da), graph.multiply(a, db)),
              graph.add(square(a), square(b)));
      case MIN -> graph.apply(Operation.IF, graph.apply(Operation.AT_MOST, a, b), da, db);
      case MAX -> graph.apply(Operation.IF, graph.apply(Operation.AT_MOST, b, a), da, db);
      case IF -> graph.apply(Operation.IF, a, db, slope(term.operands[2]));
      case LESS, AT_MOST, EQUAL -> graph.constant(0);
      default -> throw new IllegalStateException("No rule for " + term.operation);
    };
  }

  /** The slope of a function of one operand, with respect to that operand. */
  private Term outerSlope(Term term, Term a) {
    Term one = graph.constant(1);
    return switch (term.operation) {
      case SQUARE -> graph.multiply(graph.constant(2), a);
      case SIGN -> graph.constant(0);
      case SIN -> graph.apply(Operation.COS, a);
      case COS -> negate(graph.apply(Operation.SIN, a));
      case TAN -> graph.add(one, square(term));
      case ASIN, ACOS ->
          graph.divide(
              term.operation == Operation.ASIN ? one : negate(one),
              graph.apply(Operation.SQRT, graph.subtract(one, square(a))));
      case ATAN -> graph.divide(one, graph.add(one, square(a)));
      case SINH -> graph.apply(Operation.COSH, a);
      case COSH -> graph.apply(Operation.SINH, a);
      case TANH -> graph.subtract(one, square(term));
      case EXP -> term;
      case LOG -> graph.divide(one, a);
      case SQRT -> graph.divide(graph.constant(0.5), term);
      case ABS -> graph.apply(Operation.SIGN, a);
      case ERF ->
          graph.multiply(
              graph.constant(2 / Math.sqrt(Math.PI)),
              graph.apply(Operation.EXP, negate(square(a))));
      default -> throw new IllegalStateException("No rule for " + term.operation);
    };
  }

  /** Never divides by the base, and takes its logarithm only where the exponent varies. */
  private Term powerSlope(Term power, Term base, Term exponent) {
    Term lowered = graph.apply(Operation.POWER, base, graph.subtract(exponent, graph.constant(1)));
    Term byBase = productOrZero(exponent, lowered);
    Term byExponent = productOrZero(power, graph.apply(Operation.LOG, base));
    return graph.add(
        graph.multiply(byBase, slope(base)), graph.multiply(byExponent, slope(exponent)));
  }

  /** A product that is zero with its first factor, even where the second is infinite. */
  private Term productOrZero(Term first, Term second) {
    Term product = graph.multiply(first, second);
    return second.isConstant() && Double.isFinite(second.value)
        ? product
        : graph.apply(Operation.IF, first, product, graph.constant(0));
  }

  private Term square(Term term) {
    return graph.apply(Operation.SQUARE, term);
  }

  private Term negate(Term term) {
    return graph.apply(Operation.NEGATE, term);
  }
}
