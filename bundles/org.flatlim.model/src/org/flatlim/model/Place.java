package org.flatlim.model;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Where in the model a fault stands.
 *
 * @param element the element
 * @param feature its attribute, or null if the fault concerns the whole element
 */
public record Place(EObject element, @Nullable EStructuralFeature feature) {}
