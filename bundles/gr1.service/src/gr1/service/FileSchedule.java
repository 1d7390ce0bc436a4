package gr1.service;

import gr1.core.diagnosis.CheckMemory;
import gr1.core.diagnosis.CheckResult;
import gr1.core.diagnosis.DiagnosisResult;
import gr1.core.encoding.OrderMemory;
import gr1.core.game.Verdict;
import gr1.core.repair.RepairMemory;
import gr1.core.repair.weakening.WeakeningResult;
import gr1.core.spec.Specification;
import gr1.lang.problem.Loaded;
import gr1.service.analysis.Analyzer;
import gr1.service.analysis.Exclusions;
import gr1.service.analysis.FileAnalysis;
import gr1.service.analysis.FileAnalysis.Search;
import gr1.service.analysis.FileAnalysis.Status;
import gr1.service.analysis.JobState;
import gr1.service.analysis.SpecDocument;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A file's current check, searches and diagnosis. Guarded by the lock of {@link Service}. */
final class FileSchedule {
  private final Resources resources;
  private final AnalysisStore analyses;
  private final SpecDocument file;
  private final OrderMemory order = new OrderMemory();
  private final CheckMemory solved = new CheckMemory();
  private @Nullable CheckJob check;
  private @Nullable SearchJob search;
  private @Nullable WeakeningJob weakening;
  private @Nullable DiagnosisJob diagnosis;
  private RepairMemory memory = new RepairMemory();
  private Exclusions exclusions = Exclusions.NONE;
  private long checkedStamp;
  private int round;
  private int diagnoses;

  FileSchedule(Resources resources, SpecDocument file) {
    this.resources = resources;
    this.analyses = resources.analyses();
    this.file = file;
  }

  void check(Runnable whenExplained) {
    supersede();
    checkedStamp = file.stamp();
    JobPool pool = analyses.isOpen(file) ? JobPool.OPEN_FILES : JobPool.OTHER_FILES;
    check = new CheckJob(resources, file, pool, order, solved, whenExplained);
    analyses.put(FileAnalysis.blank(file, Status.CHECKING));
    check.schedule();
  }

  /** Whether a check was asked for since the file last changed, and is in the right pool. */
  boolean isUpToDate() {
    return check != null && checkedStamp == file.stamp() && !isQueuedBehindClosedFiles(check);
  }

  private boolean isQueuedBehindClosedFiles(CheckJob job) {
    return analyses.isOpen(file) && !job.hasStarted() && job.pool() == JobPool.OTHER_FILES;
  }

  boolean mayHaveRead(Set<Path> files) {
    return check != null && check.mayHaveRead(files);
  }

  void search(boolean longer) {
    FileAnalysis analysis = analyses.get(file);
    Loaded loaded = analysis.loaded();
    if (analysis.status() != Status.UNREALIZABLE || loaded == null) {
      return;
    }
    if (search != null) {
      search.supersede();
    }
    round = longer ? round + 1 : 0;
    Search earlier = longer ? analysis.search() : Search.NONE;
    Search resumed = earlier.resumed(exclusions);
    search = new SearchJob(resources, file, loaded, order, memory, round, resumed);
    search.publish(old -> old.withSearch(resumed));
    search.schedule();
    // Steering and strategies are about assumptions, and leave the weakenings as they are.
    if (longer || weakening == null || wasCutShort(analysis.weakening())) {
      weaken(analysis, longer);
    }
  }

  private static boolean wasCutShort(JobState<WeakeningResult> state) {
    WeakeningResult result = state.result();
    return !state.running() && (result == null || result.stopped() != null);
  }

  private void weaken(FileAnalysis analysis, boolean longer) {
    if (weakening != null) {
      weakening.supersede();
    }
    weakening =
        new WeakeningJob(resources, analysis, order, resources.searchTime(round - 1), longer);
    weakening.publish(old -> old.withWeakening(old.weakening().started()));
    weakening.schedule();
  }

  /** Does nothing until the check has ended with a verdict. Each further run has twice the time. */
  void diagnose() {
    CheckResult explained = check == null ? null : check.explained();
    Specification specification = analyses.get(file).specification();
    if (explained == null || explained.verdict() == Verdict.UNKNOWN || specification == null) {
      return;
    }
    if (diagnosis != null) {
      diagnosis.supersede();
    }
    diagnosis =
        new DiagnosisJob(
            resources,
            file,
            new Analyzer(specification, order),
            explained,
            resources.searchTime(diagnoses++));
    diagnosis.publish(old -> old.withDiagnosis(JobState.<DiagnosisResult>none().started()));
    diagnosis.schedule();
  }

  void ensureDiagnosed() {
    if (diagnosis == null) {
      diagnose();
    }
  }

  void stopDiagnosis() {
    if (diagnosis != null) {
      diagnosis.cancel();
    }
  }

  /** Searches from the start, as with another strategy. */
  void searchAnew() {
    memory = new RepairMemory();
    search(false);
  }

  void steer(UnaryOperator<Exclusions> change) {
    exclusions = change.apply(exclusions);
    search(false);
  }

  void ensureSearched() {
    if (search == null) {
      search(false);
    }
  }

  void stopSearch() {
    Stream.of(search, weakening).filter(Objects::nonNull).forEach(FileJob::cancel);
  }

  /** Drops the work that is still running, so that reopening the file starts it again. */
  void dropRunningWork() {
    FileAnalysis analysis = analyses.get(file);
    if (analysis.isSearching()) {
      Stream.of(search, weakening).filter(Objects::nonNull).forEach(FileJob::supersede);
      search = null;
      weakening = null;
      analyses.update(file, old -> old.withSearch(Search.NONE).withWeakening(JobState.none()));
    }
    if (diagnosis != null && analysis.diagnosis().running()) {
      diagnosis.supersede();
      diagnosis = null;
      analyses.update(file, old -> old.withDiagnosis(JobState.none()));
    }
  }

  void supersede() {
    Stream.of(check, search, weakening, diagnosis)
        .filter(Objects::nonNull)
        .forEach(FileJob::supersede);
    weakening = null;
    diagnosis = null;
    diagnoses = 0;
    check = null;
    search = null;
    memory = new RepairMemory();
  }
}
