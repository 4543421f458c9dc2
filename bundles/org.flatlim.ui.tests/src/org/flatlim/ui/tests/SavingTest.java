package org.flatlim.ui.tests;

import static org.flatlim.ui.tests.Workbench.PLANE;
import static org.flatlim.ui.tests.Workbench.await;
import static org.flatlim.ui.tests.Workbench.field;
import static org.flatlim.ui.tests.Workbench.inDialog;
import static org.flatlim.ui.tests.Workbench.notice;
import static org.flatlim.ui.tests.Workbench.open;
import static org.flatlim.ui.tests.Workbench.page;
import static org.flatlim.ui.tests.Workbench.path;
import static org.flatlim.ui.tests.Workbench.problems;
import static org.flatlim.ui.tests.Workbench.run;
import static org.flatlim.ui.tests.Workbench.session;
import static org.flatlim.ui.tests.Workbench.source;
import static org.flatlim.ui.tests.Workbench.tabs;
import static org.flatlim.ui.tests.Workbench.text;
import static org.flatlim.ui.tests.Workbench.turnTo;
import static org.flatlim.ui.tests.Workbench.window;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;
import org.flatlim.model.Examples;
import org.flatlim.model.ProblemFile;
import org.flatlim.ui.internal.editor.ProblemEditor;
import org.junit.jupiter.api.Test;

/** The file on disk: saving, failing to, and changes by other programs. */
class SavingTest extends CleanWorkbench {
  @Test
  void everyExampleSurvivesEveryPageAndAnEdit() throws Exception {
    for (String name : Examples.names()) {
      String original = Examples.text(name);
      ProblemEditor editor = open(name + ".flatlim", original);
      List.of("Geometry", "Method", "Source", "Problem").forEach(Workbench::turnTo);
      assertFalse(editor.isDirty(), name);
      text("problem.name").setText("Renamed");
      page().saveEditor(editor, false);
      assertEquals(
          original.replace("name=\"" + Examples.title(name) + "\"", "name=\"Renamed\""),
          Files.readString(path()));
      assertFalse(editor.isDirty(), name);
      page().closeEditor(editor, false);
    }
  }

  @Test
  void windowsLineEndsAreKept() throws Exception {
    String original = PLANE.replace("\n", "\r\n");
    ProblemEditor editor = open("a.flatlim", original);
    text("equation.source").setText("1");
    assertEquals(session().text(), source().getText());
    page().saveEditor(editor, false);
    assertEquals(original, Files.readString(path()).replace("  <equation source=\"1\"/>\r\n", ""));
  }

  @Test
  void aBrokenFileOpensOnTheSourceAndLosesNothing() throws Exception {
    String broken = PLANE.replace("</domain>", "");
    ProblemEditor editor = open("a.flatlim", broken);
    assertEquals("Source", tabs().getSelection().getText());
    await("Problems lists it", () -> !problems().isEmpty());
    assertTrue(turnTo("Problem") instanceof Label);
    source().append("<!-- still broken -->");
    page().saveEditor(editor, false);
    assertEquals(broken + "<!-- still broken -->", Files.readString(path()));
    source().setText(PLANE);
    turnTo("Problem");
    assertEquals("Plane", text("problem.name").getText());
  }

  @Test
  void aFileThatIsNotTextIsRefusedInWordsAndLeftAlone() throws Exception {
    byte[] bytes = {'<', (byte) 0xE9, '>'};
    IFile file = Workbench.file("a.flatlim", "");
    file.setContents(bytes, true, false, null);
    IEditorPart editor = IDE.openEditor(page(), file);
    assertEquals("a.flatlim", editor.getTitle());
    assertTrue(
        Workbench.showing(window(), Label.class)
            .anyMatch(label -> label.getText().contains("UTF-8")));
    assertFalse(editor.isDirty() || editor.isSaveAsAllowed());
    assertArrayEquals(bytes, file.readAllBytes());
  }

  @Test
  void aFailedSaveSaysSoAndStaysDirty() throws Exception {
    ProblemEditor editor = open("a.flatlim", PLANE);
    text("problem.name").setText("Unsaved");
    Files.delete(path());
    Files.createDirectory(path());
    IProgressMonitor monitor = new NullProgressMonitor();
    inDialog(() -> editor.doSave(monitor), "Save Failed", shell -> {}, "OK");
    assertTrue(monitor.isCanceled());
    assertTrue(editor.isDirty());
    assertTrue(notice().contains("a.flatlim was not saved"), notice());
  }

  @Test
  void aCleanEditorTakesOverAnotherProgramsChange() throws Exception {
    ProblemEditor editor = open("a.flatlim", PLANE);
    ProblemFile.write(path(), PLANE.replace("Plane", "Theirs"));
    await("it is loaded", () -> text("problem.name").getText().equals("Theirs"));
    assertFalse(editor.isDirty());
  }

  @Test
  void neitherSideOfAConflictIsLostUnasked() throws Exception {
    ProblemEditor editor = open("a.flatlim", PLANE);
    text("problem.name").setText("Mine");
    ProblemFile.write(path(), PLANE.replace("Plane", "Theirs"));
    await("it is noticed", () -> notice().contains("Another program"));
    assertEquals("Mine", text("problem.name").getText());
    inDialog(() -> editor.doSave(new NullProgressMonitor()), "File Changed", shell -> {}, "Cancel");
    assertTrue(Files.readString(path()).contains("Theirs"));
    field(window(), Link.class, "offer").notifyListeners(SWT.Selection, new Event());
    assertEquals("Theirs", text("problem.name").getText());
    run(IWorkbenchCommandConstants.EDIT_UNDO);
    assertEquals("Mine", text("problem.name").getText());
  }

  @Test
  void editsOutliveAFileThatGoesAndComesBack() throws Exception {
    ProblemEditor editor = open("a.flatlim", PLANE);
    text("problem.name").setText("Mine");
    Files.delete(path());
    await("it is missed", () -> notice().contains("has gone"));
    ProblemFile.write(path(), PLANE);
    await("it is found", () -> !notice().contains("has gone"));
    assertEquals("Mine", text("problem.name").getText());
    assertTrue(editor.isDirty());
  }

  @Test
  void theEditorFollowsARenamedFile() throws Exception {
    ProblemEditor editor = open("a.flatlim", PLANE);
    ResourceUtil.getFile(editor.getEditorInput()).move(IPath.fromOSString("b.flatlim"), true, null);
    await("it has the new name", () -> editor.getPartName().equals("b.flatlim"));
    await("it is clean", () -> !editor.isDirty());
    assertEquals(PLANE, Files.readString(path()));
  }

  @Test
  void saveAsLeavesTheWorkspaceAndTheFileOpensFromThere() throws Exception {
    Path folder = Files.createTempDirectory("flatlim ");
    Path outside = folder.resolve("copy.flatlim");
    try {
      ProblemEditor editor = open("a.flatlim", PLANE);
      Path first = path();
      text("equation.source").setText("nonsense");
      assertTrue(editor.saveAs(outside));
      assertEquals("copy.flatlim", editor.getPartName());
      assertEquals(PLANE, Files.readString(first));
      assertSame(editor, ProblemEditor.open(page(), outside));
      page().closeEditor(editor, false);
      ProblemEditor.open(page(), outside);
      await("Problems lists its fault", () -> problems().size() == 1);
      page().closeAllEditors(false);
      assertEquals(List.of(), problems());
    } finally {
      Files.deleteIfExists(outside);
      Files.delete(folder);
    }
  }
}
