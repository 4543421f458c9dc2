package org.flatlim.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.flatlim.core.AtomicFiles;
import org.flatlim.core.InputException;
import org.flatlim.model.OutlineImport;
import org.flatlim.model.ProblemFile;
import org.flatlim.outline.Outline;
import org.flatlim.outline.Outlines;

/** {@code flatlim import}. */
final class ImportCommand {
  private ImportCommand() {}

  static void run(Invocation invocation) {
    Arguments arguments = invocation.arguments();
    List<Path> targets = arguments.paths(Flag.OUT);
    if (targets.size() != 1 || !Outputs.hasExtension(targets.get(0), ".flatlim")) {
      throw Flag.OUT.refusal(
          "One problem file is needed to write to.", "Name it as in --out part.flatlim.");
    }
    Path target = targets.get(0);
    boolean replace = arguments.has(Flag.REPLACE);
    if (Files.exists(target) && !replace) {
      throw Flag.OUT.refusal(
          target + " exists.", "Choose another name, or add --replace to replace only its shapes.");
    }
    Outline outline = Outlines.read(arguments.file());
    String name = String.valueOf(arguments.file().getFileName()).replaceFirst("\\.[^.]*$", "");
    String text =
        replace
            ? OutlineImport.replaceShapes(ProblemFile.load(target), outline)
            : OutlineImport.newProblem(outline, name);
    try {
      ProblemFile.write(target, text);
    } catch (IOException failure) {
      throw AtomicFiles.refusal(target, failure);
    }
    invocation.print(
        List.of("Wrote " + target + ". Review its equation and conditions, then solve it."));
    for (InputException fault : ProblemFile.load(target).faults()) {
      invocation.warn(String.valueOf(fault.getMessage()));
    }
  }
}
