package org.flatlim.core.problem;

import java.util.List;
import org.flatlim.core.Origin;
import org.flatlim.core.expression.Expression;

/** What holds on some edges. Its expressions are in x, y, nx and ny. */
public sealed interface Condition {
  /** The names of the edges. */
  List<String> on();

  /** Where the condition is defined. */
  Origin origin();

  /**
   * The condition {@code u = value}. It wins at a corner.
   *
   * @param on the names of the edges
   * @param value the solution there
   * @param origin where it is defined
   */
  record Dirichlet(List<String> on, Expression value, Origin origin) implements Condition {}

  /**
   * The condition {@code D du/dn = flux}, with n outward.
   *
   * @param on the names of the edges
   * @param flux the right side
   * @param origin where it is defined
   */
  record Neumann(List<String> on, Expression flux, Origin origin) implements Condition {}

  /**
   * The condition {@code D du/dn + coefficient u = flux}, with n outward.
   *
   * @param on the names of the edges
   * @param coefficient the factor of u
   * @param flux the right side
   * @param origin where it is defined
   */
  record Robin(List<String> on, Expression coefficient, Expression flux, Origin origin)
      implements Condition {}
}
