package org.flatlim.core.problem;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import org.flatlim.core.Origin;
import org.flatlim.core.expression.Expression;

/**
 * Which nodes to solve on. At most one of a count, a spacing and a file is given; with none, the
 * solver chooses.
 *
 * @param generator the id of a node generator
 * @param interior the number of interior nodes
 * @param spacing the distance between nodes, in x and y
 * @param seed for generators that use random numbers
 * @param file a CSV or Gmsh file of nodes
 * @param origin where the settings stand
 */
public record NodeSettings(
    String generator,
    OptionalInt interior,
    Optional<Expression> spacing,
    long seed,
    Optional<Path> file,
    Origin origin) {
  /** What a problem without node settings gets. */
  public static final NodeSettings DEFAULT =
      new NodeSettings(
          "quasi-uniform",
          OptionalInt.empty(),
          Optional.empty(),
          1,
          Optional.empty(),
          Origin.of("nodes"));
}
