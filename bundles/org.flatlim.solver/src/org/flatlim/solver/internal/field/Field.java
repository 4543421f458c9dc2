package org.flatlim.solver.internal.field;

import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.eclipse.jdt.annotation.Nullable;
import org.flatlim.core.solution.Sample;
import org.flatlim.core.spi.Stencil;
import org.flatlim.solver.internal.Norms;
import org.flatlim.solver.internal.rows.Cloud;
import org.flatlim.solver.internal.rows.Datum;
import org.flatlim.solver.internal.rows.LinearProblem;

/**
 * A function on the whole domain, made from values at the interior nodes and the boundary data. It
 * is a polynomial fit about the nearest visible node, or one fit for many nodes where that is as
 * good. Fits are made on first use and kept. Safe for any number of threads.
 */
public final class Field {
  private static final double NODE_PLATEAU = 1.5;
  private static final int LOWEST_CELL_DEGREE = 10;

  private final Cloud cloud;
  private final double[] values;
  private final double size;
  private final int degree;
  private final FitterPool fitters;
  private final CellTree cells;
  private final AtomicReferenceArray<@Nullable Patch> patches;
  private @Nullable List<Corner> corners;

  /**
   * Keeps the values, which must not change afterwards.
   *
   * @param withEquation whether the values solve the equation, so that fits may use it
   */
  public Field(LinearProblem problem, boolean withEquation, double[] values, int degree) {
    this.cloud = problem.cloud();
    this.values = values;
    size = Norms.max(values);
    this.degree = degree;
    int cellDegree = Math.max(LOWEST_CELL_DEGREE, degree);
    fitters = new FitterPool(() -> new PatchFitter(problem, withEquation, values, cellDegree));
    cells = new CellTree(cloud, values, size, fitters, cellDegree);
    patches = new AtomicReferenceArray<>(cloud.nodes().size());
  }

  /** The largest size of a value at an interior node. */
  public double size() {
    return size;
  }

  /** Where the boundary turns or its condition changes. */
  public synchronized List<Corner> corners() {
    List<Corner> known = corners;
    if (known == null) {
      known = Corner.of(cloud, this);
      corners = known;
    }
    return known;
  }

  /** The value at an interior or boundary node. */
  public double value(int node) {
    if (node < values.length) {
      return values[node];
    }
    Datum condition = cloud.boundary().condition(node);
    if (condition.kind() == Stencil.Kind.DIRICHLET) {
      return condition.rightSide();
    }
    return patch(node).value(cloud.nodes().x(node), cloud.nodes().y(node));
  }

  /** How far the fit about a node is from the node's own value. */
  double misfit(int node) {
    return Math.abs(patch(node).value(cloud.nodes().x(node), cloud.nodes().y(node)) - value(node));
  }

  /** The value and gradient at a point. */
  public Sample at(double x, double y) {
    return patch(x, y, false).sample(x, y);
  }

  /** The value and gradient from cheaper fits, good to about five digits at the worst. */
  public Sample roughlyAt(double x, double y) {
    return patch(x, y, true).sample(x, y);
  }

  /** The integral over the domain. */
  public double integral(Quadrature quadrature) {
    return quadrature.overDomain((x, y) -> patch(x, y, true).value(x, y));
  }

  private int anchor(double x, double y) {
    PatchFitter fitter = fitters.take();
    int node = fitter.anchor(x, y);
    fitters.giveBack(fitter);
    return node;
  }

  private Patch patch(double x, double y, boolean rough) {
    Patch shared = cells.find(x, y, rough);
    return shared != null ? shared : patch(anchor(x, y));
  }

  private Patch patch(int node) {
    Patch patch = patches.get(node);
    if (patch == null) {
      PatchFitter fitter = fitters.take();
      patch = fitter.aboutNode(node, degree, NODE_PLATEAU);
      fitters.giveBack(fitter);
      patches.set(node, patch);
    }
    return patch;
  }
}
