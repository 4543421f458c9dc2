package org.flatlim.ui.tests;

import static org.flatlim.ui.tests.Workbench.PLANE;
import static org.flatlim.ui.tests.Workbench.await;
import static org.flatlim.ui.tests.Workbench.choose;
import static org.flatlim.ui.tests.Workbench.field;
import static org.flatlim.ui.tests.Workbench.open;
import static org.flatlim.ui.tests.Workbench.page;
import static org.flatlim.ui.tests.Workbench.press;
import static org.flatlim.ui.tests.Workbench.problems;
import static org.flatlim.ui.tests.Workbench.run;
import static org.flatlim.ui.tests.Workbench.session;
import static org.flatlim.ui.tests.Workbench.showing;
import static org.flatlim.ui.tests.Workbench.source;
import static org.flatlim.ui.tests.Workbench.tabs;
import static org.flatlim.ui.tests.Workbench.text;
import static org.flatlim.ui.tests.Workbench.turnTo;
import static org.flatlim.ui.tests.Workbench.window;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.forms.widgets.Hyperlink;
import org.eclipse.ui.views.contentoutline.ContentOutline;
import org.eclipse.ui.views.properties.IPropertySheetEntry;
import org.eclipse.ui.views.properties.PropertySheet;
import org.flatlim.core.spi.RadialBasis;
import org.flatlim.osgi.OsgiServices;
import org.flatlim.ui.internal.editor.ProblemEditor;
import org.junit.jupiter.api.Test;

/** Forms, source, history, Outline and Properties. */
class EditingTest extends CleanWorkbench {
  private static final String UNDO = IWorkbenchCommandConstants.EDIT_UNDO;
  private static final String REDO = IWorkbenchCommandConstants.EDIT_REDO;

  @Test
  void typingInAFieldIsOneStepThatShowsInTheSource() throws Exception {
    ProblemEditor editor = open("a.flatlim", PLANE);
    assertFalse(editor.isDirty());
    for (String key : "sin(x)".split("")) {
      text("equation.source").append(key);
    }
    assertTrue(editor.isDirty());
    assertTrue(source().getText().contains("<equation source=\"sin(x)\"/>"));
    run(UNDO);
    assertEquals(PLANE, source().getText());
    assertFalse(editor.isDirty());
  }

  @Test
  void historySpansFormsAndSource() throws Exception {
    open("a.flatlim", PLANE);
    List<String> steps = new ArrayList<>(List.of(PLANE));
    text("parameters.0.value").setText("3");
    steps.add(session().text());
    source().replaceTextRange(source().getText().indexOf("Plane"), 5, "Ramp");
    steps.add(session().text());
    turnTo("Problem");
    assertEquals("Ramp", text("problem.name").getText());
    text("exact.u").setText("x + 3*y");
    steps.add(session().text());
    for (int step = 2; step >= 0; step--) {
      run(UNDO);
      assertEquals(steps.get(step), session().text());
    }
    assertEquals("4/2", text("parameters.0.value").getText());
    for (int step = 1; step <= 3; step++) {
      run(REDO);
      assertEquals(steps.get(step), source().getText());
    }
  }

  @Test
  void anEmptiedOptionalElementGoes() throws Exception {
    open("a.flatlim", PLANE.replace("  <nodes", "  <exact u=\"x\"/>\n  <nodes"));
    text("exact.u").setText("");
    assertEquals(PLANE, session().text());
  }

  @Test
  void aFaultShowsBesideItsFieldAndInProblemsUntilMended() throws Exception {
    open("a.flatlim", PLANE);
    text("equation.reaction").setText("sine(x)");
    await("Problems lists it", () -> problems().size() == 1);
    String message = problems().get(0);
    assertTrue(message.contains("sine"), message);
    Composite line = text("equation.reaction").getParent().getParent();
    assertTrue(showing(line, Label.class).anyMatch(label -> label.getText().equals(message)));
    turnTo("Method");
    field(window(), Link.class, "offer").notifyListeners(SWT.Selection, new Event());
    text("equation.reaction").setText("1");
    await("Problems is empty", () -> problems().isEmpty());
    assertTrue(showing(line, Label.class).noneMatch(label -> label.getText().equals(message)));
  }

