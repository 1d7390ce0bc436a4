package gr1.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import gr1.core.spec.Statement;
import gr1.ui.ids.Ids;
import gr1.ui.preferences.Preferences;
import gr1.ui.tests.support.CleanLog;
import gr1.ui.tests.support.Gate;
import gr1.ui.tests.support.Specs;
import gr1.ui.tests.support.TestProject;
import gr1.ui.tests.support.Wait;
import gr1.ui.tests.support.Widgets;
import java.util.List;
import java.util.regex.Pattern;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;

@ExtendWith(CleanLog.class)
class VerdictBarTest {
  @RegisterExtension private final TestProject project = new TestProject();

  private static Link links(Driver editor) {
    return Widgets.first(editor.root(), Link.class);
  }

  private static String line(Driver editor) {
    Composite bar = links(editor).getParent();
    String verdict = Widgets.all(bar, Label.class).get(1).getText();
    return (verdict + " " + Widgets.first(bar, CLabel.class).getText()).strip();
  }

  private static void awaitLine(Driver editor, String line) {
    Wait.until("the line " + line, () -> line(editor).equals(line));
  }

  private static void click(Driver editor, String label) {
    Pattern anchor = Pattern.compile("href=\"(\\w+)\">" + label + "<");
    Event click = new Event();
    click.text =
        Wait.forValue(label, () -> anchor.matcher(links(editor).getText()).results().findFirst())
            .group(1);
    links(editor).notifyListeners(SWT.Selection, click);
  }

  @Test
  void followsTheFileThroughCheckingEditingAndErrors() throws Exception {
    Driver editor;
    try (Gate gate = Gate.inCheck()) {
      editor = new Driver(project.open("a.gr1", Specs.REALIZABLE));
      gate.await();
      awaitLine(editor, "Checking…");
    }
    awaitLine(editor, "Realizable");
    editor.replace("<-> call", "<-> nothing");
    awaitLine(editor, "Edited since the last check (realizable)");
    click(editor, "Save and check");
    awaitLine(editor, "1 error, so there is no verdict");
    click(editor, "Go to it");
    assertEquals("nothing", editor.selection().getText());
  }

  @Test
  void linksToTheRepairsAndTheCounterstrategy() throws Exception {
    Driver editor = new Driver(project.open("a.gr1", Specs.REQUEST_GRANT));
    List<Statement> core = TestProject.awaitRepairs(editor.editor()).check().core();
    awaitLine(editor, "Unrealizable because of " + core.get(0).name() + ", " + core.get(1).name());
    click(editor, "\\d+ repairs?");
    assertEquals(Ids.REPAIRS_VIEW, TestProject.page().getActivePart().getSite().getId());
    click(editor, "Counterstrategy");
    assertEquals(Ids.COUNTERSTRATEGY_VIEW, TestProject.page().getActivePart().getSite().getId());
    TestProject.page().hideView(TestProject.page().findView(Ids.COUNTERSTRATEGY_VIEW));
  }

  @Test
  void warnsOfVacuousVerdicts() throws Exception {
    Driver editor = new Driver(project.open("a.gr1", Specs.REALIZABLE + "asm GF false;"));
    awaitLine(editor, "Realizable but only because no environment can meet the assumptions");
    click(editor, "Show which");
    assertEquals("asm GF false;", editor.selection().getText());
  }

  @Test
  void offersToCheckWhenSavingDoesNot() throws Exception {
    Preferences.store().setValue(Preferences.CHECK_ON_SAVE, false);
    Driver editor = new Driver(project.open("a.gr1", Specs.REALIZABLE));
    TestProject.awaitQuiet();
    awaitLine(editor, "Not checked");
    click(editor, "Check now");
    awaitLine(editor, "Realizable");
  }
}
