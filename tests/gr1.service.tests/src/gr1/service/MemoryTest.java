package gr1.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.core.limit.MemoryLimit;
import gr1.core.limit.Outcome;
import gr1.core.limit.StopReason;
import gr1.service.analysis.FileAnalysis.Status;
import gr1.service.edit.Offer;
import gr1.service.edit.Proof;
import gr1.service.findings.OfferList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class MemoryTest extends ServiceFixture {
  /** The account that the service gives to a view's work. */
  private MemoryLimit account() {
    List<MemoryLimit> given = new ArrayList<>();
    service.submit("Asking", budget -> Outcome.of(budget.memory()), given::add, why -> {});
    host.queue.removeLast().run();
    return given.get(0);
  }

  @Test
  void checksSearchesAndProofsDrawOnTheAccountOfTheViews() throws IOException {
    DiskFile searched = analysed(Texts.LAMP);
    Offer offer = OfferList.of(analysis(searched)).all().get(0);
    List<Proof> proofs = new ArrayList<>();
    DiskFile checked;
    try (MemoryLimit.Share all = account().share()) {
      all.require(host.memoryBytes);
      checked = open("b.gr1", Texts.REALIZABLE);
      service.search(searched);
      host.runAll();
      service.prove(offer, proofs::add);
      host.runAll();
    }
    assertEquals(StopReason.MEMORY.clause(), analysis(checked).reason());
    assertEquals(StopReason.MEMORY, analysis(searched).search().result().stopped());
    assertEquals(StopReason.MEMORY, ((Proof.Refused) proofs.get(0)).stopped());
  }

  @Test
  void jobsGiveTheirMemoryBack() throws IOException {
    analysed(Texts.LAMP);
    assertTrue(account().peak() > 0);
    assertEquals(0, account().used());
  }

  @Test
  void aNewLimitChecksAgainWhatGaveUp() throws IOException {
    host.memoryBytes = 1;
    DiskFile file = analysed(Texts.REALIZABLE);
    assertEquals(Status.GAVE_UP, analysis(file).status());
    host.memoryBytes = 64L << 20;
    service.limitsChanged();
    host.runAll();
    assertEquals(Status.REALIZABLE, analysis(file).status());
    assertEquals(64L << 20, account().bytes());
  }
}
