package org.flatlim.methods.internal;

import org.flatlim.core.spi.Row;

/** Judges whether rounding has spoilt a row. */
final class RoundingCheck {
  private double condition;
  private boolean singular;

  RoundingCheck(int capacity) {}

  void reset() {
    condition = 0;
    singular = false;
  }

  void factored(DenseLu lu) {
    condition = Math.max(condition, lu.conditionEstimate());
    singular |= lu.isSingular();
  }

  void report(
      Row row, double[] weights, Functionals data, DenseLu lu, double radius, Functionals lower) {
    row.setConditioning(condition, singular || !(condition < 1e17));
  }
}
