package org.flatlim.nodes.internal.generators;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.flatlim.core.Progress;
import org.flatlim.core.geometry.Domain;
import org.flatlim.core.geometry.Plane;
import org.flatlim.nodes.internal.boundary.BoundaryNodes;
import org.flatlim.nodes.internal.boundary.WallPoint;
import org.flatlim.nodes.internal.index.GrowingIndex;
import org.flatlim.nodes.internal.index.Points;
import org.flatlim.nodes.internal.spacing.Demand;
import org.flatlim.nodes.internal.spacing.Spacing;

/**
 * Fills a domain with nodes from its walls inward. A first row is set between the boundary nodes;
 * then each node in turn puts new ones on a circle about itself wherever there is room, as in Slak
 * and Kosec, "On generation of node distributions for meshless PDE discretizations".
 */
final class Front {
  /** The least distance from a node to a wall, in spacings. */
  static final double WALL_GAP = 0.55;

  /** A gap of so many spacings has room for a row at that distance from both walls. */
  private static final double ROOMY = 1.45;

  /** The radius of the circle, in spacings, that packs nodes as densely as a hexagonal lattice. */
  private static final double STEP = 0.88;

  private static final int DIRECTIONS = 19;
  private static final double TURN_COS = StrictMath.cos(2 * Math.PI / DIRECTIONS);
  private static final double TURN_SIN = StrictMath.sin(2 * Math.PI / DIRECTIONS);

  final BoundaryNodes boundary;
  final Points points;

  /** For each node, its spacing and a lower bound on its distance to the boundary. */
  final Points room = new Points();

  /** The nodes that neither move nor spread. */
  final BitSet pinned = new BitSet();

  private final Demand demand;
  private final Domain domain;
  private final Spacing spacing;
  private final GrowingIndex index;
  private double[] nearX = new double[64];
  private double[] nearY = new double[64];

  /** Sets the first row. */
  Front(Demand demand, BoundaryNodes boundary, Spacing spacing) {
    this.demand = demand;
    this.domain = demand.domain();
    this.boundary = boundary;
    this.spacing = spacing;
    index = new GrowingIndex(domain.bounds());
    points = index.points;
    for (WallPoint node : boundary.nodes()) {
      double angle = node.s() == 0 ? domain.cornerAngle(node.edge()) : Math.PI;
      if (angle > 0.3 && angle < 2) {
        offer(node, node.heading() + angle / 2, 0.7 / Math.sin(angle / 2));
      }
    }
    List<WallPoint> crowded = new ArrayList<>();
    for (WallPoint middle : boundary.middles()) {
      if (!offer(middle, middle.heading() + Math.PI / 2, Spacing.HEXAGON)) {
        crowded.add(middle);
      }
    }
    for (WallPoint middle : crowded) {
      if (!offer(middle, middle.heading() + Math.PI / 2, 1.1 * WALL_GAP)
          && demand.coarsening() > 1) {
        offerHalfway(middle);
      }
    }
  }

  /** Adds a node of a lattice, unless another is too near. */
  void plant(double x, double y, double size, double clearance, boolean pin) {
    if (index.search(x, y, 0.7 * size) == 0) {
      pinned.set(points.size(), pin);
      index.add(x, y);
      room.add(size, clearance);
    }
  }

  /** Adds nodes until there is no room left. */
  void advance(long seed, Progress progress) {
    SplittableRandom random = new SplittableRandom(seed);
    for (int node = 0; node < points.size(); node++) {
      if (node % 4096 == 0) {
        progress.checkCancelled();
        progress.report("Placing nodes", Math.min(1, (double) node / demand.count()));
        Demand.checkLimit(0.95 * points.size(), demand.origin());
      }
      if (!pinned.get(node)) {
        spread(node, random.nextDouble() - 0.5, random.nextDouble() - 0.5);
      }
    }
  }

  private boolean offer(WallPoint wall, double direction, double depth) {
    double size = spacing.at(wall.x(), wall.y());
    double x = wall.x() + depth * size * Math.cos(direction);
    double y = wall.y() + depth * size * Math.sin(direction);
    double clearance = domain.distance(x, y, size);
    if (clearance < WALL_GAP * size
        || index.search(x, y, 0.75 * size) > 0
        || !domain.contains(x, y)
        || !domain.sees(x, y, wall.x(), wall.y())) {
      return false;
    }
    add(x, y, clearance);
    return true;
  }

  /** A gap that is only about a spacing wide gets one row, along its middle. */
  private void offerHalfway(WallPoint wall) {
    double size = spacing.at(wall.x(), wall.y());
    double ux = -Math.sin(wall.heading());
    double uy = Math.cos(wall.heading());
    double width = 0;
    for (double step = ROOMY * size; step > size / 256 && width < ROOMY * size; step /= 2) {
      double tried = width + step;
      width +=
          domain.sees(wall.x(), wall.y(), wall.x() + tried * ux, wall.y() + tried * uy) ? step : 0;
    }
    double x = wall.x() + width / 2 * ux;
    double y = wall.y() + width / 2 * uy;
    if (width > size / 2
        && width < ROOMY * size
        && index.search(x, y, 0.75 * size) == 0
        && domain.distance(x, y, size) > 0.45 * width) {
      pinned.set(points.size());
      add(x, y, width / 2);
    }
  }

  private void spread(int node, double firstX, double firstY) {
    double x = points.x(node);
    double y = points.y(node);
    double size = room.x(node);
    double step = STEP * size;
    int near = index.search(x, y, 2 * step);
    if (nearX.length < near + DIRECTIONS) {
      nearX = new double[2 * near + DIRECTIONS];
      nearY = new double[nearX.length];
    }
    for (int i = 0; i < near; i++) {
      nearX[i] = points.x(index.found[i]) - x;
      nearY[i] = points.y(index.found[i]) - y;
    }
    double clearance = room.y(node) > 3 * size ? room.y(node) : domain.distance(x, y, 32 * size);
    double dx = firstX * step / Plane.norm(firstX, firstY);
    double dy = firstY * step / Plane.norm(firstX, firstY);
    double least = 0.99 * step * step;
    int blocker = 0;
    for (int direction = 0; direction < DIRECTIONS; direction++) {
      // The node that blocked the last direction is likely to block this one too.
      int tested = 0;
      for (; tested < near; tested++, blocker = blocker + 1 == near ? 0 : blocker + 1) {
        double gapX = nearX[blocker] - dx;
        double gapY = nearY[blocker] - dy;
        if (gapX * gapX + gapY * gapY < least) {
          break;
        }
      }
      if (tested == near) {
        double left =
            clearance > 2 * size ? clearance - step : domain.distance(x + dx, y + dy, 3 * size);
        if (left >= 1.1 * WALL_GAP * size
            && (clearance > step
                || domain.contains(x + dx, y + dy) && domain.sees(x, y, x + dx, y + dy))) {
          add(x + dx, y + dy, left);
          blocker = near;
          nearX[near] = dx;
          nearY[near++] = dy;
        }
      }
      double turned = TURN_COS * dx - TURN_SIN * dy;
      dy = TURN_SIN * dx + TURN_COS * dy;
      dx = turned;
    }
  }

  private void add(double x, double y, double clearance) {
    index.add(x, y);
    room.add(spacing.at(x, y), clearance);
  }
}
