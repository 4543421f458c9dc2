package org.flatlim.ui.canvas.internal.drawing;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jdt.annotation.Nullable;
import org.flatlim.model.EdgeNames;
import org.flatlim.model.elements.ConditionElement;
import org.flatlim.model.elements.ProblemElement;
import org.flatlim.model.elements.RectangleElement;

/** Which condition each edge has, and the changes that keep conditions and edges in step. */
public final class Conditions {
  private final ProblemElement root;
  private final Map<String, ConditionElement> byName = new HashMap<>();

  /** The conditions of a problem as it is now. */
  public Conditions(ProblemElement root) {
    this.root = root;
    for (ConditionElement condition : root.getConditions()) {
      EdgeNames.split(condition.getOn()).forEach(name -> byName.putIfAbsent(name, condition));
    }
  }

  /** The condition of an edge, or null. */
  public @Nullable ConditionElement of(NamedEdge edge) {
    for (String name : edge.names()) {
      if (byName.containsKey(name)) {
        return byName.get(name);
      }
    }
    return null;
  }

  /** The attributes of a kind of condition that hold expressions. */
  public static List<EAttribute> values(EClass kind) {
    return kind.getEAttributes();
  }

  /**
   * Gives some edges, and those that share their names, a condition; all other edges keep theirs.
   *
   * @param wanted a new element with the values, or null for no condition
   */
  public void assign(List<NamedEdge> edges, @Nullable ConditionElement wanted) {
    FreshNames fresh = new FreshNames(root);
    Set<String> names = new LinkedHashSet<>();
    for (NamedEdge edge : edges) {
      String name = edge.name();
      if (name.isEmpty()) {
        name = fresh.next("edge");
        edge.element().setName(name);
      }
      names.add(name);
    }
    ConditionElement old = of(edges.get(0));
    release(names, fresh);
    boolean unused = old != null && old.getOn().isEmpty();
    if (wanted != null) {
      Optional<ConditionElement> twin =
          root.getConditions().stream().filter(other -> isSame(other, wanted)).findFirst();
      if (twin.isPresent()) {
        add(twin.get(), names);
      } else if (old != null && unused && old.eClass() == wanted.eClass()) {
        values(old.eClass()).forEach(value -> old.eSet(value, wanted.eGet(value)));
        add(old, names);
      } else {
        add(wanted, names);
        int after =
            old == null ? root.getConditions().size() : root.getConditions().indexOf(old) + 1;
        root.getConditions().add(after, wanted);
      }
    }
    removeEmptied();
  }

  /**
   * Makes a change to the shapes. A renamed edge keeps its condition, and the names of edges that
   * are gone leave the conditions.
   */
  public void follow(Runnable change) {
    Map<List<Object>, ConditionElement> had = new HashMap<>();
    Set<String> gone = new HashSet<>();
    for (NamedEdge edge : NamedEdge.all(root)) {
      gone.addAll(edge.names());
      ConditionElement condition = of(edge);
      if (condition != null) {
        had.put(identity(edge), condition);
      }
    }
    change.run();
    List<NamedEdge> edges = NamedEdge.all(root);
    edges.forEach(edge -> edge.names().forEach(gone::remove));
    for (ConditionElement condition : root.getConditions()) {
      List<String> on = EdgeNames.split(condition.getOn());
      if (on.removeAll(gone)) {
        condition.setOn(String.join(" ", on));
      }
    }
    Conditions now = new Conditions(root);
    for (NamedEdge edge : edges) {
      ConditionElement old = had.get(identity(edge));
      if (old != null && now.of(edge) == null && !edge.names().isEmpty()) {
        add(old, Set.of(edge.name()));
      }
    }
    removeEmptied();
  }

  private static List<Object> identity(NamedEdge edge) {
    return List.of(edge.element(), edge.element() instanceof RectangleElement ? edge.index() : 0);
  }

  /**
   * Takes the edges of some names out of all conditions, spelling out any group that they are in.
   */
  private void release(Set<String> names, FreshNames fresh) {
    List<NamedEdge> edges = NamedEdge.all(root);
    Set<String> covering = new HashSet<>();
    edges.stream()
        .filter(e -> !Collections.disjoint(names, e.names()))
        .forEach(e -> covering.addAll(e.names()));
    for (ConditionElement condition : root.getConditions()) {
      Set<String> listed = new LinkedHashSet<>(EdgeNames.split(condition.getOn()));
      if (Collections.disjoint(listed, covering)) {
        continue;
      }
      Set<String> kept = new LinkedHashSet<>(listed);
      kept.removeAll(covering);
      for (NamedEdge other : edges) {
        boolean loses =
            !Collections.disjoint(listed, other.names())
                && Collections.disjoint(kept, other.names())
                && Collections.disjoint(names, other.names());
        if (loses && covering.contains(other.name())) {
          other.element().setName(fresh.next("edge"));
          kept.add(other.element().getName());
        } else if (loses) {
          kept.add(other.name());
        }
      }
      condition.setOn(String.join(" ", kept));
    }
  }

  /** Removes the conditions that had edges and have none now. */
  private void removeEmptied() {
    Set<ConditionElement> hadEdges = new HashSet<>(byName.values());
    for (ConditionElement condition : List.copyOf(root.getConditions())) {
      if (hadEdges.contains(condition) && "".equals(condition.getOn())) {
        root.getConditions().remove(condition);
      }
    }
  }

  private static boolean isSame(ConditionElement one, ConditionElement other) {
    return one.eClass() == other.eClass()
        && values(one.eClass()).stream().allMatch(v -> Objects.equals(one.eGet(v), other.eGet(v)));
  }

  private static void add(ConditionElement condition, Set<String> names) {
    Set<String> on = new LinkedHashSet<>(EdgeNames.split(condition.getOn()));
    on.addAll(names);
    condition.setOn(String.join(" ", on));
  }
}
