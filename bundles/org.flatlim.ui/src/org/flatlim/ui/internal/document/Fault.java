package org.flatlim.ui.internal.document;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.flatlim.core.InputException;
import org.flatlim.model.ProblemFile;
import org.flatlim.model.elements.FlatlimPackage;
import org.flatlim.model.elements.NodesElement;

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

  /** Places a fault that was found in the file at a path, or in a text that gave no file. */
  static Fault of(InputException fault, @Nullable ProblemFile file, Path path) {
    String message = fault.reason() + " " + fault.remedy();
    int line = fault.origin().line();
    if (file == null) {
      return new Fault(message, line, null, null);
    }
    String source = fault.origin().file();
    NodesElement nodes = file.root().getNodes();
    if (nodes != null && !source.isEmpty() && !source.equals(path.getFileName().toString())) {
      // The node file is the only other file that a problem reads; the line is a line of that.
      String where = line > 0 ? "Node file, line " + line + ": " : "Node file: ";
      return new Fault(
          where + message,
          file.line(nodes),
          pathOf(nodes),
          FlatlimPackage.Literals.NODES_ELEMENT__FILE);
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
