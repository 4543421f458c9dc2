package org.flatlim.nodes.internal.boundary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.flatlim.core.InputException;
import org.flatlim.core.Progress;
import org.flatlim.core.geometry.BoundaryPoint;
import org.flatlim.core.geometry.Domain;
import org.flatlim.core.geometry.Edge;
import org.flatlim.core.geometry.Line;
import org.flatlim.core.geometry.Plane;
import org.flatlim.nodes.internal.spacing.Demand;
import org.flatlim.nodes.internal.spacing.Spacing;

/**
 * The places of a boundary that need nodes closer than the spacing: tight bends, narrow gaps, small
 * holes and short edges. A bend is resolved the better the more nodes there are, so that it does
 * not stop the error from falling.
 */
public final class SmallFeatures {
  /** Spacings wanted across a gap: enough rows to fix a polynomial of high degree. */
  private static final double ACROSS = 7;

  /** The widest spacing, over a gap's width, that leaves room in it for any row of nodes. */
  private static final double ONE_ROW = 0.45;

  /** The widest spacing, over its width, in the middle of a long straight gap. */
  private static final double LONE_ROW = 1;

  /** A stencil on so few rows reaches so many spacings along the gap. */
  private static final double REACH_ALONG = 12;

  /** The widest spacing over a bend's radius. */
  private static final double COARSEST_TURN = 0.8;

  /** How many times finer than around it the spacing may get in a gap. */
  private static final double FINEST_IN_GAP = 1000;

  /** The same in a wedge or on a short edge, where refining without end would gain nothing. */
  private static final double FINEST_AT_CORNER = 8;

  /** The same in a bend that points out of the domain. */
  private static final double FINEST_AT_TIP = 16;

  /** Two walls make a gap if the cosine of the angle between them is at least this. */
  private static final double FACING = 0.8;

  /** The fastest growth of the spacing with the distance from a spot. */
  private static final double STEEPEST_GRADE = 0.3;

  /** A wide stencil takes in a small hole whole, and fails, unless the grade is at most this. */
  private static final double PINHOLE_GRADE = 0.18;

  /** A place, the spacing that it should have, and the widest that it can bear. */
  record Spot(double x, double y, double wanted, double widest) {}

  private final Demand demand;
  private final Domain domain;
  private final double turnPerNode;

  /** For each edge of a hole, the radius of a circle as long as the hole's rim; else zero. */
  private final double[] loopRadii;

  private double steepest = STEEPEST_GRADE;
  private final List<Spot> spots = new ArrayList<>();
  private Spot narrowest = new Spot(0, 0, 0, Double.POSITIVE_INFINITY);

  public SmallFeatures(Demand demand, List<Section> sections, Progress progress) {
    this.demand = demand;
    this.domain = demand.domain();
    turnPerNode =
        demand.coarsening() * Math.max(0.05, Math.min(0.12, 9 / Math.sqrt(demand.count())));
    loopRadii = new double[domain.edges().size()];
    for (int first = domain.previous(0) + 1;
        first < loopRadii.length;
        first = domain.previous(first) + 1) {
      int end = domain.previous(first) + 1;
      Arrays.fill(
          loopRadii, first, end, Demand.length(domain.edges().subList(first, end)) / (2 * Math.PI));
    }
    for (Section section : sections) {
      lookFromCorner(section.at(0));
      for (double along = 0; along < section.length(); ) {
        progress.checkCancelled();
        along += inspect(section, along);
        Demand.checkLimit(10.0 * spots.size(), demand.origin());
      }
    }
  }

  /** A spacing refined toward the spots, which are all coarsened by a factor. */
  public Spacing refine(Spacing base, double coarsening) {
    return spots.isEmpty()
        ? base
        : new RefinedSpacing(
            base,
            spots,
            coarsening,
            Math.min(steepest, coarsening * Math.min(turnPerNode, PINHOLE_GRADE)));
  }

  /** Refuses a gap that nodes of one spacing would leave empty, and so cut the domain there. */
  public void requireRoom(double size, String generator) {
    if (narrowest.widest() / ONE_ROW < 0.8 * size) {
      throw new InputException(
          demand.origin(),
          "The generator '"
              + generator
              + "' cannot grade its nodes, and would leave none in the gap at "
              + Plane.text(narrowest.x(), narrowest.y())
              + ".",
          "Choose quasi-uniform, or ask for more nodes.");
    }
  }

