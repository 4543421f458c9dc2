package org.flatlim.solver.internal.adapt;

import java.util.List;
import java.util.Optional;
import org.flatlim.core.geometry.NodeSet;
import org.flatlim.core.solution.ErrorEstimate;
import org.flatlim.solver.internal.analysis.Approximation;
import org.flatlim.solver.internal.field.BodyField;
import org.flatlim.solver.internal.field.Field;
import org.flatlim.solver.internal.field.Flows;
import org.flatlim.solver.internal.field.WallPanel;
import org.flatlim.solver.internal.form.Site;
import org.flatlim.solver.internal.space.WholeNodes;

/**
 * A solution with what is known of its error.
 *
 * <p>The model: a row of degree p misses the true solution by its <i>defect</i>, which goes like
 * the spacing to the power p + 2, and the error is the sum of the responses to all defects. A
 * solution two degrees higher stands in for the truth. Its difference, times {@link #SAFETY}, is
 * the error of the values, fluxes and integrals, and the rows applied to it give the defects. What
 * both degrees miss alike shows in the boundary data between the nodes, in the balance, and in how
 * far the solution moves when the nodes are refined.
 */
final class Assessment {
  /** Covers the error of the reference, which is not always much smaller. */
  static final double SAFETY = 2;

  /** Fluxes and integrals hold to so many times the tolerance. */
  static final double FLUX_SLACK = 10;

  /** The imbalance above which a solve warns, and refinement goes on at any tolerance. */
  static final double NOTABLE_IMBALANCE = 1e-3;

  /** The share of the largest |u| that rounding may leave, however small the range of u is. */
  private static final double ROUNDING = 1e-12;

  private static final double LARGEST_CORRECTION = 15;

  /** Defects are spread if in effect this share of the nodes carries them. */
  private static final double SPREAD = 0.02;

  final Approximation solution;
  final Flows flows;
  final Jumps jumps;

  /** By body and node, in the units of u. */
  final double[][] errors;

  final double[][] defects;

  /** That of the flows; but 0 with a jump in the boundary value, whose flux is infinite. */
  final double imbalance;

  /** The largest error of a flux or an integral, or the imbalance, as a share of all that flows. */
  double fluxError;

  /** That of the integrals alone, as a share of their sizes. */
  double integralError;

  /** The other times or modes, unless the problem is steady. */
  Optional<Series> series = Optional.empty();

  private final double range;
  private final double size;
  private final double offset;
  private double correction = 1;

  /** Starts from what the solution alone shows: how it misses its boundary data and its balance. */
  Assessment(Approximation solution, Flows flows) {
    this.solution = solution;
    this.flows = flows;
    jumps = new Jumps(solution);
    List<BodyField> bodies = solution.field().bodies();
    errors = new double[bodies.size()][];
    defects = new double[bodies.size()][];
    double low = Double.POSITIVE_INFINITY;
    double high = -low;
    for (int body = 0; body < errors.length; body++) {
      errors[body] = new double[bodies.get(body).cloud().nodes().size()];
      defects[body] = new double[errors[body].length];
      for (int node = 0; node < errors[body].length; node++) {
        double value = bodies.get(body).value(node);
        low = Math.min(low, value);
        high = Math.max(high, value);
      }
    }
    range = high - low;
    size = Math.max(high, -low);
    for (WallPanel panel : flows.panels()) {
      charge(panel.site(), panel.miss(), panel.miss());
    }
    imbalance = jumps.isEmpty() ? flows.imbalance() : 0;
    offset = jumps.isEmpty() ? flows.offset() : 0;
    fluxError = imbalance;
  }

  /** Raises the error and the defect of the node nearest to a site. */
  void charge(Site site, double error, double defect) {
    int node = solution.space().clouds().get(site.body()).nodeNear(site.edge(), site.s());
    errors[site.body()][node] = Math.max(errors[site.body()][node], error);
    defects[site.body()][node] = Math.max(defects[site.body()][node], defect);
  }

