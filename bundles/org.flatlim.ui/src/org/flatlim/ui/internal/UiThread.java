package org.flatlim.ui.internal;

import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Display;

/** Hands results from jobs to the UI thread. */
public final class UiThread {
  private UiThread() {}

  /** Runs the task on the UI thread, unless the workbench has closed in the meantime. */
  public static void later(Display display, Runnable task) {
    try {
      display.asyncExec(task);
    } catch (SWTException failure) {
      if (failure.code != SWT.ERROR_DEVICE_DISPOSED) {
        throw failure;
      }
    }
  }
}
