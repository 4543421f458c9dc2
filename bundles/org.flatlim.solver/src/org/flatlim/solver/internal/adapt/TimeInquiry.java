package org.flatlim.solver.internal.adapt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.flatlim.core.SolveException;
import org.flatlim.core.problem.Analysis;
import org.flatlim.core.problem.MethodSettings;
import org.flatlim.solver.internal.MessageText;
import org.flatlim.solver.internal.Norms;
import org.flatlim.solver.internal.analysis.Approximation;
import org.flatlim.solver.internal.field.BodyField;
import org.flatlim.solver.internal.form.Form;
import org.flatlim.solver.internal.form.State;
import org.flatlim.solver.internal.run.Context;
import org.flatlim.solver.internal.run.Meter;
import org.flatlim.solver.internal.scan.Demand;
import org.flatlim.solver.internal.scan.Features;
import org.flatlim.solver.internal.space.Cloud;
import org.flatlim.solver.internal.space.Space;
import org.flatlim.solver.internal.time.March;
import org.flatlim.solver.internal.time.Pace;
import org.flatlim.solver.internal.time.Run;
import org.flatlim.solver.internal.time.SpuriousGrowth;
import org.flatlim.solver.internal.time.Timetable;
import org.flatlim.solver.internal.unsteady.Dependence;
import org.flatlim.solver.internal.unsteady.RateScheme;
import org.flatlim.solver.internal.unsteady.Semidiscrete;
import org.flatlim.solver.internal.unsteady.Start;

/**
 * Steps through time and judges the kept times.
 *
 * <p>The reference takes the very same steps, so its difference is the error of the nodes alone.
 * That of the steps hardly depends on the nodes: it is measured on the first that resolve the
 * solution, by a run with halved steps, and the steps' tolerance is tightened until it is small.
 */
final class TimeInquiry implements Inquiry {
  /** The share of the tolerance that the steps may use in all, and that one step is first given. */
  private static final double STEPS_SHARE = 0.4;

  private static final double FIRST_SHARE = 0.07;

  /** Halved steps still have a part of the error. */
  private static final double HALVING_SAFETY = 1.5;

  private static final int MOST_TIGHTENINGS = 3;

  /** Nodes with a larger error do not show what the steps need. */
  private static final double RESOLVED = 0.03;

  /** A solution that is so many times larger than its reference has grown by itself. */
  private static final double RUNAWAY = 10;

  /** The error that any kept time is held to, if the tolerance is tighter. */
  private static final double EARLY_ERROR = 1e-3;

  private static final int LOWEST_DEGREE = 4;

  private final Context context;
  private final Form form;
  private final Analysis.Transient course;
  private final Aim aim;
  private final Timetable table;
  private double tolerance;
  private boolean wide;
  private boolean eased;
  private boolean sudden;

  /** The ends of the last steps. */
  private double[] steps = {};

  private double[] scales = {};
  private double[] leniency = {};

  /** The error of the steps at each kept time, over the scale. */
  private double[] stepErrors = {};

  /** The factor on those, where the steps were chosen for coarser nodes. */
  private double excess = 1;

  private boolean calibrated;

  /** A run, and that of the reference with the same steps. */
  private record Runs(Run own, Run reference) {}

  TimeInquiry(Context context, Form form, Analysis.Transient course, Aim aim) {
    this.context = context;
    this.form = form;
    this.course = course;
    this.aim = aim;
    table = new Timetable(form, course);
    tolerance = FIRST_SHARE * aim.tolerance();
  }

  /**
   * If the steps fail, jumps of the data are eased. If a spurious mode grows even so, wider
   * stencils are tried, and then lower degrees.
   */
  @Override
  public Level on(Space space, MethodSettings settings, State start, boolean monotone) {
    RateScheme scheme = Pairing.scheme(context, settings, wide);
    while (true) {
      try {
        return on(new Pairing(context, space, scheme));
      } catch (SolveException failure) {
        if (!ease()) {
          throw failure;
        }
      } catch (SpuriousGrowth growth) {
        scheme = ease() ? scheme : safer(scheme, growth);
      }
      tolerance = FIRST_SHARE * aim.tolerance();
      calibrated = false;
      scales = new double[0];
    }
  }

  /** Starts to ease the jumps, and says whether that is new and can help. */
  private boolean ease() {
    boolean helps =
        !eased
            && !Dependence.of(form).fixedMatrix()
            && (table.hasSwitches() || Start.isRough(form, Norms.max(scales)));
    eased |= helps;
    return helps;
  }

