package org.flatlim.solver.internal.time;

/**
 * How closely steps follow the solution.
 *
 * @param tolerance the error that one step may leave at the next kept time, over the scale of u
 * @param loosest what the tolerance may grow to if it takes many steps
 * @param scales the scale of u for each kept time; empty for a first, rough run that is to find
 *     them
 * @param leniency by what factor the error may be larger before each kept time
 * @param eased whether jumps of the boundary data are spread over a short time
 */
public record Pace(
    double tolerance, double loosest, double[] scales, double[] leniency, boolean eased) {
  /** That of the first run. */
  public static Pace rough(boolean eased) {
    return new Pace(3e-3, 3e-3, new double[0], new double[0], eased);
  }

  boolean isRough() {
    return scales.length == 0;
  }
}
