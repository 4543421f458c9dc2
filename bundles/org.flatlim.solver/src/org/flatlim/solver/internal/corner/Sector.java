package org.flatlim.solver.internal.corner;

import org.flatlim.core.geometry.Curve;
import org.flatlim.core.geometry.Plane;
import org.flatlim.solver.internal.form.Body;
import org.flatlim.solver.internal.form.Constraint;
import org.flatlim.solver.internal.form.Jet;
import org.flatlim.solver.internal.form.State;
import org.flatlim.solver.internal.form.Terms;

/**
 * The wedge of one body at the start of one of its edges, with the equation frozen at its tip.
 * Immutable.
 *
 * <p>Its coordinate z is the offset from the tip, mapped so that the diffusion has no direction,
 * turned so that the edge leaves along the real axis, and divided by a length.
 */
public final class Sector {
  /** How far along an edge, as a share of it, its data are read for their limit at the tip. */
  private static final double BESIDE_TIP = 1e-9;

  private static final double CURVATURE_STEP = 1e-4;

  /**
   * One of the two walls, in the coordinate z.
   *
   * @param constraint what holds on it
   * @param curvature how it turns anticlockwise as it leaves the tip
   * @param film the factor of u in its condition on the flux
   * @param drift what the drift's factor adds to that
   */
  record Wall(Constraint constraint, double curvature, double film, double drift) {}

  private final Body body;
  private final int edge;
  private final double x;
  private final double y;
  private final double reach;

  /** The derivatives of z in x and in y. */
  final Complex byX;

  final Complex byY;

  /** The angle between the walls, and the size of z a length along the last. */
  final double angle;

  final double stretch;
  final double conductivity;

  /** The terms b, as {@code bx + i by}, and c of {@code laplace(u) = b . grad u + c u}, in z. */
  final Complex drift;

  final double reaction;
  final Wall first;
  final Wall last;

  Sector(Body body, int edge, State state, double length) {
    this.body = body;
    this.edge = edge;
    Constraint leaving = body.constraints().get(edge);
    Curve curve = leaving.edge().curve();
    x = curve.x(0);
    y = curve.y(0);
    reach = reach(body, edge);
    double opening = body.domain().cornerAngle(edge);
    double heading = Math.atan2(curve.dy(0), curve.dx(0));
    double[] insideX = {x + BESIDE_TIP * reach * Math.cos(heading + opening / 2)};
    double[] insideY = {y + BESIDE_TIP * reach * Math.sin(heading + opening / 2)};
    double[] jet = {state.at(body.index(), insideX[0], insideY[0])[Jet.U], 0, 0};
    double[] d = body.law().diffusionAt(Jet.variables(insideX[0], insideY[0], jet));
    conductivity = Math.sqrt(d[0] * d[2] - d[1] * d[1]);
    Complex slant = new Complex(-d[1] / d[2], conductivity / d[2]);
    Complex along = mapped(slant, heading);
    byX = along.conjugate().times(1 / (along.size() * along.size() * length));
    byY = byX.times(slant);
    Complex end = byX.times(mapped(slant, heading + opening)).times(length);
    boolean isotropic = d[1] == 0 && d[0] == d[2];
    double turn = Math.atan2(end.im(), end.re());
    angle = isotropic ? opening : turn + 2 * Math.PI * Math.rint((opening - turn) / (2 * Math.PI));
    stretch = isotropic ? 1 : end.size();
    Terms terms = body.law().terms(body.index(), State.constant(jet[Jet.U]), 1);
    terms.evaluate(insideX, insideY, 1, Terms.Part.LOWER);
    boolean known = isotropic && terms.isDefined(0, Terms.Part.LOWER);
    drift =
        known
            ? new Complex(terms.bx[0], terms.by[0]).times(Complex.polar(length, -heading))
            : Complex.ZERO;
    reaction = known ? terms.c[0] * length * length : 0;
    double scale = isotropic ? length : 0;
    first = wall(leaving, 0, jet, scale, length, -drift.im());
    last =
        wall(body.before(edge), 1, jet, scale, length, drift.times(Complex.polar(1, -angle)).im());
  }

  /** The body. */
  public Body body() {
    return body;
  }

  /** The edge that starts at the tip. */
  public int edge() {
    return edge;
  }

  /** The tip's first coordinate. */
  public double x() {
    return x;
  }

  /** The tip's second coordinate. */
  public double y() {
    return y;
  }

  /** The size of the tip's surroundings: the shorter wall, unless another wall is much nearer. */
  public double reach() {
    return reach;
  }

