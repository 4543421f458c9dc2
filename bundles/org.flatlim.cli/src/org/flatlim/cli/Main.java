package org.flatlim.cli;

import java.io.PrintStream;
import java.util.List;
import org.flatlim.cli.internal.Arguments;
import org.flatlim.cli.internal.Failures;
import org.flatlim.cli.internal.Invocation;
import org.flatlim.cli.internal.TerminalProgress;
import org.flatlim.core.InputException;
import org.flatlim.core.spi.Services;

/** The {@code flatlim} command. */
public final class Main {
  private static final int FAILED = 1;
  private static final int BAD_INPUT = 2;

  private Main() {}

  /** Runs a command with the contributions on the class path, and ends the process. */
  public static void main(String[] args) {
    System.exit(run(args, Services.fromClassPath(), System.out, System.err));
  }

  /**
   * Runs a command. Every failure becomes a message on {@code err}; the system property {@code
   * flatlim.trace=true} adds its stack trace.
   *
   * @return 0 for success, 1 if the work failed, 2 for bad input
   */
  public static int run(String[] args, Services services, PrintStream out, PrintStream err) {
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    try (TerminalProgress progress = new TerminalProgress(err)) {
      Arguments arguments = Arguments.read(List.of(args));
      arguments.command().run(new Invocation(arguments, services, out, err, progress));
      if (out.checkError()) {
        err.println("flatlim: Standard output is cut short: a closed pipe or a full disk.");
        return FAILED;
      }
      return 0;
    } catch (RuntimeException | Error failure) {
      err.println("flatlim: " + Failures.describe(failure));
      for (Throwable further : failure.getSuppressed()) {
        if (further instanceof InputException) {
          err.println("flatlim: " + further.getMessage());
        }
      }
      if (Boolean.getBoolean("flatlim.trace")) {
        failure.printStackTrace(err);
      }
      return failure instanceof InputException ? BAD_INPUT : FAILED;
    } finally {
      err.flush();
    }
  }
}
