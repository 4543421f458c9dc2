package org.flatlim.ui;

import org.eclipse.core.runtime.IProgressMonitor;
import org.flatlim.core.Progress;

/**
 * Shows Flatlim's progress on an Eclipse monitor, and passes its cancellation back. Stages repeat
 * an unknown number of times, so the bar is indeterminate and the stage's percentage is its text.
 */
public final class MonitorProgress implements Progress {
  private final IProgressMonitor monitor;
  private String shown = "";

  /** Begins a task of that name on the monitor. */
  public MonitorProgress(IProgressMonitor monitor, String task) {
    this.monitor = monitor;
    monitor.beginTask(task, IProgressMonitor.UNKNOWN);
  }

  @Override
  public synchronized void report(String stage, double fraction) {
    String text = stage + ": " + (int) (100 * fraction) + " %";
    if (!text.equals(shown)) {
      shown = text;
      monitor.subTask(text);
    }
  }

  @Override
  public boolean isCancelled() {
    return monitor.isCanceled();
  }
}
