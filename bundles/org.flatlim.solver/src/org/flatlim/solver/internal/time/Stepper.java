package org.flatlim.solver.internal.time;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.flatlim.algebra.SparseFactors;
import org.flatlim.core.InputException;
import org.flatlim.core.SolveException;
import org.flatlim.core.Workers;
import org.flatlim.solver.internal.MessageText;
import org.flatlim.solver.internal.Norms;
import org.flatlim.solver.internal.run.Context;
import org.flatlim.solver.internal.unsteady.Instant;
import org.flatlim.solver.internal.unsteady.Pencil;
import org.flatlim.solver.internal.unsteady.Phase;
import org.flatlim.solver.internal.unsteady.Semidiscrete;
import org.flatlim.solver.internal.unsteady.Unknowns;

/**
 * Takes single steps. It keeps the weights, the tangent and its factorisations until the iterations
 * that they waste would have paid for new ones. One thread may call at a time.
 */
final class Stepper {
  private static final int MOST_ITERATIONS = 12;
  private static final int MOST_TANGENTS = 3;
  private static final double SLOWEST = 0.8;

  /** About what a new tangent and new weights cost, in iterations; and a step that fails. */
  private static final int TANGENT_COST = 80;

  private static final int WEIGHTS_COST = 300;
  private static final int FAILURE_COST = 100;

  /** About the memory of a factorisation, for each unknown. */
  private static final long FACTOR_BYTES = 8000;

  private final Context context;
  private final Workers quiet;
  private final Map<Double, SparseFactors> factors = new LinkedHashMap<>(16, 1, true);
  private final long capacity;
  private final boolean reweighs;
  private Semidiscrete system;
  private Pencil pencil;
  private boolean fresh = true;
  private int tangentDebt;
  private int weightsDebt;
  private double contraction = 1;
  private @Nullable SolveException obstacle;

  /**
   * A step that was taken.
   *
   * @param end the state at its end
   * @param error the difference from the method of lower order
   */
  record Step(Phase end, double[] error) {}

  /**
   * Stands before the first step.
   *
   * @param reweighs whether new weights may be made; those about a layer that the nodes barely
   *     follow are unstable
   */
  Stepper(Context context, Semidiscrete system, boolean reweighs) {
    this.reweighs = reweighs && system.dependence().order() > 0;
    this.context = context;
    this.system = system;
    quiet = context.silent().workers();
    pencil = system.pencil(system.start());
    capacity =
        Math.max(
            2,
            Math.min(
                10,
                Runtime.getRuntime().maxMemory() / 4 / (FACTOR_BYTES * system.unknowns().size())));
  }

  Semidiscrete system() {
    return system;
  }

  Pencil pencil() {
    return pencil;
  }

  /** What made the last step fail, if an expression did. */
  @Nullable
  SolveException obstacle() {
    return obstacle;
  }

  /**
   * Steps between two times; empty if the stages' equations could not be solved.
   *
   * @param tolerance what the iterations may leave of their error at a state, in the units of u
   */
  Optional<Step> step(
      Phase start, double from, double to, Tableau tableau, ToDoubleFunction<Phase> tolerance) {
    obstacle = null;
    if (tangentDebt > TANGENT_COST || weightsDebt > WEIGHTS_COST && reweighs) {
      renew(start);
    }
    Optional<Step> step = attempt(start, from, to, tableau, tolerance);
    if (step.isEmpty()) {
      weightsDebt += fresh ? FAILURE_COST : 0;
      if (renew(start)) {
        step = attempt(start, from, to, tableau, tolerance);
      }
    }
    return step;
  }

  /** Says that the next step starts from another state. */
  void advance() {
    fresh = false;
  }

  /** What one implicit Euler step, as long as a step's first stage, leaves of a disturbance. */
  double[] damp(double[] disturbance, double length) {
    double shift = shift(length);
    double[] damped = factors(shift).solve(pencil.massTimes(disturbance));
    Arrays.setAll(damped, k -> shift * damped[k]);
    return damped;
  }

  private boolean renew(Phase state) {
    boolean weights = weightsDebt > WEIGHTS_COST && reweighs && Norms.max(state.rates()) > 0;
    if (system.dependence().fixedMatrix() || fresh && !weights) {
      return false;
    }
    tangentDebt = 0;
    fresh = true;
    try {
      if (weights) {
        weightsDebt = 0;
        system = system.about(state);
      }
    } catch (SolveException outOfRange) {
      // The fits overshoot into values at which the equation fails, so the old rows must serve.
      weightsDebt = -WEIGHTS_COST;
    }
    pencil = system.pencil(state);
    factors.clear();
    return true;
  }

  /** Takes the tangent at an iterate, if that can help. */
  private boolean takeTangent(Phase iterate) {
    if (obstacle != null
        || !system.dependence().nonlinear()
        || !Double.isFinite(Norms.euclid(iterate.values()))) {
      return false;
    }
    try {
      pencil = system.pencil(iterate);
    } catch (SolveException outOfRange) {
      return false;
    }
    factors.clear();
    fresh = false;
    return true;
  }

