package org.flatlim.core.solution;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flatlim.core.geometry.NodeSet;
import org.flatlim.core.problem.MethodSettings;
import org.flatlim.core.problem.Problem;

/**
 * A solved problem. Safe for any number of threads. Values between nodes come from local polynomial
 * fits, which are made on first use and kept.
 */
public interface Solution {
  /** The problem as it was given. */
  Problem problem();

  /** The method's settings in force, with defaults and automatic choices filled in. */
  MethodSettings method();

  /** The nodes. */
  NodeSet nodes();

  /** The value at an interior or boundary node. */
  double value(int node);

  /**
   * The value and gradient at a point of the domain. The point is not checked: just outside, the
   * nearest fit is continued, and farther out the result means nothing.
   */
  Sample at(double x, double y);

  /** The integral of u over the domain. */
  double integral();

  /** The integral of {@code D du/dn} along the edges of each name, in the domain's order. */
  Map<String, Double> fluxes();

  /** The estimated error, if a tolerance, an automatic shape or the caller asked for it. */
  Optional<ErrorEstimate> estimate();

  /** The local problem of an interior node, computed again. */
  StencilReport stencil(int node);

  /** What the solve cost. */
  Effort effort();

  /** What the user should know before trusting the numbers; each carries its remedy. */
  List<String> warnings();
}
