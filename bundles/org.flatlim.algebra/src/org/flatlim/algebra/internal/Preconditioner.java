package org.flatlim.algebra.internal;

/** A fixed linear map that approximates the inverse of a matrix. */
public interface Preconditioner {
  /** Overwrites the solution, which must be another array than the right-hand side. */
  void apply(double[] rhs, double[] solution);
}
