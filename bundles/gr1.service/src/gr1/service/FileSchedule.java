package gr1.service;

import gr1.core.encoding.OrderMemory;
import gr1.core.spec.Specification;
import gr1.service.analysis.Analyzer;
import gr1.service.analysis.FileAnalysis;
import gr1.service.analysis.FileAnalysis.Search;
import gr1.service.analysis.FileAnalysis.Status;
import gr1.service.analysis.SpecDocument;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A file's current check and search. Guarded by the lock of {@link Service}. */
final class FileSchedule {
  private final Resources resources;
  private final AnalysisStore analyses;
  private final SpecDocument file;
  private final OrderMemory order = new OrderMemory();
  private @Nullable CheckJob check;
  private @Nullable SearchJob search;
  private long checkedStamp;
  private int round;

  FileSchedule(Resources resources, SpecDocument file) {
    this.resources = resources;
    this.analyses = resources.analyses();
    this.file = file;
  }

  void check(Runnable whenExplained) {
    supersede();
    checkedStamp = file.stamp();
    JobPool pool = analyses.isOpen(file) ? JobPool.OPEN_FILES : JobPool.OTHER_FILES;
    check = new CheckJob(resources, file, pool, order, whenExplained);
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
    Specification specification = analysis.specification();
    if (analysis.status() != Status.UNREALIZABLE || specification == null) {
      return;
    }
    if (search != null) {
      search.supersede();
    }
    round = longer ? round + 1 : 0;
    Search earlier = longer ? analysis.search() : Search.NONE;
    search = new SearchJob(resources, file, new Analyzer(specification, order), round, earlier);
    search.publish(old -> old.withSearch(earlier.resumed()));
    search.schedule();
  }

  void ensureSearched() {
    if (search == null) {
      search(false);
    }
  }

  void stopSearch() {
    if (search != null) {
      search.cancel();
    }
  }

  /** Drops a search that is still running, so that reopening the file starts it again. */
  void dropRunningSearch() {
    if (search != null && analyses.get(file).search().running()) {
      search.supersede();
      search = null;
      analyses.update(file, old -> old.withSearch(Search.NONE));
    }
  }

  void supersede() {
    if (check != null) {
      check.supersede();
    }
    if (search != null) {
      search.supersede();
    }
    check = null;
    search = null;
  }
}