  private RateScheme safer(RateScheme scheme, SpuriousGrowth growth) {
    int degree = wide ? scheme.degree() - 2 : scheme.degree();
    if (degree < scheme.degree()
        && (degree < LOWEST_DEGREE || form.problem().method().degree().isPresent())) {
      throw new SolveException(
          String.valueOf(growth.getMessage()),
          "Use finer nodes there, the default generator or a lower degree; with strong convection, more diffusion.",
          growth);
    }
    wide = true;
    return new RateScheme(scheme.method(), degree, true);
  }

  @Override
  public List<Demand> features(Approximation solution, BodyField body, double share) {
    int index = body.cloud().body().index();
    double size = Norms.max(scales);
    List<Demand> found = Features.atStart(form.bodies().get(index), size, share);
    List<Double> times = Dependence.of(form).time() ? form.sampleTimes() : List.of(0.0);
    for (double time : times) {
      Cloud cloud = solution.space().with(form.at(time)).clouds().get(index);
      found.addAll(Features.inside(cloud, solution.field(), size, share, times.size() == 1));
      found.addAll(Features.along(cloud.body(), solution.field()));
    }
    return found;
  }

  private Level on(Pairing pairing) {
    if (scales.length == 0) {
      scales = march(pairing.own, Pace.rough(eased)).scales();
    }
    boolean rough = Start.isRough(form, Norms.max(scales));
    sudden = rough || table.hasSwitches();
    leniency = leniency(rough);
    Runs runs = runs(pairing);
    Run run = runs.own();
    Run better = runs.reference();
    refuseRunaway(run, better);
    refuseRunaway(better, run);
    int last = scales.length - 1;
    Comparison comparison = compare(run, better, last);

    Assessment assessment = comparison.assessment();
    List<Series.Member> members = new ArrayList<>();
    double error = 0;
    int worst = last;
    boolean unresolved = false;
    for (int k = 0; k <= last; k++) {
      double[][] errors =
          pairing.errors(
              run.frames().get(k).values(),
              better.frames().get(k).values(),
              excess * stepErrors[k] * scales[k]);
      members.add(new Series.Member(course.outputs().get(k), run.frames().get(k), errors));
      double share = assessment.worstPlace(errors)[2] / (scales[k] * leniency[k]);
      unresolved |= share * leniency[k] > RESOLVED && leniency[k] == 1;
      worst = share > error && leniency[k] == 1 ? k : worst;
      error = Math.max(error, share);
    }
    calibrated = !unresolved;
    assessment.fluxError = fluxError(assessment, last);
    if (worst != last && error <= aim.tolerance()) {
      assessment.fluxError =
          Math.max(
              assessment.fluxError, fluxError(compare(run, better, worst).assessment(), worst));
    }
    // Nodes need be no better than steps that could not be made better.
    double slack = Math.max(1, 2 * stepError() / aim.tolerance());
    assessment.fluxError /= slack;
    Series series =
        new Series(
            members,
            slack * scales[last],
            error / slack,
            slack > 1 && error > aim.required() ? stepWarning() : List.of());
    return pairing.level(comparison, series, scales[last], members.get(last).errors());
  }

  /**
   * Steps that are known, and need no iteration, let the two run side by side. They are kept if
   * their error is small even when it has grown as the worst step's has.
   */
  private Runs runs(Pairing pairing) {
    Semidiscrete reference = pairing.reference();
    if (calibrated && reference.dependence().fixedMatrix() && course.step().isEmpty()) {
      Runs repeated = context.meter().time(Meter.Stage.SOLVE, () -> repeat(pairing, reference));
      if (excess == 1 || stepError() <= STEPS_SHARE * aim.tolerance()) {
        scales = repeated.own().scales();
        return repeated;
      }
    }
    excess = 1;
    Run run = calibrated ? march(pairing.own, pace()) : calibrate(pairing);
    scales = run.scales();
    steps = run.ends();
    return new Runs(run, replay(reference, steps, charging(pairing, run.system())));
  }

  private Runs repeat(Pairing pairing, Semidiscrete reference) {
    return context.beside(
        () ->
            new March(context, reference, table, pace())
                .replay(steps, charging(pairing, pairing.own)),
        () -> new March(context.silent(), pairing.own, table, pace()).repeat(steps),
        (better, own) -> {
          excess = own.excess();
          return new Runs(own.run(), better);
        });
  }

