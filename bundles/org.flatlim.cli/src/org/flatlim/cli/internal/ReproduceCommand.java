package org.flatlim.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.flatlim.core.AtomicFiles;
import org.flatlim.model.Examples;
import org.flatlim.model.ProblemFile;
import org.flatlim.reproduce.Reproduction;

/** {@code flatlim reproduce}. */
final class ReproduceCommand {
  private ReproduceCommand() {}

  static void run(Invocation invocation) {
    Arguments arguments = invocation.arguments();
    List<String> ids = Stream.of(Reproduction.Part.values()).map(Reproduction.Part::id).toList();
    Set<Reproduction.Part> parts = EnumSet.noneOf(Reproduction.Part.class);
    for (String id : arguments.has(Flag.PART) ? arguments.all(Flag.PART) : ids) {
      parts.add(Reproduction.Part.values()[Arguments.choice(Flag.PART, id, ids)]);
    }
    Path folder = Arguments.path(arguments.last(Flag.OUT).orElse("reproduction"));
    Reproduction reproduction =
        new Reproduction(
            (name, overrides) ->
                ProblemFile.parse(Examples.text(name), name + ".flatlim", folder)
                    .toProblem(overrides, invocation.services()),
            invocation.services(),
            invocation.workers());
    try {
      Reproduction.Outcome outcome = reproduction.run(parts, arguments.has(Flag.QUICK), folder);
      invocation.print(
          List.of(
              "Compared "
                  + TextReport.counted(outcome.compared(), "published value")
                  + " with ours; "
                  + outcome.missed()
                  + " missed.",
              "Wrote " + outcome.report()));
    } catch (IOException failure) {
      throw AtomicFiles.refusal(folder, failure);
    }
  }
}
