package org.flatlim.ui.results.internal;

import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;

/** Small services of the UI thread. */
public final class UiThread {
  private UiThread() {}

  /** From any thread, runs an action on the UI thread, unless its widget is gone by then. */
  public static void later(Display display, Widget owner, Runnable action) {
    if (!display.isDisposed()) {
      display.asyncExec(
          () -> {
            if (!owner.isDisposed()) {
              action.run();
            }
          });
    }
  }

  /** Puts something on the clipboard. */
  public static void copy(Widget source, Object content, Transfer format) {
    Clipboard clipboard = new Clipboard(source.getDisplay());
    clipboard.setContents(new Object[] {content}, new Transfer[] {format});
    clipboard.dispose();
  }
}
