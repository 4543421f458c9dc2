package org.flatlim.solver.internal.rows;

import org.flatlim.core.geometry.NodeSet;
import org.flatlim.core.geometry.Plane;
import org.flatlim.core.problem.BoundaryStencil;
import org.flatlim.core.spi.Stencil;
import org.flatlim.nodes.Neighbours;

/** The stencil of one node after another. Work space for one thread. */
public final class NodeStencil implements Stencil {
  private static final Datum UNKNOWN = new Datum(Kind.UNKNOWN, 1, 0, 0, 0);

  private final LinearProblem problem;
  private final NodeSet nodes;
  private final Neighbours.Cursor cursor;
  private final Terms terms;
  private final boolean hasLower;
  private final boolean hermite;
  private final boolean equationInside;
  private final int[] members;
  private final Kind[] kinds;
  private final double[] xs;
  private final double[] ys;
  private final double[] valueFactors;
  private final double[] dxFactors;
  private final double[] dyFactors;
  private final double[] rightSides;
  private double[] pointX = new double[0];
  private double[] pointY = new double[0];
  private int size;
  private int nodeCount;
  private double scale;
  private double radius;

  /**
   * For stencils of up to {@code capacity} nodes.
   *
   * @param equationInside whether the equation is stated at interior nodes
   */
  public NodeStencil(
      LinearProblem problem, BoundaryStencil boundary, boolean equationInside, int capacity) {
    this.equationInside = equationInside;
    this.problem = problem;
    nodes = problem.cloud().nodes();
    cursor = problem.cloud().neighbours().cursor();
    terms = problem.newTerms();
    hasLower = terms.hasLower();
    hermite = boundary == BoundaryStencil.HERMITE;
    members = new int[2 * capacity];
    kinds = new Kind[2 * capacity];
    xs = new double[2 * capacity];
    ys = new double[2 * capacity];
    valueFactors = new double[2 * capacity];
    dxFactors = new double[2 * capacity];
    dyFactors = new double[2 * capacity];
    rightSides = new double[2 * capacity];
  }

  /** Becomes the stencil of a node's nearest visible nodes, or of as many as it sees. */
  public void gather(int centre, int count) {
    int visible =
        centre < nodes.interiorCount()
            ? cursor.nearestVisible(nodes.x(centre), nodes.y(centre), count, members)
            : cursor.nearestVisibleFromEdge(
                nodes.edge(centre), nodes.parameter(centre), count, members);
    nodeCount = Math.max(1, visible);
    members[0] = centre;
    for (int j = 0; j < nodeCount; j++) {
      xs[j] = nodes.x(members[j]) - nodes.x(centre);
      ys[j] = nodes.y(members[j]) - nodes.y(centre);
    }
    finish();
  }

  /** Becomes a lattice's stencil on the given nodes, free of the rounding in their coordinates. */
  public void adopt(RepeatedStencil repeated, int[] latticeNodes) {
    nodeCount = latticeNodes.length;
    System.arraycopy(latticeNodes, 0, members, 0, nodeCount);
    repeated.pattern().offsets(xs, ys);
    finish();
  }

  /** The node that a datum belongs to. */
  public int node(int datum) {
    return members[datum];
  }

  /** The known value of a datum that is not an unknown, in the stencil's coordinates. */
  public double rightSide(int datum) {
    return rightSides[datum];
  }

  /** The weighted sum of g over points, all in the stencil's coordinates. */
  double source(SourcePoints points) {
    return source(members[0], scale, points);
  }

  /** The same for a stencil of the given scale about another node. */
  double source(int centre, double length, SourcePoints points) {
    place(centre, length, points.x(), points.y(), points.count());
    double[] values = points.values();
    terms.free(pointX, pointY, points.count(), values);
    return length * length * points.weightedSum();
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public int nodeCount() {
    return nodeCount;
  }

  @Override
  public double scale() {
    return scale;
  }

  @Override
  public double radius() {
    return radius;
  }

  @Override
  public Kind kind(int datum) {
    return kinds[datum];
  }

  @Override
  public double x(int datum) {
    return xs[datum];
  }

  @Override
  public double y(int datum) {
    return ys[datum];
  }

  @Override
  public double valueFactor(int datum) {
    return valueFactors[datum];
  }

  @Override
  public double dxFactor(int datum) {
    return dxFactors[datum];
  }

  @Override
  public double dyFactor(int datum) {
    return dyFactors[datum];
  }

  @Override
  public double laplaceFactor(int datum) {
    return datum < nodeCount ? 0 : 1;
  }

  @Override
  public boolean hasLowerTerms() {
    return hasLower;
  }

  @Override
  public void lowerTerms(double[] x, double[] y, int count, double[] bx, double[] by, double[] c) {
    place(members[0], scale, x, y, count);
    terms.lower(pointX, pointY, count, bx, by, c);
    for (int k = 0; k < count; k++) {
      bx[k] *= scale;
      by[k] *= scale;
      c[k] *= scale * scale;
    }
  }

  private void place(int centre, double length, double[] x, double[] y, int count) {
    if (pointX.length < count) {
      pointX = new double[count];
      pointY = new double[count];
    }
    for (int k = 0; k < count; k++) {
      pointX[k] = nodes.x(centre) + length * x[k];
      pointY[k] = nodes.y(centre) + length * y[k];
    }
  }

  private void finish() {
    int last = nodeCount - 1;
    scale = last > 0 ? Plane.norm(xs[last], ys[last]) : 1;
    double nearest = last > 0 ? Plane.norm(xs[1], ys[1]) : 1;
    radius =
        problem.cloud().domain().distance(nodes.x(members[0]), nodes.y(members[0]), nearest)
            / scale;
    size = nodeCount;
    for (int j = 0; j < nodeCount; j++) {
      xs[j] /= scale;
      ys[j] /= scale;
      int node = members[j];
      boolean inside = node < nodes.interiorCount();
      stateValue(j, inside ? UNKNOWN : problem.cloud().boundary().condition(node));
      if ((inside ? equationInside : hermite) && !Double.isNaN(problem.free(node))) {
        stateEquation(size++, j);
      }
    }
  }

  private void stateValue(int index, Datum datum) {
    double factor = datum.kind() == Kind.FLUX ? scale : 1;
    kinds[index] = datum.kind();
    valueFactors[index] = factor * datum.value();
    dxFactors[index] = datum.dx();
    dyFactors[index] = datum.dy();
    rightSides[index] = factor * datum.rightSide();
  }

  private void stateEquation(int index, int atDatum) {
    int node = members[atDatum];
    members[index] = node;
    kinds[index] = Kind.EQUATION;
    xs[index] = xs[atDatum];
    ys[index] = ys[atDatum];
    valueFactors[index] = -scale * scale * problem.reaction(node);
    dxFactors[index] = -scale * problem.slopeX(node);
    dyFactors[index] = -scale * problem.slopeY(node);
    rightSides[index] = scale * scale * problem.free(node);
  }
}
