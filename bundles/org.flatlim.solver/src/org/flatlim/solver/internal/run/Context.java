package org.flatlim.solver.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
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
   * Runs two tasks side by side, so that one can use the cores that the other leaves idle, and
   * combines their results. If both fail, the first one's failure counts.
   */
  public <A, B, R> R beside(Supplier<A> one, Supplier<B> other, BiFunction<A, B, R> combine) {
    List<A> first = new ArrayList<>();
    List<B> second = new ArrayList<>();
    workers.forEach(
        2,
        1,
        (which, end) -> {
          if (which == 0) {
            first.add(one.get());
          } else {
            second.add(other.get());
          }
        });
    return combine.apply(first.get(0), second.get(0));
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
