package org.flatlim.branding;

import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.e4.ui.model.application.ui.MUIElement;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.workbench.modeling.EModelService;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/** Gives a new workspace's window room for an editor beside a plot. Later sizes are the user's. */
public final class FirstWindow implements IStartup {
  private static final String DONE = "windowSized";
  private static final int WIDTH = 1600;
  private static final int HEIGHT = 1000;

  @Override
  public void earlyStartup() {
    IWorkbench workbench = PlatformUI.getWorkbench();
    workbench.getDisplay().asyncExec(() -> hideNavigation(workbench.getWorkbenchWindows()[0]));
    IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode("org.flatlim.branding");
    if (!preferences.getBoolean(DONE, false)) {
      preferences.putBoolean(DONE, true);
      workbench
          .getDisplay()
          .asyncExec(() -> enlarge(workbench.getWorkbenchWindows()[0].getShell()));
    }
  }

  /** The arrows that walk through program text, which a perspective cannot hide by declaration. */
  private static void hideNavigation(IWorkbenchWindow window) {
    MUIElement arrows =
        window
            .getService(EModelService.class)
            .find(IWorkbenchActionConstants.TOOLBAR_NAVIGATE, window.getService(MWindow.class));
    if (arrows != null) {
      arrows.setToBeRendered(false);
    }
  }

  private static void enlarge(Shell shell) {
    Rectangle screen = shell.getMonitor().getClientArea();
    if (screen.width > WIDTH && screen.height > HEIGHT) {
      shell.setBounds(
          screen.x + (screen.width - WIDTH) / 2,
          screen.y + (screen.height - HEIGHT) / 2,
          WIDTH,
          HEIGHT);
    } else {
      shell.setMaximized(true);
    }
  }
}
