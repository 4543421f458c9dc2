package org.flatlim.core.geometry;

import java.util.Arrays;

/**
 * The nodes of a domain: the interior ones first, then those on the boundary. Immutable.
 *
 * <p>A node where two edges meet appears once, as the start ({@code s = 0}) of the later edge.
 */
public final class NodeSet {
  private final double[] xs;
  private final double[] ys;
  private final int[] edges;
  private final double[] parameters;

  /**
   * Copies the interior nodes and puts the boundary nodes on their true curves.
   *
   * @param edges for each boundary node, an index into {@link Domain#edges()}
   * @param parameters for each boundary node, its parameter on that edge
   */
  public NodeSet(
      Domain domain, double[] interiorX, double[] interiorY, int[] edges, double[] parameters) {
    if (interiorX.length != interiorY.length || edges.length != parameters.length) {
      throw new IllegalArgumentException("Arrays that describe the same nodes differ in length.");
    }
    int interior = interiorX.length;
    this.xs = Arrays.copyOf(interiorX, interior + edges.length);
    this.ys = Arrays.copyOf(interiorY, interior + edges.length);
    this.edges = edges.clone();
    this.parameters = parameters.clone();
    for (int i = 0; i < edges.length; i++) {
      Curve curve = domain.edges().get(edges[i]).curve();
      xs[interior + i] = curve.x(parameters[i]);
      ys[interior + i] = curve.y(parameters[i]);
    }
  }

  /** The number of all nodes. */
  public int size() {
    return xs.length;
  }

  /** The number of interior nodes, which is also the index of the first boundary node. */
  public int interiorCount() {
    return xs.length - edges.length;
  }

  /** The number of boundary nodes. */
  public int boundaryCount() {
    return edges.length;
  }

  /** A node's first coordinate. */
  public double x(int node) {
    return xs[node];
  }

  /** A node's second coordinate. */
  public double y(int node) {
    return ys[node];
  }

  /** The edge of a boundary node, which is given by its index among all nodes. */
  public int edge(int node) {
    return edges[node - interiorCount()];
  }

  /** The parameter on its edge of a boundary node, which is given by its index among all nodes. */
  public double parameter(int node) {
    return parameters[node - interiorCount()];
  }
}
