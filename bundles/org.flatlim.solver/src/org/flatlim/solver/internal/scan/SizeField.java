package org.flatlim.solver.internal.scan;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.flatlim.core.geometry.Box;
import org.flatlim.core.geometry.Domain;
import org.flatlim.core.geometry.Plane;

/**
 * The largest spacing that meets a list of demands and grows only slowly away from them. The
 * demands are kept in a k-d tree that is searched by branch and bound. Immutable.
 */
public final class SizeField implements DoubleBinaryOperator {
  /** The most that the spacing grows in a unit of distance. */
  private static final double GRADE = 0.15;

  private static final int LEAF = 8;
  private static final double FINEST_ROUNDINGS = 30;

  private final double grade;

  private final DoubleBinaryOperator ceiling;
  private final List<Demand> demands;
  private final @Nullable Branch root;

  /**
   * The demands in a range of the list: their box, their least spacing, and their least spacing
   * less the growth across their radius, which bounds what they ask of a distant point.
   */
  private record Branch(
      int from,
      int to,
      Box box,
      double least,
      double leastAtCentre,
      @Nullable Branch low,
      @Nullable Branch high) {}

  /** With no demands. */
  public SizeField(DoubleBinaryOperator ceiling) {
    this(ceiling, GRADE);
  }

  /** With no demands, and another limit on the growth. */
  public SizeField(DoubleBinaryOperator ceiling, double grade) {
    this(ceiling, grade, new ArrayList<>());
  }

  private SizeField(DoubleBinaryOperator ceiling, double grade, List<Demand> demands) {
    this.grade = grade;
    this.ceiling = ceiling;
    this.demands = demands;
    root = demands.isEmpty() ? null : build(0, demands.size());
  }

  /** The least spacing that coordinates can carry with digits to spare. */
  public static double finest(Domain domain) {
    return FINEST_ROUNDINGS * domain.rounding();
  }

  /** This field with more demands. */
  public SizeField with(List<Demand> more) {
    List<Demand> all = new ArrayList<>(demands);
    all.addAll(more);
    return new SizeField(ceiling, grade, all);
  }

  @Override
  public double applyAsDouble(double x, double y) {
    Branch top = root;
    double limit = ceiling.applyAsDouble(x, y);
    return top == null ? limit : search(top, x, y, limit);
  }

  private double search(Branch branch, double x, double y, double limit) {
    Branch low = branch.low();
    Branch high = branch.high();
    double best = limit;
    if (low == null || high == null) {
      for (int k = branch.from(); k < branch.to(); k++) {
        Demand demand = demands.get(k);
        double dx = demand.x() - x;
        double dy = demand.y() - y;
        best =
            Math.min(
                best, demand.spacing() + grade * Math.max(0, Plane.norm(dx, dy) - demand.radius()));
      }
      return best;
    }
    double lowBound = bound(low, x, y);
    double highBound = bound(high, x, y);
    boolean lowFirst = lowBound <= highBound;
    if (Math.min(lowBound, highBound) < best) {
      best = search(lowFirst ? low : high, x, y, best);
    }
    return Math.max(lowBound, highBound) < best ? search(lowFirst ? high : low, x, y, best) : best;
  }

  private double bound(Branch branch, double x, double y) {
    Box box = branch.box();
    double dx = Math.max(0, Math.max(box.minX() - x, x - box.maxX()));
    double dy = Math.max(0, Math.max(box.minY() - y, y - box.maxY()));
    return Math.max(branch.least(), branch.leastAtCentre() + grade * Plane.norm(dx, dy));
  }

  private Branch build(int from, int to) {
    double minX = Double.POSITIVE_INFINITY;
    double minY = minX;
    double maxX = -minX;
    double maxY = -minX;
    double least = minX;
    double leastAtCentre = minX;
    List<Demand> part = demands.subList(from, to);
    for (Demand demand : part) {
      minX = Math.min(minX, demand.x());
      minY = Math.min(minY, demand.y());
      maxX = Math.max(maxX, demand.x());
      maxY = Math.max(maxY, demand.y());
      least = Math.min(least, demand.spacing());
      leastAtCentre = Math.min(leastAtCentre, demand.spacing() - grade * demand.radius());
    }
    Box box = new Box(minX, minY, maxX, maxY);
    if (to - from <= LEAF) {
      return new Branch(from, to, box, least, leastAtCentre, null, null);
    }
    boolean wide = box.width() > box.height();
    part.sort((a, b) -> wide ? Double.compare(a.x(), b.x()) : Double.compare(a.y(), b.y()));
    int middle = (from + to) >>> 1;
    return new Branch(from, to, box, least, leastAtCentre, build(from, middle), build(middle, to));
  }
}
