package org.flatlim.cli.internal;

import java.util.List;
import org.flatlim.core.spi.Contribution;
import org.flatlim.core.spi.Services;

/** {@code flatlim list}. */
final class ListCommand {
  private static final List<String> HEADINGS =
      List.of(
          "Methods (--method)",
          "Radial bases (--rbf)",
          "Node generators (--generator)",
          "Exporters (--out, by extension)");

  private ListCommand() {}

  static void run(Invocation invocation) {
    for (int kind = 0; kind < HEADINGS.size(); kind++) {
      Table table = new Table("  ");
      for (Contribution contribution : invocation.services().all(Services.KINDS.get(kind))) {
        table.add(contribution.id(), contribution.description());
      }
      invocation.print(kind == 0 ? List.of(HEADINGS.get(kind)) : List.of("", HEADINGS.get(kind)));
      invocation.print(table.lines());
    }
    for (String fault : invocation.services().faults()) {
      invocation.warn(fault);
    }
  }
}
