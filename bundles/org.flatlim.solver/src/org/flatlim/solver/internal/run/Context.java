package org.flatlim.solver.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.flatlim.core.Progress;
import org.flatlim.core.Workers;

/**
 * The means of one call of the solver.
 *
 * @param contributions the methods and generators
 * @param workers the threads and the progress
 * @param meter what the call has cost so far
 */
public record Context(Contributions contributions, Workers workers, Meter meter) {
  /**
   * Runs two tasks side by side, so that one can use the cores that the other leaves idle. If both
   * fail, the first one's failure counts.
   */
  public <T> T beside(Supplier<T> task, Runnable other) {
    List<T> result = new ArrayList<>();
    workers.forEach(
        2,
        1,
        (which, end) -> {
          if (which == 0) {
            result.add(task.get());
          } else {
            other.run();
          }
        });
    return result.get(0);
  }

  /** The same, for work that can be cancelled but whose progress is told by something else. */
  public Context silent() {
    Progress progress = workers.progress();
    Progress deaf =
        new Progress() {
          @Override
          public void report(String stage, double fraction) {
            // Left to the caller.
          }

          @Override
          public boolean isCancelled() {
            return progress.isCancelled();
          }
        };
    return new Context(contributions, new Workers(workers.threads(), deaf), meter);
  }
}
