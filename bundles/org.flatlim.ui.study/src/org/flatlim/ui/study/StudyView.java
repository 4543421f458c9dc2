package org.flatlim.ui.study;

import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.flatlim.ui.ActiveProblem;

/** Sweeps settings or parameters of the problem in the active editor. */
public final class StudyView extends ViewPart {
  private @Nullable StudyPage page;

  @Override
  public void createPartControl(@Nullable Composite parent) {
    Composite body = Objects.requireNonNull(parent);
    StudyPage created = new StudyPage(body);
    page = created;
    ActiveProblem.follow(getSite().getPage(), body, created::follow);
  }

  @Override
  public void setFocus() {
    Objects.requireNonNull(page).setFocus();
  }
}
