package org.flatlim.nodes;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.flatlim.core.geometry.BoundaryPoint;
import org.flatlim.core.geometry.Curve;
import org.flatlim.core.geometry.Domain;
import org.flatlim.core.geometry.NodeSet;
import org.flatlim.core.geometry.Plane;
import org.flatlim.nodes.internal.index.Ball;
import org.flatlim.nodes.internal.index.PointTree;

/**
 * Finds the nodes nearest to a point without reaching through a wall. Immutable; each thread
 * searches with its own {@link Cursor}.
 *
 * <p>Distances that agree to nine digits tie, and ties are broken by the nodes' offsets from the
 * point. So the result does not depend on earlier queries, nor on the domain's place or scale.
 */
public final class Neighbours {
  /** No more than so many nodes for each one wanted are tested for visibility. */
  private static final int EFFORT = 64;

  /** So many nodes tell the spacing about a point. */
  private static final int FEWEST = 6;

  /** Stencils grow, and those of higher degrees follow, by up to about so many nodes. */
  private static final int FORESIGHT = 40;

  private final Domain domain;
  private final NodeSet nodes;
  private final PointTree tree;

  /** For each boundary node, the unit vector along which the boundary leaves it. */
  private final double[] tangents;

  /**
   * What the nodes near walls see, nearest first. Threads may repeat one another's searches, but
   * find the same.
   */
  private final @Nullable Sight[] sights;

  /** The nodes that a search for so many found. */
  private record Sight(int asked, int[] found) {}

  /** Indexes the nodes, in time nearly proportional to their number. */
  public Neighbours(Domain domain, NodeSet nodes) {
    this.domain = domain;
    this.nodes = nodes;
    double[] xs = new double[nodes.size()];
    double[] ys = new double[nodes.size()];
    for (int node = 0; node < xs.length; node++) {
      xs[node] = nodes.x(node);
      ys[node] = nodes.y(node);
    }
    tree = new PointTree(xs, ys);
    sights = new @Nullable Sight[domain.isConvex() ? 0 : nodes.interiorCount()];
    tangents = new double[domain.isConvex() ? 0 : 2 * nodes.boundaryCount()];
    for (int i = 0; i < tangents.length; i += 2) {
      int node = nodes.interiorCount() + i / 2;
      Curve curve = domain.edges().get(nodes.edge(node)).curve();
      double dx = curve.dx(nodes.parameter(node));
      double dy = curve.dy(nodes.parameter(node));
      double speed = Plane.norm(dx, dy);
      tangents[i] = speed > 0 ? dx / speed : 1;
      tangents[i + 1] = speed > 0 ? dy / speed : 0;
    }
  }

  /** New work space for one thread. Queries are quickest when each lies near the one before. */
  public Cursor cursor() {
    return new Cursor();
  }

  private double heading(int edge, double s) {
    Curve curve = domain.edges().get(edge).curve();
    return Math.atan2(curve.dy(s), curve.dx(s));
  }

  private double opening(int edge, double s) {
    return s == 0 ? domain.cornerAngle(edge) : Math.PI;
  }

  /** Searches on one thread. */
  public final class Cursor {
    private final Ball ball = new Ball(tree);
    private int available;
    private double clearance;
    private double eyeX;
    private double eyeY;

    private Cursor() {}

    /** The node nearest to a point, visible or not. */
    public int nearest(double x, double y) {
      return tree.nearest(x, y);
    }

    /**
     * Overwrites the start of {@code found} with the nodes nearest to a point of the domain that it
     * can see, nearest first. A point at a wall looks from a little way inside, so that it still
     * sees its neighbours on a wall that curves away. On a slit of no width it takes either face.
     *
     * @return how many were found: {@code count}, or fewer if no more are visible nearby
     */
    public int nearestVisible(double x, double y, int count, int[] found) {
      if (count == 1 && nodes.size() > 0 && Double.isFinite(x * x + y * y)) {
        found[0] = tree.nearest(x, y);
        if (domain.isConvex() || seesAtOnce(x, y, found[0])) {
          return 1;
        }
      }
      return search(x, y, -1, 0, count, found);
    }

    /**
     * As {@link #nearestVisible}, for an interior node. Where walls make that slow, the first
     * search looks further, and serves later ones.
     */
    public int nearestVisibleFrom(int node, int count, int[] found) {
      Sight sight = sights.length > 0 ? sights[node] : null;
      if (sight == null || sight.asked() < count) {
        double x = nodes.x(node);
        double y = nodes.y(node);
        if (look(x, y, count)) {
          return takeNearest(count, found);
        }
        int[] more = new int[count + Math.min(2 * count, FORESIGHT)];
        sight = new Sight(more.length, Arrays.copyOf(more, search(x, y, -1, 0, more.length, more)));
        sights[node] = sight;
      }
      int taken = Math.min(count, sight.found().length);
      System.arraycopy(sight.found(), 0, found, 0, taken);
      return taken;
    }

