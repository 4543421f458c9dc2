package org.flatlim.solver.internal.field;

import org.eclipse.jdt.annotation.Nullable;
import org.flatlim.algebra.LeastSquares;
import org.flatlim.core.geometry.Box;
import org.flatlim.core.geometry.NodeSet;
import org.flatlim.core.problem.BoundaryStencil;
import org.flatlim.core.spi.Stencil;
import org.flatlim.nodes.Neighbours;
import org.flatlim.solver.internal.rows.LinearProblem;
import org.flatlim.solver.internal.rows.NodeStencil;
import org.flatlim.solver.internal.rows.RepeatedStencil;
import org.flatlim.solver.internal.wls.Monomials;
import org.flatlim.solver.internal.wls.WeightedSystem;

/** Fits patches to the nodal values. Work space for one thread. */
final class PatchFitter {

  /** Nodes a term in the fit of a large region, which are picked without regard to place. */
  static final int REGION_OVERSAMPLING = 3;

  private static final double WIDE_PLATEAU = 4;

  private final NodeSet nodes;
  private final boolean withEquation;
  private final double[] values;
  private final Neighbours.Cursor cursor;
  private final NodeStencil stencil;
  private final WeightedSystem system;
  private final LeastSquares algebra = new LeastSquares();
  private final double[] data;
  private final int[] found = new int[1];
  private final int highest;
  private final @Nullable RepeatedStencil repeated;
  private final WeightedSystem repeatedSystem;
  private boolean repeatedReady;

  PatchFitter(LinearProblem problem, boolean withEquation, double[] values, int maxDegree) {
    this.withEquation = withEquation;
    this.nodes = problem.cloud().nodes();
    this.values = values;
    int capacity = nodesFor(maxDegree);
    cursor = problem.cloud().neighbours().cursor();
    BoundaryStencil boundary = withEquation ? BoundaryStencil.HERMITE : BoundaryStencil.PAPER;
    stencil = new NodeStencil(problem, boundary, withEquation, capacity);
    system = new WeightedSystem(maxDegree);
    highest = maxDegree;
    repeated =
        problem.isUniform() ? RepeatedStencil.find(problem.cloud(), stencil, capacity) : null;
    repeatedSystem = new WeightedSystem(maxDegree);
    data = new double[Math.max(2 * capacity, REGION_OVERSAMPLING * Monomials.count(maxDegree))];
  }

  /** The nearest node that a point sees; for a point outside the domain, the nearest of all. */
  int anchor(double x, double y) {
    return cursor.nearestVisible(x, y, 1, found) > 0 ? found[0] : cursor.nearest(x, y);
  }

  /**
   * The fit to a node's stencil, boundary data included, at the highest degree up to the given one
   * that the stencil determines.
   *
   * @param plateau the number of spacings within which the fit should be good
   */
  Patch aboutNode(int node, int maxDegree, double plateau) {
    stencil.gather(node, nodesFor(maxDegree));
    int degree = maxDegree;
    while (Monomials.count(degree) > stencil.size()) {
      degree--;
    }
    while (!system.factor(stencil, degree, plateau, true) && degree > 0) {
      degree--;
    }
    return new Patch(
        nodes.x(node), nodes.y(node), stencil.scale(), degree, system.fit(stencilData()));
  }

  /**
   * A fit of the highest degree that is good for several spacings about a node. On a lattice, one
   * factorisation serves all such fits.
   */
  Patch widelyAbout(int node) {
    RepeatedStencil shape = repeated;
    int[] members = shape == null ? null : shape.nodesAbout(node);
    if (shape != null && members != null) {
      stencil.adopt(shape, members);
      if (stencil.size() == (withEquation ? 2 : 1) * members.length) {
        repeatedReady =
            repeatedReady || repeatedSystem.factor(stencil, highest, WIDE_PLATEAU, true);
        if (repeatedReady) {
          return new Patch(
              nodes.x(node),
              nodes.y(node),
              stencil.scale(),
              highest,
              repeatedSystem.fit(stencilData()));
        }
      }
    }
    return aboutNode(node, highest, WIDE_PLATEAU);
  }

  private double[] stencilData() {
    for (int j = 0; j < stencil.size(); j++) {
      data[j] =
          stencil.kind(j) == Stencil.Kind.UNKNOWN ? values[stencil.node(j)] : stencil.rightSide(j);
    }
    return data;
  }

  /** The plain least-squares fit to a sample of many interior nodes that lie in a box. */
  Patch overRegion(int[] members, Box box, int degree) {
    int terms = Monomials.count(degree);
    int count = REGION_OVERSAMPLING * terms;
    double x = box.minX() + box.width() / 2;
    double y = box.minY() + box.height() / 2;
    double scale = box.diagonal() / 2;
    Monomials monomials = new Monomials(degree);
    double[] row = new double[terms];
    algebra.reset(count, terms);
    for (int k = 0; k < count; k++) {
      // One from each run of members, at a place in the run that no lattice repeats.
      int node = members[(int) ((k + k * (double) k * 0.618034 % 1) * members.length / count)];
      monomials.values((nodes.x(node) - x) / scale, (nodes.y(node) - y) / scale, 1, row);
      algebra.setRow(k, row);
      data[k] = values[node];
    }
    algebra.factor();
    double[] coefficients = new double[terms];
    algebra.fit(data, coefficients);
    return new Patch(x, y, scale, degree, coefficients);
  }

  private int nodesFor(int degree) {
    return withEquation ? WeightedSystem.nodesFor(degree) : 2 * Monomials.count(degree);
  }
}