  /** The largest error of u that is judged. */
  double largestError() {
    return Math.max(offset, correction * worstPlace()[2]);
  }

  /** Where the judged error is largest: x, y and the error before any correction. */
  double[] worstPlace() {
    return worstPlace(errors);
  }

  /** The same among other errors on these nodes. */
  double[] worstPlace(double[][] others) {
    double[] worst = new double[3];
    for (int body = 0; body < others.length; body++) {
      NodeSet nodes = solution.space().clouds().get(body).nodes();
      for (int node = 0; node < others[body].length; node++) {
        if (!(others[body][node] <= worst[2]) && !jumps.excuse(nodes.x(node), nodes.y(node))) {
          worst = new double[] {nodes.x(node), nodes.y(node), others[body][node]};
        }
      }
    }
    return worst;
  }

  /** What a tolerance is relative to: the smaller of the largest |u| and the range of u. */
  double scale(double tolerance) {
    if (series.isPresent()) {
      return series.get().scale();
    }
    return Math.min(size, Math.max(range, ROUNDING * size / tolerance));
  }

  /**
   * Whether the defects are spread widely, so that a higher degree would serve better than local
   * refinement.
   */
  boolean isSpread() {
    double sum = 0;
    double squares = 0;
    double count = 0;
    for (int body = 0; body < defects.length; body++) {
      for (int node = 0;
          node < solution.space().clouds().get(body).nodes().interiorCount();
          node++, count++) {
        sum += defects[body][node];
        squares += defects[body][node] * defects[body][node];
      }
    }

    return sum * sum > SPREAD * count * squares;
  }

  /**
   * The factor on each body's defects. A defect acts as a source, so in a good conductor it spoils
   * more.
   */
  double[] leverage() {
    return flows.leverage(errors.length, range);
  }

  /** The error of the values, as a tolerance measures it. */
  double valueError(double tolerance) {
    double error = largestError();
    return Math.max(
        error == 0 ? 0 : error / scale(tolerance), series.map(Series::error).orElse(0.0));
  }

  /** The least tolerance that the solution meets, for tolerances near a given one. */
  double error(double tolerance) {
    return Math.max(valueError(tolerance), fluxError / FLUX_SLACK);
  }

  /** The estimate for callers. */
  ErrorEstimate estimate(WholeNodes nodes) {
    double error = largestError();
    return new NodalEstimate(
        error == 0 ? 0 : Math.max(Math.ulp(SAFETY), error / solution.size()),
        errors,
        correction,
        solution.space(),
        nodes);
  }

  /**
   * Corrects the estimate by how much the solution moved since coarser nodes. Where the data are
   * not smooth, two degrees differ by only a part of their error, and by about the same part on all
   * nodes; the coarser solution's true error shows how small that part is.
   */
  void calibrate(Assessment coarser) {

    double before = coarser.worstPlace()[2];
    double moved = coarser.movement(solution.field(), before / 10);
    double expected = Math.max(before - worstPlace()[2], before / 3);
    if (SAFETY * moved > expected) {
      correction = Math.min(LARGEST_CORRECTION, SAFETY * moved / expected);
    }
  }

  /**
   * The largest difference from another field, at the interior nodes whose error is above a level.
   */
  private double movement(Field other, double level) {
    double moved = 0;
    for (int body = 0; body < errors.length; body++) {
      BodyField own = solution.field().bodies().get(body);
      NodeSet nodes = own.cloud().nodes();
      for (int node = 0; node < nodes.interiorCount(); node++) {
        if (errors[body][node] > level && !jumps.excuse(nodes.x(node), nodes.y(node))) {
          moved =
              Math.max(
                  moved,
                  Math.abs(other.sample(body, nodes.x(node), nodes.y(node)).u() - own.value(node)));
        }
      }
    }
    return moved;
  }
}