    /**
     * As {@link #nearestVisible}, for the point of an edge, and from that edge's side of a slit.
     */
    public int nearestVisibleFromEdge(int edge, double s, int count, int[] found) {
      Curve curve = domain.edges().get(edge).curve();
      return search(curve.x(s), curve.y(s), edge, s, count, found);
    }

    private int search(double x, double y, int edge, double s, int count, int[] found) {
      if (!Double.isFinite(x * x + y * y) || count < 1 || nodes.size() == 0) {
        return 0;
      }
      if (look(x, y, count)) {
        return takeNearest(count, found);
      }
      placeEye(x, y, edge, s, ball.distance(Math.min(FEWEST, available) - 1) / 4);
      int asked = Math.max(count, FEWEST);
      int taken = 0;
      for (int rank = 0; ; asked *= 2, available = ball.fill(x, y, asked)) {
        ball.breakTies(available);
        int end = Math.min(asked, available);
        double clear = 0.999 * clearance - domain.rounding();
        Domain.View view =
            domain.viewFrom(eyeX, eyeY, ball.distance(end - 1) + Plane.norm(eyeX - x, eyeY - y));
        for (; rank < end && taken < count; rank++) {
          int node = ball.id(rank);
          if (ball.distance(rank) < clear
              || facesEye(node) && view.sees(nodes.x(node), nodes.y(node))) {
            found[taken++] = node;
          }
        }
        if (taken == count || asked >= nodes.size() || asked >= EFFORT * Math.max(count, 32)) {
          return taken;
        }
      }
    }

    private boolean seesAtOnce(double x, double y, int node) {
      eyeX = x;
      eyeY = y;
      return facesEye(node) && domain.sees(x, y, nodes.x(node), nodes.y(node));
    }

    /** Finds the nodes nearest to a point, and says whether no wall is as near as those. */
    private boolean look(double x, double y, int count) {
      int asked = Math.max(count, FEWEST);
      available = ball.fill(x, y, asked);
      double reach = 1.001 * ball.distance(Math.min(asked, available) - 1);
      clearance = domain.isConvex() ? reach : domain.distance(x, y, reach);
      return clearance >= reach;
    }

    private int takeNearest(int count, int[] found) {
      int taken = Math.min(count, available);
      ball.breakTies(taken);
      for (int rank = 0; rank < taken; rank++) {
        found[rank] = ball.id(rank);
      }
      return taken;
    }

    /** Looks from the point itself or, if that is too near a wall, from up to a lift further in. */
    private void placeEye(double x, double y, int edge, double s, double lift) {
      eyeX = x;
      eyeY = y;
      if (clearance >= lift) {
        return;
      }
      BoundaryPoint wall = edge < 0 ? domain.nearest(x, y) : new BoundaryPoint(edge, s, 0);
      int side = wall.s() == 1 ? domain.next(wall.edge()) : wall.edge();
      double at = wall.s() == 1 ? 0 : wall.s();
      double inward = heading(side, at) + opening(side, at) / 2;
      if (edge < 0 && clearance > domain.rounding() && domain.contains(x, y)) {
        Curve curve = domain.edges().get(side).curve();
        inward = Math.atan2(y - curve.y(at), x - curve.x(at));
      }
      for (double step = lift - clearance; step > domain.rounding(); step /= 2) {
        double liftedX = x + step * Math.cos(inward);
        double liftedY = y + step * Math.sin(inward);
        if (domain.contains(liftedX, liftedY) && domain.sees(x, y, liftedX, liftedY)) {
          eyeX = liftedX;
          eyeY = liftedY;
          return;
        }
      }
    }

    /** The two faces of a slit share their points, so a boundary node must also face the eye. */
    private boolean facesEye(int node) {
      int at = 2 * (node - nodes.interiorCount());
      if (at < 0) {
        return true;
      }
      double dx = eyeX - nodes.x(node);
      double dy = eyeY - nodes.y(node);
      double distance = Plane.norm(dx, dy);
      double slack = 1e-9 * distance + domain.rounding();
      if (nodes.parameter(node) != 0) {
        return tangents[at] * dy - tangents[at + 1] * dx >= -slack;
      }
      double turn = Plane.turn(tangents[at], tangents[at + 1], dx, dy);
      return distance <= slack
          || (turn < -slack / distance ? turn + 2 * Math.PI : turn)
              <= domain.cornerAngle(nodes.edge(node)) + slack / distance;
    }
  }
}
