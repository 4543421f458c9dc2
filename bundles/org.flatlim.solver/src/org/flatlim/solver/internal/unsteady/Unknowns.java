package org.flatlim.solver.internal.unsteady;

import java.util.Arrays;
import java.util.List;
import org.flatlim.core.expression.Interval;
import org.flatlim.core.geometry.NodeSet;
import org.flatlim.solver.internal.space.Space;

/**
 * The unknowns of a problem that is not steady: those of its space, and then the value at every
 * boundary node and corner point. The equation at such a node needs its rate of change. Immutable.
 */
public final class Unknowns {
  private final Space space;
  private final int[] firsts;
  private final List<Potential> potentials;

  /** Numbers them. */
  public Unknowns(Space space) {
    this.space = space;
    potentials =
        space.form().bodies().stream().map(body -> Potential.of(space.form(), body)).toList();
    firsts = new int[space.clouds().size() + 1];
    firsts[0] = space.size();
    for (int body = 0; body + 1 < firsts.length; body++) {
      firsts[body + 1] =
          firsts[body] + space.walls(body).points().end() - nodes(body).interiorCount();
    }
  }

  /** The nodes. */
  public Space space() {
    return space;
  }

  /** The nodes of one body. */
  public NodeSet nodes(int body) {
    return space.clouds().get(body).nodes();
  }

  /** How many there are. */
  public int size() {
    return firsts[firsts.length - 1];
  }

  /** The number of bodies. */
  public int bodies() {
    return firsts.length - 1;
  }

  /** The unknown for the value at a node or a corner point. */
  public int value(int body, int site) {
    int interior = nodes(body).interiorCount();
    return site < interior ? space.first(body) + site : firsts[body] + site - interior;
  }

  /** What a body's rows are applied to. */
  Potential potential(int body) {
    return potentials.get(body);
  }

  /** Whether that is other than u in any body. */
  boolean hasPotential() {
    return potentials.stream().anyMatch(potential -> potential != Potential.PLAIN);
  }

  /** The number of a body's nodes and corner points. */
  int sites(int body) {
    return nodes(body).interiorCount() + firsts[body + 1] - firsts[body];
  }

  /** The least and the greatest value of u in a vector. */
  public Interval range(double[] values) {
    double low = Double.POSITIVE_INFINITY;
    double high = -low;
    for (int k = 0; k < values.length; k = k + 1 == space.interiorCount() ? space.size() : k + 1) {
      low = Math.min(low, values[k]);
      high = Math.max(high, values[k]);
    }
    return new Interval(low, high);
  }

  /** The largest size of a value of u in a vector. */
  public double max(double[] values) {
    Interval range = range(values);
    return Math.max(-range.low(), range.high());
  }

  /** The interior node at which a vector is largest in size. */
  public Space.Tie peak(double[] values) {
    int peak = 0;
    for (int k = 1; k < space.interiorCount(); k++) {
      peak = Math.abs(values[k]) > Math.abs(values[peak]) ? k : peak;
    }
    return new Space.Tie(space.bodyOf(peak), peak - space.first(space.bodyOf(peak)));
  }

  /** A vector's values at the nodes, by body. */
  public double[][] atNodes(double[] values) {
    double[][] byBody = new double[bodies()][];
    for (int index = 0; index < byBody.length; index++) {
      int body = index;
      byBody[body] = new double[nodes(body).size()];
      Arrays.setAll(byBody[body], node -> values[value(body, node)]);
    }
    return byBody;
  }
}
