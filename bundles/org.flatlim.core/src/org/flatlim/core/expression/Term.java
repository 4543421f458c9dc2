package org.flatlim.core.expression;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;

/**
 * An immutable node of an expression. Terms are equal if they do the same to the very same
 * operands, which is how a {@link Graph} finds common subexpressions in constant time.
 */
final class Term {
  final Operation operation;
  final Term[] operands;

  /** A constant's value or a variable's ordinal. */
  final double value;

  /** A bit, by ordinal, for each variable that the term depends on. */
  final int variables;

  private final int hash;

  Term(Operation operation, double value, Term... operands) {
    this.operation = operation;
    this.operands = operands;
    this.value = value;
    int used = operation == Operation.VARIABLE ? 1 << (int) value : 0;
    int mixed = 31 * operation.ordinal() + Double.hashCode(value);
    for (Term operand : operands) {
      used |= operand.variables;
      mixed = Integer.rotateLeft(mixed * 0x9E3779B1, 15) + operand.hash;
    }
    this.variables = used;
    this.hash = mixed;
  }

  boolean isConstant() {
    return operation == Operation.CONSTANT;
  }

  boolean is(double constant) {
    return isConstant() && value == constant;
  }

  boolean uses(Variable variable) {
    return (variables & 1 << variable.ordinal()) != 0;
  }

  /**
   * This term and all below it, each once and after its operands, without those in {@code done} and
   * what only they lead to. There is no recursion, since a long sum is a deep tree.
   */
  List<Term> inOrder(Set<Term> done) {
    List<Term> order = new ArrayList<>();
    Set<Term> listed = new HashSet<>();
    Deque<Term> path = new ArrayDeque<>();
    if (!done.contains(this)) {
      path.push(this);
    }
    while (!path.isEmpty()) {
      Term top = path.getFirst();
      int depth = path.size();
      for (Term operand : top.operands) {
        if (!listed.contains(operand) && !done.contains(operand)) {
          path.push(operand);
          break;
        }
      }
      if (path.size() == depth) {
        listed.add(path.pop());
        order.add(top);
      }
    }
    return order;
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Term term)
        || term.operation != operation
        || Double.compare(term.value, value) != 0) {
      return false;
    }
    for (int i = 0; i < operands.length; i++) {
      if (operands[i] != term.operands[i]) {
        return false;
      }
    }
    return true;
  }
}
