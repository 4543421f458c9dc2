package org.flatlim.outline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.flatlim.core.InputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutlinesTest {
  private static final String SQUARE = "0,0\n4,0\n4,4\n0,4\n";
  private static final String HOLE = "1,1\n2,1\n1,2\n";

  /** A slot with round ends, in no order, with a round hole and a note. */
  private static final String SLOT =
      "0 LINE 8 flat 10 0 20 -1 11 4 21 -1 0 CIRCLE 8 0 10 2 20 0 40 0.5 "
          + "0 ARC 8 round~end 10 0 20 0 40 1 50 90 51 270 0 TEXT 1 note 0 LINE 8 flat 10 0 20 1 11 4.000001 21 1 "
          + "0 ARC 8 round~end 10 -4 20 0 40 1 50 90 51 270 230 -1";

  private static final String LIGHT =
      "0 LWPOLYLINE 90 3 70 1 10 0 20 0 10 2 20 0 42 -0.5 10 2 20 2";
  private static final String HEAVY =
      "0 POLYLINE 70 1 0 VERTEX 10 0 20 0 0 VERTEX 10 2 20 0 42 -0.5 0 VERTEX 10 2 20 2 0 SEQEND";

  private Path folder = Path.of("");

  @BeforeEach
  void useFolder(@TempDir Path temporary) {
    folder = temporary;
  }

  @Test
  void ringsEndInAnyOfThreeWays() throws IOException {
    Outline expected =
        read("o.csv", "x,y,loop\n" + HOLE.replace("\n", ",a\n") + SQUARE.replace("\n", ",b\n"));
    assertEquals(
        List.of(
            new Outline.Chain(
                1,
                1,
                List.of(
                    new Outline.Line("hole1", 2, 1),
                    new Outline.Line("hole1", 1, 2),
                    new Outline.Line("hole1", 1, 1)))),
        expected.holes());
    assertEquals(expected, read("o.csv", SQUARE + "\n" + HOLE));
    assertEquals(expected, read("o.csv", (SQUARE + "0,0\n" + HOLE).replace("\n", "\n\n")));
  }

  @Test
  void tablesNameAndBendTheirEdges() throws IOException {
    assertEquals(
        new Outline.Chain(
            -1,
            0,
            List.of(
                new Outline.Line("cut_face", 1, 0), new Outline.Arc("rim", -1, 0, 0, 0, false))),
        read("o.csv", "x;y;name;bulge\n-1;0;cut face\n1;0;rim;1,0\n").outer());
  }

  @Test
  void loosePiecesAreChained() throws IOException {
    assertEquals(
        new Outline(
            new Outline.Chain(
                0,
                -1,
                List.of(
                    new Outline.Line("flat", 4, -1),
                    new Outline.Arc("round_end", 4, 1, 4, 0, false),
                    new Outline.Line("flat", 0, 1),
                    new Outline.Arc("round_end", 0, -1, 0, 0, false))),
            List.of(new Outline.Circle("hole1", 2, 0, 0.5))),
        read("o.DXF", dxf(SLOT)));
  }

  @Test
  void polylinesKeepTheirBulges() throws IOException {
    Outline.Chain expected =
        new Outline.Chain(
            0,
            0,
            List.of(
                new Outline.Line("outer", 2, 0),
                new Outline.Arc("outer", 2, 2, 2.75, 1, true),
                new Outline.Line("outer", 0, 2),
                new Outline.Line("outer", 0, 0)));
    assertEquals(expected, read("o.dxf", dxf(LIGHT + " 10 0 20 2")).outer());
    assertEquals(
        expected,
        read("o.dxf", dxf(HEAVY.replace("0 SEQEND", "0 VERTEX 10 0 20 2 0 SEQEND"))).outer());
  }

  @Test
  void hiddenLayersAndPaperSpaceAreLeftOut() throws IOException {
    String tables = "0 SECTION 2 TABLES 0 LAYER 2 Axes 62 -7 0 ENDSEC ".replace(' ', '\n');
    assertEquals(
        read("o.dxf", dxf(SLOT)),
        read("o.dxf", tables + dxf(SLOT + " 0 SPLINE 8 axes 0 INSERT 67 1")));
  }

  @Test
  void faultsAreNamed() {
    refused("open: nothing continues it at (4.1, 1)", "o.dxf", dxf("0 LINE 10 0 20 0 11 4.1 21 1"));
    refused("open", "o.dxf", dxf(SLOT.replace("4.000001", "4.1")));
    refused("More than two edges", "o.dxf", dxf(SLOT + " 0 LINE 10 0 20 -1 11 4 21 -1"));
    refused("SPLINE on layer 'cam'", "o.dxf", dxf(SLOT + " 0 SPLINE 8 cam"));
    refused("hole lies outside", "o.dxf", dxf(SLOT + " 0 CIRCLE 10 9 20 9 40 1"));
    refused("no outline", "o.dxf", dxf("0 TEXT 1 note"));
    refused("ASCII DXF", "o.dxf", "AutoCAD Binary DXF\r\n");
    refused("ends too early", "o.dxf", dxf(SLOT).replace("0\nENDSEC\n0\nEOF\n", ""));
    refused("meets edge 'outer' from line 3", "o.csv", "0,0\n1,1\n1,0\n0,1\n");
    refused("open", "o.csv", "0,0\n1,1\n");
    refused("limit", "o.csv", SQUARE.repeat(13_000));
  }

  @Test
  void damagedFilesAreReadOrRefused() throws IOException {
    Random random = new Random(9);
    String alphabet = "0123456789.,;-e\"\n ";
    List<String> samples =
        List.of(
            "x,y,bulge\n" + SQUARE + "\n1,1,0.2\n2,1\n1,2\n", dxf(SLOT), dxf(LIGHT), dxf(HEAVY));
    for (int trial = 0; trial < 2000; trial++) {
      char[] text = samples.get(trial % 4).toCharArray();
      for (int hits = random.nextInt(3); hits >= 0; hits--) {
        text[random.nextInt(text.length)] = alphabet.charAt(random.nextInt(alphabet.length()));
      }
      try {
        if (read(trial % 4 == 0 ? "o.csv" : "o.dxf", new String(text)).outer()
            instanceof Outline.Chain chain) {
          Outline.Segment last = chain.segments().get(chain.segments().size() - 1);
          assertEquals(0, Math.hypot(last.x() - chain.x(), last.y() - chain.y()));
        }
      } catch (InputException refusal) {
        assertTrue(refusal.origin().file().startsWith(folder.toString()), refusal.getMessage());
      }
    }
  }

  /** A drawing from codes and values between spaces; a tilde stands for a space in a value. */
  private static String dxf(String entities) {
    return ("0 SECTION 2 ENTITIES " + entities + " 0 ENDSEC 0 EOF ")
        .replace(' ', '\n')
        .replace('~', ' ');
  }

  private Outline read(String name, String text) throws IOException {
    return Outlines.read(Files.writeString(folder.resolve(name), text));
  }

  private void refused(String words, String name, String text) {
    String message = assertThrows(InputException.class, () -> read(name, text)).getMessage();
    assertTrue(message.contains(words), message);
  }
}
