package org.flatlim.core.problem;

/** What a stencil knows at its boundary nodes. */
public enum BoundaryStencil {
  /** The boundary condition alone. */
  PAPER,
  /** The boundary condition and the equation. */
  HERMITE
}
