package gr1.ui.check;

import gr1.core.encoding.OrderMemory;
import gr1.core.spec.Specification;
import gr1.ui.analysis.Analyses;
import gr1.ui.analysis.Analysis;
import gr1.ui.analysis.Analysis.Search;
import gr1.ui.analysis.Analysis.Status;
import gr1.ui.analysis.SpecFile;
import java.nio.file.Path;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.jspecify.annotations.Nullable;

/** The one check and the one search that may speak for a file. Guarded by {@link Checks}. */
final class FileJobs {
  private final SpecFile file;
  private final OrderMemory order = new OrderMemory();
  private @Nullable CheckJob check;
  private @Nullable SearchJob search;
  private long checkedStamp = IResource.NULL_STAMP;
  private int round;

  FileJobs(SpecFile file) {
    this.file = file;
  }

  void check() {
    supersede();
    checkedStamp = stamp();
    Lane lane = isOpen() ? Lane.OPEN_FILES : Lane.OTHER_FILES;
    check = new CheckJob(file, lane, order, () -> Checks.offerRepairs(file));
    Analyses.put(Analysis.blank(file, Status.CHECKING));
    check.schedule();
  }

  /** Whether a check was asked for since the file last changed, and does not wait needlessly. */
  boolean isUpToDate() {
    return check != null && checkedStamp == stamp() && !(isOpen() && isQueuedBehindOthers(check));
  }

  private static boolean isQueuedBehindOthers(CheckJob job) {
    return job.getState() == CheckJob.WAITING && job.getJobGroup() == Lane.OTHER_FILES;
  }

  boolean mayHaveRead(Set<Path> files) {
    return check != null && check.mayHaveRead(files);
  }

  void search(boolean longer) {
    Analysis analysis = Analyses.get(file);
    Specification specification = analysis.specification();
    if (analysis.status() != Status.UNREALIZABLE || specification == null) {
      return;
    }
    if (search != null) {
      search.supersede();
    }
    round = longer ? round + 1 : 0;
    Search earlier = longer ? analysis.search() : Search.NONE;
    search = new SearchJob(file, specification, order, round, earlier);
    search.publish(old -> old.withSearch(earlier.resumed()));
    search.schedule();
  }

  boolean hasSearched() {
    return search != null;
  }

  void stopSearch() {
    if (search != null) {
      search.cancel();
    }
  }

  /** Drops a search that is still running, so that the next editor starts a whole one. */
  void dropRunningSearch() {
    if (search != null && Analyses.get(file).search().running()) {
      search.supersede();
      search = null;
      Analyses.update(file, old -> old.withSearch(Search.NONE));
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

  boolean isOpen() {
    return Analyses.editorText(file).isPresent();
  }

  private long stamp() {
    IFile resource = file.resource();
    return resource != null ? resource.getModificationStamp() : file.path().toFile().lastModified();
  }
}
