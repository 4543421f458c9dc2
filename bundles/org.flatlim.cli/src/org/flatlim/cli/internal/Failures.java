package org.flatlim.cli.internal;

import org.flatlim.core.InputException;
import org.flatlim.core.SolveException;

/** Puts failures into words. */
public final class Failures {
  private Failures() {}

  /** The cause and a remedy, without a stack trace. */
  public static String describe(Throwable failure) {
    if (failure instanceof InputException || failure instanceof SolveException) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof OutOfMemoryError) {
      return "The memory ran out at "
          + (Runtime.getRuntime().maxMemory() >> 20)
          + " MB. Use fewer nodes or a smaller stencil, or give Java more with -Xmx.";
    }
    for (StackTraceElement frame : failure.getStackTrace()) {
      if (!frame.getClassName().startsWith("java.") && !frame.getClassName().startsWith("jdk.")) {
        return frame.getClassName()
            + " failed: "
            + failure
            + ". Report this, with the problem file, to the author of that class.";
      }
    }
    return "Something failed: " + failure + ". Report this, with the problem file.";
  }
}
