package org.flatlim.solver.internal.adapt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.flatlim.algebra.LeastSquares;
import org.flatlim.core.problem.Analysis;
import org.flatlim.core.problem.MethodSettings;
import org.flatlim.solver.internal.Norms;
import org.flatlim.solver.internal.form.Form;
import org.flatlim.solver.internal.form.State;
import org.flatlim.solver.internal.modes.Eigenpair;
import org.flatlim.solver.internal.modes.SpectralBounds;
import org.flatlim.solver.internal.modes.Spectrum;
import org.flatlim.solver.internal.run.Context;
import org.flatlim.solver.internal.run.Meter;
import org.flatlim.solver.internal.space.Space;
import org.flatlim.solver.internal.unsteady.Frame;
import org.flatlim.solver.internal.unsteady.Pencil;
import org.flatlim.solver.internal.unsteady.Phase;
import org.flatlim.solver.internal.unsteady.Semidiscrete;

/**
 * Finds modes and judges them. An eigenvalue's error is relative to itself. A mode is compared with
 * the nearest combination of the reference's modes of about its eigenvalue, since any such
 * combination is as good as a mode.
 */
final class ModeInquiry implements Inquiry {
  /** Modes whose eigenvalues differ by less than this share may mix. */
  private static final double NEAR = 1e-2;

  /** Nodes for each mode: the fewest, and the factor in the law by which the error falls. */
  private static final int FEWEST_A_MODE = 20;

  private static final double NODES_A_MODE = 5;

  private final Context context;
  private final Analysis.Modes wanted;
  private final Aim aim;

  ModeInquiry(Context context, Analysis.Modes wanted, Aim aim) {
    this.context = context;
    this.wanted = wanted;
    this.aim = aim;
  }

  @Override
  public Level on(Space space, MethodSettings settings, State start, boolean monotone) {
    Pairing pairing = new Pairing(context, space, Pairing.scheme(context, settings, false));
    Semidiscrete own = pairing.own;
    Pencil pencil = own.pencil(rest(own));
    Spectrum spectrum = new Spectrum(context, pairing.unknowns, pencil, wanted, aim.tolerance());
    List<Eigenpair> found = new ArrayList<>(find(spectrum).subList(0, wanted.count()));
    found.sort(Comparator.comparingDouble(Eigenpair::value));
    Semidiscrete reference = pairing.reference();
    Pencil finer = reference.pencil(rest(own));
    List<Eigenpair> better =
        find(new Spectrum(context, pairing.unknowns, finer, wanted, aim.tolerance()));
    double[] partners = partners(found, better);

    double gap = SpectralBounds.of(space).gap();
    List<Series.Member> members = new ArrayList<>();
    List<Phase> nearest = new ArrayList<>();
    double error = 0;
    for (Eigenpair pair : found) {
      double size = Math.max(Math.abs(pair.value()), gap);
      Phase mix = nearest(pair, better, NEAR * size, spectrum.innerProduct(), space.form());
      double drift =
          (Assessment.SAFETY * Math.abs(pair.value() - partners[members.size()]) + pair.doubt())
              / size;
      double[][] errors = pairing.errors(pair.vector(), mix.values(), 0);
      // The shapes of later modes hold to as many times the tolerance as fluxes do.
      double slack = members.isEmpty() ? 1 : Assessment.FLUX_SLACK;
      pairing.charge(own, mix, 1 / Math.sqrt(slack));
      nearest.add(mix);
      Frame frame = own.frame(phase(space.form(), pair.vector(), pair.value()));
      // Rounding must not leave the mode of an insulated body with a sign, or with digits.
      members.add(
          new Series.Member(
              Math.abs(pair.value()) < aim.tolerance() / 10 * gap ? 0 : pair.value(),
              frame,
              errors));
      error =
          Math.max(
              error,
              Math.max(
                  drift, Arrays.stream(errors).mapToDouble(Norms::max).max().orElse(0) / slack));
    }
    Comparison comparison =
        new Comparison(
            context,
            own.approximation(members.get(0).frame(), pencil),
            reference.approximation(reference.frame(nearest.get(0)), finer),
            List.of());
    return pairing.level(
        comparison, new Series(members, 1, error, List.of()), 1, members.get(0).errors());
  }

  @Override
  public int leastNodes() {
    double each = NODES_A_MODE * Math.pow(aim.tolerance(), -2.0 / aim.polynomialDegree());
    return (int)
        Math.max(
            FEWEST_A_MODE * wanted.count(),
            Math.min(aim.mostNodes(0) / 2.0, each * wanted.count()));
  }

  private List<Eigenpair> find(Spectrum spectrum) {
    return context.meter().time(Meter.Stage.SOLVE, spectrum::find);
  }

  /**
   * The run of the reference's eigenvalues that lies nearest. They are matched in order, so one
   * that is spurious or missed shows as an error. Only about a value can the run start later.
   */
  private double[] partners(List<Eigenpair> found, List<Eigenpair> better) {
    double[] values = better.stream().mapToDouble(Eigenpair::value).sorted().toArray();
    double[] own = found.stream().mapToDouble(Eigenpair::value).toArray();
    return IntStream.rangeClosed(0, wanted.near().isPresent() ? values.length - own.length : 0)
        .mapToObj(first -> Arrays.copyOfRange(values, first, first + own.length))
        .min(Comparator.comparingDouble(run -> Norms.max(Norms.combine(run, -1, own))))
        .orElseThrow();
  }

  /** The combination of the modes within some reach that fits one best; at least of the closest. */
  private static Phase nearest(
      Eigenpair pair, List<Eigenpair> modes, double reach, double[] weights, Form form) {
    double closest =
        modes.stream()
            .mapToDouble(mode -> Math.abs(mode.value() - pair.value()))
            .min()
            .orElseThrow();
    List<Eigenpair> near =
        modes.stream()
            .filter(mode -> Math.abs(mode.value() - pair.value()) <= reach + closest)
            .toList();
    LeastSquares algebra = new LeastSquares();
    algebra.reset(weights.length, near.size());
    double[] row = new double[near.size()];
    double[] target = new double[weights.length];
    for (int k = 0; k < weights.length; k++) {
      double weight = Math.sqrt(weights[k]);
      for (int m = 0; m < row.length; m++) {
        row[m] = weight * near.get(m).vector()[k];
      }
      algebra.setRow(k, row);
      target[k] = weight * pair.vector()[k];
    }
    algebra.factor();
    algebra.fit(target, row);
    double[] values = new double[weights.length];
    double[] rates = values;
    for (int m = 0; m < row.length; m++) {
      values = Norms.combine(values, row[m], near.get(m).vector());
      rates = Norms.combine(rates, -row[m] * near.get(m).value(), near.get(m).vector());
    }
    return new Phase(form, values, rates, new double[0][]);
  }

  /** A mode is a state that decays at the rate of its eigenvalue. */
  private static Phase phase(Form form, double[] values, double eigenvalue) {
    return new Phase(
        form,
        values,
        Norms.combine(new double[values.length], -eigenvalue, values),
        new double[0][]);
  }

  private static Phase rest(Semidiscrete system) {
    return phase(system.formAt(0), new double[system.unknowns().size()], 0);
  }

  /** A mode may change its sign, or turn among those of its eigenvalue. */
  @Override
  public boolean isUnique() {
    return false;
  }
}
