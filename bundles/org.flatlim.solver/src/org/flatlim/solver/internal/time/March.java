package org.flatlim.solver.internal.time;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.flatlim.core.SolveException;
import org.flatlim.core.expression.Interval;
import org.flatlim.solver.internal.MessageText;
import org.flatlim.solver.internal.Norms;
import org.flatlim.solver.internal.form.Form;
import org.flatlim.solver.internal.run.Context;
import org.flatlim.solver.internal.unsteady.Frame;
import org.flatlim.solver.internal.unsteady.Instant;
import org.flatlim.solver.internal.unsteady.Phase;
import org.flatlim.solver.internal.unsteady.Semidiscrete;
import org.flatlim.solver.internal.unsteady.Unknowns;

/**
 * Steps from the start to the end, once.
 *
 * <p>A step is the stretch between two stops over a power of two, so few factorisations serve all.
 * Its error counts as far as it lasts until the next kept time: the thin layers after a rough start
 * are gone by then, and need not be followed.
 */
public final class March {
  /** The most times that a stretch is halved; in a rough run, for its error. */
  private static final int DEEPEST = 36;

  private static final int DEEPEST_ROUGH = 5;

  /** The steps in the first stretch that are tried first. */
  private static final int FIRST_STEPS = 16;

  /** The share of a step's tolerance that its iterations may use. */
  private static final double ITERATION_SHARE = 0.02;

  /** After so many more steps than stops, a tolerance that may be loosened is. */
  private static final int PATIENCE = 150;

  private static final double ROUNDING = 1e-13;

  private final Context context;
  private final Timetable table;
  private final Pace pace;
  private final Stepper stepper;
  private final Unknowns unknowns;
  private final GrowthWatch watch;
  private final List<Frame> frames = new ArrayList<>();
  private final DoubleStream.Builder ends = DoubleStream.builder();
  private Observer observer = (phase, output, age) -> {};
  private Phase phase;
  private Interval span;
  private double time;
  private double restart;
  private double tolerance;
  private double wanted;
  private double wantedAtRestart;
  private int extraSteps;

  /** Whether forced steps are judged, and their largest error over what is allowed. */
  private boolean judges;

  private double worst;

  /** Steps since then. The first ends with wild rates, which iterations cannot start from. */
  private int sinceRestart;

  /** A run, and the factor, from 1 up, by which its worst step exceeded what a step is allowed. */
  public record Repeat(Run run, double excess) {}

  /** Sees every step. */
  @FunctionalInterface
  public interface Observer {
    /**
     * Sees the state at a step's end.
     *
     * @param output the index of the next kept time
     * @param age the time since the start or the last switch, as a share of what it will be then
     */
    void see(Phase phase, int output, double age);
  }

  /** Stands at the start. */
  public March(Context context, Semidiscrete system, Timetable table, Pace pace) {
    this.context = context;
    this.table = table;
    this.pace = pace;
    stepper = new Stepper(context, system, !pace.eased());
    unknowns = system.unknowns();
    phase = system.start();
    span = unknowns.range(phase.values());
    watch =
        new GrowthWatch(stepper, Math.max(unknowns.max(phase.values()), Norms.max(pace.scales())));
    tolerance = pace.tolerance();
    wantedAtRestart = table.stops.get(0).time() / FIRST_STEPS;
    if (table.outputs.get(0) == 0) {
      frames.add(system.startFrame());
    }
  }

  /** Runs with the problem's own step, or else with steps that are chosen by their error. */
  public Run run() {
    return through(
        stop -> {
          if (table.step.isPresent()) {
            double from = time;
            long count =
                (long)
                    Math.max(1, Math.ceil((stop.time() - from) / table.step.getAsDouble() - 1e-9));
            for (long k = 1; k <= count; k++) {
              force(k == count ? stop.time() : from + (stop.time() - from) * k / count, stop, 0);
            }
          } else {
            choose(stop);
          }
        });
  }

  /** Runs with steps that end at given times, among which are all stops. */
  public Run replay(double[] times, Observer watcher) {
    observer = watcher;
    return through(
        stop -> {
          int found = Arrays.binarySearch(times, time);
          for (int k = Math.max(0, found + 1); time < stop.time(); k++) {
            force(times[k], stop, 0);
          }
        });
  }

  /** The same for the steps of other nodes, which are judged as well. */
  public Repeat repeat(double[] times) {
    judges = true;
    Run run = replay(times, observer);
    return new Repeat(run, Math.max(1, worst));
  }

  private Run through(Consumer<Timetable.Stop> stretch) {
    for (Timetable.Stop stop : table.stops) {
      phase = pace.eased() && time == restart ? stepper.system().eased(phase, time) : phase;
      stretch.accept(stop);
      if (stop.kept()) {
        Form then = unknowns.space().form().at(Instant.before(time));
        frames.add(stepper.system().frame(phase.with(then)));
        Interval now = unknowns.range(phase.values());
        span = new Interval(Math.min(span.low(), now.low()), Math.max(span.high(), now.high()));
      }
      restart = stop.switches() ? time : restart;
      sinceRestart = stop.switches() ? 0 : sinceRestart;
    }
    return new Run(
        List.copyOf(frames),
        ends.build().toArray(),
        tolerance,
        span,
        stepper.system(),
        stepper.pencil());
  }

