package org.flatlim.core.spi;

/**
 * Something that plugs into Flatlim and describes itself. One instance serves all threads and all
 * solves, so it keeps no state.
 */
public interface Contribution {
  /** What files and flags call it: lower-case letters, digits and dashes. */
  String id();

  /** A line for lists and forms. */
  String description();
}
