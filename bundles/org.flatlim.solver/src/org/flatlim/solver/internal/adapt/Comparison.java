package org.flatlim.solver.internal.adapt;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.flatlim.core.problem.MethodSettings;
import org.flatlim.core.spi.Scheme;
import org.flatlim.solver.internal.analysis.Approximation;
import org.flatlim.solver.internal.analysis.Steady;
import org.flatlim.solver.internal.field.BodyField;
import org.flatlim.solver.internal.field.Flows;
import org.flatlim.solver.internal.field.Integrals;
import org.flatlim.solver.internal.field.WallPanel;
import org.flatlim.solver.internal.form.State;
import org.flatlim.solver.internal.run.Context;
import org.flatlim.solver.internal.scan.Demand;
import org.flatlim.solver.internal.schemes.LocalSolutionMethod;
import org.flatlim.solver.internal.space.Space;

/** Judges a solution by one of a higher degree on the same nodes. */
final class Comparison {
  private static final int LOWEST_REFERENCE = 8;

  /** An integrand whose size changes by this share has no digit right. */
  private static final double NO_DIGITS = 0.1;

  /** Nor has one that is this small beside what the range of u would make it. */
  private static final double ROUNDING = 1e-10;

  private final Context context;
  private final Approximation reference;
  private final Flows referenceFlows;
  private final Assessment assessment;

  private final List<Demand> features;

  /**
   * Compares. Both integrate by the rules of one degree, so that they share their panels.
   *
   * @param features where sources are narrower than the nodes see
   */
  Comparison(
      Context context, Approximation solution, Approximation reference, List<Demand> features) {
    this(
        context,
        solution,
        new Flows(solution.field(), reference.scheme().degree(), features, context.workers()),
        reference,
        features);
  }

  private Comparison(
      Context context,
      Approximation solution,
      Flows flows,
      Approximation reference,
      List<Demand> features) {
    this.context = context;
    this.reference = reference;
    this.features = features;

    assessment = new Assessment(solution, flows);
    referenceFlows =
        new Flows(reference.field(), reference.scheme().degree(), features, context.workers());

    compareValues(solution);
    compareFluxes(solution);
    compareIntegrals(solution);
  }

  /** Solves again with the scheme that a solution is judged by, and compares. */
  static Comparison of(Context context, Approximation solution, List<Demand> features) {
    Scheme higher = referenceFor(context, solution.scheme());
    return of(context, Steady.pending(context, solution, higher), higher, features);
  }

  /** Solves with a scheme too. */
  static Comparison of(Context context, Space space, Scheme scheme, State start) {
    Scheme higher = referenceFor(context, scheme);
    return of(context, Steady.pending(context, space, scheme, start, higher), higher, List.of());
  }

  private static Comparison of(
      Context context, Steady.Pending pending, Scheme higher, List<Demand> features) {
    Approximation solution = pending.result();
    return context.beside(
        pending.again(),
        () -> new Flows(solution.field(), higher.degree(), features, context.workers()),
        (reference, flows) -> new Comparison(context, solution, flows, reference, features));
  }

  /** The default method two degrees higher; at the highest degrees, two lower. */
  static Scheme referenceFor(Context context, Scheme scheme) {
    int degree =
        scheme.settings().degree().isPresent()
            ? scheme.degree() + 2
            : Math.max(LOWEST_REFERENCE, scheme.degree() + 4);
    if (degree > LocalSolutionMethod.MAX_DEGREE) {
      degree = Math.min(LocalSolutionMethod.MAX_DEGREE, scheme.degree() - 2);
    }
    return context
        .contributions()
        .scheme(MethodSettings.DEFAULT.name(), OptionalInt.of(degree), scheme.settings());
  }

  Assessment assessment() {
    return assessment;
  }

  /** The reference, judged in its turn. */
  Comparison raised() {
    return new Comparison(
        context,
        reference,
        referenceFlows,
        Steady.again(context, reference, referenceFor(context, reference.scheme())),
        features);
  }

  private void compareValues(Approximation solution) {
    Space space = solution.space();
    double[] residual = solution.system().residual(reference.values());
    for (int body = 0; body < space.clouds().size(); body++) {
      BodyField own = solution.field().bodies().get(body);
      BodyField better = reference.field().bodies().get(body);
      for (int node = 0; node < assessment.errors[body].length; node++) {
        int unknown = space.unknown(body, node);
        double error = Assessment.SAFETY * Math.abs(own.value(node) - better.value(node));
        assessment.errors[body][node] = Math.max(assessment.errors[body][node], error);
        if (unknown >= 0 && unknown < space.firstLevel()) {
          assessment.defects[body][node] =
              Math.max(assessment.defects[body][node], Math.abs(residual[unknown]));
        }
      }
    }
  }

  private void compareFluxes(Approximation solution) {
    Flows flows = assessment.flows;

    Set<String> infinite = new HashSet<>();
    for (int k = 0; k < flows.panels().size(); k++) {
      WallPanel panel = flows.panels().get(k);
      if (assessment.jumps.touch(panel.site())) {
        infinite.addAll(solution.space().form().constraint(panel.site()).edge().names());
      } else {
        double share = flows.share(panel.flux() - referenceFlows.panels().get(k).flux());
        assessment.charge(panel.site(), 0, share * assessment.scale(1) / Assessment.FLUX_SLACK);
      }
    }
    for (Map.Entry<String, Double> flux : flows.fluxes().entrySet()) {
      if (!infinite.contains(flux.getKey())) {
        double difference =
            flux.getValue() - referenceFlows.fluxes().getOrDefault(flux.getKey(), 0.0);
        assessment.fluxError =
            Math.max(assessment.fluxError, Assessment.SAFETY * flows.share(difference));
      }
    }
  }

  private void compareIntegrals(Approximation solution) {
    Integrals own = new Integrals(solution.field(), context.workers());
    Integrals better = new Integrals(reference.field(), context.workers());
    for (int k = 0; k < solution.space().form().problem().integrals().size(); k++) {
      double value = better.stated(k);
      double difference = Math.abs(own.stated(k) - value);
      double rough = better.roughSize(k);
      double size = Math.max(Math.abs(value), rough);
      double reach = assessment.scale(1) * better.sensitivity(k);
      // An integrand that is all error has no digits to keep, but must be as small as u is exact.
      if (Math.abs(own.roughSize(k) - rough) > NO_DIGITS * size || size < ROUNDING * reach) {
        size = Math.max(size, reach);
      }
      if (difference > 0) {
        assessment.integralError =
            Math.max(assessment.integralError, Assessment.SAFETY * Math.min(1, difference / size));
      }
    }
    assessment.fluxError = Math.max(assessment.fluxError, assessment.integralError);
  }
}
