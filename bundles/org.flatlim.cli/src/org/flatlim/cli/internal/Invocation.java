package org.flatlim.cli.internal;

import java.io.PrintStream;
import java.util.List;
import java.util.OptionalInt;
import org.flatlim.core.Workers;
import org.flatlim.core.spi.Services;
import org.flatlim.solver.Solver;

/**
 * One run of a command.
 *
 * @param arguments what was typed
 * @param services what is installed
 * @param out for results
 * @param err for warnings and notes
 * @param progress the line that is wiped before anything is printed
 */
public record Invocation(
    Arguments arguments,
    Services services,
    PrintStream out,
    PrintStream err,
    TerminalProgress progress) {
  Workers workers() {
    OptionalInt threads = arguments.count(Flag.THREADS);
    return threads.isPresent()
        ? new Workers(threads.getAsInt(), progress)
        : Workers.allCores(progress);
  }

  Solver solver() {
    return new Solver(services, workers());
  }

  void print(List<String> lines) {
    progress.close();
    if (!lines.isEmpty()) {
      out.println(String.join(System.lineSeparator(), lines));
    }
  }

  void warn(String warning) {
    progress.close();
    err.println("Warning: " + warning);
  }
}
