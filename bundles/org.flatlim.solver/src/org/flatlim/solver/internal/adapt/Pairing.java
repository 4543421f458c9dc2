package org.flatlim.solver.internal.adapt;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import org.flatlim.core.problem.MethodSettings;
import org.flatlim.core.spi.Scheme;
import org.flatlim.solver.internal.run.Context;
import org.flatlim.solver.internal.space.Space;
import org.flatlim.solver.internal.unsteady.Phase;
import org.flatlim.solver.internal.unsteady.RateScheme;
import org.flatlim.solver.internal.unsteady.Semidiscrete;
import org.flatlim.solver.internal.unsteady.Unknowns;

/** A system that is not steady, and one two degrees higher on the same nodes to judge it by. */
final class Pairing {
  final Unknowns unknowns;
  final Semidiscrete own;

  private final Context context;
  private final RateScheme scheme;

  /** The largest defect so far of each unknown, over the scale of u. */
  private final double[] defects;

  Pairing(Context context, Space space, RateScheme scheme) {
    this.context = context;
    this.scheme = scheme;
    unknowns = new Unknowns(space);
    own = new Semidiscrete(context, unknowns, scheme);
    defects = new double[unknowns.size()];
  }

  /** The rows for some settings. */
  static RateScheme scheme(Context context, MethodSettings settings, boolean wide) {
    Scheme method = context.contributions().scheme(settings);
    boolean free = settings.degree().isEmpty() && settings.stencil().isEmpty();
    return new RateScheme(
        method, Math.min(method.degree(), free ? 8 : RateScheme.HIGHEST_DEGREE), wide);
  }

  /** A new reference, with corner functions whatever the method. */
  Semidiscrete reference() {
    Scheme method =
        context
            .contributions()
            .scheme(MethodSettings.DEFAULT.name(), OptionalInt.empty(), scheme.settings());
    return new Semidiscrete(
        context, unknowns, new RateScheme(method, scheme.degree() + 2, scheme.wide()));
  }

  /** Adds a multiple of what a state of the reference misses some rows by to the defects. */
  void charge(Semidiscrete rows, Phase better, double factor) {
    double[] residual = rows.residual(better.with(better.form()));
    for (int k = 0; k < defects.length; k++) {
      defects[k] = Math.max(defects[k], factor * Math.abs(residual[k]));
    }
  }

  /**
   * The errors of some values by body and node, from those of the reference and a part that all
   * share.
   */
  double[][] errors(double[] values, double[] better, double shared) {
    double[] errors = new double[values.length];
    Arrays.setAll(errors, k -> shared + Assessment.SAFETY * Math.abs(values[k] - better[k]));
    return unknowns.atNodes(errors);
  }

  /** The level of a compared solution, with its series and the defects that were charged. */
  Level level(Comparison comparison, Series series, double scale, double[][] errors) {
    Assessment assessment = comparison.assessment();
    double[][] charged = unknowns.atNodes(defects);
    for (int body = 0; body < charged.length; body++) {
      for (int node = 0; node < charged[body].length; node++) {
        assessment.defects[body][node] =
            Math.max(assessment.defects[body][node], scale * charged[body][node]);
        assessment.errors[body][node] = Math.max(assessment.errors[body][node], errors[body][node]);
      }
    }
    assessment.series = Optional.of(series);
    return Level.of(comparison);
  }
}
