package org.flatlim.solver.internal.field;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.eclipse.jdt.annotation.Nullable;
import org.flatlim.core.geometry.Curve;
import org.flatlim.core.geometry.NodeSet;
import org.flatlim.core.geometry.Plane;
import org.flatlim.core.spi.Stencil;
import org.flatlim.solver.internal.assemble.BodyProblem;
import org.flatlim.solver.internal.form.Datum;
import org.flatlim.solver.internal.form.Jet;
import org.flatlim.solver.internal.local.LocalFit;
import org.flatlim.solver.internal.local.Patch;
import org.flatlim.solver.internal.space.Cloud;
import org.flatlim.solver.internal.space.LocalSpacing;

/**
 * The solution in one body. Near each node it is the fit about an anchor, a node that a few
 * neighbours share, or one fit for many nodes where that is as good. Fits are made on first use and
 * kept. Safe for any number of threads.
 */
public final class BodyField {

  /** A point within so many roundings of a node is on it. */
  private static final double ON_NODE = 16;

  /** From so many nodes on, it pays to look for fits that serve many. */
  private static final int MANY = 20_000;

  private final BodyProblem problem;
  private final Cloud cloud;
  private final NodeSet nodes;
  private final double[] unknowns;
  private final LocalSpacing spacing;
  private final boolean bounded;
  private final Pool<LocalFit> fits;
  private final Pool<PatchFitter> fitters;
  private final @Nullable CellTree cells;
  private final AtomicReferenceArray<@Nullable Patch> patches;

  /** The fitted values at the boundary nodes; NaN until they are asked for. */
  private final double[] wallValues;

  /** The fields that are fitted along with this one. */
  private volatile List<BodyField> kin = List.of();

  BodyField(
      BodyProblem problem,
      double[] unknowns,
      double[] spacing,
      int degree,
      Pool<LocalFit> fits,
      double size) {
    this.problem = problem;
    this.unknowns = unknowns;
    this.fits = fits;
    cloud = problem.cloud();
    nodes = cloud.nodes();
    int first = problem.unknown(0);
    this.spacing = new LocalSpacing(cloud, spacing, first);
    bounded = degree < 2;
    fitters = new Pool<>(() -> new PatchFitter(problem, unknowns, degree));
    cells =
        nodes.interiorCount() < MANY || bounded
            ? null
            : new CellTree(cloud, node -> unknowns[first + node], size);
    patches = new AtomicReferenceArray<>(nodes.size());
    wallValues = new double[nodes.boundaryCount()];
    Arrays.fill(wallValues, Double.NaN);
  }

  /** The equation and conditions at the body's nodes. */
  public BodyProblem problem() {
    return problem;
  }

  /** The body's nodes. */
  public Cloud cloud() {
    return cloud;
  }

  /** The distance between them. */
  public LocalSpacing spacing() {
    return spacing;
  }

  /** The value at an interior or boundary node. */
  public double value(int node) {
    int unknown = problem.unknown(node);
    if (node < nodes.interiorCount()) {
      return unknowns[unknown];
    }
    Datum condition = problem.condition(node);
    if (condition.kind() == Stencil.Kind.DIRICHLET) {
      return condition.rightSide() + (unknown < 0 ? 0 : unknowns[unknown]);
    }
    int wall = node - nodes.interiorCount();
    if (Double.isNaN(wallValues[wall])) {
      wallValues[wall] =
          patchOn(nodes.edge(node), nodes.parameter(node)).value(nodes.x(node), nodes.y(node));
    }
    return wallValues[wall];
  }

  /** A new {@link Jet} at a point of an edge, up to the gradient. */
  public double[] jetOn(int edge, double s) {
    Curve curve = cloud.domain().edges().get(edge).curve();
    return patchOn(edge, s).jet(curve.x(s), curve.y(s), 1);
  }

  /** See {@link Field#fitTogether}. */
  void fitWith(List<BodyField> fields) {
    kin = fields;
  }

  /**
   * A new {@link Jet} at a point. On a node it has the node's own value, which keeps Newton's
   * method quadratic where the fits are poor.
   */
  double[] stateAt(double x, double y) {
    int node = nearest(x, y);
    Patch shared = sharedAt(x, y, false);
    double[] jet = (shared != null ? shared : patch(node, x, y)).jet(x, y, 2);
    if (Plane.norm(nodes.x(node) - x, nodes.y(node) - y) <= ON_NODE * cloud.domain().rounding()) {
      jet[Jet.U] = value(node);
    }
    return jet;
  }

  /** The fit that holds at a point. */
  Patch patchAt(double x, double y) {
    return patchAt(x, y, false);
  }

  /**
   * The same, or if allowed a cheaper one, whose errors of ten digits all but cancel in an
   * integral.
   */
  Patch patchAt(double x, double y, boolean rough) {
    Patch shared = sharedAt(x, y, rough);
    return shared != null ? shared : patch(nearest(x, y), x, y);
  }

  /** The fit that holds at a point of an edge, on that edge's side of a slit. */
  Patch patchOn(int edge, double s) {
    Curve curve = cloud.domain().edges().get(edge).curve();
    int node = cloud.nodeAt(edge, s);
    if (node < 0) {
      PatchFitter fitter = fitters.take();
      node = fitter.nearestOn(edge, s);
      fitters.giveBack(fitter);
    }
    return patch(node, curve.x(s), curve.y(s));
  }

  private @Nullable Patch sharedAt(double x, double y, boolean rough) {
    CellTree tree = cells;
    return tree == null ? null : tree.find(x, y, rough);
  }

  private int nearest(double x, double y) {
    PatchFitter fitter = fitters.take();
    int node = fitter.nearest(x, y);
    fitters.giveBack(fitter);
    return node;
  }

  private Patch patch(int nearest, double x, double y) {
    int anchor = bounded ? nearest : cloud.anchors().serving(nearest, x, y);
    Patch patch = patches.get(anchor);
    if (patch == null) {
      PatchFitter fitter = fitters.take();
      LocalFit fit = fits.take();
      patch = bounded ? fitter.planeAbout(anchor) : fitter.about(anchor, fit);
      for (BodyField other : kin) {
        if (other != this) {
          other.patches.set(anchor, fitter.again(fit, other.problem, other.unknowns));
        }
      }
      fits.giveBack(fit);
      fitters.giveBack(fitter);
      patches.set(anchor, patch);
    }
    return patch;
  }
}
