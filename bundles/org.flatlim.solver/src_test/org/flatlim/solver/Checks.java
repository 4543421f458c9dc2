package org.flatlim.solver;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.flatlim.core.solution.Solution;

/** Assertions that say by how much they failed. */
final class Checks {
  private Checks() {}

  static void below(double limit, double value) {
    assertTrue(value <= limit, value + " is not below " + limit);
  }

  static void warns(String words, Solution solution) {
    assertTrue(
        solution.warnings().stream().anyMatch(warning -> warning.contains(words)),
        solution.warnings().toString());
  }

  static void fails(Class<? extends RuntimeException> kind, String words, Trial trial) {
    String message = assertThrows(kind, trial::solve).getMessage();
    assertTrue(message.contains(words), message);
  }
}
