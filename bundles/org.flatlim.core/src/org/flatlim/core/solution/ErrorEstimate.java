package org.flatlim.core.solution;

/** How far a solution is from the truth, judged without the exact solution. */
public interface ErrorEstimate {
  /** The largest error over the largest size of the solution. */
  double relativeMax();

  /** The size of the error at a node, in the solution's units. */
  double at(int node);

  /** The size of the error at a point of the domain, in the solution's units. */
  double at(double x, double y);
}
