package org.flatlim.nodes;

import static org.flatlim.nodes.Shape.ANNULUS;
import static org.flatlim.nodes.Shape.DUMBBELL;
import static org.flatlim.nodes.Shape.HERE;
import static org.flatlim.nodes.Shape.MANY_EDGES;
import static org.flatlim.nodes.Shape.PINHOLE;
import static org.flatlim.nodes.Shape.SLIT;
import static org.flatlim.nodes.Shape.SQUARE;
import static org.flatlim.nodes.Shape.circle;
import static org.flatlim.nodes.Shape.counted;
import static org.flatlim.nodes.Shape.distance;
import static org.flatlim.nodes.Shape.generator;
import static org.flatlim.nodes.Shape.nodes;
import static org.flatlim.nodes.Shape.polygon;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.flatlim.core.InputException;
import org.flatlim.core.Limits;
import org.flatlim.core.Progress;
import org.flatlim.core.Workers;
import org.flatlim.core.geometry.Domain;
import org.flatlim.core.geometry.Domains;
import org.flatlim.core.geometry.Loop;
import org.flatlim.core.geometry.NodeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratorsTest {
  @ParameterizedTest
  @CsvSource({"1,400,84", "0.2,8000,484", "0.2,500,124"})
  void uniformIsThePapersLattice(double height, int count, int boundary) {
    NodeSet nodes = nodes("uniform", polygon(0, 0, 1, 0, 1, height, 0, height), count);
    assertEquals(count, nodes.interiorCount());
    assertEquals(boundary, nodes.boundaryCount());
    assertEquals(1 / (Math.sqrt(count / height) + 1), nodes.x(0), 1e-15);
  }

  @ParameterizedTest
  @EnumSource(Shape.class)
  void frontsFillEveryShapeEvenly(Shape shape) {
    Domain domain = shape.domain();
    for (String id : List.of("quasi-uniform", "repel", "hexagonal")) {
      NodeSet nodes = nodes(id, domain, 1500);
      assertEquals(1500, nodes.interiorCount(), 45, id);
      checkQuality(domain, nodes);
      for (int edge = 0; edge < domain.edges().size() && shape != MANY_EDGES; edge++) {
        int later = edge;
        assertEquals(
            1,
            IntStream.range(nodes.interiorCount(), nodes.size())
                .filter(node -> nodes.edge(node) == later && nodes.parameter(node) == 0)
                .count());
      }
    }
  }

  @Property(tries = 30, seed = "5")
  void randomPlatesWithHoles(@ForAll long seed) {
    Random random = new Random(seed);
    double[] xy = new double[2 * (6 + random.nextInt(12))];
    for (int i = 0; i < xy.length; i += 2) {
      double angle = 2 * Math.PI * (i + random.nextDouble()) / xy.length;
      double radius = 0.6 + random.nextDouble();
      xy[i] = radius * Math.cos(angle);
      xy[i + 1] = radius * Math.sin(angle);
    }
    Domain plate = polygon(xy);
    Domain domain =
        Domains.of(
            new Loop(plate.edges(), HERE),
            List.of(circle(0, 0, plate.distance(0, 0, 9) * (0.01 + 0.98 * random.nextDouble()))));
    int count = 800 + random.nextInt(1500);
    NodeSet nodes = nodes(random.nextBoolean() ? "quasi-uniform" : "hexagonal", domain, count);
    assertEquals(count, nodes.interiorCount(), 0.03 * count);
    checkQuality(domain, nodes);
  }

  @ParameterizedTest
  @ValueSource(strings = {"uniform", "halton", "quasi-uniform", "repel", "hexagonal"})
  void countsAreMetOnAnyNumberOfThreads(String id) {
    Domain domain = ANNULUS.domain();
    for (int count : new int[] {50, 137, 1000, 9000}) {
      NodeSet nodes = nodes(id, domain, count);
      assertEquals(count, nodes.interiorCount(), id.equals("halton") ? 0 : 0.03 * count);
      NodeSet again = generator(id).generate(domain, counted(count), new Workers(3, Progress.NONE));
      for (int node = 0; node < nodes.size(); node++) {
        assertEquals(0, distance(again, node, nodes.x(node), nodes.y(node)));
        assertTrue(domain.contains(nodes.x(node), nodes.y(node)));
      }
    }
    assertEquals(2, nodes(id, SQUARE.domain(), 1).interiorCount(), 2);
  }

  @Test
  void gradesAMillionToOne() {
    Domain domain = SLIT.domain();
    DoubleBinaryOperator spacing =
        (x, y) ->
            Math.min(
                0.04,
                4e-8 + 0.25 * Math.min(Math.hypot(x - 0.4, y - 0.5), Math.hypot(x - 0.2, y - 0.2)));
    NodeSet nodes = nodes("quasi-uniform", domain, spacing);
    checkQuality(domain, nodes);
    Neighbours.Cursor cursor = new Neighbours(domain, nodes).cursor();
    for (double away = 1e-9; away < 0.2; away *= 1.5) {
      for (double[] p : new double[][] {{0.4 - away, 0.5}, {0.2 + away, 0.2}}) {
        assertTrue(
            distance(nodes, cursor.nearest(p[0], p[1]), p[0], p[1])
                < spacing.applyAsDouble(p[0], p[1]));
      }
    }
  }

  @Test
  void findsASmallPatchOfFineSpacing() {
    NodeSet nodes =
        nodes(
            "quasi-uniform",
            SQUARE.domain(),
            (x, y) -> Math.min(0.01, 1e-6 + 0.8 * Math.hypot(x - 0.37, y - 0.62)));
    assertTrue(
        IntStream.range(0, nodes.size())
            .anyMatch(node -> distance(nodes, node, 0.37, 0.62) < 2e-6));
  }

  @Test
  void smallFeaturesGetNodesButTinyEdgesDoNot() {
    NodeSet pinhole = nodes("quasi-uniform", PINHOLE.domain(), 2000);
    assertTrue(
        IntStream.range(pinhole.interiorCount(), pinhole.size())
                .filter(node -> pinhole.edge(node) == 4)
                .count()
            >= 16);
    NodeSet bell = nodes("quasi-uniform", DUMBBELL.domain(), 2000);
    assertTrue(
        IntStream.range(0, bell.interiorCount())
                .filter(node -> Math.abs(bell.x(node) - 0.5) < 0.1)
                .count()
            > 150);
    assertEquals(150, nodes("quasi-uniform", MANY_EDGES.domain(), 2000).boundaryCount(), 10);
  }

  @Test
  void roundedVerticesAreNotCorners() {
    double[] xy = new double[20_000];
    Arrays.setAll(
        xy, i -> Math.rint(5e3 * Math.cos(i / 2 * Math.PI / 5000 - i % 2 * Math.PI / 2)) / 5e3);
    assertEquals(150, nodes("quasi-uniform", polygon(xy), 2000).boundaryCount(), 10);
  }

  @Test
  void hexagonalIsALatticeBeyondTwoRows() {
    Domain domain = Domains.of(Shape.circle(0, 0, 1), List.of());
    NodeSet nodes = nodes("hexagonal", domain, (x, y) -> 0.02);
    Neighbours.Cursor cursor = new Neighbours(domain, nodes).cursor();
    int[] found = new int[7];
    for (int node = 0; node < nodes.interiorCount(); node++) {
      if (domain.distance(nodes.x(node), nodes.y(node), 1) > 3.4 * 0.02) {
        cursor.nearestVisible(nodes.x(node), nodes.y(node), 7, found);
        assertEquals(0.02, distance(nodes, found[1], nodes.x(node), nodes.y(node)), 1e-14);
        assertEquals(0.02, distance(nodes, found[6], nodes.x(node), nodes.y(node)), 1e-14);
      }
    }
  }

  @Test
  void refusesWhatItCannotDo() {
    Domain square = SQUARE.domain();
    refused("limit", () -> nodes("quasi-uniform", square, (x, y) -> 1e-5));
    refused(
        "limit", () -> nodes("quasi-uniform", square, (x, y) -> 1e-9 + 1e-3 * Math.hypot(x, y)));
    refused("limit", () -> nodes("halton", square, Limits.NODES + 1));
    refused("positive", () -> nodes("repel", square, (x, y) -> x - 0.5));
    for (String id : List.of("uniform", "halton", "hexagonal")) {
      refused("cannot grade", () -> nodes(id, square, (x, y) -> 0.05 + x / 10));
    }
    refused("none in the gap", () -> nodes("uniform", DUMBBELL.domain(), 1000));
    refused("No node fits", () -> nodes("uniform", square, (x, y) -> 5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"uniform", "halton", "quasi-uniform", "repel", "hexagonal"})
  void canBeCancelled(String id) {
    Progress cancelled =
        new Progress() {
          @Override
          public void report(String stage, double fraction) {}

          @Override
          public boolean isCancelled() {
            return true;
          }
        };
    assertThrows(
        CancellationException.class,
        () ->
            generator(id)
                .generate(SQUARE.domain(), counted(10_000_000), new Workers(1, cancelled)));
  }

  /** No node crowds another or a wall, and there are no holes, measured in the local spacing. */
  private static void checkQuality(Domain domain, NodeSet nodes) {
    Neighbours.Cursor cursor = new Neighbours(domain, nodes).cursor();
    int[] found = new int[5];
    for (int node = 0; node < nodes.interiorCount(); node++) {
      double x = nodes.x(node);
      double y = nodes.y(node);
      assertTrue(domain.contains(x, y));
      assertEquals(5, cursor.nearestVisible(x, y, 5, found));
      double spacing = distance(nodes, found[4], x, y);
      assertTrue(distance(nodes, found[1], x, y) > 0.5 * spacing);
      assertTrue(domain.distance(x, y, spacing) > 0.4 * spacing);
      for (int turn = 0; turn < 6; turn++) {
        double px = x + 1.3 * spacing * Math.cos(turn);
        double py = y + 1.3 * spacing * Math.sin(turn);
        assertTrue(
            !domain.contains(px, py)
                || distance(nodes, cursor.nearest(px, py), px, py) < 1.29 * spacing);
      }
    }
  }

  private static void refused(String words, Runnable action) {
    String message = assertThrows(InputException.class, action::run).getMessage();
    assertTrue(message.contains(words), message);
  }
}
