package org.flatlim.ui.internal.editor;

import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.part.EditorActionBarContributor;

/** Points the Edit menu at the problem editor that is active. */
public final class Contributor extends EditorActionBarContributor {
  @Override
  public void setActiveEditor(IEditorPart editor) {
    if (editor instanceof ProblemEditor problemEditor) {
      problemEditor.installActions(getActionBars());
    }
  }
}
