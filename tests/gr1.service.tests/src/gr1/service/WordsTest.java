package gr1.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.lang.ide.Range;
import gr1.service.findings.RepairMenu;
import gr1.service.findings.SearchStatus;
import gr1.service.findings.Step;
import gr1.service.findings.VerdictLine;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class WordsTest extends ServiceFixture {
  /** Each finding with its line in the text that the user sees. */
  private List<String> findings(DiskFile file) {
    return service.analyses().findings(file).entrySet().stream()
        .map(
            each ->
                each.getValue().line() + " " + each.getKey().kind() + " " + each.getKey().message())
        .toList();
  }

  private String verdictLine(DiskFile file) {
    VerdictLine line = VerdictLine.of(analysis(file), analysis(file).outdated());
    return (line.verdict() + " " + line.detail()).strip();
  }

  @Test
  void anUnrealizableFileNamesItsCoreAndOffersRepairs() throws IOException {
    DiskFile file = analysed(Texts.LAMP);
    assertEquals(
        List.of(
            "1 UNREALIZABLE Unrealizable: no controller can meet all the guarantees.",
            "8 CORE The guarantee powered cannot be met together with shines.",
            "9 CORE The guarantee shines cannot be met together with powered."),
        findings(file));
    assertEquals("Unrealizable because of powered, shines", verdictLine(file));
    assertTrue(service.analyses().callsForRepair(file, new Range(Texts.LAMP.indexOf("shines"), 0)));
    assertFalse(service.analyses().callsForRepair(file, new Range(Texts.LAMP.indexOf("sys"), 0)));
    RepairMenu menu = service.repairMenu(file).orElseThrow();
    assertTrue(RepairMenu.label(menu.offers().get(0)).startsWith("Assume "));
    assertEquals(new Step(Step.Kind.REPAIRS, "Show the Repairs view"), menu.last());
  }

  @Test
  void afterTypingTheFindingsMoveAndOnlySavingIsOffered() throws IOException {
    DiskFile file = analysed(Texts.LAMP);
    service.edited(file, "\n\n" + Texts.LAMP);
    assertTrue(findings(file).get(2).startsWith("11 CORE The guarantee shines"));
    assertEquals("Edited since the last check (unrealizable)", verdictLine(file));
    RepairMenu menu = service.repairMenu(file).orElseThrow();
    assertEquals(List.of(), menu.offers());
    assertEquals(Step.Kind.SAVE_AND_CHECK, menu.last().kind());
  }

  @Test
  void aRunningSearchCanBeStoppedAndAStoppedOneRestarted() throws IOException {
    DiskFile file = open("a.gr1", Texts.LAMP);
    host.queue.remove().run();
    assertEquals(Step.Kind.STOP_SEARCH, SearchStatus.of(analysis(file)).step().kind());
    assertTrue(service.repairMenu(file).orElseThrow().last().label().startsWith("Still searching"));
    service.stopSearch(file);
    host.runAll();
    assertEquals(
        new SearchStatus(
            "The search in a.gr1 ended because it was cancelled.",
            new Step(Step.Kind.SEARCH, "Search")),
        SearchStatus.of(analysis(file)));
  }

  @Test
  void aConflictThatNoAssumptionMendsTakesThePlaceOfTheCore() throws IOException {
    DiskFile file =
        analysed(Texts.REALIZABLE + "guarantee off: G !echo;\nguarantee on: GF echo;\n");
    assertEquals(
        List.of(
            "1 UNREALIZABLE Unrealizable, and no assumption can help: the guarantees conflict on every play.",
            "7 CONFLICT The guarantee off holds on no play together with on.",
            "8 CONFLICT The guarantee on holds on no play together with off."),
        findings(file));
    assertTrue(SearchStatus.of(analysis(file)).sentence().startsWith("No assumption can repair"));
  }

  @Test
  void aVacuousVerdictPointsAtItsAssumption() throws IOException {
    DiskFile file = analysed(Texts.REALIZABLE + "asm GF false;");
    assertEquals(
        "Realizable but only because no environment can meet the assumptions", verdictLine(file));
    assertEquals(7, VerdictLine.cause(analysis(file)).orElseThrow().line());
    assertTrue(findings(file).stream().anyMatch(each -> each.startsWith("7 VACUITY")));
    assertEquals(Optional.empty(), service.repairMenu(file));
  }

  @Test
  void aCheckThatGivesUpSaysWhy() throws IOException {
    host.checkTime = Duration.ofMillis(50);
    DiskFile file = analysed(Texts.ENDLESS);
    assertEquals("Gave up because the time limit ran out", verdictLine(file));
    assertEquals(
        List.of("1 GAVE_UP Realizability is unknown: gave up because the time limit ran out."),
        findings(file));
  }
}
