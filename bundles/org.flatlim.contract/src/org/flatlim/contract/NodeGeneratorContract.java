package org.flatlim.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import org.flatlim.core.Progress;
import org.flatlim.core.Workers;
import org.flatlim.core.geometry.Domain;
import org.flatlim.core.geometry.Domains;
import org.flatlim.core.geometry.Edge;
import org.flatlim.core.geometry.Loops;
import org.flatlim.core.geometry.NodeSet;
import org.flatlim.core.spi.Contribution;
import org.flatlim.core.spi.NodeGenerator;
import org.flatlim.core.spi.NodeRequest;
import org.junit.jupiter.api.Test;

/** What Flatlim relies on in a {@link NodeGenerator}, checked on a plate with a hole. */
public abstract class NodeGeneratorContract extends ContributionContract {
  private static final int NODES = 900;
  private static final NodeRequest BY_COUNT =
      new NodeRequest(OptionalInt.of(NODES), Optional.empty(), 1, Samples.ORIGIN);

  /** Creates the test. */
  protected NodeGeneratorContract() {}

  /** The generator under test. */
  protected abstract NodeGenerator generator();

  @Override
  final Contribution contribution() {
    return generator();
  }

  /** The count is met within 3 % by distinct nodes that fill the domain, at any size and place. */
  @Test
  public void fillsTheDomain() {
    for (Domain domain :
        List.of(Samples.plate(1, 0), Samples.plate(1e-6, 0), Samples.plate(100, 5e6))) {
      NodeSet nodes = generate(domain, BY_COUNT, 1);
      assertEquals(NODES, nodes.interiorCount(), 0.03 * NODES, "Interior nodes");
      double spacing = Math.sqrt(domain.area() / NODES);
      for (int node = 0; node < nodes.size(); node++) {
        double x = nodes.x(node);
        double y = nodes.y(node);
        assertTrue(
            node >= nodes.interiorCount()
                || domain.contains(x, y) && domain.distance(x, y, spacing) > 1e-6 * spacing,
            "Node " + node + " is not strictly inside.");
        assertTrue(
            distance(nodes, 0, node, x, y) > 1e-6 * spacing, "Node " + node + " is doubled.");
      }
      Random random = new Random(1);
      for (int trial = 0; trial < 500; trial++) {
        double x = domain.bounds().minX() + random.nextDouble() * domain.bounds().width();
        double y = domain.bounds().minY() + random.nextDouble() * domain.bounds().height();
        assertTrue(
            !domain.contains(x, y) || distance(nodes, 0, nodes.size(), x, y) < 3 * spacing,
            "There is a gap at " + x + ", " + y + ".");
      }
    }
  }

  /** Boundary nodes follow every edge, with parameters from 0 up to, but without, 1. */
  @Test
  public void coversEveryEdge() {
    Domain domain = Samples.plate(1, 0);
    NodeSet nodes = generate(domain, BY_COUNT, 1);
    for (int node = nodes.interiorCount(); node < nodes.size(); node++) {
      assertTrue(
          nodes.parameter(node) >= 0 && nodes.parameter(node) < 1, "The parameter of node " + node);
    }
    double spacing = Math.sqrt(domain.area() / NODES);
    for (Edge edge : domain.edges()) {
      for (double s = 0; s <= 1; s += 1.0 / 64) {
        assertTrue(
            distance(
                    nodes,
                    nodes.interiorCount(),
                    nodes.size(),
                    edge.curve().x(s),
                    edge.curve().y(s))
                < 2 * spacing,
            "There is a gap on " + edge.names() + ".");
      }
    }
  }

  /**
   * Where no feature asks for more, a spacing gives about one node for each square of that side.
   */
  @Test
  public void followsASpacing() {
    Domain domain = Domains.of(Loops.rectangle(0, 0, 1, 1, "", Samples.ORIGIN), List.of());
    double spacing = Math.sqrt(domain.area() / NODES);
    NodeRequest request =
        new NodeRequest(OptionalInt.empty(), Optional.of((x, y) -> spacing), 1, Samples.ORIGIN);
    assertEquals(NODES, generate(domain, request, 1).interiorCount(), 0.3 * NODES);
  }

  /** The same request gives the same nodes again, on any number of threads. */
  @Test
  public void isRepeatable() {
    Domain domain = Samples.plate(1, 0);
    NodeSet first = generate(domain, BY_COUNT, 1);
    NodeSet second = generate(domain, BY_COUNT, 3);
    assertEquals(first.size(), second.size());
    for (int node = 0; node < first.size(); node++) {
      assertEquals(first.x(node), second.x(node));
      assertEquals(first.y(node), second.y(node));
    }
  }

  private NodeSet generate(Domain domain, NodeRequest request, int threads) {
    return generator().generate(domain, request, new Workers(threads, Progress.NONE));
  }

  /** The distance from a point to the nearest of a range of nodes. */
  private static double distance(NodeSet nodes, int from, int to, double x, double y) {
    double least = Double.POSITIVE_INFINITY;
    for (int node = from; node < to; node++) {
      least = Math.min(least, Math.pow(nodes.x(node) - x, 2) + Math.pow(nodes.y(node) - y, 2));
    }
    return Math.sqrt(least);
  }
}
