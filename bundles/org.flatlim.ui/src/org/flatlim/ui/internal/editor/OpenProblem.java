package org.flatlim.ui.internal.editor;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.flatlim.ui.internal.document.DiskCopy;
import org.flatlim.ui.internal.document.ProblemDocument;
import org.flatlim.ui.internal.document.Solving;
import org.flatlim.ui.internal.document.Validation;
import org.flatlim.ui.internal.outline.OutlinePage;
import org.flatlim.ui.internal.outline.PropertiesPage;

/** All that an editor holds once it has read its file, wired together. */
final class OpenProblem {
  private static final int TICK_MILLISECONDS = 400;

  final ProblemDocument document;
  final DiskCopy disk;
  final Validation validation;
  final Solving solving;
  final HistoryActions history;
  final Pages pages;
  private final NoticeBar bar;
  private final Runnable changed;
  private @Nullable OutlinePage outline;
  private @Nullable PropertiesPage properties;

  /** Builds the widgets. The listener hears of every change of text, file, faults or result. */
  OpenProblem(Composite parent, ProblemDocument document, Runnable changed) {
    this.document = document;
    this.changed = changed;
    disk = new DiskCopy(document);
    validation = new Validation(document, parent.getDisplay());
    solving = new Solving(document, validation, parent.getDisplay());
    history = new HistoryActions(document);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    bar = new NoticeBar(parent, solving);

    pages = new Pages(parent, document, validation);
    solving.onChange(this::update);
    validation.onChecked(this::checked);
    pages.selection().addSelectionChangedListener(event -> follow(event.getSelection()));
    bar.addDisposeListener(
        event -> {
          validation.cancel();
          solving.cancel();
        });
    showNotice();
    tick();
  }

  OutlinePage newOutline() {
    OutlinePage page =
        new OutlinePage(document, pages::reveal) {
          @Override
          public void setActionBars(IActionBars bars) {
            history.install(bars);
          }
        };
    outline = page;
    return page;
  }

  PropertiesPage newProperties() {
    PropertiesPage page =
        new PropertiesPage(document) {
          @Override
          public void setActionBars(IActionBars bars) {
            super.setActionBars(bars);
            history.install(bars);
          }
        };
    properties = page;
    return page;
  }

  /** Shows the state as it is now, and tells the editor. */
  void update() {
    if (!bar.isDisposed()) {
      showNotice();
      changed.run();
    }
  }

  private void showNotice() {
    bar.show(Notice.of(disk, solving, validation.faults(), pages::reveal));
  }

  private void checked() {
    OutlinePage tree = outline;
    if (tree != null) {
      tree.refresh();
    }
    PropertiesPage sheet = properties;
    if (sheet != null && sheet.getControl() != null && !sheet.getControl().isDisposed()) {
      sheet.refresh();
    }
    update();
  }

  private void follow(ISelection selection) {
    OutlinePage tree = outline;
    if (tree != null) {
      tree.follow(selection);
    }
  }

  /** Watches the file and the progress of a solve, for as long as the editor is open. */
  private void tick() {
    bar.getDisplay()
        .timerExec(
            TICK_MILLISECONDS,
            () -> {
              if (!bar.isDisposed()) {
                tick();
                if (disk.poll()) {
                  update();
                } else if (solving.isSolving()) {
                  showNotice();
                }
              }
            });
  }
}
