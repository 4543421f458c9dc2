package org.flatlim.reproduce.internal;

import org.flatlim.study.Outcome;

/**
 * A published error beside ours.
 *
 * @param norm how both are measured
 * @param published the paper's
 * @param trial how ours was computed
 * @param outcome what came of that
 */
record Comparison(Norm norm, double published, Trial trial, Outcome outcome) {
  /** The choices that the paper leaves open move an error by about this factor. */
  static final int TOLERATED = 3;

  double ours() {
    return norm.of(outcome);
  }

  double ratio() {
    return ours() / published;
  }

  boolean isMiss() {
    return !(ratio() <= TOLERATED);
  }

  String verdict() {
    return isMiss() ? "miss" : ratio() <= 1 ? "met" : "close";
  }
}
