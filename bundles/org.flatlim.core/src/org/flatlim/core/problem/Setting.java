package org.flatlim.core.problem;

import java.util.Locale;

/** The numerical settings that a flag or a study can override. */
public enum Setting {
  /** The number of interior nodes. It replaces a spacing or a node file. */
  NODES,
  /** The id of the node generator. */
  GENERATOR,
  /** The id of the method. */
  METHOD,
  /** The id of the radial basis. */
  RBF,
  /** The shape parameter, or {@code auto}. */
  SHAPE,
  /** The number of nodes in a stencil. */
  STENCIL,
  /** The polynomial degree. */
  DEGREE,
  /** The kind of boundary stencil. */
  BOUNDARY,
  /** The largest error wanted, over the largest size of the solution. */
  TOLERANCE;

  /** The name of the flag without its dashes. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
