package org.flatlim.algebra.internal.multigrid;

import java.util.Arrays;

/** A partition of a graph into small clusters, each of which is one node of a coarser level. */
final class Aggregates {
  private static final int FREE = -1;

  /** The cluster of each node. */
  final int[] of;

  final int count;
  private final Graph graph;

  /** A node whose neighbours are all free founds a cluster with them; the rest join a neighbour. */
  Aggregates(Graph graph) {
    this.graph = graph;
    int[] founded = new int[graph.size()];
    Arrays.fill(founded, FREE);
    int clusters = 0;
    for (int node = 0; node < founded.length; node++) {
      if (founded[node] == FREE && nearestCluster(node, founded) == FREE) {
        founded[node] = clusters;
        for (int k = graph.start()[node]; k < graph.start()[node + 1]; k++) {
          founded[graph.neighbours()[k]] = clusters;
        }
        clusters++;
      }
    }
    count = clusters;
    of = new int[founded.length];
    for (int node = 0; node < founded.length; node++) {
      of[node] = founded[node] == FREE ? nearestCluster(node, founded) : founded[node];
    }
  }

  private int nearestCluster(int node, int[] founded) {
    for (int k = graph.start()[node]; k < graph.start()[node + 1]; k++) {
      if (founded[graph.neighbours()[k]] != FREE) {
        return founded[graph.neighbours()[k]];
      }
    }
    return FREE;
  }

  /** The mean of a value over each cluster. */
  double[] mean(double[] values) {
    double[] means = new double[count];
    int[] members = new int[count];
    for (int node = 0; node < of.length; node++) {
      means[of[node]] += (values[node] - means[of[node]]) / ++members[of[node]];
    }
    return means;
  }

  /** Joins the clusters that have neighbouring nodes. */
  Graph coarseGraph() {
    int[] firstMember = new int[count];
    int[] nextMember = new int[of.length];
    Arrays.fill(firstMember, FREE);
    for (int node = of.length - 1; node >= 0; node--) {
      nextMember[node] = firstMember[of[node]];
      firstMember[of[node]] = node;
    }
    int[] start = new int[count + 1];
    int[] neighbours = new int[graph.neighbours().length];
    int[] seenBy = new int[count];
    int end = 0;
    for (int cluster = 0; cluster < count; cluster++) {
      seenBy[cluster] = cluster + 1;
      for (int node = firstMember[cluster]; node != FREE; node = nextMember[node]) {
        for (int k = graph.start()[node]; k < graph.start()[node + 1]; k++) {
          int other = of[graph.neighbours()[k]];
          if (seenBy[other] != cluster + 1) {
            seenBy[other] = cluster + 1;
            neighbours[end++] = other;
          }
        }
      }
      start[cluster + 1] = end;
    }
    return new Graph(start, Arrays.copyOf(neighbours, end));
  }
}
