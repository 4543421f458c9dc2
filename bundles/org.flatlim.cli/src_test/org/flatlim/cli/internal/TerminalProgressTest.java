package org.flatlim.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import org.junit.jupiter.api.Test;

class TerminalProgressTest {
  @Test
  void drawsOverItsOwnLineNotTooOftenAndWipesIt() {
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    try (TerminalProgress progress = new TerminalProgress(new PrintStream(screen), true)) {
      long later = System.nanoTime() + 1_000_000_000;
      progress.showAt(later, "Weights", 0.5);
      progress.showAt(later + 1, "Unseen", 0.6);
      progress.showAt(later + 1_000_000_000, "End", 7);
    }
    assertEquals(
        "\r[##########..........] 50% Weights\r[####################] 100% End   \r"
            + " ".repeat(31)
            + "\r",
        screen.toString());
  }
}
