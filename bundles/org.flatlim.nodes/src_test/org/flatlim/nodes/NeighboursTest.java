package org.flatlim.nodes;

import static org.flatlim.nodes.Shape.ANNULUS;
import static org.flatlim.nodes.Shape.HERE;
import static org.flatlim.nodes.Shape.SLIT;
import static org.flatlim.nodes.Shape.SQUARE;
import static org.flatlim.nodes.Shape.circle;
import static org.flatlim.nodes.Shape.distance;
import static org.flatlim.nodes.Shape.nodes;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.flatlim.core.geometry.Domain;
import org.flatlim.core.geometry.Domains;
import org.flatlim.core.geometry.Loops;
import org.flatlim.core.geometry.NodeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class NeighboursTest {
  @ParameterizedTest
  @EnumSource(names = {"SQUARE", "ANNULUS", "FAR_DISK", "TINY_L", "PINHOLE", "DUMBBELL"})
  void agreesWithBruteForce(Shape shape) {
    Domain domain = shape.domain();
    NodeSet nodes = nodes("quasi-uniform", domain, 1200);
    Neighbours.Cursor cursor = new Neighbours(domain, nodes).cursor();
    Random random = new Random(3);
    for (int query = 0; query < 80; query++) {
      int centre = random.nextInt(nodes.interiorCount());
      int count = 1 + random.nextInt(400);
      double x = nodes.x(centre);
      double y = nodes.y(centre);
      double[] expected =
          IntStream.range(0, nodes.size())
              .filter(node -> domain.sees(x, y, nodes.x(node), nodes.y(node)))
              .mapToDouble(node -> distance(nodes, node, x, y))
              .sorted()
              .limit(count)
              .toArray();
      int[] found = new int[count];
      int size = cursor.nearestVisible(x, y, count, found);
      assertArrayEquals(
          expected,
          Arrays.stream(found, 0, size).mapToDouble(node -> distance(nodes, node, x, y)).toArray(),
          1e-8 * domain.bounds().diagonal());
      assertEquals(centre, cursor.nearest(x, y));
      for (int part : new int[] {count / 3 + 1, count / 2 + 1, count}) {
        int[] again = new int[part];
        assertEquals(Math.min(part, size), cursor.nearestVisibleFrom(centre, part, again));
        assertArrayEquals(Arrays.copyOf(found, part), again);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1e-7,0", "1e6,0", "100,5e6", "0.3,-7.1"})
  void tiesSurviveScaleAndPlace(double size, double at) {
    Domain unit = SQUARE.domain();
    Domain moved = Domains.of(Loops.rectangle(at, at, at + size, at + size, "", HERE), List.of());
    NodeSet unitNodes = nodes("uniform", unit, 400);
    NodeSet movedNodes = nodes("uniform", moved, 400);
    Neighbours reference = new Neighbours(unit, unitNodes);
    Neighbours.Cursor cursor = new Neighbours(moved, movedNodes).cursor();
    int[] expected = new int[40];
    int[] found = new int[40];
    for (int node = 0; node < unitNodes.size(); node++) {
      reference.cursor().nearestVisible(unitNodes.x(node), unitNodes.y(node), 40, expected);
      cursor.nearestVisible(movedNodes.x(node), movedNodes.y(node), 40, found);
      assertArrayEquals(expected, found);
    }
  }

  @Test
  void staysOnOneFaceOfASlit() {
    Domain domain = SLIT.domain();
    NodeSet nodes = nodes("quasi-uniform", domain, 3000);
    Neighbours.Cursor cursor = new Neighbours(domain, nodes).cursor();
    int[] found = new int[90];
    for (double s = 0; s < 0.5; s += 0.0625) {
      assertEquals(90, cursor.nearestVisibleFromEdge(2, s, 90, found));
      checkBelow(nodes, found);
      assertEquals(90, cursor.nearestVisible(1 - 0.6 * s, 0.49, 90, found));
      checkBelow(nodes, found);
    }
  }

  @Test
  void aPointOnAHoleSeesItsNeighboursThere() {
    Domain domain = ANNULUS.domain();
    NodeSet nodes = nodes("quasi-uniform", domain, 3000);
    int[] found = new int[60];
    assertEquals(60, new Neighbours(domain, nodes).cursor().nearestVisible(0.18, 0.24, 60, found));
    assertTrue(Arrays.stream(found).filter(node -> node >= nodes.interiorCount()).count() >= 4);
  }

  @Test
  void givesAllWhenThereAreTooFewOrAllTie() {
    Domain disk = Domains.of(circle(0, 0, 1), List.of());
    double[] parameters = IntStream.range(0, 3000).mapToDouble(i -> i / 3000.0).toArray();
    Neighbours.Cursor cursor =
        new Neighbours(
                disk, new NodeSet(disk, new double[1], new double[1], new int[3000], parameters))
            .cursor();
    assertEquals(20, cursor.nearestVisible(0, 0, 20, new int[20]));
    assertEquals(3001, cursor.nearestVisible(0.1, 0, 4000, new int[4000]));
  }

  private static void checkBelow(NodeSet nodes, int[] found) {
    for (int node : found) {
      assertTrue(nodes.y(node) <= 0.5 && (node < nodes.interiorCount() || nodes.edge(node) <= 2));
    }
  }
}
