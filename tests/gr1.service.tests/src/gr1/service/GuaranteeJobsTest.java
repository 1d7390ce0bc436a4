package gr1.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.lang.problem.TextEdit;
import gr1.service.analysis.FileAnalysis;
import gr1.service.analysis.JobState;
import gr1.service.edit.Offer;
import gr1.service.edit.Preview;
import gr1.service.edit.Proof;
import gr1.service.findings.DiagnosisOutline;
import gr1.service.findings.RepairMenu;
import gr1.service.findings.Step;
import gr1.service.findings.VerdictLine;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Weakenings and diagnoses in the background, and their words. */
class GuaranteeJobsTest extends ServiceFixture {
  private static final String HOPELESS =
      Texts.REALIZABLE + "guarantee off: G !echo;\nguarantee on: GF echo;\n";

  private static final String CLASH =
      """
      module Clash
      env boolean a; env boolean b;
      sys boolean x; sys boolean y;
      guarantee up: alw a -> x;
      guarantee down: alw b -> !x;
      """;

  private static final String WORDY =
      """
      module Wordy
      env boolean busy; env boolean spare;
      sys boolean hold; sys boolean lamp;
      assumption calm: GF spare;
      assumption held: G hold & busy -> next(busy);
      assumption frees: GF !busy;
      guarantee dark: alw !lamp;
      guarantee odd: G (lamp -> F hold);
      guarantee again: GF !lamp;
      guarantee idles: GF !busy & !hold;
      """;

  private List<String> outline(DiskFile file) {
    List<String> lines = new ArrayList<>();
    DiagnosisOutline outline = DiagnosisOutline.of(analysis(file));
    lines.add(outline.status().sentence());
    for (DiagnosisOutline.Row row : outline.rows()) {
      lines.add(
          row.text()
              + " | "
              + row.detail()
              + " "
              + row.children().stream().map(DiagnosisOutline.Row::text).toList());
    }
    return lines;
  }

  private List<String> labels(DiskFile file, int offset) {
    return service.repairMenu(file, offset).orElseThrow().offers().stream()
        .map(RepairMenu::label)
        .toList();
  }

  @Test
  void theMenuHasBothKindsAndPrefersTheGuaranteeAtTheCaret() throws IOException {
    DiskFile file = analysed(CLASH);
    assertTrue(labels(file, -1).get(0).startsWith("Assume "));
    Function<String, String> first =
        name ->
            labels(file, CLASH.indexOf(name)).stream()
                .filter(l -> l.startsWith("Weaken"))
                .findFirst()
                .orElseThrow();
    assertEquals("Weaken up: only if !b", first.apply("up:"));
    assertEquals("Weaken down: only if !a", first.apply("down:"));
  }

  @Test
  void whereNoAssumptionHelpsTheVerdictLeadsToWeakeningsThatAreProvenAgain() throws IOException {
    DiskFile file = analysed(HOPELESS);
    assertTrue(
        VerdictLine.of(analysis(file), false).steps().get(0).label().matches("\\d weakenings"));
    Offer offer = service.repairMenu(file).orElseThrow().offers().get(0);
    assertEquals(
        Set.of(Preview.Kind.REMOVED, Preview.Kind.ADDED),
        Preview.of(offer).lines().stream().map(Preview.Line::kind).collect(Collectors.toSet()));
    List<Proof> proofs = new ArrayList<>();
    service.prove(offer, proofs::add);
    host.runAll();
    save(
        file,
        TextEdit.applyAll(assertInstanceOf(Proof.Proven.class, proofs.get(0)).edits(), HOPELESS));
    host.runAll();
    assertEquals(FileAnalysis.Status.REALIZABLE, analysis(file).status());
    assertEquals(List.of(), analysis(file).weakenings());
  }

  @Test
  void aDiagnosisWaitsForTheVerdictRunsOnceAndListsEveryCore() throws IOException {
    DiskFile file =
        open("a.gr1", CLASH + "guarantee lit: alw x -> y;\nguarantee dim: alw b -> !y;\n");
    service.ensureDiagnosed(file);
    assertEquals(List.of(JobPool.OPEN_FILES), host.waiting());
    host.runAll();
    service.ensureDiagnosed(file);
    service.ensureDiagnosed(file);
    assertEquals(List.of(JobPool.DIAGNOSES), host.waiting());
    host.runAll();
    assertEquals(
        List.of(
            "a.gr1: 2 conflicts, and there are no others.",
            "In every conflict | A change to this one can resolve them all. [up]",
            "Conflict 1 | These 2 cannot be met together. [up, down]",
            "Conflict 2 | These 3 cannot be met together. [up, lit, dim]"),
        outline(file));
  }

  @Test
  void adviceIsWordedAndStaysOutOfTheMarkers() throws IOException {
    DiskFile file = analysed(WORDY);
    service.ensureDiagnosed(file);
    host.runAll();
    assertEquals(
        List.of(
            "a.gr1 is realizable. 4 remarks on what it could do without.",
            "Not well-separated | The system can keep the environment from ever meeting the assumption frees again, by way of held. [frees, held, Step 1, Then]",
            "odd | The guarantee odd has a premise that can never hold: lamp. []",
            "calm | The assumption calm is not needed: the file is realizable without it. []",
            "held | The assumption held is not needed: the file is realizable without it. []",
            "again | The guarantee again is already implied by dark. [dark]"),
        outline(file));
    assertEquals(Map.of(), service.analyses().findings(file));
  }

  @Test
  void aDiagnosisCanBeStoppedAndResumedAndASaveDoesNotWaitForIt() throws IOException {
    DiskFile file = analysed(CLASH);
    service.ensureDiagnosed(file);
    service.stopDiagnosis(file);
    host.runAll();
    assertEquals(Step.Kind.DIAGNOSE, DiagnosisOutline.of(analysis(file)).status().step().kind());
    service.diagnose(file);
    SteppedHost.Queued late = host.queue.remove();
    save(file, Texts.REALIZABLE);
    host.runAll();
    assertTrue(late.cancelled);
    late.cancelled = false;
    late.run();
    assertEquals(JobState.none(), analysis(file).diagnosis());
    assertFalse(analysis(file).isSearching());
  }
}
