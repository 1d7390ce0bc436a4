package gr1.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.core.limit.Budget;
import gr1.core.limit.StopReason;
import gr1.core.spec.Assumption;
import gr1.core.spec.Constraint;
import gr1.core.spec.Expr;
import gr1.core.spec.Span;
import gr1.formats.Formats;
import gr1.lang.problem.Loaded;
import gr1.lang.problem.TextEdit;
import gr1.lang.source.LineMap;
import gr1.service.analysis.FileAnalysis.Status;
import gr1.service.edit.Change;
import gr1.service.edit.Offer;
import gr1.service.edit.Proof;
import gr1.service.findings.OfferList;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ProofTest extends ServiceFixture {
  private final List<Proof> answers = new ArrayList<>();

  private Offer best(DiskFile file) {
    return OfferList.of(analysis(file)).all().get(0);
  }

  private Proof answer() {
    host.runAll();
    assertEquals(1, answers.size());
    return answers.get(0);
  }

  private static Proof replacing(String old, String text) {
    Loaded loaded = Formats.load(Path.of("a.gr1"), Texts.LAMP);
    Span span = new LineMap("a.gr1", Texts.LAMP).span(Texts.LAMP.indexOf(old), old.length());
    return Proof.of(
        loaded,
        new Change.Replacement(List.of(new TextEdit(span.offset(), span.length(), text))),
        Budget.unlimited());
  }

  @Test
  void aRepairIsProvenInTheBackgroundAndItsEditRepairs() throws IOException {
    DiskFile file = analysed(Texts.LAMP);
    service.prove(best(file), answers::add);
    assertEquals(List.of(), answers);
    save(
        file,
        TextEdit.applyAll(assertInstanceOf(Proof.Proven.class, answer()).edits(), Texts.LAMP));
    host.runAll();
    assertEquals(Status.REALIZABLE, analysis(file).status());
  }

  @Test
  void pickingARepairEndsTheSearchAndKeepsItsList() throws IOException {
    DiskFile file = analysed(Texts.LAMP);
    List<Offer> before = OfferList.of(analysis(file)).all();
    service.searchLonger(file);
    service.prove(best(file), answers::add);
    assertEquals(List.of(JobPool.REQUESTS), host.waiting());
    assertInstanceOf(Proof.Proven.class, answer());
    assertEquals(before, OfferList.of(analysis(file)).all());
  }

  @Test
  void anAdditionThatDoesNotRepairIsRefused() throws IOException {
    Loaded loaded = analysis(analysed(Texts.LAMP)).loaded();
    Expr power = new Expr.Read(loaded.specification().variables().get(0));
    Change useless = new Change.Addition(List.of(new Assumption(Constraint.Kind.INITIAL, power)));
    Proof.Refused refused =
        assertInstanceOf(Proof.Refused.class, Proof.of(loaded, useless, Budget.unlimited()));
    assertTrue(refused.reason().startsWith("The edited text is not realizable"));
  }

  @Test
  void aReplacementIsProvenOnlyIfItParsesAndRepairs() {
    Proof.Proven proven =
        assertInstanceOf(Proof.Proven.class, replacing("GF lit", "GF (power -> lit)"));
    assertEquals(
        Texts.LAMP.replace("GF lit", "GF (power -> lit)"),
        TextEdit.applyAll(proven.edits(), Texts.LAMP));
    assertInstanceOf(Proof.Refused.class, replacing("GF lit", "G lit"));
    assertInstanceOf(Proof.Refused.class, replacing("GF lit", "GF ("));
  }

  @Test
  void typingDuringTheProofRefusesIt() throws IOException {
    DiskFile file = analysed(Texts.LAMP);
    service.prove(best(file), answers::add);
    service.edited(file, "// typed\n" + Texts.LAMP);
    assertEquals(Proof.STALE, answer());
  }

  @Test
  void aNewReadingOfTheSameTextRefusesIt() throws IOException {
    write("lib.gr1", Texts.STRICT_LIBRARY);
    Offer early = best(analysed(Texts.IMPORTER));
    saveImport("lib.gr1", Texts.LAX_LIBRARY);
    host.runAll();
    service.prove(early, answers::add);
    assertEquals(Proof.STALE, answer());
  }

  @Test
  void anImportThatChangedUnnoticedIsReadAgain() throws IOException {
    write("lib.gr1", Texts.STRICT_LIBRARY);
    Offer offer = best(analysed(Texts.IMPORTER));
    write("lib.gr1", "module Lib\npredicate ok(boolean p): p & !p;\n");
    service.prove(offer, answers::add);
    assertTrue(service.analyses().isCurrent(offer));
    assertInstanceOf(Proof.Refused.class, answer());
  }

  @Test
  void aProofThatRunsOutOfTimeGivesNoEdit() throws IOException {
    Offer offer = best(analysed(Texts.LAMP));
    host.checkTime = Duration.ZERO;
    service.prove(offer, answers::add);
    String reason = "The edited text could not be confirmed, because the time limit ran out.";
    assertEquals(new Proof.Refused(reason, StopReason.TIME), answer());
  }

  @Test
  void aProofThatIsCancelledBeforeItStartsIsAnswered() throws IOException {
    service.prove(best(analysed(Texts.LAMP)), answers::add);
    host.queue.element().cancelled = true;
    assertTrue(assertInstanceOf(Proof.Refused.class, answer()).reason().endsWith("cancelled."));
  }
}
