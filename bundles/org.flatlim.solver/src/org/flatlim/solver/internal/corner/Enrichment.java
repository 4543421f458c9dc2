package org.flatlim.solver.internal.corner;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.flatlim.core.spi.Stencil;
import org.flatlim.solver.internal.form.Jet;

/** The corner functions that one stencil adds to its basis, the most important first. Immutable. */
public final class Enrichment {
  /** No functions. */
  public static final Enrichment NONE = new Enrichment(List.of());

  /** The share of a stencil's radius over which its weights make it accurate. */
  private static final double EFFECTIVE = 0.75;

  /** The highest exponent, as a share of the degree: polynomials follow higher ones well enough. */
  private static final double TOP = 0.45;

  /** The same for modes, whose higher terms are large. */
  private static final double TOP_OF_MODES = 0.7;

  /**
   * Beside an interface's corner, or a re-entrant one with a flux, the degree is about halved but
   * not below the first number, and regains the second with each spacing of distance.
   */
  private static final int SAFE_DEGREE = 6;

  private static final double DEGREES_A_SPACING = 1.5;

  /** Rows of that degree stand in for higher ones, and so need about as many functions. */
  private static final double SAFE_TOP = 3.6;

  private static final double NEGLIGIBLE = 1e-14;

  private static final ThreadLocal<CornerValues> VALUES =
      ThreadLocal.withInitial(CornerValues::new);

  /** The functions of corners at one point. */
  @FunctionalInterface
  public interface Jets {
    /**
     * The {@link Jet}s of a corner's first functions, one after another, as far as an order of
     * derivatives. They hold until the next call, and must not be changed.
     *
     * @param bearing that of a viewer who sees both the point and the corner, which picks the
     *     branch
     */
    double[] of(Corner corner, int count, int order, double bearing);
  }

  /** One function of a corner, the stencil's bearing from it, and the error without it. */
  private record Pick(Corner corner, double bearing, int index, double error) {}

  /** The first functions of one corner, with the place of each among all. */
  private record Group(Corner corner, double bearing, int[] places) {}

  private final Group[] groups;
  private final int size;

  private Enrichment(List<Pick> picks) {
    size = picks.size();
    List<Group> found = new ArrayList<>();
    int[] places = new int[size];
    for (int first = 0; first < size; first++) {
      Pick lead = picks.get(first);
      if (lead.index() == 0) {
        int count = 0;
        for (int k = first; k < size; k++) {
          if (picks.get(k).corner() == lead.corner()) {
            places[count++] = k;
          }
        }
        found.add(new Group(lead.corner(), lead.bearing(), Arrays.copyOf(places, count)));
      }
    }
    groups = found.toArray(new Group[0]);
  }

  /** The relative error that a degree is meant for. */
  public static double accuracy(int degree) {
    return Math.max(NEGLIGIBLE, Math.pow(10, -degree));
  }

