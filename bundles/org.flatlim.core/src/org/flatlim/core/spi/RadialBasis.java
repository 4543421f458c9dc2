package org.flatlim.core.spi;

/** A radial basis function. */
public interface RadialBasis extends Contribution {
  /** The value at a distance. */
  double value(double r, double shape);
}
