package org.flatlim.ui.internal.forms;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.jdt.annotation.Nullable;
import org.flatlim.ui.internal.Texts;

/**
 * An attribute of the root or of one of its children, named so that it outlives any one model.
 *
 * @param child the root's reference to the element, or null for the root itself
 * @param index the element's position, if the reference holds many
 * @param attribute the attribute
 * @param rivals the element's attributes that cannot stand beside this one
 */
record Slot(@Nullable EReference child, int index, EAttribute attribute, List<EAttribute> rivals) {

  /** An attribute of the root, or of a child of which there is at most one. */
  static Slot of(@Nullable EReference child, EAttribute attribute, EAttribute... rivals) {
    return new Slot(child, 0, attribute, List.of(rivals));
  }

  /** The attributes of one of many children. */
  static Function<EAttribute, Slot> inList(EReference children, int index) {
    return attribute -> new Slot(children, index, attribute, List.of());
  }

  /** This slot with more rivals. */
  Slot withRivals(List<EAttribute> more) {
    return new Slot(
        child, index, attribute, Stream.concat(rivals.stream(), more.stream()).toList());
  }

  /** The element, if the file has it. */
  @Nullable
  EObject element(EObject root) {
    Object value = child == null ? root : root.eGet(child);
    if (value instanceof List<?> list) {
      value = index < list.size() ? list.get(index) : null;
    }
    return value instanceof EObject element && attribute.getEContainingClass().isInstance(element)
        ? element
        : null;
  }

  /** The attribute's text; empty if it is left out. */
  String value(EObject root) {
    EObject element = element(root);
    return element == null ? "" : Objects.toString(element.eGet(attribute), "");
  }

  /**
   * A command that sets the attribute, or leaves it out if the text is blank. An optional element
   * comes with its first attribute and goes with its last.
   */
  Command set(EditingDomain domain, EObject root, String text) {
    CompoundCommand command = new CompoundCommand("Set " + Texts.words(attribute.getName()));
    EObject element = element(root);
    EReference reference = child;
    boolean blank = text.isBlank();
    if (element == null) {
      if (!blank && reference != null) {
        EObject created = EcoreUtil.create(reference.getEReferenceType());
        created.eSet(attribute, text);
        command.append(new SetCommand(domain, root, reference, created));
      }
    } else if (blank && reference != null && !reference.isMany() && isAlone(element)) {
      command.append(new SetCommand(domain, root, reference, SetCommand.UNSET_VALUE));
    } else {
      command.append(
          new SetCommand(domain, element, attribute, blank ? SetCommand.UNSET_VALUE : text));
      for (EAttribute rival : rivals) {
        command.append(new SetCommand(domain, element, rival, SetCommand.UNSET_VALUE));
      }
    }
    return command;
  }

  private boolean isAlone(EObject element) {
    return element.eClass().getEAllAttributes().stream()
        .noneMatch(other -> other != attribute && !rivals.contains(other) && element.eIsSet(other));
  }
}
