package org.flatlim.solver.internal.assemble;

import org.flatlim.solver.internal.form.Jet;

/**
 * Reads the solution at a point from the {@link BodyProblem#slots() data} of a body. These are the
 * weights of a row, kept apart from the data so that those can change.
 *
 * @param body the body's index
 * @param slots the data that are read
 * @param weights their factors, for each of the first entries of a {@link Jet}
 */
public record Gauge(int body, int[] slots, double[][] weights) {
  /** One entry of the jet, from the data of all bodies. */
  public double read(int entry, double[][] data) {
    double[] own = data[body];
    double[] factors = weights[entry];
    // Four sums do not wait for one another.
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int k = 0;
    for (; k + 3 < slots.length; k += 4) {
      s0 += factors[k] * own[slots[k]];
      s1 += factors[k + 1] * own[slots[k + 1]];
      s2 += factors[k + 2] * own[slots[k + 2]];
      s3 += factors[k + 3] * own[slots[k + 3]];
    }
    for (; k < slots.length; k++) {
      s0 += factors[k] * own[slots[k]];
    }
    return s0 + s1 + (s2 + s3);
  }

  /** A new jet, which is zero where the gauge has no weights. */
  public double[] jet(double[][] data) {
    double[] jet = new double[Jet.SIZE];
    for (int entry = 0; entry < weights.length; entry++) {
      jet[entry] = read(entry, data);
    }
    return jet;
  }
}
