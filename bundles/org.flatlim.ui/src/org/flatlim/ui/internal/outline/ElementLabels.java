package org.flatlim.ui.internal.outline;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.ExtendedMetaData;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.flatlim.model.elements.BoundaryElement;
import org.flatlim.model.elements.ConditionElement;
import org.flatlim.model.elements.EquationElement;
import org.flatlim.model.elements.ExactElement;
import org.flatlim.model.elements.ParameterElement;
import org.flatlim.model.elements.ProbeElement;
import org.flatlim.model.elements.ProblemElement;
import org.flatlim.model.elements.RegionElement;
import org.flatlim.ui.internal.Icons;
import org.flatlim.ui.internal.Texts;

/** Names an element as its file does, followed by the attributes that tell it from others. */
public final class ElementLabels extends LabelProvider
    implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
  /** The name of the XML element of a class. */
  static String tag(EClass kind) {
    return ExtendedMetaData.INSTANCE.getName(kind);
  }

  @Override
  public String getText(Object item) {
    Object element =
        item instanceof IStructuredSelection selection ? selection.getFirstElement() : item;
    return getStyledText(element).getString();
  }

  @Override
  public StyledString getStyledText(Object item) {
    if (!(item instanceof EObject element)) {
      return new StyledString();
    }
    StyledString label = new StyledString(tag(element.eClass()));
    String details =
        Stream.of("name", "on", "interior", "u")
            .map(name -> element.eClass().getEStructuralFeature(name))
            .filter(feature -> feature != null && element.eIsSet(feature))
            .map(feature -> element.eGet(feature).toString())
            .collect(Collectors.joining(" "));
    return label.append(" " + Texts.shorten(details, 60), StyledString.QUALIFIER_STYLER);
  }

  @Override
  public Image getImage(Object item) {
    String icon = "setting";
    if (item instanceof ProblemElement) {
      icon = "problem";
    } else if (item instanceof RegionElement || item instanceof BoundaryElement) {
      icon = "shape";
    } else if (item instanceof ConditionElement) {
      icon = "edges";
    } else if (item instanceof ProbeElement) {
      icon = "probe";
    } else if (item instanceof ParameterElement
        || item instanceof EquationElement
        || item instanceof ExactElement) {
      icon = "formula";
    }
    return Icons.image(icon);
  }
}
