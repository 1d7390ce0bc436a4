package gr1.ui.tests.counterstrategy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.export.code.CodeFormat;
import gr1.export.trace.TraceFormat;
import gr1.ui.controller.ControllerPresenter;
import gr1.ui.ids.Ids;
import gr1.ui.tests.support.CleanLog;
import gr1.ui.tests.support.TestProject;
import gr1.ui.tests.support.Wait;
import java.nio.file.Files;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Running a controller, in the widgets that it shares with the play against a counterstrategy. */
@ExtendWith(CleanLog.class)
class ControllerViewTest {
  private static final String GATE =
      """
      module Gate
      env boolean car;
      env {NONE, COIN, CARD} paid;
      sys boolean open;
      assumption !car;
      assumption honest: alw paid != NONE -> car;
      assumption brief:  G (paid = CARD -> next(paid) != CARD);
      guarantee opens:   alw paid != NONE -> open;
      guarantee airs:    GF open;
      guarantee shuts:   GF !open | paid != NONE;
      """;

  @RegisterExtension final TestProject project = new TestProject();
  @RegisterExtension final ViewDriver view = new ViewDriver(Ids.CONTROLLER_VIEW);

  @Test
  void saysWhatToDoUntilThereIsAController() throws Exception {
    view.awaitText("Open a GR(1) specification.");
    ITextEditor editor = project.open("Gate.gr1", ViewDriver.DOOR);
    view.awaitText("Gate.gr1 is unrealizable, so it has no controller. Apply a repair");
    assertFalse(view.action("Export").isEnabled());
    TestProject.save(editor, GATE);
    view.awaitText("Step 1:");
    assertTrue(view.action("Export").isEnabled());
    TestProject.document(editor).set(GATE + " ");
    view.awaitText("Gate.gr1 has changed.");
  }

  @Test
  void offersOnlyLegalInputsAndAnswersThem() throws Exception {
    project.open("Gate.gr1", GATE);
    view.awaitText("Forced: !car, paid = NONE");
    view.press("Step");
    view.awaitText("Step 2: pick the inputs. The controller is pursuing shuts.");
    view.pick("paid", "CARD");
    Wait.until("the car to follow", () -> view.list("car").getText().equals("true"));
    view.press("Step");
    view.awaitText("Step 3:");
    assertEquals(List.of("2", "shuts", "true", "CARD", "true"), view.rows().get(1));
    assertEquals(List.of("NONE", "COIN"), List.of(view.list("paid").getItems()));

    view.press("Step Back");
    view.awaitText("Step 2:");
    assertEquals(2, view.rows().size());
    assertEquals("CARD", view.list("paid").getText());
  }

  @Test
  void exportsARandomRunAndTheController() throws Exception {
    project.open("Gate.gr1", GATE);
    view.awaitText("Step 1:");
    view.press("Random Run");
    view.awaitText("Step 21:");
    ControllerPresenter presenter = view.part().getAdapter(ControllerPresenter.class);
    IFile trace = project.project().getFile("run.csv");
    IFile code = project.project().getFile("Barrier.java");
    presenter.saveTrace(TraceFormat.CSV, trace.getLocation().toPath());
    presenter.saveCode(CodeFormat.JAVA, code.getLocation().toPath());
    Wait.until("the exports", () -> trace.exists() && code.exists());
    assertEquals(
        view.rows().stream()
            .limit(20)
            .map(row -> row.get(0) + "," + String.join(",", row.subList(2, 5)))
            .toList(),
        Files.readAllLines(trace.getLocation().toPath()).stream().skip(1).toList());
    assertTrue(
        Files.readString(code.getLocation().toPath()).contains("public final class Barrier"));
  }
}
