package org.flatlim.core.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.flatlim.core.InputException;
import org.flatlim.core.geometry.Domain;
import org.flatlim.core.geometry.Edge;

/** Finds where a problem's conditions and probes do not fit its domain. */
public final class ProblemCheck {
  /** How far outside, as a share of the domain's size, a probe typed in decimals may lie. */
  private static final double PROBE_SLACK = 1e-7;

  private static final int NAMES_SHOWN = 12;

  private ProblemCheck() {}

  /** Every fault; a problem with none can be discretised. */
  public static List<InputException> faults(Problem problem) {
    List<InputException> faults = new ArrayList<>();
    checkConditions(problem, faults);
    checkProbes(problem, faults);
    return faults;
  }

  private static void checkConditions(Problem problem, List<InputException> faults) {
    Set<String> known = new LinkedHashSet<>();
    for (Edge edge : problem.domain().edges()) {
      known.addAll(edge.names());
    }
    Map<String, List<Condition>> byName = new HashMap<>();
    for (Condition condition : problem.conditions()) {
      for (String name : new LinkedHashSet<>(condition.on())) {
        if (!known.contains(name)) {
          faults.add(
              new InputException(
                  condition.origin(),
                  "No edge is named '" + name + "'.",
                  "Use one of " + shown(known) + "."));
        }
        byName.putIfAbsent(name, new ArrayList<>());
        byName.get(name).add(condition);
      }
    }
    Set<List<String>> checked = new HashSet<>();
    for (Edge edge : problem.domain().edges()) {
      if (edge.names().isEmpty()) {
        faults.add(
            new InputException(
                edge.origin(),
                "This edge has no name, so no condition can refer to it.",
                "Name it and give it a condition."));
      } else if (checked.add(edge.names())) {
        checkEdge(edge, byName, faults);
      }
    }
  }

  private static void checkEdge(
      Edge edge, Map<String, List<Condition>> byName, List<InputException> faults) {
    String name = edge.names().get(0);
    Condition first = null;
    for (String alias : edge.names()) {
      for (Condition condition : byName.getOrDefault(alias, List.of())) {
        if (first == null) {
          first = condition;
        } else if (condition != first) {
          int line = first.origin().line();
          faults.add(
              new InputException(
                  condition.origin(),
                  "The edge '"
                      + name
                      + "' already has a condition"
                      + (line > 0 ? ", on line " + line + "." : "."),
                  "Take it out of one of the two."));
        }
      }
    }
    if (first == null) {
      faults.add(
          new InputException(
              edge.origin(),
              "The edge '" + name + "' has no condition.",
              "Give it a Dirichlet, Neumann or Robin condition; an insulated edge has flux 0."));
    }
  }

  private static void checkProbes(Problem problem, List<InputException> faults) {
    Domain domain = problem.domain();
    double slack = PROBE_SLACK * domain.bounds().diagonal();
    Set<String> names = new HashSet<>();
    for (Probe probe : problem.probes()) {
      if (!names.add(probe.name())) {
        faults.add(
            new InputException(
                probe.origin(), "Two probes are named '" + probe.name() + "'.", "Rename one."));
      }
      boolean finite = Double.isFinite(probe.x()) && Double.isFinite(probe.y());
      if (!finite
          || !domain.contains(probe.x(), probe.y())
              && domain.nearest(probe.x(), probe.y()).distance() > slack) {
        faults.add(
            new InputException(
                probe.origin(),
                "The probe '"
                    + probe.name()
                    + "' at ("
                    + probe.x()
                    + ", "
                    + probe.y()
                    + ") lies outside the domain.",
                "Move it inside or onto the boundary."));
      }
    }
  }

  private static String shown(Set<String> names) {
    List<String> all = new ArrayList<>(names);
    String first = String.join(", ", all.subList(0, Math.min(NAMES_SHOWN, all.size())));
    return all.size() > NAMES_SHOWN ? first + " and so on" : first;
  }
}
