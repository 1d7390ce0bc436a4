package gr1.ui.tests;

import static gr1.ui.tests.support.TestProject.analysis;
import static gr1.ui.tests.support.TestProject.awaitQuiet;
import static gr1.ui.tests.support.TestProject.markers;
import static gr1.ui.tests.support.TestProject.page;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.ui.ids.Ids;
import gr1.ui.tests.support.CleanLog;
import gr1.ui.tests.support.Gate;
import gr1.ui.tests.support.MarkerTypes;
import gr1.ui.tests.support.Specs;
import gr1.ui.tests.support.TestProject;
import gr1.ui.tests.support.Wait;
import gr1.ui.tests.support.Widgets;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;

@ExtendWith(CleanLog.class)
class ConflictsViewTest {
  private static final String TWO_CORES =
      """
      module Two
      env boolean a; env boolean b;
      sys boolean x;
      guarantee off: alw b -> !x;
      guarantee never: alw a -> !x;
      guarantee on: alw x;
      """;

  @RegisterExtension final TestProject project = new TestProject();

  private Control view;

  @AfterEach
  void hide() {
    page().hideView(page().findView(Ids.CONFLICTS_VIEW));
  }

  private void show() throws PartInitException {
    view = Widgets.of(page().showView(Ids.CONFLICTS_VIEW));
  }

  private void awaitStatus(String part) {
    Wait.until(
        "the status to say: " + part,
        () -> Widgets.first(view, Link.class).getText().contains(part));
  }

  private static List<String> texts(TreeItem... items) {
    return Stream.of(items).map(item -> item.getText(0)).toList();
  }

  @Test
  void listsEveryCoreOnceItIsShownAndLeadsToTheSource() throws Exception {
    ITextEditor editor = project.open("a.gr1", TWO_CORES);
    awaitQuiet();
    assertNull(analysis(editor).diagnosis().result());

    show();
    awaitStatus("2 conflicts, and there are no others");
    Tree tree = Widgets.first(view, Tree.class);
    assertEquals(List.of("In every conflict", "Conflict 1", "Conflict 2"), texts(tree.getItems()));
    assertEquals(List.of("on", "off"), texts(tree.getItem(1).getItems()));

    Event click = new Event();
    click.item = tree.getItem(0).getItem(0);
    tree.notifyListeners(SWT.Selection, click);
    assertEquals(
        "guarantee on: alw x;",
        ((ITextSelection) editor.getSelectionProvider().getSelection()).getText());
  }

  @Test
  void givesAdviceWithoutMarkersAndSaysWhatItIsForWhenEmpty() throws Exception {
    show();
    awaitStatus("Open a specification");
    IFile file = project.write("a.gr1", Specs.REALIZABLE + "assumption spare: GF call;\n");
    TestProject.open(file);
    awaitStatus("1 remark on");
    awaitQuiet();
    assertEquals(
        List.of("Well-separated", "spare"), texts(Widgets.first(view, Tree.class).getItems()));
    assertEquals(List.of(), markers(file, MarkerTypes.ANY));
  }

  @Test
  void aSaveDoesNotWaitForARunningDiagnosis() throws Exception {
    show();
    ITextEditor editor;
    try (Gate gate = Gate.inDiagnosis()) {
      editor = project.open("a.gr1", TWO_CORES);
      gate.await();
      awaitStatus("<a>Stop</a>");
      TestProject.save(editor, Specs.REALIZABLE);
      awaitStatus("no statement is redundant");
    }
    awaitQuiet();
    assertTrue(analysis(editor).diagnosis().result().cores().isEmpty());
  }
}
