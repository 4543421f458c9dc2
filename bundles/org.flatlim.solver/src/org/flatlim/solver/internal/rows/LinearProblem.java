package org.flatlim.solver.internal.rows;

import org.flatlim.core.InputException;
import org.flatlim.core.SolveException;
import org.flatlim.core.Workers;
import org.flatlim.core.geometry.NodeSet;
import org.flatlim.solver.internal.Norms;

/** A linear equation on a cloud of nodes: everything that stencils are made from. Immutable. */
public final class LinearProblem {
  private static final int BATCH = 256;

  private final Cloud cloud;
  private final Terms terms;

  /** The equation's terms at every node. The first three are empty if they are all zero. */
  private final double[] slopeX;

  private final double[] slopeY;
  private final double[] reaction;

  /** NaN at a node where the equation cannot be stated. */
  private final double[] free;

  /** The cloud's equation, with the given source in place of its own. */
  public LinearProblem(Cloud cloud, Source source, Workers workers) {
    this.cloud = cloud;
    this.terms = new Terms(cloud.problem().equation(), source);
    NodeSet nodes = cloud.nodes();
    int lower = terms.hasLower() ? nodes.size() : 0;
    slopeX = new double[lower];
    slopeY = new double[lower];
    reaction = new double[lower];
    free = new double[nodes.size()];
    workers.forEach(nodes.size(), BATCH, (from, to) -> evaluateWhereDefined(newTerms(), from, to));
    for (int node = nodes.interiorCount(); node < nodes.size(); node++) {
      // At a corner the equation can contradict the conditions, or follow from them.
      if (cloud.boundary().isCorner(node)) {
        free[node] = Double.NaN;
      }
    }
  }

  /** The nodes and their conditions. */
  public Cloud cloud() {
    return cloud;
  }

  /** Whether adding a constant to u breaks a condition or the equation. */
  public boolean fixesLevel() {
    return cloud.boundary().fixesLevel() || Norms.max(reaction) > 0;
  }

  /** Refuses coefficients that are undefined at more interior nodes than a few points explain. */
  public void checkTerms() {
    int undefined = 0;
    for (int node = 0; node < cloud.nodes().interiorCount(); node++) {
      if (Double.isNaN(free[node]) && ++undefined > 1) {
        evaluate(newTerms(), node, node + 1);
      }
    }
  }

  /** Whether the coefficients are the same everywhere. */
  public boolean isUniform() {
    return terms.isUniform();
  }

  /** New work space for the equation's terms. */
  Terms newTerms() {
    return terms.copy();
  }

  /** The term g of {@link Terms} at a node; NaN if the equation cannot be stated there. */
  double free(int node) {
    return free[node];
  }

  double slopeX(int node) {
    return slopeX.length == 0 ? 0 : slopeX[node];
  }

  double slopeY(int node) {
    return slopeY.length == 0 ? 0 : slopeY[node];
  }

  double reaction(int node) {
    return reaction.length == 0 ? 0 : reaction[node];
  }

  /**
   * A term may be singular on the boundary or at a point. One that is undefined over an area is
   * refused when a row integrates it.
   */
  private void evaluateWhereDefined(Terms own, int from, int to) {
    try {
      evaluate(own, from, to);
    } catch (InputException | SolveException undefined) {
      free[from] = Double.NaN;
      if (to - from > 1) {
        evaluateWhereDefined(own, from, (from + to) >>> 1);
        evaluateWhereDefined(own, (from + to) >>> 1, to);
      }
    }
  }

  private void evaluate(Terms own, int from, int to) {
    int count = to - from;
    double[] x = new double[count];
    double[] y = new double[count];
    for (int k = 0; k < count; k++) {
      x[k] = cloud.nodes().x(from + k);
      y[k] = cloud.nodes().y(from + k);
    }
    double[] values = new double[count];
    own.free(x, y, count, values);
    System.arraycopy(values, 0, free, from, count);
    if (reaction.length > 0) {
      double[] bx = new double[count];
      double[] by = new double[count];
      own.lower(x, y, count, bx, by, values);
      System.arraycopy(bx, 0, slopeX, from, count);
      System.arraycopy(by, 0, slopeY, from, count);
      System.arraycopy(values, 0, reaction, from, count);
    }
  }
}
