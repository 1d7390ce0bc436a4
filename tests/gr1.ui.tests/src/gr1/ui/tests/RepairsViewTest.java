package gr1.ui.tests;

import static gr1.ui.tests.support.TestProject.analysis;
import static gr1.ui.tests.support.TestProject.await;
import static gr1.ui.tests.support.TestProject.awaitQuiet;
import static gr1.ui.tests.support.TestProject.awaitRepairs;
import static gr1.ui.tests.support.TestProject.document;
import static gr1.ui.tests.support.TestProject.page;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.core.limit.StopReason;
import gr1.core.repair.Repair;
import gr1.core.repair.RepairOptions.Strategy;
import gr1.core.repair.RepairResult;
import gr1.service.analysis.FileAnalysis.Status;
import gr1.service.edit.Offer;
import gr1.service.findings.Folding;
import gr1.service.findings.OfferList;
import gr1.ui.preferences.Preferences;
import gr1.ui.tests.support.CleanLog;
import gr1.ui.tests.support.Gate;
import gr1.ui.tests.support.Specs;
import gr1.ui.tests.support.TestProject;
import gr1.ui.tests.support.Wait;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;

@ExtendWith(CleanLog.class)
class RepairsViewTest {
  @RegisterExtension final TestProject project = new TestProject();

  @Test
  void showsEachRepairAndPreviewsAndAppliesTheSelectedOne() throws Exception {
    RepairsViewDriver view = new RepairsViewDriver();
    ITextEditor editor = project.open("a.gr1", Specs.LAMP);
    List<Repair> repairs = awaitRepairs(editor).search().repairs();
    awaitQuiet();
    OfferList offers = OfferList.of(analysis(editor));
    List<String> rows = offers.all().stream().map(Offer::formulas).toList();
    IntUnaryOperator rowOf = rank -> rows.indexOf(String.join(";  ", repairs.get(rank).texts()));
    assertEquals(Folding.of(repairs).shown() + offers.weakenings().size(), view.formulas().size());
    assertTrue(view.formulas().stream().limit(3).anyMatch(row -> row.startsWith("Weaken ")));
    view.followLink("Show");
    for (int rank = 0; rank < repairs.size(); rank++) {
      Repair repair = repairs.get(rank);
      int row = rowOf.applyAsInt(rank);
      assertEquals("" + repair.literals(), view.column(2).get(row));
      double percent = Double.parseDouble(view.column(3).get(row).replace("%", ""));
      assertEquals(100 * repair.weakness(), percent, 0.051);
      String asks =
          view.column(4).get(row).replaceFirst("^(Blockable|Not well-separated|Variant): ", "");
      assertTrue(!asks.isEmpty() && repair.sentence().endsWith(asks), asks);
      assertEquals(repair.blockable(), view.column(4).get(row).startsWith("Blockable"));
    }
    assertFalse(view.action("apply").isEnabled());

    Repair last = repairs.get(repairs.size() - 1);
    view.select(rowOf.applyAsInt(repairs.size() - 1));
    assertSame(last, analysis(editor).search().selected());
    assertTrue(view.preview().contains("+ assumption " + last.texts().get(0) + ";"));
    assertTrue(view.action("apply").isEnabled());
    view.action("apply").run();
    awaitQuiet();
    assertTrue(document(editor).get().contains(last.texts().get(0)));

    view.awaitStatus("Save and check again");
    view.followLink();
    await(editor, Status.REALIZABLE);
  }

  @Test
  void streamsStopsAndSearchesLongerWithoutLosingARepair() throws Exception {
    RepairsViewDriver view = new RepairsViewDriver();
    ITextEditor editor;
    try (Gate gate = Gate.inSearch()) {
      editor = project.open("a.gr1", Specs.REQUEST_GRANT);
      gate.await();
      Wait.until("a first row", () -> !view.formulas().isEmpty());
      assertTrue(view.status().startsWith("Searching for repairs of a.gr1"), view.status());
      assertTrue(view.action("stop").isEnabled());
      view.action("stop").run();
    }
    awaitQuiet();
    assertEquals(StopReason.CANCELLED, analysis(editor).search().result().stopped());
    assertFalse(view.action("stop").isEnabled());
    int explored = analysis(editor).search().result().statistics().explored();

    assertTrue(view.action("search-longer").isEnabled());
    view.action("search-longer").run();
    Wait.until(
        "the search to get further",
        () -> {
          assertFalse(analysis(editor).search().repairs().isEmpty());
          return analysis(editor).search().result().statistics().explored() > explored;
        });
  }

  @Test
  void theUserRulesRepairsOutAndAllowsThemAgain() throws Exception {
    RepairsViewDriver view = new RepairsViewDriver();
    project.open("a.gr1", Specs.REQUEST_GRANT);
    Wait.until("a first row", () -> !view.formulas().isEmpty());
    awaitQuiet();
    String first = view.formulas().get(0);
    view.select(0);
    view.press("My environment can break this");
    Wait.until("it to go", () -> !view.formulas().isEmpty() && !view.formulas().contains(first));
    assertTrue(view.links().get(0).startsWith("The environment can break"), view.links()::toString);
    view.followLink("Allow again");
    awaitQuiet();
    assertEquals(first, view.formulas().get(0));

    view.select(0);
    view.press("Not about this variable");
    awaitQuiet();
    assertTrue(view.links().get(0).startsWith("Not about"), view.links()::toString);
    assertFalse(view.formulas().contains(first));
  }

  @Test
  void triesATypedAssumptionWithoutEditingTheFile() throws Exception {
    RepairsViewDriver view = new RepairsViewDriver();
    ITextEditor editor = project.open("a.gr1", Specs.LAMP);
    awaitRepairs(editor);
    awaitQuiet();
    view.tryAssumption("GF power", "Sufficient, consistent and well-separated.");
    view.tryAssumption("GF !power", "Not sufficient");
    view.tryAssumption("GF powr", "At column 4");
    assertFalse(editor.isDirty());
  }

  @Test
  void choosingAStrategySearchesAnew() throws Exception {
    RepairsViewDriver view = new RepairsViewDriver();
    ITextEditor editor = project.open("a.gr1", Specs.LAMP);
    RepairResult hybrid = awaitRepairs(editor).search().result();
    awaitQuiet();
    view.chooseStrategy("bfs");
    assertEquals(Strategy.BFS, Preferences.strategy());
    assertNotSame(hybrid, awaitRepairs(editor).search().result());
  }

  @Test
  void followsTheActiveEditor() throws Exception {
    RepairsViewDriver view = new RepairsViewDriver();
    ITextEditor unrealizable = project.open("a.gr1", Specs.LAMP);
    project.open("b.gr1", Specs.REALIZABLE);
    awaitQuiet();
    view.awaitStatus("b.gr1 is realizable");
    assertEquals(List.of(), view.formulas());
    page().activate(unrealizable);
    Wait.until("the repairs", () -> !view.formulas().isEmpty());
    page().closeAllEditors(false);
    view.awaitStatus("Open a specification");
    assertEquals(List.of(), view.formulas());
  }
}