  private Optional<Step> attempt(
      Phase start, double from, double to, Tableau tableau, ToDoubleFunction<Phase> tolerance) {
    double length = to - from;
    double[][] rates = new double[Tableau.STAGES + 1][];
    rates[0] = tableau == Tableau.FROM_REST ? new double[start.rates().length] : start.rates();
    double[][] jets = start.jets().clone();
    contraction = tableau == Tableau.FROM_REST ? 1 : contraction;
    Phase phase = start;
    for (int stage = 1; stage <= Tableau.STAGES; stage++) {
      double[] values = start.values().clone();
      for (int other = 0; other < stage; other++) {
        add(values, length * tableau.weight(stage, other), rates[other]);
      }
      // After a jump the rates are wild, and the last values are the better guess.
      rates[stage] =
          tableau == Tableau.FROM_REST
              ? Norms.combine(
                  new double[values.length],
                  1 / (Tableau.DIAGONAL * length),
                  Norms.combine(phase.values(), -1, values))
              : guess(rates, stage, tableau);
      add(values, length * Tableau.DIAGONAL, rates[stage]);
      double time =
          stage == Tableau.STAGES ? Instant.before(to) : from + tableau.node(stage) * length;
      phase = new Phase(system.formAt(time), values, rates[stage], jets, start.easing().at(time));
      // The first values after a jump lie far from where the tangent was taken, however short the
      // step.
      for (int tangents = tableau == Tableau.FROM_REST ? MOST_TANGENTS : 0;
          !solve(phase, time, length, tolerance);
          tangents--) {
        if (tangents == 0 || !takeTangent(phase)) {
          return Optional.empty();
        }
      }
    }
    double[] error = new double[rates[0].length];
    for (int stage = 0; stage <= Tableau.STAGES; stage++) {
      add(error, length * tableau.errorWeight(stage), rates[stage]);
    }
    return Optional.of(new Step(phase, error));
  }

  /** A stage's rates, on the line through the first and the last before it. */
  private static double[] guess(double[][] rates, int stage, Tableau tableau) {
    if (stage == 1) {
      return rates[0].clone();
    }
    return Norms.combine(
        rates[0],
        tableau.node(stage) / tableau.node(stage - 1),
        Norms.combine(rates[stage - 1], -1, rates[0]));
  }

  /** Corrects a stage's values and rates in place, by Newton's method with the tangent at hand. */
  private boolean solve(Phase phase, double time, double length, ToDoubleFunction<Phase> allowed) {
    Unknowns unknowns = system.unknowns();
    double before = Double.NaN;
    for (int iteration = 1; iteration <= MOST_ITERATIONS; iteration++) {
      double[] residual;
      try {
        residual = system.residual(phase);
      } catch (SolveException outOfRange) {
        obstacle = outOfRange;
        return false;
      } catch (InputException fault) {
        throw new InputException(
            fault.origin(),
            fault.reason() + " That is at t = " + MessageText.number(time) + ".",
            fault.remedy());
      }
      double[] change = factors(shift(length)).solve(residual);
      context.meter().addIterations(1);
      add(phase.values(), 1, change);
      add(phase.rates(), 1 / (Tableau.DIAGONAL * length), change);
      double size = unknowns.max(change);
      if (!Double.isFinite(size) || system.dependence().fixedMatrix()) {
        return Double.isFinite(size);
      }
      double tolerance = allowed.applyAsDouble(phase);
      // A first iteration goes by the last ones, with more doubt each time.
      contraction =
          iteration > 1
              ? size / before
              : system.dependence().order() > 0 ? 1 : Math.pow(Math.max(contraction, 1e-8), 0.8);
      // Only new weights help with terms in the derivatives.
      tangentDebt += iteration > 2 + 2 * Math.min(1, system.dependence().order()) ? 1 : 0;
      weightsDebt += iteration > 3 ? 1 : 0;
      if (size <= 1e-13 * unknowns.max(phase.values())
          || contraction < 1 && size * contraction <= tolerance * (1 - contraction)
          || iteration > 1 && size <= tolerance / 10) {
        contraction = contraction < 1 ? contraction : 1;
        return true;
      }
      if (iteration > 2 && contraction > SLOWEST || contraction > 2) {
        break;
      }
      before = size;
    }
    contraction = 1;
    return false;
  }

  /** Steps whose lengths differ only by rounding get the same one. */
  private static double shift(double length) {
    double exact = 1 / (Tableau.DIAGONAL * length);
    double unit = Math.scalb(1.0, Math.getExponent(exact) - 33);
    return unit * Math.rint(exact / unit);
  }

  private SparseFactors factors(double shift) {
    SparseFactors known = factors.get(shift);
    if (known == null) {
      if (factors.size() == capacity) {
        factors.remove(factors.keySet().iterator().next());
      }
      known =
          factors.isEmpty()
              ? pencil.factor(shift, quiet)
              : factors.values().iterator().next().forSimilar(pencil.shifted(shift), quiet);
      factors.put(shift, known);
    }
    return known;
  }

  private static void add(double[] sum, double factor, double[] term) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] += factor * term[k];
    }
  }
}
