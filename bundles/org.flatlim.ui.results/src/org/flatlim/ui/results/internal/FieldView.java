package org.flatlim.ui.results.internal;

import org.eclipse.swt.widgets.Composite;

/** Contours of the solution, with its nodes, their stencils and the section line. */
public final class FieldView extends ResultView {
  @Override
  Content createContent(Composite parent) {
    return new FieldPane(parent, getSite().getPage());
  }
}
