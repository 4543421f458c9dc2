package org.flatlim.core.spi;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleBinaryOperator;
import org.flatlim.core.Origin;

/**
 * How many nodes a generator should place, and where.
 *
 * @param interior the number of interior nodes; empty if the spacing decides it
 * @param spacing the distance between nodes at a point of the domain, positive and finite; empty if
 *     there is a count
 * @param seed for random numbers
 * @param origin what to blame if the request cannot be met
 * @param coarsening since 1.1: by how much, from 1 up, the nodes in gaps and along bends may be
 *     coarser than a fit of all polynomials needs; by its square in the middle of a long straight
 *     gap
 */
public record NodeRequest(
    OptionalInt interior,
    Optional<DoubleBinaryOperator> spacing,
    long seed,
    Origin origin,
    double coarsening) {
  /** A request that resolves small features fully. */
  public NodeRequest(
      OptionalInt interior, Optional<DoubleBinaryOperator> spacing, long seed, Origin origin) {
    this(interior, spacing, seed, origin, 1);
  }
}
