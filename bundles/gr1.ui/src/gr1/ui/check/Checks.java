package gr1.ui.check;

import gr1.ui.analysis.Analyses;
import gr1.ui.analysis.Analysis;
import gr1.ui.analysis.Analysis.Status;
import gr1.ui.analysis.SpecFile;
import gr1.ui.preferences.Preferences;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Starts and stops the analyses. Every method may be called on any thread, and returns at once. */
public final class Checks {
  /** The family of all the plug-in's checks, searches and marker updates. */
  public static final Object FAMILY = new Object();

  private static final Map<SpecFile, FileJobs> JOBS = new HashMap<>();
  private static boolean running;

  private Checks() {}

  public static synchronized void start() {
    running = true;
  }

  /** Forgets every file, and refuses the checks that a build or a job may still ask for. */
  public static synchronized void stop() {
    running = false;
    forget(file -> true);
  }

  /** Checks the saved file anew, whatever the preferences say. */
  public static synchronized void check(SpecFile file) {
    // The caller may have listed the file before it went, and nothing would forget it again.
    if (running && !file.isGone()) {
      jobs(file).check();
    }
  }

  /** Checks the saved file, unless that has been done or begun. */
  public static synchronized void ensureChecked(SpecFile file) {
    if (!isKnown(file) || !jobs(file).isUpToDate()) {
      check(file);
    }
  }

  /** The file or one of its imports has changed: its results go, and it is checked if wanted. */
  public static synchronized void changed(SpecFile file) {
    if (Preferences.checkOnSave()) {
      check(file);
    } else {
      invalidate(file);
    }
  }

  /** Drops the file's results and stops its jobs. */
  public static synchronized void invalidate(SpecFile file) {
    with(
        file,
        jobs -> {
          jobs.supersede();
          Analyses.put(Analysis.blank(file, Status.UNCHECKED));
        });
  }

  /** Treats as changed every file that imports one of these, directly or not. */
  public static void importsChanged(Set<Path> paths) {
    Set<Path> changed = paths.stream().map(Checks::canonical).collect(Collectors.toSet());
    synchronized (Checks.class) {
      known(file -> jobs(file).mayHaveRead(changed)).forEach(Checks::changed);
    }
  }

  public static synchronized boolean isKnown(SpecFile file) {
    return JOBS.containsKey(file);
  }

  /** Drops everything about the files that match, and returns them. */
  public static synchronized List<SpecFile> forget(Predicate<SpecFile> gone) {
    List<SpecFile> files = known(gone);
    for (SpecFile file : files) {
      jobs(file).supersede();
      JOBS.remove(file);
      Analyses.forget(file);
    }
    return files;
  }

  /** Searches for repairs of an unrealizable file, from the start, with the preferred strategy. */
  public static synchronized void search(SpecFile file) {
    with(file, jobs -> jobs.search(false));
  }

  /** Searches on past the first few repairs; each call doubles the time. */
  public static synchronized void searchLonger(SpecFile file) {
    with(file, jobs -> jobs.search(true));
  }

  /** Starts the search, unless one has run on this text. */
  public static synchronized void ensureSearched(SpecFile file) {
    with(
        file,
        jobs -> {
          if (!jobs.hasSearched()) {
            jobs.search(false);
          }
        });
  }

  /** Starts the search by itself, which is worth the time only while the file is open. */
  public static synchronized void offerRepairs(SpecFile file) {
    if (Analyses.editorText(file).isPresent()) {
      ensureSearched(file);
    }
  }

  /** Ends the search, and keeps what it has found. */
  public static synchronized void stopSearch(SpecFile file) {
    with(file, FileJobs::stopSearch);
  }

  /** The file's last editor has closed. */
  public static synchronized void closed(SpecFile file) {
    if (file.resource() == null) {
      forget(file::equals);
    } else {
      with(file, FileJobs::dropRunningSearch);
    }
  }

  /** One name for a file, however an import or a link reaches it. It need not exist. */
  static Path canonical(Path path) {
    Path absolute = path.toAbsolutePath();
    try {
      return absolute.toRealPath();
    } catch (IOException missing) {
      Path folder = absolute.getParent();
      return folder == null
          ? absolute
          : canonical(folder).resolve(absolute.getFileName()).normalize();
    }
  }

  private static List<SpecFile> known(Predicate<SpecFile> wanted) {
    return JOBS.keySet().stream().filter(wanted).toList();
  }

  private static FileJobs jobs(SpecFile file) {
    return JOBS.computeIfAbsent(file, FileJobs::new);
  }

  private static void with(SpecFile file, Consumer<FileJobs> action) {
    FileJobs jobs = JOBS.get(file);
    if (jobs != null) {
      action.accept(jobs);
    }
  }
}
