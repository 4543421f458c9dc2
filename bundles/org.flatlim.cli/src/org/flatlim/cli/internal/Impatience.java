package org.flatlim.cli.internal;

import java.util.function.LongSupplier;
import org.flatlim.core.Progress;

/**
 * Passes progress on, and cancels the work once one of its stages is on course to be long. It does
 * not if starting again would lose more than a few such stages.
 */
final class Impatience implements Progress {
  /** In nanoseconds: how long a stage must last to show its pace, and the least that is long. */
  private static final double SETTLED = 3e8;

  private static final double LONG = 1e9;

  /** Faster code saves about so many times the long stage, in it and in those that follow. */
  private static final double SAVING = 4;

  private final Progress listener;
  private final LongSupplier clock;
  private final long start;
  private String stage = "";
  private long stageStart;
  private volatile boolean cancelled;

  /** The clock gives nanoseconds. */
  Impatience(Progress listener, LongSupplier clock) {
    this.listener = listener;
    this.clock = clock;
    start = clock.getAsLong();
  }

  @Override
  public void report(String name, double fraction) {
    listener.report(name, fraction);
    judge(name, fraction);
  }

  private synchronized void judge(String name, double fraction) {
    long now = clock.getAsLong();
    if (!name.equals(stage) || fraction == 0) {
      stage = name;
      stageStart = now;
    }
    double spent = now - stageStart;
    double left = fraction > 0 ? spent * (1 - fraction) / fraction : 0;
    cancelled |= spent > SETTLED && left > LONG && SAVING * left > now - start;
  }

  @Override
  public boolean isCancelled() {
    return cancelled;
  }
}
