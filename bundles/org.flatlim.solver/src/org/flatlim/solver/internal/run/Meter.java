package org.flatlim.solver.internal.run;

import java.util.function.Supplier;
import org.flatlim.core.solution.Effort;

/** Adds up what a solve costs. */
public final class Meter {
  /** The parts of a solve that are timed. */
  public enum Stage {
    NODES,
    WEIGHTS,
    SOLVE
  }

  private final long start = System.nanoTime();
  private final long[] nanoseconds = new long[Stage.values().length];
  private int iterations;

  /** Runs a task, and charges its time to a stage. */
  public <T> T time(Stage stage, Supplier<T> task) {
    long before = System.nanoTime();
    try {
      return task.get();
    } finally {
      nanoseconds[stage.ordinal()] += System.nanoTime() - before;
    }
  }

  /** Counts steps of the sparse solver. */
  public synchronized void addIterations(int count) {
    iterations += count;
  }

  /** The cost so far. */
  public Effort effort() {
    return new Effort(
        iterations,
        seconds(Stage.NODES),
        seconds(Stage.WEIGHTS),
        seconds(Stage.SOLVE),
        (System.nanoTime() - start) / 1e9);
  }

  private double seconds(Stage stage) {
    return nanoseconds[stage.ordinal()] / 1e9;
  }
}
