package gr1.ui.tests.counterstrategy;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import gr1.core.explain.graph.State;
import gr1.ui.tests.support.CleanLog;
import gr1.ui.tests.support.TestProject;
import gr1.ui.tests.support.Wait;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Playing against the counterstrategy. */
@ExtendWith(CleanLog.class)
class PlayTest {
  @RegisterExtension final TestProject project = new TestProject();
  @RegisterExtension final ViewDriver view = new ViewDriver();

  @Test
  void offersOnlyLegalOutputsAndKeepsTheAnswerLegal() throws Exception {
    start("Door", ViewDriver.DOOR);
    assertEquals(List.of("DIM", "BRIGHT"), List.of(view.list("light").getItems()));
    assertEquals("DIM", view.list("light").getText());
    view.pick("open", "true");
    Wait.until("the light to follow", () -> view.list("light").getText().equals("BRIGHT"));
    view.press("Answer");
    view.awaitText("Step 2: the environment sets jam");
    assertEquals(List.of("1", "S0", "false", "true", "BRIGHT"), view.rows().get(0));
  }

  @Test
  void aDeadEndNamesItsGuaranteesAndAStepBackLeavesIt() throws Exception {
    start("Fork", ViewDriver.FORK);
    assertFalse(view.button("Step Back").isEnabled());
    view.pick("left", "true");
    view.press("Answer");
    view.awaitText("It has won: no outputs meet breaks.");
    assertFalse(view.button("Answer").isEnabled());
    assertEquals(State.Kind.DEAD_END, view.canvas().selection().orElseThrow().kind());

    view.press("Step Back");
    view.awaitText("Step 1:");
    assertEquals(1, view.rows().size());
    assertEquals("true", view.list("left").getText());
  }

  @Test
  void goingRoundALoopNamesWhatIsStarved() throws Exception {
    start("Fork", ViewDriver.FORK);
    for (int step = 0; step < 3; step++) {
      view.press("Answer");
    }
    view.awaitText("Step 3 repeated step 2, and going on like this starves ends.");
    view.awaitText("Forced: !left, !done");
    assertEquals(4, view.rows().size());
    view.press("Restart");
    view.awaitText("Step 1:");
  }

  private void start(String name, String text) throws Exception {
    project.open(name + ".gr1", text);
    view.awaitGraph(name);
    view.openPlayTab();
    view.awaitText("Step 1:");
  }
}
