package org.flatlim.ui.internal.document;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.flatlim.core.InputException;
import org.flatlim.model.ProblemFile;

/**
 * Something wrong in a problem, placed so that any copy of its model can show it.
 *
 * @param message the reason and the remedy
 * @param line the line of the text, from 1, or 0
 * @param element the way from the root to the element at fault, or null if it is not known
 * @param feature the element's attribute at fault, or null if it is the element as a whole
 */
public record Fault(
    String message, int line, @Nullable String element, @Nullable EStructuralFeature feature) {

  /** Places a fault that was found in a file, or in a text that gave none. */
  static Fault of(InputException fault, @Nullable ProblemFile file) {
    String message = fault.reason() + " " + fault.remedy();
    int line = fault.origin().line();
    if (file == null) {
      return new Fault(message, line, null, null);
    }
    return file.placeOf(fault.origin())
        .map(place -> new Fault(message, line, pathOf(place.element()), place.feature()))
        .orElse(new Fault(message, line, null, null));
  }

  /** The way from the root to an element; the same in every copy of the model. */
  public static String pathOf(EObject element) {
    return EcoreUtil.getRelativeURIFragmentPath(EcoreUtil.getRootContainer(element), element);
  }

  /** The element at fault in a copy of the model, if that still has it. */
  public Optional<EObject> elementIn(EObject root) {
    String path = element;
    return path == null
        ? Optional.empty()
        : Optional.ofNullable(path.isEmpty() ? root : EcoreUtil.getEObject(root, path));
  }

  /** Whether the fault lies in the element itself. */
  public boolean isAt(EObject candidate) {
    return pathOf(candidate).equals(element);
  }
}
