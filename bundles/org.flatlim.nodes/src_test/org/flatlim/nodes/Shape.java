package org.flatlim.nodes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.flatlim.core.Origin;
import org.flatlim.core.Progress;
import org.flatlim.core.Workers;
import org.flatlim.core.geometry.Curves;
import org.flatlim.core.geometry.Domain;
import org.flatlim.core.geometry.Domains;
import org.flatlim.core.geometry.Edge;
import org.flatlim.core.geometry.Loop;
import org.flatlim.core.geometry.Loops;
import org.flatlim.core.geometry.NodeSet;
import org.flatlim.core.spi.NodeGenerator;
import org.flatlim.core.spi.NodeRequest;
import org.flatlim.core.spi.Services;

/** Domains that are hard on nodes in different ways. */
enum Shape {
  SQUARE(() -> Domains.of(unitSquare(), List.of())),
  ANNULUS(() -> Domains.of(circle(0, 0, 1), List.of(circle(0, 0, 0.3)))),
  FAR_DISK(() -> Domains.of(circle(5e6, 5e6, 50), List.of())),
  TINY_L(() -> polygon(0, 0, 2e-7, 0, 2e-7, 2e-7, 1e-7, 2e-7, 1e-7, 1e-7, 0, 1e-7)),
  SLIT(() -> polygon(0, 0, 1, 0, 1, 0.5, 0.4, 0.5, 1, 0.5, 1, 1, 0, 1)),
  WEDGE(() -> polygon(0, 0, 1, 0, 1, 0.1)),
  CHAMFER(() -> polygon(0, 0, 1, 0, 1, 1 - 1e-6, 1 - 1e-6, 1, 0, 1)),
  PINHOLE(() -> Domains.of(unitSquare(), List.of(circle(0.3, 0.3, 1e-3)))),
  DUMBBELL(
      () ->
          polygon(
              0, 0, 0.4, 0, 0.4, 0.5, 0.6, 0.5, 0.6, 0, 1, 0, 1, 1, 0.6, 1, 0.6, 0.51, 0.4, 0.51,
              0.4, 1, 0, 1)),
  MANY_EDGES(
      () ->
          polygon(
              IntStream.range(0, 10_000)
                  .mapToDouble(i -> Math.cos(i / 2 * Math.PI / 2500 - i % 2 * Math.PI / 2))
                  .toArray()));

  static final Origin HERE = Origin.of("nodes");
  static final Workers ONE = new Workers(1, Progress.NONE);

  private final Supplier<Domain> maker;

  Shape(Supplier<Domain> maker) {
    this.maker = maker;
  }

  Domain domain() {
    return maker.get();
  }

  static NodeGenerator generator(String id) {
    return Services.fromClassPath().get(NodeGenerator.class, id, HERE);
  }

  static NodeRequest counted(int count) {
    return new NodeRequest(OptionalInt.of(count), Optional.empty(), 1, HERE);
  }

  static NodeSet nodes(String id, Domain domain, int count) {
    return generator(id).generate(domain, counted(count), ONE);
  }

  static NodeSet nodes(String id, Domain domain, DoubleBinaryOperator spacing) {
    return generator(id)
        .generate(domain, new NodeRequest(OptionalInt.empty(), Optional.of(spacing), 1, HERE), ONE);
  }

  static double distance(NodeSet nodes, int node, double x, double y) {
    return Math.hypot(nodes.x(node) - x, nodes.y(node) - y);
  }

  static Domain polygon(double... xy) {
    List<Edge> edges = new ArrayList<>();
    for (int i = 0; i < xy.length; i += 2) {
      edges.add(
          new Edge(
              List.of("wall"),
              Curves.line(xy[i], xy[i + 1], xy[(i + 2) % xy.length], xy[(i + 3) % xy.length]),
              HERE));
    }
    return Domains.of(new Loop(edges, HERE), List.of());
  }

  static Loop circle(double x, double y, double radius) {
    return Loops.circle(x, y, radius, "round", HERE);
  }

  static Loop unitSquare() {
    return Loops.rectangle(0, 0, 1, 1, "", HERE);
  }
}
