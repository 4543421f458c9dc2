package org.flatlim.ui.internal;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;

/** Makes actions from lambdas. */
public final class Actions {
  private Actions() {}

  /** An action with that text which runs the task. */
  public static IAction of(String text, Runnable task) {
    return new Action(text) {
      @Override
      public void run() {
        task.run();
      }
    };
  }
}