  /**
   * Picks the functions that polynomials would follow worse than they follow the smooth part of the
   * solution. At a distance d, the power p of a corner whose surroundings have the size L leaves
   * about {@code p! (d / (n L))^p (R / d)^(n + 1)} to polynomials of degree n on a radius R.
   *
   * @param x the first coordinate of the stencil's centre, moved off the boundary
   */
  public static Enrichment pick(
      List<Corner> corners, double x, double y, double radius, int degree) {
    List<Pick> picks = new ArrayList<>();
    double inner = EFFECTIVE * radius;
    double accuracy = accuracy(degree);
    double lowestTop = degree < SAFE_DEGREE ? 2 : SAFE_TOP;
    for (Corner corner : corners) {
      Sector sector = corner.sector();
      double distance = sector.distance(x, y);
      if (distance > sector.reach() && distance > 10 * inner) {
        continue;
      }
      double least =
          Math.max(NEGLIGIBLE, Math.min(accuracy, power(inner / sector.reach(), degree + 1)));
      double remainder = power(inner / Math.max(distance, inner), degree + 1);
      double share = Math.min(1, Math.max(distance, inner) / sector.reach()) / degree;
      double top = Math.max(lowestTop, (corner.isOfModes() ? TOP_OF_MODES : TOP) * degree) + 1e-6;
      double error = remainder > least ? Double.POSITIVE_INFINITY : 0;
      double bearing = 0;
      for (int k = 0; k < corner.size() && corner.exponent(k) <= top && error > least; k++) {
        double exponent = corner.exponent(k);
        // Stirling's formula is near enough.
        double factorial = Math.sqrt(1 + 2 * Math.PI * exponent);
        error =
            Math.min(error, remainder * factorial * Math.pow(share * exponent / Math.E, exponent));
        if (k == 0 && error > least) {
          bearing = sector.bearing(x, y);
          error = Double.isNaN(bearing) || !sector.isSeenFrom(x, y) ? 0 : error;
        }
        if (error > least) {
          picks.add(new Pick(corner, bearing, k, error));
        }
      }
    }
    picks.sort((a, b) -> Double.compare(b.error(), a.error()));
    return picks.isEmpty()
        ? NONE
        : new Enrichment(picks.subList(0, Math.min(picks.size(), 2 * degree)));
  }

  private static double power(double base, int exponent) {
    double product = 1;
    for (int bits = exponent; bits > 0; bits >>= 1, base *= base) {
      product *= (bits & 1) == 0 ? 1 : base;
    }
    return product;
  }

  /** As {@link Stencil#limit}, at a point among nodes of some spacing. */
  public int limit(int degree, double x, double y, double spacing) {
    int limit = degree;
    for (Group group : groups) {
      Sector sector = group.corner().sector();
      boolean linked =
          sector.first.constraint().link() != null || sector.last.constraint().link() != null;
      boolean given =
          sector.first.constraint().statesValue() && sector.last.constraint().statesValue();
      if (linked || !given && sector.angle > 1.2 * Math.PI) {
        limit =
            Math.min(
                limit,
                Math.max(SAFE_DEGREE, degree / 2 + 1)
                    + (int) (DEGREES_A_SPACING * Math.max(0, sector.distance(x, y) / spacing - 1)));
      }
    }
    return limit;
  }

  /** The number of functions. */
  public int size() {
    return size;
  }

  /**
   * Overwrites the start of {@code result} with what an operator makes of each function at a point.
   *
   * @param edge the edge that the point lies on, which tells the faces of a slit apart; or -1
   * @param operator the factor of each entry of a {@link Jet}, up to an order of derivatives
   */
  public void apply(Jets point, int edge, double[] operator, int order, double[] result) {
    for (Group group : groups) {
      int[] places = group.places();
      double viewpoint =
          edge < 0 ? group.bearing() : group.corner().sector().viewpoint(edge, group.bearing());
      double[] jets = point.of(group.corner(), places.length, order, viewpoint);
      for (int k = 0, at = 0; k < places.length; k++, at += Jet.SIZE) {
        double sum = operator[Jet.U] * jets[at + Jet.U];
        if (order > 0) {
          sum += operator[Jet.X] * jets[at + Jet.X] + operator[Jet.Y] * jets[at + Jet.Y];
        }
        for (int entry = Jet.Y + 1; order > 1 && entry < Jet.SIZE; entry++) {
          sum += operator[entry] * jets[at + entry];
        }
        result[places[k]] = sum;
      }
    }
  }

  /** Adds a combination of the functions at a point to a jet, up to an order of derivatives. */
  public void addTo(double[] sum, int order, double[] coefficients, double x, double y) {
    CornerValues values = VALUES.get();
    for (Group group : groups) {
      double[] jets =
          values.jets(group.corner(), group.places().length, order, group.bearing(), x, y);
      for (int k = 0; k < group.places().length; k++) {
        for (int entry = 0; entry < Jet.size(order); entry++) {
          sum[entry] += coefficients[group.places()[k]] * jets[k * Jet.SIZE + entry];
        }
      }
    }
  }
}
