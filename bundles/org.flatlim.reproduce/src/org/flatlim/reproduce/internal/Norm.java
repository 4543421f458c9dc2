package org.flatlim.reproduce.internal;

import org.flatlim.study.Outcome;

/** The paper's measures of error. */
enum Norm {
  RMS("RMS error", "error.rms", 1),
  L2("relative L2 error", "error.relativeL2", 1),
  L2_PERCENT("L2 error in %", "error.relativeL2", 100);

  private final String label;
  private final String measure;
  private final double factor;

  Norm(String label, String measure, double factor) {
    this.label = label;
    this.measure = measure;
    this.factor = factor;
  }

  String label() {
    return label;
  }

  /** NaN for a solve that failed. */
  double of(Outcome outcome) {
    return factor * outcome.measure(measure);
  }
}
