package org.flatlim.launcher;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.flatlim.cli.Main;
import org.flatlim.core.spi.Services;

/** Runs typical commands, so that the classes they load go into the class archive. */
final class Rehearsal {
  private static final String PROBLEM =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <problem format="1" name="Rehearsal">
        <parameter name="w" value="exp(x/2) * sin(pi*y) + x^2"/>
        <domain><rectangle x0="-1" y0="-1" x1="1" y1="1"/></domain>
        <hole><circle name="hole" x="0" y="0" radius="0.3"/></hole>
        <equation source="-dx(dx(w)) - dy(dy(w))"/>
        <dirichlet on="left right top hole" value="w"/>
        <neumann on="bottom" flux="nx*dx(w) + ny*dy(w)"/>
        <exact u="w"/>
        <probe name="P" x="0.5" y="0.5"/>
      </problem>
      """;

  private static final String PART =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <problem format="1" name="Rehearsal with corners">
        <domain><rectangle x0="0" y0="0" x1="7" y1="2"/></domain>
        <hole><rectangle name="slot" x0="1" y0="0.5" x1="2" y1="1.5"/></hole>
        <hole><rectangle name="slot" x0="3" y0="0.5" x1="4" y1="1.5"/></hole>
        <hole><rectangle name="slot" x0="5" y0="0.5" x1="6" y1="1.5"/></hole>
        <robin on="left right top bottom" coefficient="1" flux="0"/>
        <neumann on="slot" flux="1"/>
      </problem>
      """;

  private static final List<String> FLAGS =
      List.of(
          "--json --generator hexagonal --nodes 6000 --degree 4",
          "--nodes 300",
          "--nodes 300 --tolerance 1e-2",
          "--nodes 100 --method lim-rbf-qr");

  private Rehearsal() {}

  /** Solves small problems, written into the folder, in several ways, and prints nothing. */
  static void run(Path folder) throws IOException {
    for (String flags : FLAGS) {
      solve(folder, PROBLEM, flags);
    }
    solve(folder, PART, "--tolerance 1e-3");
  }

  private static void solve(Path folder, String problem, String flags) throws IOException {
    String file = Files.writeString(folder.resolve("rehearsal.flatlim"), problem).toString();
    PrintStream nowhere = new PrintStream(OutputStream.nullOutputStream());
    List<String> args = new ArrayList<>(List.of("solve", file));
    args.addAll(List.of(flags.split(" ")));
    Main.run(args.toArray(new String[0]), Services.fromClassPath(), nowhere, System.err);
  }
}
