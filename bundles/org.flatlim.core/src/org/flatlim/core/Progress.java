package org.flatlim.core;

import java.util.concurrent.CancellationException;

/** Hears how far a long task is and can stop it. Any thread may call any method. */
public interface Progress {
  /** Hears nothing and never cancels. */
  Progress NONE = (stage, fraction) -> {};

  /** Says that the named stage is done to a fraction from 0 to 1. Stages may repeat. */
  void report(String stage, double fraction);

  /** Whether the task should stop. */
  default boolean isCancelled() {
    return false;
  }

  /** Throws {@link CancellationException} if the task should stop. */
  default void checkCancelled() {
    if (isCancelled()) {
      throw new CancellationException("Cancelled.");
    }
  }
}
