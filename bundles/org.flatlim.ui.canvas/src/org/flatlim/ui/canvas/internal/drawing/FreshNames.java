package org.flatlim.ui.canvas.internal.drawing;

import java.util.HashSet;
import java.util.Set;
import org.flatlim.model.elements.ProblemElement;

/** Gives out names that nothing in a problem has yet. */
final class FreshNames {
  private final Set<String> taken = new HashSet<>();
  private int number = 1;

  FreshNames(ProblemElement root) {
    NamedEdge.all(root).forEach(edge -> taken.addAll(edge.names()));
    root.getProbes().forEach(probe -> taken.add(probe.getName()));
  }

  boolean isTaken(String name) {
    return taken.contains(name);
  }

  /** The stem with a number after it. */
  String next(String stem) {
    while (!taken.add(stem + number)) {
      number++;
    }
    return stem + number;
  }
}
