package org.flatlim.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.flatlim.core.problem.Overrides;
import org.flatlim.core.problem.Problem;
import org.flatlim.outline.Outline;
import org.junit.jupiter.api.Test;

class OutlineImportTest {
  /** Three quarters of the unit disk, clockwise, with a hole. */
  private static final Outline SECTOR =
      new Outline(
          new Outline.Chain(
              0,
              0,
              List.of(
                  new Outline.Line("cut", 0, -1),
                  new Outline.Arc("rim", 1, 0, 0, 0, true),
                  new Outline.Line("cut", 0, 0))),
          List.of(new Outline.Circle("bore", -0.5, 1e-9, 1.0 / 3)));

  @Test
  void newProblemIsValidAndKeepsALargeArc() {
    Problem problem =
        Samples.parse(OutlineImport.newProblem(SECTOR, "<a>")).toProblem(Overrides.NONE);
    assertEquals("<a>", problem.name());
    assertEquals(Math.PI * (0.75 - 1.0 / 9), problem.domain().area(), 1e-14);
  }

  @Test
  void replacingShapesKeepsTheRest() {
    String text = OutlineImport.replaceShapes(Samples.parse(Samples.SQUARE), SECTOR);
    String shapes =
        """
        <domain>
            <path x="0" y="0">
              <line name="cut" x="0" y="-1"/>
              <arc name="rim" x="1" y="0" centerX="0" centerY="0" clockwise="true"/>
              <line name="cut" x="0" y="0"/>
            </path>
          </domain>
          <hole><circle name="bore" x="-0.5" y="1e-9" radius="0.3333333333333333"/></hole>""";
    assertEquals(Samples.SQUARE.replaceAll("<domain>.*", shapes), text);
  }
}
