package org.flatlim.solver.internal.assemble;

import java.util.Arrays;
import org.flatlim.core.geometry.Curve;
import org.flatlim.core.geometry.NodeSet;
import org.flatlim.core.geometry.Plane;
import org.flatlim.core.problem.BoundaryStencil;
import org.flatlim.core.spi.Stencil;
import org.flatlim.solver.internal.corner.Enrichment;
import org.flatlim.solver.internal.form.Datum;
import org.flatlim.solver.internal.local.WeightedSystem;
import org.flatlim.solver.internal.space.CornerPoints;

/**
 * The stencil of one interior node after another, or of a point of an edge, whose value is then the
 * first datum. Work space for one thread.
 */
public final class NodeStencil implements Stencil {
  private static final Datum UNKNOWN = new Datum(Kind.UNKNOWN, 1, 0, 0, 0);
  private static final Datum ON_WALL = Datum.ofValue(0);

  private final BodyProblem problem;
  private final NodeSet nodes;
  private final CornerPoints points;
  private final StencilSearch search;
  private final ScaledTerms terms;
  private final boolean hermite;
  private final boolean equationInside;
  private final int cornerDegree;
  private final CornerData cornerData;

  private int[] members = new int[0];

  /** For each node, what it states in the problem's units. */
  private Datum[] stated = new Datum[0];

  private double[] xs = new double[0];
  private double[] ys = xs;

  /** For each datum, -1 if it is a mirror image across the axis, and otherwise 1. */
  private double[] sides = xs;

  private boolean skipsBorrowed;
  private int edge;
  private double parameter;
  private double centreX;
  private double centreY;
  private boolean repeated;
  private int asked;
  private int nodeCount;

  /** The number of data; negative until the equations are needed. */
  private int size;

  private double scale;
  private double radius;

  /**
   * For the stencils of one body.
   *
   * @param equationInside whether the equation is stated at interior nodes
   * @param cornerDegree the degree to pick corner functions for; 0 for none
   */
  public NodeStencil(
      BodyProblem problem, BoundaryStencil boundary, boolean equationInside, int cornerDegree) {
    this.problem = problem;
    this.equationInside = equationInside;
    this.cornerDegree = cornerDegree;
    nodes = problem.cloud().nodes();
    points = problem.walls().points();
    search = new StencilSearch(problem, cornerDegree > 0);
    terms = new ScaledTerms(problem.newTerms());
    hermite = boundary == BoundaryStencil.HERMITE;
    cornerData = new CornerData(problem);
  }

  /** Becomes the stencil of an interior node's nearest visible nodes, or of as many as it sees. */
  public void gather(int centre, int count) {
    start(centre, nodes.x(centre), nodes.y(centre), count);
    restart(count, cornerDegree);
  }

  /** Becomes the stencil of a point of an edge. */
  public void gatherAt(int onEdge, double s, int count) {
    Curve curve = problem.cloud().domain().edges().get(onEdge).curve();
    edge = onEdge;
    parameter = s;
    start(-1, curve.x(s), curve.y(s), count);
    restart(count, cornerDegree);
  }

  @Override
  public void restart(int count, int degree) {
    find(count);
    Enrichment picked = Enrichment.NONE;
    if (cornerDegree > 0 && !problem.walls().enriched().isEmpty()) {
      double[] eye =
          members[0] < 0
              ? problem.cloud().body().inside(edge, parameter, 1e-3 * scale)
              : new double[] {centreX, centreY};
      picked = Enrichment.pick(problem.walls().enriched(), eye[0], eye[1], scale, degree);
    }
    cornerData.use(picked);
  }

  /** Becomes a lattice's stencil on the given nodes, free of the rounding in their coordinates. */
  void adopt(RepeatedStencil shape, int[] latticeNodes) {
    start(latticeNodes[0], nodes.x(latticeNodes[0]), nodes.y(latticeNodes[0]), latticeNodes.length);
    nodeCount = latticeNodes.length;
    System.arraycopy(latticeNodes, 0, members, 0, nodeCount);
    shape.pattern().offsets(xs, ys);
    Arrays.fill(sides, 0, nodeCount, 1);
    finish(nodeCount - 1);
    cornerData.use(Enrichment.NONE);
  }