  /** Charges the defects of some rows, as the reference steps. */
  private March.Observer charging(Pairing pairing, Semidiscrete rows) {
    return (phase, output, age) -> {
      // Defects just after a jump are large, but cancel in their effect.
      double weight = sudden ? Math.pow(age, 6) : 1;
      if (weight > 1e-3) {
        pairing.charge(rows, phase, weight / (scales[output] * leniency[output]));
      }
    };
  }

  /**
   * By what factor each kept time may miss the tolerance. The layers of a rough start are thinnest
   * first, and times that nobody asked for are not worth many times the nodes.
   */
  private double[] leniency(boolean rough) {
    double most = Math.max(1, EARLY_ERROR / aim.tolerance());
    return course.outputs().stream()
        .mapToDouble(
            time ->
                rough && !course.names(time) ? Math.min(most, Math.pow(course.end() / time, 4)) : 1)
        .toArray();
  }

  /** Finds the error of the steps, and shortens them while it is too large and falls. */
  private Run calibrate(Pairing pairing) {
    double before = Double.POSITIVE_INFINITY;
    for (int tightenings = 0; ; tightenings++) {
      Run run = march(pairing.own, pace());
      scales = run.scales();
      Run halved = replay(pairing.own, run.halved(), (phase, output, age) -> {});
      stepErrors = new double[scales.length];
      Arrays.setAll(
          stepErrors,
          k ->
              HALVING_SAFETY
                  * pairing.unknowns.max(
                      Norms.combine(
                          run.frames().get(k).values(), -1, halved.frames().get(k).values()))
                  / scales[k]);
      double error = stepError();
      if (Norms.max(stepErrors) > 1 && course.step().isEmpty()) {
        throw SpuriousGrowth.atPeak(
            pairing.unknowns, halved.frames().get(scales.length - 1).values(), course.end());
      }
      double allowed =
          STEPS_SHARE * (run.tolerance() > tolerance ? aim.required() : aim.tolerance());
      if (error <= allowed
          || course.step().isPresent()
          || tightenings == MOST_TIGHTENINGS
          || error > before * 0.7) {
        return run;
      }
      before = error;
      tolerance *= Math.max(1e-3, allowed / error / 2);
    }
  }

  /** The largest error of the steps, beside what each kept time may miss by. */
  private double stepError() {
    return IntStream.range(0, scales.length)
        .mapToDouble(k -> excess * stepErrors[k] / leniency[k])
        .max()
        .orElse(0);
  }

  /** Steps get only a part of the leniency, since some of their error lasts. */
  private Pace pace() {
    double[] lenient = Arrays.stream(leniency).map(Math::sqrt).toArray();
    return new Pace(
        tolerance,
        tolerance * Math.max(1, aim.required() / aim.tolerance() / 30),
        scales,
        lenient,
        eased);
  }

  private Run march(Semidiscrete system, Pace pace) {
    return context
        .meter()
        .time(Meter.Stage.SOLVE, () -> new March(context, system, table, pace).run());
  }

  private Run replay(Semidiscrete system, double[] ends, March.Observer observer) {
    return context
        .meter()
        .time(
            Meter.Stage.SOLVE,
            () -> new March(context, system, table, pace()).replay(ends, observer));
  }

  private Comparison compare(Run run, Run better, int output) {
    return new Comparison(
        context,
        run.system().approximation(run.frames().get(output), run.pencil()),
        better.system().approximation(better.frames().get(output), better.pencil()),
        List.of());
  }

  /** The flows of a solution that has faded need no digits of their own. */
  private double fluxError(Assessment assessment, int output) {
    return assessment.fluxError * Math.min(1, assessment.solution.size() / scales[output]);
  }

  private void refuseRunaway(Run run, Run other) {
    if (run.size() > RUNAWAY * other.size()) {
      throw SpuriousGrowth.atPeak(
          run.system().unknowns(), run.frames().get(scales.length - 1).values(), course.end());
    }
  }

  private List<String> stepWarning() {
    return List.of(
        "The steps in time leave an error of about "
            + MessageText.number(excess * Norms.max(stepErrors))
            + (course.step().isPresent()
                ? ". Shorten the step, or leave it out so that the error chooses it."
                : ", and shorter ones did not lower it enough. Loosen the tolerance, or make the data smoother in time."));
  }
}
