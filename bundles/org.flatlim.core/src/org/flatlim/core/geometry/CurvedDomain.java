package org.flatlim.core.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.flatlim.core.Workers;

/** A domain that answers from a tree of the {@link Piece}s of its boundary. */
final class CurvedDomain implements Domain {
  /** Directions that differ by less than this angle count as the same. */
  private static final double SAME_DIRECTION = 1e-6;

  private final List<Edge> edges;
  private final int[] loopOf;
  private final int[] loopStarts;
  private final List<Piece> pieces = new ArrayList<>();
  private final PieceTree tree;
  private final Box bounds;
  private final double rounding;
  private final double[] angles;
  private final double area;
  private final boolean convex;

  /**
   * The loops are closed and have the domain on their left.
   *
   * @param leastRounding the rounding of what the loops were cut from, or 0
   */
  CurvedDomain(List<Loop> loops, double leastRounding) {
    List<Edge> all = new ArrayList<>();
    loopStarts = new int[loops.size() + 1];
    for (int loop = 0; loop < loops.size(); loop++) {
      all.addAll(loops.get(loop).edges());
      loopStarts[loop + 1] = all.size();
    }
    edges = List.copyOf(all);
    loopOf = new int[all.size()];
    double sum = 0;
    for (int loop = 0; loop < loops.size(); loop++) {
      Arrays.fill(loopOf, loopStarts[loop], loopStarts[loop + 1], loop);
      sum += LoopRepair.signedArea(loops.get(loop));
    }
    area = sum;
    for (int edge = 0; edge < all.size(); edge++) {
      Piece.cut(edge, all.get(edge), all.get(next(edge)).curve(), pieces);
    }
    tree = new PieceTree(pieces);
    bounds = new Box(tree.minX, tree.minY, tree.maxX, tree.maxY);
    double farthest = Math.max(Math.max(-tree.minX, tree.maxX), Math.max(-tree.minY, tree.maxY));
    rounding = Math.max(leastRounding, 1e-12 * bounds.diagonal() + 8 * Math.ulp(farthest));
    angles = new double[all.size()];
    boolean turnsLeft = loops.size() == 1;
    for (int edge = 0; edge < angles.length; edge++) {
      angles[edge] = measureCorner(edge);
      turnsLeft &= angles[edge] <= Math.PI;
    }
    for (Piece piece : pieces) {
      turnsLeft &= piece.turn() > -1e-12;
    }
    convex = turnsLeft;
  }

  @Override
  public List<Edge> edges() {
    return edges;
  }

  @Override
  public int previous(int edge) {
    return (edge == loopStarts[loopOf[edge]] ? loopStarts[loopOf[edge] + 1] : edge) - 1;
  }

  @Override
  public int next(int edge) {
    return edge + 1 == loopStarts[loopOf[edge] + 1] ? loopStarts[loopOf[edge]] : edge + 1;
  }

  @Override
  public double cornerAngle(int edge) {
    return angles[edge];
  }

  @Override
  public Box bounds() {
    return bounds;
  }

  @Override
  public double area() {
    return area;
  }

  @Override
  public boolean isConvex() {
    return convex;
  }

  @Override
  public double rounding() {
    return rounding;
  }

  @Override
  public boolean contains(double x, double y) {
    return Double.isFinite(x + y) && (surrounds(x, y) || isOnBoundary(x, y));
  }

  @Override
  public BoundaryPoint nearest(double x, double y) {
    return tree.nearest(x, y, new BoundaryPoint(0, 0, Double.POSITIVE_INFINITY));
  }

  @Override
  public double distance(double x, double y, double cap) {
    return tree.distance(x, y, cap);
  }

  @Override
  public boolean sees(double x0, double y0, double x1, double y1) {
    return isClear(tree, x0, y0, x1, y1) && !skirts(x0, y0, x1, y1);
  }