  /** Whether the stencil of some radius about an interior node would have corner functions. */
  boolean isEnriched(int node, double reach) {
    return cornerDegree > 0
        && Enrichment.pick(
                    problem.walls().enriched(), nodes.x(node), nodes.y(node), reach, cornerDegree)
                .size()
            > 0;
  }

  @Override
  public boolean grow(int count) {
    int before = nodeCount;
    if (count > asked) {
      find(count);
      cornerData.use(cornerData.enrichment());
    }
    return nodeCount > before;
  }

  /** The nodes, the centre first. */
  int[] members() {
    return Arrays.copyOf(members, nodeCount);
  }

  /** The node that a datum belongs to; -1 for a point of an edge. */
  public int node(int datum) {
    return members[datum];
  }

  /** From now on, states no equation where the value is read from across a link. */
  void skipBorrowedValues() {
    skipsBorrowed = true;
  }

  /** Whether it holds mirror images, which come last. */
  boolean hasImages() {
    return sides[nodeCount - 1] < 0;
  }

  double side(int datum) {
    return sides[datum];
  }

  /** The unknown that a datum holds, or -1. */
  int unknown(int datum) {
    return datum >= nodeCount || members[datum] < 0 ? -1 : problem.unknown(members[datum]);
  }

  /** What a unit of its unknown adds to a datum. */
  double tie(int datum) {
    return stated[datum] == UNKNOWN ? 1 : unit(datum) * problem.tie(members[datum]);
  }

  /** The known part of a datum, in the stencil's coordinates. */
  double rightSide(int datum) {
    return datum < nodeCount
        ? unit(datum) * stated[datum].rightSide()
        : scale * scale * problem.term(0, members[datum]);
  }

  /** A datum's place among its body's data, as {@link BodyProblem#slots()} orders them. */
  public int slot(int datum) {
    return (datum < nodeCount ? 0 : problem.sites()) + members[datum];
  }

  /** What takes a datum from the problem's units to the stencil's. */
  public double factor(int datum) {
    return datum < nodeCount ? unit(datum) : scale * scale;
  }

  /** The number of data that a rule has asked about. */
  int sizeSoFar() {
    return Math.max(size, nodeCount);
  }

  /** The centre's first coordinate, in the problem's units. */
  public double centreX() {
    return centreX;
  }

  /** Its second coordinate. */
  public double centreY() {
    return centreY;
  }

  /** The corner functions. */
  public Enrichment enrichment() {
    return cornerData.enrichment();
  }

  /** Whether a datum belongs to one of the body's own nodes. */
  boolean isNode(int datum) {
    return members[datum] >= 0 && members[datum] < nodes.size() && sides[datum] > 0;
  }

  /** The sum of the sizes of the weights of values. */
  double weightSum(double[] weights) {
    double sum = 0;
    for (int j = 0; j < nodeCount; j++) {
      sum += kind(j) == Kind.FLUX ? 0 : Math.abs(weights[j]);
    }
    return sum;
  }

  /** The equation's terms. */
  ScaledTerms terms() {
    return terms;
  }

  @Override
  public int size() {
    if (size < 0) {
      stateEquations();
    }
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
    if (Double.isNaN(radius)) {
      double nearest = nodeCount > 1 ? scale * Plane.norm(xs[1], ys[1]) : 1;
      radius = problem.cloud().domain().distance(centreX, centreY, nearest) / scale;
    }
    return radius;
  }

  @Override
  public Kind kind(int datum) {
    return datum < nodeCount ? stated[datum].kind() : Kind.EQUATION;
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
    return datum < nodeCount
        ? unit(datum) * stated[datum].value()
        : -scale * scale * problem.term(3, members[datum]);
  }

  @Override
  public double dxFactor(int datum) {
    return sides[datum]
        * (datum < nodeCount ? stated[datum].dx() : -scale * problem.term(1, members[datum]));
  }

  @Override
  public double dyFactor(int datum) {
    return datum < nodeCount ? stated[datum].dy() : -scale * problem.term(2, members[datum]);
  }

  @Override
  public double laplaceFactor(int datum) {
    return datum < nodeCount ? 0 : 1;
  }

  @Override
  public double stretchFactor(int datum) {
    return datum < nodeCount ? 0 : problem.term(4, members[datum]);
  }

  @Override
  public double shearFactor(int datum) {
    return datum < nodeCount ? 0 : sides[datum] * problem.term(5, members[datum]);
  }