  @Test
  void aFaultyShapeIsShownOnTheCanvas() throws Exception {
    open("a.flatlim", PLANE.replace("x1=\"1\"", "x1=\"wide\""));
    await("Problems lists it", () -> !problems().isEmpty());
    field(window(), Link.class, "offer").notifyListeners(SWT.Selection, new Event());
    assertEquals("Geometry", tabs().getSelection().getText());
  }

  @Test
  void aConditionKeepsItsEdgesAndRightSideWhenItsKindChanges() throws Exception {
    open("a.flatlim", PLANE);
    choose("conditions.0.kind", "Robin");
    await("it is a Robin condition", () -> session().text().contains("<robin"));
    assertEquals("left right bottom top", text("conditions.0.on").getText());
    assertEquals("x + slope*y", text("conditions.0.flux").getText());
    run(UNDO);
    assertEquals(PLANE, session().text());
  }

  @Test
  void aNewConditionTakesTheEdgesThatHaveNone() throws Exception {
    open("a.flatlim", PLANE.replace("left right bottom top", "left right top"));
    Event enter = new Event();
    enter.character = SWT.CR;
    showing(window(), Hyperlink.class)
        .filter(link -> link.getText().equals("Add condition"))
        .forEach(link -> link.notifyListeners(SWT.KeyDown, enter));
    assertEquals("bottom", text("conditions.1.on").getText());
  }

  @Test
  void theMethodPageFollowsTheServices() throws Exception {
    open("a.flatlim", PLANE);
    turnTo("Method");
    Combo bases = field(window(), Combo.class, "method.rbf");
    assertFalse(bases.isEnabled());
    choose("method.name", "lim");
    assertTrue(bases.isEnabled());
    assertEquals(
        OsgiServices.current().all(RadialBasis.class).stream().map(RadialBasis::id).toList(),
        Stream.of(bases.getItems()).skip(1).toList());
    choose("method.rbf", "mq1");
    press(window(), "Automatic");
    assertTrue(session().text().contains("<method name=\"lim\" rbf=\"mq1\" shape=\"auto\"/>"));
    choose("method.name", "lim-rbf-qr");
    assertTrue(session().text().contains("<method name=\"lim-rbf-qr\" shape=\"auto\"/>"));
    text("nodes.spacing").setText("0.1");
    assertEquals("", text("nodes.interior").getText());
  }

  @Test
  void theOutlineTurnsThePageOnlyWhenClicked() throws Exception {
    open("a.flatlim", PLANE);
    turnTo("Method");
    ContentOutline outline = (ContentOutline) page().showView(IPageLayout.ID_OUTLINE);
    Tree elements = (Tree) outline.getCurrentPage().getControl();
    outline.setSelection(new StructuredSelection(elements.getItem(1).getData()));
    assertEquals("Method", tabs().getSelection().getText());
    elements.notifyListeners(SWT.MouseUp, new Event());
    assertEquals("Geometry", tabs().getSelection().getText());
  }

  @Test
  void theOutlineSelectsWhatPropertiesEdits() throws Exception {
    open("a.flatlim", PLANE);
    PropertySheet properties = (PropertySheet) page().showView(IPageLayout.ID_PROP_SHEET);
    ContentOutline outline = (ContentOutline) page().showView(IPageLayout.ID_OUTLINE);
    Tree elements = (Tree) outline.getCurrentPage().getControl();
    await("the tree is filled", () -> elements.getItemCount() == 4);
    assertEquals("parameter slope", elements.getItem(0).getText());
    outline.setSelection(new StructuredSelection(elements.getItem(0).getData()));
    await(
        "Properties shows the parameter",
        () ->
            properties.getCurrentPage().getControl() instanceof Tree tree
                && tree.getItemCount() == 2);
    TreeItem value = ((Tree) properties.getCurrentPage().getControl()).getItem(1);
    assertEquals("4/2", value.getText(1));
    IPropertySheetEntry entry = (IPropertySheetEntry) value.getData();
    entry.getEditor(value.getParent()).setValue("7");
    entry.applyEditorValue();
    assertEquals("7", text("parameters.0.value").getText());
    run(IWorkbenchCommandConstants.EDIT_DELETE);
    assertFalse(session().text().contains("<parameter"));
    run(UNDO);
    run(UNDO);
    assertEquals(PLANE, session().text());
  }
}
