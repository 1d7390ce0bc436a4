package gr1.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.core.limit.StopReason;
import gr1.service.analysis.FileAnalysis.Search;
import gr1.service.analysis.FileAnalysis.Status;
import gr1.service.analysis.Request;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SchedulingTest extends ServiceFixture {
  @Test
  void anOpenFileIsCheckedAndThenSearched() throws IOException {
    DiskFile file = open("a.gr1", Texts.LAMP);
    assertEquals(Status.CHECKING, analysis(file).status());
    assertEquals(List.of(JobPool.OPEN_FILES), host.waiting());
    host.queue.remove().run();
    assertEquals(2, analysis(file).check().core().size());
    assertEquals(List.of(JobPool.SEARCHES, JobPool.WEAKENINGS), host.waiting());
    host.runAll();
    assertFalse(analysis(file).search().running());
    assertFalse(analysis(file).search().repairs().isEmpty());
  }

  @Test
  void aClosedFileIsSearchedOnlyWhenItsQuickFixesAreAskedFor() throws IOException {
    DiskFile file = write("a.gr1", Texts.LAMP);
    service.ensureChecked(file);
    service.ensureChecked(file);
    assertEquals(1, host.queue.size());
    host.runAll();
    assertEquals(Search.NONE, analysis(file).search());
    service.repairMenu(file);
    service.repairMenu(file);
    assertEquals(List.of(JobPool.SEARCHES, JobPool.WEAKENINGS), host.waiting());
  }

  @Test
  void openingAFileTakesItsCheckOutOfTheBuildsQueue() throws IOException {
    DiskFile file = write("a.gr1", Texts.LAMP);
    service.check(file);
    assertEquals(List.of(JobPool.OTHER_FILES), host.waiting());
    service.opened(file, Texts.LAMP);
    assertEquals(List.of(JobPool.OPEN_FILES), host.waiting());
  }

  @Test
  void aSaveCancelsTheSearchAndIgnoresItsLateResult() throws IOException {
    DiskFile file = open("a.gr1", Texts.LAMP);
    host.queue.remove().run();
    SteppedHost.Queued search = host.queue.remove();
    save(file, Texts.REALIZABLE);
    host.runAll();
    assertTrue(search.cancelled);
    search.cancelled = false;
    search.run();
    assertEquals(Status.REALIZABLE, analysis(file).status());
    assertEquals(Search.NONE, analysis(file).search());
  }

  @Test
  void typingOutdatesTheResultsAndUndoingBringsThemBack() throws IOException {
    DiskFile file = analysed(Texts.LAMP);
    service.edited(file, Texts.LAMP + " ");
    assertTrue(analysis(file).outdated());
    service.edited(file, Texts.LAMP);
    assertFalse(analysis(file).outdated());
    assertEquals(List.of(), host.waiting());
  }

  @Test
  void creatingOrChangingAnImportRechecksItsImportersAlone() throws IOException {
    DiskFile importer = open("a.gr1", Texts.IMPORTER);
    DiskFile other = open("b.gr1", Texts.REALIZABLE);
    host.runAll();
    assertEquals(Status.ERRORS, analysis(importer).status());
    saveImport("lib.gr1", Texts.STRICT_LIBRARY);
    assertEquals(Status.REALIZABLE, analysis(other).status());
    host.runAll();
    assertEquals(Status.UNREALIZABLE, analysis(importer).status());
    saveImport("lib.gr1", Texts.LAX_LIBRARY);
    host.runAll();
    assertEquals(Status.REALIZABLE, analysis(importer).status());
  }

  @Test
  void closingDropsARunningSearchAndForgetsAFileOfNoProject() throws IOException {
    DiskFile kept = open("a.gr1", Texts.LAMP);
    DiskFile loose = new DiskFile(write("b.gr1", Texts.LAMP).path(), false);
    service.opened(loose, Texts.LAMP);
    host.queue.remove().run();
    service.closed(kept);
    service.closed(loose);
    assertEquals(List.of(), host.waiting());
    host.runAll();
    assertEquals(List.of(analysis(kept)), service.analyses().all());
    assertEquals(Status.UNREALIZABLE, analysis(kept).status());
    assertEquals(Search.NONE, analysis(kept).search());
  }

  @Test
  void aCheckThatIsCancelledWhileItWaitsSaysSo() throws IOException {
    DiskFile file = open("a.gr1", Texts.LAMP);
    host.queue.element().cancelled = true;
    host.runAll();
    assertEquals(Status.GAVE_UP, analysis(file).status());
    assertEquals(StopReason.CANCELLED.clause(), analysis(file).reason());
  }

  @Test
  void theSettingForCheckOnSaveStopsAndStartsTheChecks() throws IOException {
    DiskFile file = open("a.gr1", Texts.REALIZABLE);
    host.checkOnSave = false;
    service.checkOnSaveChanged();
    save(file, Texts.LAMP);
    host.runAll();
    assertEquals(Status.UNCHECKED, analysis(file).status());
    host.checkOnSave = true;
    service.checkOnSaveChanged();
    host.runAll();
    assertEquals(Status.UNREALIZABLE, analysis(file).status());
  }

  @Test
  void aStoppedServiceKeepsAndStartsNothingAndLeavesAnotherAlone() throws IOException {
    DiskFile file = analysed(Texts.REALIZABLE);
    Service other = new Service(new SteppedHost());
    other.start();
    other.check(file);
    service.stop();
    service.check(file);
    assertEquals(List.of(), service.analyses().all());
    assertEquals(List.of(), host.waiting());
    assertEquals(Status.CHECKING, other.analyses().get(file).status());
  }

  @Test
  void aClassThatCannotBeLoadedIsAFaultAndNoCancellation() {
    LinkageError fault = new NoClassDefFoundError();
    List<String> answers = new ArrayList<>();
    Request<String> failing =
        budget -> {
          throw fault;
        };
    service.submit("Failing", failing, answers::add, answers::add);
    host.runAll();
    assertEquals(List.of("of an internal error, which is in the error log"), answers);
    assertTrue(host.faults.remove(fault));
  }

  @Test
  void aFaultInARequestIsLoggedAndAnswered() {
    RuntimeException fault = new IllegalStateException();
    List<String> answers = new ArrayList<>();
    service.<String>submit(
        "Failing",
        budget -> {
          throw fault;
        },
        answers::add,
        answers::add);
    host.runAll();
    assertEquals(List.of("of an internal error, which is in the error log"), answers);
    assertTrue(host.faults.remove(fault));
  }
}
