package org.flatlim.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ImpatienceTest {
  private final List<String> heard = new ArrayList<>();
  private double seconds;
  private final Impatience impatience =
      new Impatience((stage, fraction) -> heard.add(stage), () -> (long) (1e9 * seconds));

  private boolean cancelsAt(double time, String stage, double fraction) {
    seconds = time;
    impatience.report(stage, fraction);
    return impatience.isCancelled();
  }

  @Test
  void cancelsOnceAStageHasShownThatItIsLong() {
    assertFalse(cancelsAt(0.2, "Weights", 0.001));
    assertFalse(cancelsAt(0.4, "Weights", 0.01));
    assertTrue(cancelsAt(0.6, "Weights", 0.1));
    assertTrue(cancelsAt(0.7, "Solving", 1));
    assertEquals(List.of("Weights", "Weights", "Weights", "Solving"), heard);
  }

  @Test
  void waitsForAnyNumberOfShortStages() {
    for (int stage = 0; stage < 50; stage++) {
      assertFalse(cancelsAt(stage, "Solving", 0));
      assertFalse(cancelsAt(stage + 0.5, "Solving", 0.5));
    }
  }

  @Test
  void keepsWorkThatIsWorthMoreThanTheStage() {
    assertFalse(cancelsAt(30, "Weights", 0));
    assertFalse(cancelsAt(31, "Weights", 0.25));
  }
}
