package org.flatlim.solver.internal.unsteady;

/** The times at which data are read, so that a switch falls between two steps. */
public final class Instant {
  private static final double SHARE = 4e-15;

  private Instant() {}

  /** For the end of a step, which leaves a switch there to the next. */
  public static double before(double time) {
    return time * (1 - SHARE);
  }

  /** For what holds after a switch. */
  static double after(double time) {
    return Math.max(Double.MIN_NORMAL, time * (1 + SHARE));
  }
}
