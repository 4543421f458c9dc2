package org.flatlim.core.geometry;

import static java.lang.Math.PI;
import static org.flatlim.core.geometry.Shapes.ONE;
import static org.flatlim.core.geometry.Shapes.curve;
import static org.flatlim.core.geometry.Shapes.domain;
import static org.flatlim.core.geometry.Shapes.loop;
import static org.flatlim.core.geometry.Shapes.polygon;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Seeded shapes, against closed forms and brute force. */
class RandomShapesTest {
  @Property(tries = 25, seed = "11")
  void wavyDisks(@ForAll long seed) {
    Random random = new Random(seed);
    double depth = 0.4 * random.nextDouble();
    int lobes = 2 + random.nextInt(9);
    double phase = 6 * random.nextDouble();
    String radius = "(1+" + depth + "*cos(" + lobes + "*t+" + phase + "))";
    Domain domain =
        domain(
            loop(
                curve(
                    radius + "*cos(t)",
                    radius + "*sin(t)",
                    0,
                    (random.nextBoolean() ? 2 : -2) * PI)));
    assertEquals(PI * (1 + depth * depth / 2), domain.area(), 1e-12);
    assertEquals(
        PI / 2 * (1 + 3 * depth * depth + 3 * Math.pow(depth, 4) / 8),
        domain.integrate((x, y) -> x * x + y * y, (x, y) -> 0.25, 5, ONE),
        1e-10);
    double[] fine = new double[8000];
    for (int i = 0; i < fine.length; i += 2) {
      double t = 2 * PI * i / fine.length;
      fine[i] = (1 + depth * Math.cos(lobes * t + phase)) * Math.cos(t);
      fine[i + 1] = (1 + depth * Math.cos(lobes * t + phase)) * Math.sin(t);
    }
    compare(domain, fine, 2e-5, random);
  }

  @Property(tries = 60, seed = "12")
  void jaggedPolygons(@ForAll long seed) {
    Random random = new Random(seed);
    double[] xy = new double[2 * (5 + random.nextInt(200))];
    for (int i = 0; i < xy.length; i += 2) {
      double t = 2 * PI * (i + random.nextDouble()) / xy.length;
      double radius = 0.5 + random.nextDouble();
      xy[i] = radius * Math.cos(t);
      xy[i + 1] = radius * Math.sin(t);
    }
    Domain domain = domain(polygon(xy));
    assertEquals(domain.area(), domain.integrate((x, y) -> 1, (x, y) -> 0.4, 2, ONE), 1e-12);
    compare(domain, xy, 1e-11, random);
  }

  private static void compare(Domain domain, double[] xy, double tolerance, Random random) {
    Path2D path = new Path2D.Double();
    List<Line2D> sides = new ArrayList<>();
    for (int i = 0; i < xy.length; i += 2) {
      Line2D side =
          new Line2D.Double(xy[i], xy[i + 1], xy[(i + 2) % xy.length], xy[(i + 3) % xy.length]);
      sides.add(side);
      path.append(side, true);
    }
    double lastX = 0;
    double lastY = 0;
    for (int i = 0; i < 60; i++) {
      double x = 3 * random.nextDouble() - 1.5;
      double y = 3 * random.nextDouble() - 1.5;
      double distance =
          sides.stream().mapToDouble(side -> side.ptSegDist(x, y)).min().orElseThrow();
      assertEquals(distance, domain.distance(x, y, 9), tolerance);
      assertEquals(distance, domain.nearest(x, y).distance(), tolerance);
      assertEquals(path.contains(x, y), domain.contains(x, y));
      if (domain.contains(x, y)) {
        Line2D sight = new Line2D.Double(lastX, lastY, x, y);
        assertEquals(
            sides.stream().noneMatch(sight::intersectsLine), domain.sees(lastX, lastY, x, y));
        Domain.View view = domain.viewFrom(x, y, Plane.norm(lastX - x, lastY - y));
        assertEquals(sides.stream().noneMatch(sight::intersectsLine), view.sees(lastX, lastY));
        lastX = x;
        lastY = y;
      }
    }
  }
}
