package org.flatlim.ui.results.internal;

import java.nio.file.Path;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.flatlim.core.InputException;
import org.flatlim.core.SolveException;

/** Writes a file in the background, and tells the user if that failed. */
public final class FileJob {
  private FileJob() {}

  /** Starts the writing, which reports failure as an InputException or a SolveException. */
  public static void start(Shell shell, Path file, Runnable writing) {
    Display display = shell.getDisplay();
    Job.create(
            "Writing " + file.getFileName(),
            monitor -> {
              try {
                writing.run();
              } catch (InputException | SolveException failure) {
                UiThread.later(
                    display,
                    shell,
                    () ->
                        MessageDialog.openError(
                            shell, "Nothing Was Written", failure.getMessage()));
              }
            })
        .schedule();
  }
}
