package org.flatlim.ui.internal.outline;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertySource;
import org.eclipse.ui.views.properties.PropertyDescriptor;
import org.eclipse.ui.views.properties.TextPropertyDescriptor;
import org.flatlim.ui.internal.Texts;
import org.flatlim.ui.internal.document.ProblemDocument;

/** An element's attributes as properties, edited through the document's history. */
record ElementProperties(ProblemDocument document, EObject element) implements IPropertySource {
  @Override
  public Object getEditableValue() {
    return element;
  }

  @Override
  public IPropertyDescriptor[] getPropertyDescriptors() {
    List<IPropertyDescriptor> descriptors = new ArrayList<>();
    for (EAttribute attribute : element.eClass().getEAllAttributes()) {
      PropertyDescriptor descriptor = new TextPropertyDescriptor(attribute, attribute.getName());
      descriptor.setDescription(EcoreUtil.getDocumentation(attribute));
      descriptors.add(descriptor);
    }
    return descriptors.toArray(IPropertyDescriptor[]::new);
  }

  @Override
  public Object getPropertyValue(Object id) {
    return Objects.toString(element.eGet((EAttribute) id), "");
  }

  @Override
  public boolean isPropertySet(Object id) {
    return element.eIsSet((EAttribute) id);
  }

  @Override
  public void resetPropertyValue(Object id) {
    setPropertyValue(id, "");
  }

  @Override
  public void setPropertyValue(Object id, Object value) {
    EAttribute attribute = (EAttribute) id;
    Object given = value.toString().isBlank() ? SetCommand.UNSET_VALUE : value;
    SetCommand command = new SetCommand(document.domain(), element, attribute, given);
    command.setLabel("Set " + Texts.words(attribute.getName()));
    document.execute(command);
  }
}
