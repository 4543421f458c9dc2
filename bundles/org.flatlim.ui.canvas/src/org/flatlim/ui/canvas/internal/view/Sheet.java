package org.flatlim.ui.canvas.internal.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.flatlim.model.EdgeNames;
import org.flatlim.model.elements.ConditionElement;
import org.flatlim.model.elements.FlatlimPackage;
import org.flatlim.model.elements.ProblemElement;
import org.flatlim.model.elements.RegionElement;
import org.flatlim.ui.canvas.internal.drawing.Conditions;
import org.flatlim.ui.canvas.internal.drawing.NamedEdge;
import org.flatlim.ui.canvas.internal.drawing.Pick;

/** What the side panel offers for a selection, and what each of its fields does. */
final class Sheet {
  /** How a row looks. */
  enum Style {
    HEADING,
    NOTE,
    TEXT,
    KIND
  }

  /** A row of the panel; its action takes the new value. */
  record Row(Style style, String label, String value, String tip, Consumer<String> action) {}

  /** The kinds of condition, after the lack of one. */
  static final List<String> KINDS = List.of("None", "Dirichlet", "Neumann", "Robin");

  private final Session session;
  private final List<Row> rows = new ArrayList<>();

  Sheet(Session session) {
    this.session = session;
    Pick pick = session.selection().orElse(null);
    if (pick == null) {
      text(Style.HEADING, "Nothing selected");
      text(Style.NOTE, "Click an edge to set its condition, or a shape to type its coordinates.");
      return;
    }
    if (!pick.atEnd()) {
      pick.namedEdge().ifPresent(this::condition);
    }
    EObject element = pick.element();
    EObject region = element.eContainer();
    text(
        Style.HEADING,
        title(element)
            + (region instanceof RegionElement
                ? " (" + title(region).toLowerCase(Locale.ROOT) + ")"
                : ""));
    for (EAttribute attribute : element.eClass().getEAllAttributes()) {
      field(element, attribute, value -> set(element, attribute, value));
    }
  }

  List<Row> rows() {
    return rows;
  }

  private void set(EObject element, EAttribute attribute, String value) {
    Runnable change = () -> element.eSet(attribute, value.isEmpty() ? null : value);
    if (attribute != FlatlimPackage.Literals.BOUNDARY_ELEMENT__NAME) {
      session.edit("Set " + attribute.getName(), change);
    } else if (value.isEmpty() || EdgeNames.split(value).equals(List.of(value))) {
      session.editEdges("Rename", change);
    } else {
      session.tell("A name cannot hold a space or a comma.");
    }
  }

  private void condition(NamedEdge edge) {
    ProblemElement root = session.file().root();
    ConditionElement old = new Conditions(root).of(edge);
    text(Style.HEADING, edge.name().isEmpty() ? "Edge" : "Edge " + edge.name());
    String tip = old == null ? "" : EcoreUtil.getDocumentation(old.eClass());
    String kind = old == null ? KINDS.get(0) : title(old);
    rows.add(new Row(Style.KIND, "condition", kind, tip, to -> assign(edge, converted(old, to))));
    if (old != null) {
      for (EAttribute attribute : Conditions.values(old.eClass())) {
        field(
            old,
            attribute,
            value -> {
              ConditionElement wanted = Objects.requireNonNull(converted(old, kind));
              wanted.eSet(attribute, value.isEmpty() ? null : value);
              assign(edge, wanted);
            });
      }
    }
    long sharing =
        NamedEdge.all(root).stream().filter(e -> e.names().contains(edge.name())).count();
    if (sharing > 1) {
      text(
          Style.NOTE,
          sharing
              + " edges share this name and its condition. Rename this one to give it its own.");
    }
  }

  private void assign(NamedEdge edge, @Nullable ConditionElement wanted) {
    session.edit("Set Condition", () -> new Conditions(session.file().root()).assign(edge, wanted));
  }

  /** A condition of a kind, without edges, with the values that it shares with an old one. */
  private static @Nullable ConditionElement converted(@Nullable ConditionElement old, String kind) {
    if (!(FlatlimPackage.eINSTANCE.getEClassifier(kind + "Element") instanceof EClass type)) {
      return null;
    }
    EObject fresh = EcoreUtil.create(type);
    for (EAttribute attribute : Conditions.values(type)) {
      String name = attribute.getName();
      EStructuralFeature same = old == null ? null : old.eClass().getEStructuralFeature(name);
      String start = name.equals("coefficient") ? "1" : "0";
      fresh.eSet(attribute, old == null || same == null ? start : old.eGet(same));
    }
    return (ConditionElement) fresh;
  }

  private void field(EObject element, EAttribute attribute, Consumer<String> action) {
    String value = Objects.toString(element.eGet(attribute), "");
    String tip = EcoreUtil.getDocumentation(attribute);
    rows.add(new Row(Style.TEXT, attribute.getName(), value, tip, action));
  }

  private void text(Style style, String text) {
    rows.add(new Row(style, text, "", "", value -> {}));
  }

  private static String title(EObject element) {
    return element.eClass().getName().replace("Element", "");
  }
}
