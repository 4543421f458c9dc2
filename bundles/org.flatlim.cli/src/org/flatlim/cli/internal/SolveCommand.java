package org.flatlim.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.flatlim.core.problem.Problem;
import org.flatlim.core.solution.Solution;
import org.flatlim.core.spi.ExportOptions;
import org.flatlim.post.ExportFiles;
import org.flatlim.post.Summary;
import org.flatlim.post.picture.Moment;

/** {@code flatlim solve}. */
final class SolveCommand {
  private SolveCommand() {}

  static void run(Invocation invocation) {
    Arguments arguments = invocation.arguments();
    Outputs outputs = new Outputs(arguments);
    Problem given = new ProblemInput(invocation).problem();
    Problem problem =
        arguments.has(Flag.TIME) ? Moment.keeping(given, outputs.options.presentation()) : given;
    outputs.check(problem, invocation.services());
    boolean estimate = arguments.has(Flag.ESTIMATE) || outputs.needEstimate();
    Solution solution =
        SecondProcess.solve(
            invocation,
            problem,
            solver -> estimate ? solver.solveWithEstimate(problem) : solver.solve(problem));
    Summary summary = Summary.of(solution);
    // The summary comes first, so that a file that fails does not cost the numbers too.
    if (arguments.has(Flag.JSON)) {
      invocation.print(List.of(JsonReport.of(summary, solution)));
    } else {
      invocation.print(TextReport.of(summary, solution));
      for (String warning : summary.warnings()) {
        invocation.warn(warning);
      }
    }
    for (Map.Entry<Path, ExportOptions> export : outputs.exports.entrySet()) {
      Path file = export.getKey();
      ExportFiles.write(solution, file, export.getValue(), invocation.services());
      if (!arguments.has(Flag.JSON)) {
        invocation.print(List.of("Wrote " + file));
      }
    }
  }
}