  /** Takes a step whatever its error, in halves if it cannot be solved. */
  private void force(double to, Timetable.Stop stop, int depth) {
    Optional<Stepper.Step> step = attempt(to, stop);
    if (step.isPresent()) {
      worst = judges ? Math.max(worst, error(step.get(), to, stop)) : 0;
      accept(step.get(), to, stop);
    } else if (depth == DEEPEST || to - time < 1e3 * Math.ulp(to)) {
      throw stuck();
    } else {
      force((time + to) / 2, stop, depth + 1);
      force(to, stop, depth + 1);
    }
  }

  private void choose(Timetable.Stop stop) {
    double from = time;
    double whole = stop.time() - from;
    boolean first = time == restart;
    wanted = first ? wantedAtRestart : wanted;
    extraSteps--;
    for (long done = 0; done < 1L << DEEPEST; ) {
      int depth =
          Math.max(
              done == 0 ? 0 : DEEPEST - Long.numberOfTrailingZeros(done),
              (int) Math.ceil(Math.log(whole / wanted) / Math.log(2) - 1e-6));
      if (depth > DEEPEST || depth > 0 && Math.scalb(whole, -depth) < 1e3 * Math.ulp(time)) {
        throw stuck();
      }
      long next = done + (1L << DEEPEST - depth);
      double to =
          next == 1L << DEEPEST ? stop.time() : from + whole * Math.scalb((double) next, -DEEPEST);
      double length = Math.scalb(whole, -depth);
      Optional<Stepper.Step> step = attempt(to, stop);
      if (step.isEmpty()) {
        wanted = length / 4;
        continue;
      }
      double error = error(step.get(), to, stop);
      double factor = 0.9 * Math.pow(error, -0.25);
      if (error <= 1
          || pace.isRough()
              && depth >= DEEPEST_ROUGH
              && !stepper.system().dependence().nonlinear()) {
        wanted = factor > 2 ? Math.max(wanted, length * Math.min(8, factor)) : length;
        wantedAtRestart = first ? wanted : wantedAtRestart;
        first = false;
        done = next;
        accept(step.get(), to, stop);
        if (++extraSteps > PATIENCE) {
          extraSteps = 0;
          tolerance = Math.min(pace.loosest(), 4 * tolerance);
        }
      } else {
        wanted = length * Math.max(1.0 / 8, Math.min(0.5, factor));
      }
    }
  }

  private Optional<Stepper.Step> attempt(double to, Timetable.Stop stop) {
    return stepper.step(
        phase,
        time,
        to,
        sinceRestart < (stepper.system().dependence().fixedMatrix() ? 1 : 2)
            ? Tableau.FROM_REST
            : Tableau.UNDER_WAY,
        state -> ITERATION_SHARE * tolerance * scale(state, stop));
  }

  private void accept(Stepper.Step step, double to, Timetable.Stop stop) {
    double length = to - time;
    double kept = table.outputs.get(stop.output());
    phase = step.end();
    time = to;
    ends.add(to);
    sinceRestart++;
    stepper.advance();
    watch.check(phase, time, length);

    observer.see(phase, stop.output(), (to - restart) / (kept - restart));
    context.workers().progress().report("Stepping through time", time / table.end());
  }

  /** A step's error over what is allowed. Implicit Euler steps damp it less than time does. */
  private double error(Stepper.Step step, double to, Timetable.Stop stop) {
    double allowed =
        Math.max(tolerance * scale(step.end(), stop), ROUNDING * unknowns.max(step.end().values()));
    double[] error = stepper.damp(step.error(), to - time);
    double size = unknowns.max(error);
    double kept = table.outputs.get(stop.output());
    double interval = kept - (stop.output() == 0 ? 0 : table.outputs.get(stop.output() - 1));
    double left = kept - to;
    for (;
        size > allowed / 32 && left >= Tableau.DIAGONAL * interval * (1 - 1e-9);
        left -= Tableau.DIAGONAL * interval) {
      error = stepper.damp(error, interval);
      size = Math.min(size, unknowns.max(error));
    }
    return size == 0 ? 0 : size / allowed;
  }

  private double scale(Phase state, Timetable.Stop stop) {
    Interval now = unknowns.range(state.values());
    double size = Math.max(-now.low(), now.high());
    if (pace.isRough()) {
      return Math.max(Math.max(size, Math.max(-span.low(), span.high())), 1e-100);
    }
    return pace.leniency()[stop.output()]
        * Math.max(pace.scales()[stop.output()], Math.min(size, now.high() - now.low()));
  }

  private SolveException stuck() {
    SolveException obstacle = stepper.obstacle();
    String reason =
        "The steps shrank to nothing at t = "
            + MessageText.number(time)
            + ", where |u| has reached "
            + MessageText.number(unknowns.max(phase.values()))
            + ".";
    return obstacle != null
        ? new SolveException(reason, obstacle.getMessage(), obstacle)
        : new SolveException(
            reason,
            "The solution may blow up there, or the data may be singular. End sooner to see its approach; if the data jump then, let them rise over a short time.");
  }
}
