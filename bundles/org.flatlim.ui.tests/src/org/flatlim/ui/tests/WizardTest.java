package org.flatlim.ui.tests;

import static org.flatlim.ui.tests.Workbench.PLANE;
import static org.flatlim.ui.tests.Workbench.field;
import static org.flatlim.ui.tests.Workbench.file;
import static org.flatlim.ui.tests.Workbench.inDialog;
import static org.flatlim.ui.tests.Workbench.page;
import static org.flatlim.ui.tests.Workbench.run;
import static org.flatlim.ui.tests.Workbench.session;
import static org.flatlim.ui.tests.Workbench.solve;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.flatlim.model.Examples;
import org.junit.jupiter.api.Test;

/** From an empty workspace to an open problem. */
class WizardTest extends CleanWorkbench {
  @Test
  void anExampleIsCopiedIntoANewProjectAndReplacesTheWelcomePage() throws Exception {
    run("org.flatlim.ui.welcome");
    wizard(
        dialog ->
            field(dialog, Canvas.class, "template.annulus")
                .notifyListeners(SWT.MouseUp, new Event()),
        "Finish");
    IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("Problems");
    assertEquals(Examples.text("annulus"), project.getFile("annulus.flatlim").readString());
    assertEquals(1, page().getEditorReferences().length);
    assertEquals("annulus.flatlim", session().fileName());
  }

  @Test
  void theBlankProblemSolvesAsItIs() {
    wizard(dialog -> field(dialog, Text.class, "folder").setText("new/deep/folder"), "Finish");
    // The centre of the unit square under a unit source, from its Fourier series.
    assertEquals(0.0736713533, solve().at(0.5, 0.5).u(), 1e-5);
  }

  @Test
  void noFileIsOverwritten() throws Exception {
    file("problem.flatlim", PLANE);
    wizard(
        dialog -> {
          Text name = field(dialog, Text.class, "name");
          Button finish = dialog.getDefaultButton();
          assertEquals("problem-2.flatlim", name.getText());
          for (String refused : List.of("problem", "", "a/b")) {
            name.setText(refused);
            assertFalse(finish.isEnabled(), refused);
          }
        },
        "Cancel");
    assertEquals(0, page().getEditorReferences().length);
  }

  private static void wizard(Consumer<Shell> filler, String button) {
    inDialog(() -> run("org.flatlim.ui.new"), "New Problem", filler, button);
  }
}