  @Override
  public int limit(int degree) {
    return cornerData
        .enrichment()
        .limit(
            Math.min(degree, problem.walls().highestDegree()),
            centreX,
            centreY,
            scale * WeightedSystem.spacing(this));
  }

  /** Marks the stencils from now on as ones whose row is shared. */
  void share() {
    repeated = true;
  }

  @Override
  public boolean isRepeated() {
    return repeated;
  }

  @Override
  public int cornerFunctions() {
    return cornerData.enrichment().size();
  }

  @Override
  public double cornerDatum(int function, int datum) {
    return cornerData(datum)[function];
  }

  @Override
  public double[] cornerData(int datum) {
    return cornerData.of(this, datum);
  }

  @Override
  public boolean hasLowerTerms() {
    return terms.hasLower;
  }

  @Override
  public boolean hasTermsAt(int node) {
    int member = members[node];
    return stated[node] == UNKNOWN
        || member >= 0 && member < nodes.size() && !Double.isNaN(problem.term(0, member));
  }

  @Override
  public boolean hasUniformLowerTerms() {
    return terms.uniformLower;
  }

  @Override
  public boolean hasUniformSource() {
    return terms.uniformSource;
  }

  @Override
  public void lowerTerms(double[] x, double[] y, int count, double[] bx, double[] by, double[] c) {
    terms.about(centreX, centreY, scale).lower(x, y, count, bx, by, c);
  }

  @Override
  public boolean continuedTerms(
      double[] x, double[] y, int count, double[] bx, double[] by, double[] c, double[] g) {
    // A rate of change is known only at the nodes.
    return problem.space().form().isSteady()
        && terms.about(centreX, centreY, scale).continued(x, y, count, bx, by, c, g);
  }

  /** A flux is scaled with the coordinates. */
  private double unit(int datum) {
    return stated[datum].kind() == Kind.FLUX ? scale : 1;
  }

  private void start(int centre, double x, double y, int count) {
    if (members.length < 2 * count) {
      members = new int[3 * count];
      stated = new Datum[3 * count];
      xs = new double[3 * count];
      ys = new double[3 * count];
      sides = new double[3 * count];
    }
    members[0] = centre;
    centreX = x;
    centreY = y;
    asked = count;
  }

  private void find(int count) {
    int[] found = search.find(members[0], edge, parameter, count);
    nodeCount = search.size();
    start(members[0], centreX, centreY, nodeCount);
    asked = count;
    System.arraycopy(found, 0, members, 0, nodeCount);
    xs[0] = 0;
    ys[0] = 0;
    Arrays.fill(sides, 0, search.originals(), 1);
    Arrays.fill(sides, search.originals(), nodeCount, -1);
    for (int j = 1; j < nodeCount; j++) {
      xs[j] = sides[j] * points.x(members[j]) - centreX;
      ys[j] = points.y(members[j]) - centreY;
    }
    finish(search.farthest());
  }

  private void finish(int last) {
    scale = last > 0 ? Plane.norm(xs[last], ys[last]) : 1;
    radius = Double.NaN;
    size = -1;
    for (int j = 0; j < nodeCount; j++) {
      xs[j] /= scale;
      ys[j] /= scale;
      stated[j] =
          members[j] < 0
              ? ON_WALL
              : members[j] < nodes.interiorCount() ? UNKNOWN : problem.condition(members[j]);
    }
  }

  /** The equation may be undefined at a single point, such as the centre, but not over an area. */
  private void stateEquations() {
    size = nodeCount;
    for (int j = members[0] < 0 ? 1 : 0, undefined = 0; j < nodeCount; j++) {
      boolean inside = stated[j] == UNKNOWN;
      if (!(inside
          ? equationInside
          : hermite
              && members[j] < nodes.size()
              && !(skipsBorrowed && problem.borrowsValue(members[j])))) {
        continue;
      }
      if (!Double.isNaN(problem.term(0, members[j]))) {
        members[size] = members[j];
        sides[size] = sides[j];
        xs[size] = xs[j];
        ys[size++] = ys[j];
      } else if (inside
          && ++undefined > 1
          && members[0] >= 0
          && Double.isNaN(problem.term(0, members[0]))) {
        problem.requireTerms(members[j]);
      }
    }
  }
}
