package org.flatlim.core.geometry;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** A binary tree of boxes over the pieces of a boundary. */
final class PieceTree {
  final double minX;
  final double minY;
  final double maxX;
  final double maxY;

  /** A leaf's piece; any of its pieces in a branch. */
  private final Piece piece;

  /** The halves of a branch; a leaf is its own. */
  private final PieceTree low;

  private final PieceTree high;

  PieceTree(List<Piece> pieces) {
    this(pieces.toArray(new Piece[0]), 0, pieces.size());
  }

  private PieceTree(Piece[] pieces, int from, int to) {
    double left = Double.POSITIVE_INFINITY;
    double bottom = left;
    double right = -left;
    double top = -left;
    for (int i = from; i < to; i++) {
      Piece each = pieces[i];
      left = Math.min(left, Math.min(each.ax, each.bx));
      right = Math.max(right, Math.max(each.ax, each.bx));
      bottom = Math.min(bottom, Math.min(each.ay, each.by));
      top = Math.max(top, Math.max(each.ay, each.by));
    }
    minX = left;
    minY = bottom;
    maxX = right;
    maxY = top;
    piece = pieces[from];
    if (to - from == 1) {
      low = this;
      high = this;
    } else {
      int middle = partition(pieces, from, to);
      low = new PieceTree(pieces, from, middle);
      high = new PieceTree(pieces, middle, to);
    }
  }

  private PieceTree(PieceTree low, PieceTree high) {
    this.low = low;
    this.high = high;
    piece = low.piece;
    minX = Math.min(low.minX, high.minX);
    minY = Math.min(low.minY, high.minY);
    maxX = Math.max(low.maxX, high.maxX);
    maxY = Math.max(low.maxY, high.maxY);
  }

  /** The tree of the pieces whose boxes come within a radius of a point; null if there are none. */
  @Nullable
  PieceTree near(double x, double y, double radius) {
    if (squaredGap(x, y) > radius * radius) {
      return null;
    }
    if (low == this) {
      return this;
    }
    PieceTree first = low.near(x, y, radius);
    PieceTree second = high.near(x, y, radius);
    if (first == null || second == null) {
      return first == null ? second : first;
    }
    return first == low && second == high ? this : new PieceTree(first, second);
  }

  /** Splits at the middle of the longer side, or else into halves of the list. */
  private int partition(Piece[] pieces, int from, int to) {
    boolean wide = maxX - minX > maxY - minY;
    int middle = from;
    for (int i = from; i < to; i++) {
      Piece each = pieces[i];
      if (wide ? each.ax + each.bx < minX + maxX : each.ay + each.by < minY + maxY) {
        pieces[i] = pieces[middle];
        pieces[middle++] = each;
      }
    }
    return Math.min(middle - from, to - middle) <= (to - from) / 64 ? (from + to) / 2 : middle;
  }

  /** The distance to the nearest piece, or the cap if that is less. */
  double distance(double x, double y, double cap) {
    if (low == this) {
      double distance = piece.distance(x, y, cap);
      return distance < cap ? distance : cap;
    }
    double toLow = low.squaredGap(x, y);
    double toHigh = high.squaredGap(x, y);
    boolean lowFirst = toLow < toHigh;
    double best = cap;
    if ((lowFirst ? toLow : toHigh) < best * best) {
      best = (lowFirst ? low : high).distance(x, y, best);
      if ((lowFirst ? toHigh : toLow) < best * best) {
        best = (lowFirst ? high : low).distance(x, y, best);
      }
    }
    return best;
  }

  /** The nearest point of the pieces, or the given one if none is nearer. */
  BoundaryPoint nearest(double x, double y, BoundaryPoint best) {
    if (squaredGap(x, y) >= best.distance() * best.distance()) {
      return best;
    }
    if (low == this) {
      double distance = piece.distance(x, y, best.distance());
      return distance < best.distance()
          ? new BoundaryPoint(piece.edge, piece.nearest(x, y), distance)
          : best;
    }
    return low.squaredGap(x, y) < high.squaredGap(x, y)
        ? high.nearest(x, y, low.nearest(x, y, best))
        : low.nearest(x, y, high.nearest(x, y, best));
  }

  /** How often the pieces wind anticlockwise round a point. */
  int winding(double x, double y) {
    if (y < minY || y >= maxY || x >= maxX) {
      return 0;
    }
    if (low != this) {
      return low.winding(x, y) + high.winding(x, y);
    }
    return piece.passesRightOf(x, y) ? (piece.by > piece.ay ? 1 : -1) : 0;
  }

  /** Whether a piece stands in the way from a point along a unit vector for a length. */
  boolean blocks(double x, double y, double ux, double uy, double length, CurvedDomain domain) {
    double slack = domain.rounding();
    double endX = x + length * ux;
    double endY = y + length * uy;
    if (x < minX - slack && endX < minX - slack
        || x > maxX + slack && endX > maxX + slack
        || y < minY - slack && endY < minY - slack
        || y > maxY + slack && endY > maxY + slack) {
      return false;
    }
    if (low != this) {
      return low.blocks(x, y, ux, uy, length, domain) || high.blocks(x, y, ux, uy, length, domain);
    }
    if (Math.abs((piece.ay - y) * ux - (piece.ax - x) * uy) <= slack) {
      double along = (piece.ax - x) * ux + (piece.ay - y) * uy;
      double depth = Math.min(along, length - along);
      if (depth > slack
          && !domain.letsPass(piece, ux, uy, 1e-9 + 2 * slack / Math.min(depth, piece.chord))) {
        return true;
      }
    }
    return piece.crosses(x, y, ux, uy, length, slack);
  }

  /** Appends the pieces whose boxes meet a box. */
  void collect(Box box, List<Piece> found) {
    if (minX > box.maxX() || maxX < box.minX() || minY > box.maxY() || maxY < box.minY()) {
      return;
    }
    if (low == this) {
      found.add(piece);
    } else {
      low.collect(box, found);
      high.collect(box, found);
    }
  }

  private double squaredGap(double x, double y) {
    double gapX = x < minX ? minX - x : x > maxX ? x - maxX : 0;
    double gapY = y < minY ? minY - y : y > maxY ? y - maxY : 0;
    return gapX * gapX + gapY * gapY;
  }
}
