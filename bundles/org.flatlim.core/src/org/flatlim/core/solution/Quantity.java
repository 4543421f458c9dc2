package org.flatlim.core.solution;

/** A field that can be plotted. */
public enum Quantity {
  /** The solution. */
  VALUE,
  /** The length of the gradient. */
  GRADIENT,
  /** The difference from the exact solution, if the problem has one. */
  ERROR,
  /** The estimated error, if one was computed. */
  ESTIMATE
}
