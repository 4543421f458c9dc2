package org.flatlim.study;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.flatlim.core.Progress;
import org.flatlim.core.Workers;
import org.flatlim.core.spi.Services;
import org.flatlim.solver.Solver;

/** The outcomes of those points of a study that are done. Immutable. */
public final class StudyResults {
  private final Study study;
  private final Map<String, Outcome> byKey;

  /** Takes, from outcomes by their keys, those that belong to a study. */
  StudyResults(Study study, Map<String, Outcome> offered) {
    this.study = study;
    this.byKey = new HashMap<>();
    for (int point = 0; point < study.size(); point++) {
      Outcome outcome = offered.get(study.key(point));
      if (outcome != null) {
        byKey.put(study.key(point), outcome);
      }
    }
  }

  /** A study with nothing done. */
  public static StudyResults none(Study study) {
    return new StudyResults(study, Map.of());
  }

  /** The study. */
  public Study study() {
    return study;
  }

  /** The points that are done, failed ones included, in order. */
  public List<Integer> points() {
    return IntStream.range(0, study.size()).filter(this::isDone).boxed().toList();
  }

  /** The outcome of one of the {@link #points()}. */
  public Outcome outcome(int point) {
    return Objects.requireNonNull(byKey.get(study.key(point)), "The point is not done.");
  }

  /** A measure at any point; NaN if the point is not done, failed or lacks it. */
  public double measure(int point, String measure) {
    return isDone(point) ? outcome(point).measure(measure) : Double.NaN;
  }

  /** These results as the start of another study; only those of identical points carry over. */
  public StudyResults reusedFor(Study other) {
    return new StudyResults(other, byKey);
  }

  /** These results with the failed points still to do. */
  public StudyResults withoutFailures() {
    Map<String, Outcome> solved = new HashMap<>(byKey);
    solved.values().removeIf(Outcome::isFailure);
    return new StudyResults(study, solved);
  }

  /**
   * Solves, in order, the points of a shard that are not done. One that fails is recorded as such.
   *
   * @param afterEach hears the results so far after each point
   * @throws InputException before any solve, if the solver would refuse every point or no point's
   *     method reads a swept setting
   * @throws java.util.concurrent.CancellationException if the workers' progress asks for it
   */
  public StudyResults complete(
      Shard shard, Services services, Workers workers, Consumer<StudyResults> afterEach) {
    study.check(services, workers);
    int[] open =
        IntStream.range(0, study.size())
            .filter(point -> shard.holds(point) && !isDone(point))
            .toArray();
    Map<String, Outcome> outcomes = new HashMap<>(byKey);
    for (int done = 0; done < open.length; done++) {
      int point = open[done];
      workers.progress().checkCancelled();
      Progress progress = new PointProgress(workers.progress(), done, open.length);
      Solver solver = new Solver(services, new Workers(workers.threads(), progress));
      outcomes.put(study.key(point), Outcome.solve(() -> study.problem(point), solver));
      afterEach.accept(new StudyResults(study, outcomes));
    }
    return new StudyResults(study, outcomes);
  }

  private boolean isDone(int point) {
    return byKey.containsKey(study.key(point));
  }

  /** Reports a solve's stages under the fraction of the points that are done. */
  private record PointProgress(Progress whole, int done, int count) implements Progress {
    @Override
    public void report(String stage, double fraction) {
      whole.report("Point " + (done + 1) + " of " + count + ": " + stage, done / (double) count);
    }

    @Override
    public boolean isCancelled() {
      return whole.isCancelled();
    }
  }
}
