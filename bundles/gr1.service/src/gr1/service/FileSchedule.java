package gr1.service;

import gr1.core.encoding.OrderMemory;
import gr1.core.repair.RepairMemory;
import gr1.lang.problem.Loaded;
import gr1.service.analysis.Exclusions;
import gr1.service.analysis.FileAnalysis;
import gr1.service.analysis.FileAnalysis.Search;
import gr1.service.analysis.FileAnalysis.Status;
import gr1.service.analysis.SpecDocument;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A file's current check and search. Guarded by the lock of {@link Service}. */
final class FileSchedule {
  private final Resources resources;
  private final AnalysisStore analyses;
  private final SpecDocument file;
  private final OrderMemory order = new OrderMemory();
  private @Nullable CheckJob check;
  private @Nullable SearchJob search;
  private RepairMemory memory = new RepairMemory();
  private Exclusions exclusions = Exclusions.NONE;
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
    memory = new RepairMemory();
  }
}
