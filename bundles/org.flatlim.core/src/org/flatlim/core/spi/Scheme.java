package org.flatlim.core.spi;

import org.flatlim.core.problem.BoundaryStencil;
import org.flatlim.core.problem.MethodSettings;

/** A method with its settings fixed. Immutable. */
public interface Scheme {
  /** The settings in force, with defaults filled in and those that it does not read left empty. */
  MethodSettings settings();

  /** The number of nodes in a stencil, boundary nodes included. */
  int stencilSize();

  /** The size to which a stencil grows, for a second try, if its row is spoilt. */
  default int largestStencil() {
    return stencilSize();
  }

  /** What stencils hold at their boundary nodes. */
  BoundaryStencil boundary();

  /** Whether stencils also state the equation at their interior nodes. */
  default boolean statesEquationInside() {
    return false;
  }

  /** The polynomial degree of about the same accuracy; values between nodes are fitted at it. */
  int degree();

  /** A new rule with its own work space, for use by one thread. */
  RowRule newRule();
}