  /** Notes what a place needs, and returns how far away the next one to inspect is. */
  private double inspect(Section section, double along) {
    WallPoint point = section.at(along);
    double size = demand.spacing().at(point.x(), point.y());
    double step = size;
    if (section.length() < 2 * size) {
      step =
          note(
              point,
              size,
              Math.max(section.length() / 2, size / FINEST_AT_CORNER),
              Double.POSITIVE_INFINITY);
    }
    double radius = loopRadii[point.edge()];
    if (radius > 0) {
      boolean pinhole = radius < size;
      steepest = pinhole ? PINHOLE_GRADE : steepest;
      step =
          Math.min(
              step,
              note(
                  point,
                  size,
                  turnPerNode * radius / 2,
                  (pinhole ? PINHOLE_GRADE : COARSEST_TURN) * radius));
    }
    if (!section.isStraight()) {
      step = Math.min(step, inspectBend(section, along, point, size));
    }
    double run = section.isStraight() ? Math.min(along, section.length() - along) : 0;
    // Just past a corner, a ray no longer runs along the other wall.
    WallPoint eye = along > 0 ? point : section.at(Math.min(size / 16, section.length() / 2));
    step = Math.min(step, inspectGap(eye, eye.heading() + Math.PI / 2, size, run));
    return Math.max(step, Math.max(100 * domain.rounding(), 1e-12 * section.length()));
  }

  private double inspectBend(Section section, double along, WallPoint point, double size) {
    // Below the length of its edges, a polygon shows only its vertices.
    double shortest =
        point.curve() instanceof Line ? point.curve().length() : 1000 * domain.rounding();
    double chord = Math.min(size, section.length() / 4);
    double turn = section.turn(along, chord);
    while (Math.abs(turn) > 2 * turnPerNode && chord > 2 * shortest) {
      chord /= 2;
      turn = section.turn(along, chord);
    }
    double radius = Math.max(chord, shortest) / Math.abs(turn);
    // A tip that points out of the domain is as harmless as a corner.
    double floor = turn > 0 ? size / FINEST_AT_TIP : 0;
    return note(
        point,
        size,
        Math.max(floor, (turn > 0 ? 2 : 1) * turnPerNode * radius),
        Math.max(floor, COARSEST_TURN * radius));
  }

  /** A corner that points into the domain may nearly touch a wall that no normal finds it from. */
  private void lookFromCorner(WallPoint corner) {
    double spare = domain.cornerAngle(corner.edge()) - Math.PI;
    int rays = (int) (spare / 0.5);
    for (int ray = 1; ray <= rays; ray++) {
      inspectGap(
          corner,
          corner.heading() + Math.PI / 2 + spare * ray / (rays + 1),
          demand.spacing().at(corner.x(), corner.y()),
          Double.NaN);
    }
  }

  /**
   * Looks across the domain from a wall.
   *
   * @param run how far the wall goes straight on to either side; NaN at a corner
   */
  private double inspectGap(WallPoint point, double direction, double size, double run) {
    double ux = Math.cos(direction);
    double uy = Math.sin(direction);
    double across = ACROSS / demand.coarsening();
    double blocked = across * size;
    if (isClear(point, ux, uy, blocked)) {
      return size;
    }
    double width = blocked / 2;
    for (; width > size / FINEST_IN_GAP && !isClear(point, ux, uy, width); width /= 2) {
      blocked = width;
    }
    for (int i = 0; i < 4; i++) {
      double middle = (width + blocked) / 2;
      if (isClear(point, ux, uy, middle)) {
        width = middle;
      } else {
        blocked = middle;
      }
    }
    BoundaryPoint hit = domain.nearest(point.x() + blocked * ux, point.y() + blocked * uy);
    Edge wall = domain.edges().get(hit.edge());
    if (run >= 0 && Math.abs(wall.normalX(hit.s()) * ux + wall.normalY(hit.s()) * uy) < FACING) {
      return size;
    }
    // A wedge narrows to nothing, and looks the same however far it is followed.
    boolean wedge = isWedge(point.edge(), hit.edge()) || isWedge(hit.edge(), point.edge());
    double floor = size / (wedge ? FINEST_AT_CORNER : FINEST_IN_GAP);
    if (!wedge && ONE_ROW * width < narrowest.widest()) {
      narrowest = new Spot(point.x(), point.y(), width / across, ONE_ROW * width);
    }
    double wanted = width / across;
    // What varies across a straight gap dies out along it, so there the coarsening counts twice.
    double sparse =
        Math.min(run / REACH_ALONG, Math.min(LONE_ROW * width, demand.coarsening() * wanted));
    if (sparse > wanted && !wedge) {
      return note(point, size, Math.max(floor, sparse), Math.max(floor, sparse));
    }
    return note(point, size, Math.max(floor, wanted), Math.max(floor, ONE_ROW * width));
  }

  private boolean isWedge(int edge, int following) {
    return domain.next(edge) == following && domain.cornerAngle(following) < Math.PI / 4;
  }

  private boolean isClear(WallPoint point, double ux, double uy, double length) {
    return domain.sees(point.x(), point.y(), point.x() + length * ux, point.y() + length * uy);
  }

  private double note(WallPoint point, double size, double wanted, double widest) {
    if (wanted < size) {
      spots.add(new Spot(point.x(), point.y(), wanted, widest));
      return wanted;
    }
    return size;
  }
}
