package org.flatlim.core.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.flatlim.core.expression.Expression;
import org.flatlim.core.geometry.Domain;
import org.flatlim.core.geometry.Edge;

/**
 * A boundary value problem with its numerical settings.
 *
 * @param name what to call it in reports
 * @param domain where the equation holds
 * @param equation the equation
 * @param conditions exactly one for each edge
 * @param exact the true solution, used only to report errors
 * @param nodes which nodes to solve on
 * @param method how to solve
 * @param probes where to report the solution
 */
public record Problem(
    String name,
    Domain domain,
    Equation equation,
    List<Condition> conditions,
    Optional<Expression> exact,
    NodeSettings nodes,
    MethodSettings method,
    List<Probe> probes) {
  /** Copies the lists. */
  public Problem {
    conditions = List.copyOf(conditions);
    probes = List.copyOf(probes);
  }

  /** The condition of each edge, in the order of {@link Domain#edges()}. */
  public List<Condition> conditionsByEdge() {
    Map<String, Condition> byName = new HashMap<>();
    for (Condition condition : conditions) {
      for (String edgeName : condition.on()) {
        byName.put(edgeName, condition);
      }
    }
    List<Condition> result = new ArrayList<>();
    for (Edge edge : domain.edges()) {
      for (String edgeName : edge.names()) {
        if (byName.containsKey(edgeName)) {
          result.add(byName.get(edgeName));
          break;
        }
      }
    }
    return result;
  }
}
