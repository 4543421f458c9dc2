package org.flatlim.solver.internal.field;

import org.flatlim.algebra.LeastSquares;
import org.flatlim.core.geometry.Curve;
import org.flatlim.core.geometry.NodeSet;
import org.flatlim.core.problem.BoundaryStencil;
import org.flatlim.core.spi.Stencil;
import org.flatlim.nodes.Neighbours;
import org.flatlim.solver.internal.assemble.BodyProblem;
import org.flatlim.solver.internal.assemble.NodeStencil;
import org.flatlim.solver.internal.local.LocalFit;
import org.flatlim.solver.internal.local.Patch;
import org.flatlim.solver.internal.local.WeightedSystem;
import org.flatlim.solver.internal.space.Cloud;

/** Fits patches to one body's nodal values and boundary data. Work space for one thread. */
final class PatchFitter {
  /** A fit is used up to two spacings from its centre, so it takes more degrees than a row. */
  private static final int MORE_DEGREES = 2;

  private static final int LOWEST_DEGREE = 6;
  private static final int PLANE_NODES = 9;

  private final BodyProblem problem;

  /**
   * A fit is wild if, a spacing away in one of so many directions, it has changed by this many
   * times more than all its data.
   */
  private static final int PROBES = 5;

  private static final double WILD = 4;

  private final Cloud cloud;
  private final NodeSet nodes;
  private final double[] unknowns;
  private final Neighbours.Cursor cursor;
  private final NodeStencil stencil;
  private final int degree;
  private final int count;
  private final int[] found = new int[2];

  PatchFitter(BodyProblem problem, double[] unknowns, int degree) {
    cloud = problem.cloud();
    nodes = cloud.nodes();
    this.problem = problem;
    this.unknowns = unknowns;
    cursor = problem.cloud().neighbours().cursor();
    int fitted = Math.max(LOWEST_DEGREE, degree);
    stencil =
        new NodeStencil(
            problem, BoundaryStencil.HERMITE, true, degree < 2 ? 0 : fitted + MORE_DEGREES);
    this.degree = fitted + MORE_DEGREES;
    count = LocalFit.nodesFor(this.degree);
  }

  /** The fit that suits values from rows of a degree. */
  static LocalFit newFit(int degree) {
    int fitted = Math.max(LOWEST_DEGREE, degree);
    return new LocalFit(fitted + MORE_DEGREES, LocalFit.polynomialDegree(fitted), true);
  }

  /** The nearest node that a point sees; for a point outside the domain, the nearest of all. */
  int nearest(double x, double y) {
    return cursor.nearestVisible(x, y, 1, found) > 0 ? found[0] : cursor.nearest(x, y);
  }

  /**
   * The nearest node that a point of an edge sees, but not the tip of a slit: one fit cannot tell
   * its two faces apart.
   */
  int nearestOn(int edge, double s) {
    found[0] = 0;
    int seen = cursor.nearestVisibleFromEdge(edge, s, 2, found);
    boolean tip =
        found[0] >= nodes.interiorCount()
            && nodes.parameter(found[0]) == 0
            && cloud.domain().cornerAngle(nodes.edge(found[0])) == 2 * Math.PI;
    return found[tip && seen > 1 ? 1 : 0];
  }

  /** The fit to a node's stencil. */
  Patch about(int node, LocalFit fit) {
    if (node < nodes.interiorCount()) {
      stencil.gather(node, count);
    } else {
      // Beside the node, since a fit that is only asked for the node's own datum always seems
      // sound.
      Curve curve = cloud.domain().edges().get(nodes.edge(node)).curve();
      double s = nodes.parameter(node);
      double step = Math.min(0.25, 0.3 * cloud.spacingAt(node) / curve.length());
      stencil.gatherAt(nodes.edge(node), s < 0.5 ? s + step : s - step, count);
    }
    for (int highest = degree; ; highest -= 2) {
      fit.factorUpTo(stencil, highest);
      Patch patch = again(fit, problem, unknowns);
      if (highest <= 3 || isTame(patch)) {
        return patch;
      }
    }
  }

  /** The last fit, to the data of a problem with the same left sides. */
  Patch again(LocalFit fit, BodyProblem other, double[] itsUnknowns) {
    double[] data = new double[fit.size()];
    for (int j = 1; j < data.length; j++) {
      data[j] = datum(j, other, itsUnknowns);
    }
    return fit.patch(
        data, stencil.centreX(), stencil.centreY(), stencil.scale(), stencil.enrichment());
  }

  private double datum(int j, BodyProblem other, double[] itsUnknowns) {
    return stencil.factor(j) * other.datumAt(stencil.slot(j), itsUnknowns);
  }

  /** A fit can be sound at its centre and wild beside it, as on symmetric nodes. */
  private boolean isTame(Patch patch) {
    double centre = patch.value(stencil.centreX(), stencil.centreY());
    double variation = 1e-12 * Math.abs(centre);
    for (int j = 1; j < stencil.nodeCount(); j++) {
      variation =
          Math.max(
              variation,
              Math.abs(datum(j, problem, unknowns) - stencil.valueFactor(j) * centre)
                  / Math.max(1, Math.abs(stencil.valueFactor(j))));
    }
    double step = stencil.scale() * WeightedSystem.spacing(stencil);
    for (int k = 0; k < PROBES; k++) {
      double angle = 2 * Math.PI * k / PROBES + 0.3;
      if (!(Math.abs(
              patch.value(
                      stencil.centreX() + step * Math.cos(angle),
                      stencil.centreY() + step * Math.sin(angle))
                  - centre)
          <= WILD * variation)) {
        return false;
      }
    }
    return true;
  }

  /**
   * The plane through a node that fits the nearest values best, cut off at the least and the
   * greatest of them.
   */
  Patch planeAbout(int node) {
    if (node < nodes.interiorCount()) {
      stencil.gather(node, PLANE_NODES);
    } else {
      stencil.gatherAt(nodes.edge(node), nodes.parameter(node), PLANE_NODES);
    }
    LeastSquares algebra = new LeastSquares();
    algebra.reset(Math.max(3, stencil.nodeCount()), 3);
    double[] data = new double[Math.max(3, stencil.nodeCount())];
    double low = Double.POSITIVE_INFINITY;
    double high = -low;
    for (int j = 0; j < data.length; j++) {
      boolean known =
          j < stencil.nodeCount() && stencil.node(j) >= 0 && stencil.kind(j) != Stencil.Kind.FLUX;
      double weight =
          known ? 1 / (1e-6 + stencil.x(j) * stencil.x(j) + stencil.y(j) * stencil.y(j)) : 0;
      double value = known ? datum(j, problem, unknowns) : 0;
      algebra.setRow(
          j,
          known
              ? new double[] {weight, weight * stencil.x(j), weight * stencil.y(j)}
              : new double[3]);
      data[j] = weight * value;
      low = known ? Math.min(low, value) : low;
      high = known ? Math.max(high, value) : high;
    }
    algebra.factor();
    double[] plane = new double[3];
    algebra.fit(data, plane);
    return new Patch(stencil.centreX(), stencil.centreY(), stencil.scale(), 1, plane)
        .within(low, high);
  }
}
