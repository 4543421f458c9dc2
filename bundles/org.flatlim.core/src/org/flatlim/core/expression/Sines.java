package org.flatlim.core.expression;

/**
 * Sine and cosine within two units in the last place, without branches or integers, so that the JIT
 * compiler can vectorise them, which it cannot do with Math.sin. The angle is reduced by quarter
 * turns after Cody and Waite, and the rest goes into Taylor polynomials.
 */
final class Sines {
  /** Up to here, the turns times either of the first two parts of pi/2 is exact. */
  private static final double LARGEST_ANGLE = 1e6;

  private static final double QUARTER_TURN_HIGH = 0x1.921fb544p0;
  private static final double QUARTER_TURN_MIDDLE = 0x1.0b4611a6p-34;
  private static final double QUARTER_TURN_LOW = 0x1.3198a2e037073p-69;

  private Sines() {}

  /** The sine of an angle plus no or one quarter turn; the latter is its cosine. */
  static double of(double angle, double quarterTurns) {
    if (Math.abs(angle) > LARGEST_ANGLE) {
      return quarterTurns == 0 ? Math.sin(angle) : Math.cos(angle);
    }
    double rest = rest(angle);
    double quadrant = quadrant(angle, quarterTurns);
    return Math.abs(quadrant) == 1 ? cosinePart(rest, quadrant) : sinePart(rest, quadrant);
  }

  /**
   * The same for many angles, in loops that are each short enough to be vectorised. It overwrites
   * {@code out} and the two work arrays.
   */
  static void of(
      double[] angles,
      double quarterTurns,
      int count,
      double[] out,
      double[] rests,
      double[] quadrants) {
    for (int i = 0; i < count; i++) {
      rests[i] = rest(angles[i]);
    }
    for (int i = 0; i < count; i++) {
      quadrants[i] = quadrant(angles[i], quarterTurns);
    }
    for (int i = 0; i < count; i++) {
      out[i] = sinePart(rests[i], quadrants[i]);
    }
    for (int i = 0; i < count; i++) {
      out[i] += cosinePart(rests[i], quadrants[i]);
    }
    for (int i = 0; i < count; i++) {
      if (Math.abs(angles[i]) > LARGEST_ANGLE) {
        out[i] = of(angles[i], quarterTurns);
      }
    }
  }

  private static double turns(double angle) {
    return Math.rint(angle * (2 / Math.PI));
  }

  private static double rest(double angle) {
    double turns = turns(angle);
    return angle
        - turns * QUARTER_TURN_HIGH
        - turns * QUARTER_TURN_MIDDLE
        - turns * QUARTER_TURN_LOW;
  }

  /** The quarter turns without the whole turns: from -2 to 2. */
  private static double quadrant(double angle, double quarterTurns) {
    double turns = turns(angle) + quarterTurns;
    return turns - 4 * Math.rint(turns * 0.25);
  }

  /** sin(r) cos(quadrant pi/2). */
  private static double sinePart(double r, double quadrant) {
    double z = r * r;
    double series = 1 / 6227020800.0 - z * (1 / 1307674368000.0 - z * (1 / 355687428096000.0));
    series = 1 / 5040.0 - z * (1 / 362880.0 - z * (1 / 39916800.0 - z * series));
    return (r - r * z * (1 / 6.0 - z * (1 / 120.0 - z * series))) * (1 - Math.abs(quadrant));
  }

  /** cos(r) sin(quadrant pi/2). */
  private static double cosinePart(double r, double quadrant) {
    double z = r * r;
    double series = 1 / 479001600.0 - z * (1 / 87178291200.0 - z * (1 / 20922789888000.0));
    series = 1 / 720.0 - z * (1 / 40320.0 - z * (1 / 3628800.0 - z * series));
    return (1 - z * (0.5 - z * (1 / 24.0 - z * series))) * (quadrant * (2 - Math.abs(quadrant)));
  }
}