  @Override
  public View viewFrom(double x, double y, double radius) {
    PieceTree near = tree.near(x, y, radius + 2 * rounding);
    if (near == null) {
      return (otherX, otherY) -> true;
    }
    boolean onWall = near.distance(x, y, rounding) < rounding;
    return (otherX, otherY) ->
        isClear(near, x, y, otherX, otherY) && !(onWall && skirts(x, y, otherX, otherY));
  }

  @Override
  public List<double[]> outline(double tolerance) {
    List<double[]> polygons = new ArrayList<>();
    int end = 0;
    while (end < pieces.size()) {
      int start = end;
      int points = 0;
      while (end < pieces.size() && loopOf(pieces.get(end)) == polygons.size()) {
        points += chords(pieces.get(end++), tolerance);
      }
      double[] polygon = new double[2 * points];
      int at = 0;
      for (Piece piece : pieces.subList(start, end)) {
        int chords = chords(piece, tolerance);
        for (int i = 0; i < chords; i++) {
          double s = piece.from + (piece.to - piece.from) * i / chords;
          polygon[at++] = piece.curve.x(s);
          polygon[at++] = piece.curve.y(s);
        }
      }
      polygons.add(polygon);
    }
    return polygons;
  }

  @Override
  public double integrate(
      DoubleBinaryOperator function, DoubleBinaryOperator cellSize, int points, Workers workers) {
    return new Cubature(this, function, cellSize, points).sum(workers);
  }

  /** Whether a point is inside, with no allowance for rounding. */
  boolean surrounds(double x, double y) {
    return tree.winding(x, y) != 0;
  }

  List<Piece> pieces() {
    return pieces;
  }

  PieceTree tree() {
    return tree;
  }

  /** The loop of a piece; the outer one is 0. */
  int loopOf(Piece piece) {
    return loopOf[piece.edge];
  }

  /** Whether a line through a piece's start stays in the domain there, give or take an angle. */
  boolean letsPass(Piece piece, double ux, double uy, double slack) {
    double opening = piece.from == 0 ? angles[piece.edge] : Math.PI;
    double turn = Plane.turn(piece.startDx, piece.startDy, ux, uy);
    double first = turn < 0 ? turn + Math.PI : turn;
    return (first > Math.PI - slack ? 0 : first) + Math.PI <= opening + slack;
  }

  private boolean isClear(PieceTree walls, double x0, double y0, double x1, double y1) {
    double length = Plane.norm(x1 - x0, y1 - y0);
    return length <= rounding
        || !walls.blocks(x0, y0, (x1 - x0) / length, (y1 - y0) / length, length, this);
  }

  /** From wall to wall, a segment may lie outside without crossing either. */
  private boolean skirts(double x0, double y0, double x1, double y1) {
    return isOnBoundary(x0, y0) && isOnBoundary(x1, y1) && !contains((x0 + x1) / 2, (y0 + y1) / 2);
  }

  private boolean isOnBoundary(double x, double y) {
    return tree.distance(x, y, rounding) < rounding;
  }

  private int chords(Piece piece, double tolerance) {
    return 1 + (int) Math.sqrt(piece.sag / Math.max(tolerance, rounding));
  }

  private double measureCorner(int edge) {
    Curve in = edges.get(previous(edge)).curve();
    Curve out = edges.get(edge).curve();
    double turn = Plane.turn(in.dx(1), in.dy(1), out.dx(0), out.dy(0));
    if (Math.abs(turn) < Math.PI - SAME_DIRECTION) {
      return Math.abs(turn) < 1e-9 ? Math.PI : Math.PI - turn;
    }
    int side = Curves.parting(in, true, out, rounding);
    if (side != 0) {
      return side > 0 ? 2 * Math.PI : 0;
    }
    // The path retraces itself: this is the tip of a slit if the domain lies ahead, else of a
    // spike.
    double step = 1000 * rounding / Plane.norm(in.dx(1), in.dy(1));
    return tree.winding(out.x(0) + step * in.dx(1), out.y(0) + step * in.dy(1)) != 0
        ? 2 * Math.PI
        : 0;
  }
}