  /** About the distance from the tip to the nearest other wall, or to the end of one of its own. */
  public double clearance() {
    Curve curve = first.constraint().edge().curve();
    double heading = Math.atan2(curve.dy(0), curve.dx(0));
    double opening = body.domain().cornerAngle(edge);
    int rays = (int) Math.ceil(opening / 0.4);
    double clearance = reach;
    for (int ray = 1; ray < rays; ray++) {
      double direction = heading + opening * ray / rays;
      while (clearance > 1e-4 * reach
          && !body.domain()
              .sees(
                  x, y, x + clearance * Math.cos(direction), y + clearance * Math.sin(direction))) {
        clearance *= 0.8;
      }
    }
    return clearance;
  }

  /** The distance from the tip to a point. */
  public double distance(double pointX, double pointY) {
    return Plane.norm(pointX - x, pointY - y);
  }

  boolean isSeenFrom(double pointX, double pointY) {
    return body.domain().isConvex() || body.domain().sees(pointX, pointY, x, y);
  }

  /** The argument of z at a point that sees the tip; NaN if it sees it from outside the wedge. */
  public double bearing(double pointX, double pointY) {
    Complex z = at(pointX, pointY);
    double bearing = Math.atan2(z.im(), z.re());
    bearing += 2 * Math.PI * Math.rint((angle / 2 - bearing) / (2 * Math.PI));
    return holds(bearing, z.size()) ? bearing : Double.NaN;
  }

  /**
   * Whether a z of some argument and size lies between the walls, if those bend no more than at the
   * tip.
   */
  boolean holds(double argument, double size) {
    return Math.abs(argument - angle / 2)
        <= angle / 2
            + 1e-7
            + size * Math.max(Math.abs(first.curvature()), Math.abs(last.curvature()));
  }

  /** A bearing, moved halfway to an edge if that is one of the two walls. */
  double viewpoint(int wall, double bearing) {
    boolean leaves = wall == edge;
    boolean arrives = wall == body.domain().previous(edge);
    return leaves == arrives ? bearing : (bearing + (leaves ? 0 : angle)) / 2;
  }

  Complex at(double pointX, double pointY) {
    return byX.times(pointX - x).plus(byY.times(pointY - y));
  }

  /** Whether the two walls are one smooth curve. */
  boolean isStraight() {
    double bend = curvature(first.constraint().edge().curve(), 0);
    double bendBefore = curvature(last.constraint().edge().curve(), 1);
    return Math.abs(angle - Math.PI) < 1e-8
        && Math.abs(bend - bendBefore) <= 1e-5 * (Math.abs(bend) + 1 / reach);
  }

  static double reach(Body body, int edge) {
    Curve curve = body.constraints().get(edge).edge().curve();
    double reach = Math.min(curve.length(), body.before(edge).edge().curve().length());
    double inward = Math.atan2(curve.dy(0), curve.dx(0)) + body.domain().cornerAngle(edge) / 2;
    for (int halving = 0; halving < 20; halving++, reach /= 2) {
      double farX = curve.x(0) + reach / 4 * Math.cos(inward);
      double farY = curve.y(0) + reach / 4 * Math.sin(inward);
      if (body.domain().sees(curve.x(0), curve.y(0), farX, farY)) {
        break;
      }
    }
    return reach;
  }

  private Wall wall(
      Constraint constraint, int end, double[] jet, double scale, double length, double outward) {
    double s = Math.abs(end - BESIDE_TIP);
    double film =
        constraint.statesValue() || constraint.isTied()
            ? 0
            : constraint.datum(s, jet).value() * constraint.conductance(s, jet);
    double curvature = (1 - 2 * end) * scale * curvature(constraint.edge().curve(), end);
    return new Wall(constraint, curvature, film * length, conductivity * outward / 2);
  }

  private static Complex mapped(Complex slant, double heading) {
    return slant.times(Math.sin(heading)).plus(new Complex(Math.cos(heading), 0));
  }

  /**
   * How a curve turns to the left at one of its ends, by a one-sided difference of second order.
   */
  private static double curvature(Curve curve, int end) {
    double step = (1 - 2 * end) * CURVATURE_STEP;
    double near =
        Plane.turn(curve.dx(end), curve.dy(end), curve.dx(end + step), curve.dy(end + step));
    double far =
        Plane.turn(
            curve.dx(end), curve.dy(end), curve.dx(end + 2 * step), curve.dy(end + 2 * step));
    double curvature = (4 * near - far) / (2 * step) / Plane.norm(curve.dx(end), curve.dy(end));
    return Double.isFinite(curvature) ? curvature : 0;
  }
}
