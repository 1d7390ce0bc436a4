package gr1.service;

import gr1.core.limit.Outcome;
import gr1.lang.source.SourceFile;
import gr1.service.analysis.Exclusions;
import gr1.service.analysis.FileAnalysis;
import gr1.service.analysis.FileAnalysis.Status;
import gr1.service.analysis.Request;
import gr1.service.analysis.SpecDocument;
import gr1.service.analysis.WarmUps;
import gr1.service.edit.Offer;
import gr1.service.edit.Proof;
import gr1.service.findings.RepairMenu;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Keeps the analyses of a front end's files up to date. The front end says what happens to the
 * files, and reads the results from {@link #analyses}. Every method may be called on any thread,
 * and returns at once.
 */
public final class Service {

  private final Host host;
  private final Resources resources;
  private final AnalysisStore analyses;
  private final Map<SpecDocument, FileSchedule> schedules = new HashMap<>();
  private boolean running;
  private boolean warm;

  public Service(Host host) {
    this.host = host;
    this.resources = new Resources(host);
    this.analyses = resources.analyses();
  }

  public AnalysisStore analyses() {
    return analyses;
  }

  public synchronized void start() {
    running = true;
  }

  /** Forgets every file, and refuses the checks that a build or a job may still ask for. */
  public synchronized void stop() {
    running = false;
    forget(file -> true);
  }

  /** Gets the parser and the engine compiled in the background, at the first call only. */
  public synchronized void warmUp() {
    if (!warm) {
      warm = true;
      host.schedule(
          new RequestJob<>(
              "Warming up", JobPool.WARM_UP, resources, WarmUps::compile, done -> {}, why -> {}));
    }
  }

  /** The file's first editor has opened, with this text. */
  public void opened(SpecDocument file, String text) {
    edited(file, text);
    warmUp();
    catchUp(file);
  }

  /** The text in the file's editors has changed. Results for the saved text become outdated. */
  public void edited(SpecDocument file, String text) {
    analyses.setEditorText(file, text);
  }

  /** The file's last editor has closed. */
  public synchronized void closed(SpecDocument file) {
    analyses.setEditorText(file, null);
    if (file.isInProject()) {
      with(file, FileSchedule::dropRunningWork);
    } else {
      forget(file::equals);
    }
  }

  /** The saved file has changed: its results go, and it is checked if the settings say so. */
  public synchronized void changed(SpecDocument file) {
    if (host.settings().checkOnSave()) {
      check(file);
    } else {
      invalidate(file);
    }
  }

  /** Treats as changed every file that imports one of these, directly or not. */
  public void importsChanged(Set<Path> paths) {
    Set<Path> changed = paths.stream().map(SourceFile::canonical).collect(Collectors.toSet());
    synchronized (this) {
      known(file -> schedule(file).mayHaveRead(changed)).forEach(this::changed);
    }
  }

  /** Checks the open files if checking on save is now on, and otherwise stops the checks. */
  public synchronized void checkOnSaveChanged() {
    if (host.settings().checkOnSave()) {
      analyses.openFiles().forEach(this::catchUp);
    } else {
      known(file -> analyses.get(file).status() == Status.CHECKING).forEach(this::invalidate);
    }
  }

  /** Gives the checks that gave up another try. */
  public synchronized void limitsChanged() {
    known(file -> analyses.get(file).status() == Status.GAVE_UP).forEach(this::changed);
  }

  /** Checks the saved file anew, whatever the settings say. */
  public synchronized void check(SpecDocument file) {
    // The caller may have listed the file before it went, and nothing would forget it again.
    if (running && !file.isGone()) {
      schedule(file).check(() -> searchIfOpen(file));
    }
  }

  /** Checks the saved file, unless that has been done or begun. */
  public synchronized void ensureChecked(SpecDocument file) {
    if (!isKnown(file) || !schedule(file).isUpToDate()) {
      check(file);
    }
  }

  /** Drops the file's results and stops its jobs. */
  public synchronized void invalidate(SpecDocument file) {
    if (isKnown(file)) {
      schedule(file).supersede();
      analyses.put(FileAnalysis.blank(file, Status.UNCHECKED));
    }
  }

  public synchronized boolean isKnown(SpecDocument file) {
    return schedules.containsKey(file);
  }

  /** Drops everything about the files that match, and returns them. */
  public synchronized List<SpecDocument> forget(Predicate<SpecDocument> gone) {
    List<SpecDocument> files = known(gone);
    for (SpecDocument file : files) {
      schedule(file).supersede();
      schedules.remove(file);
      analyses.forget(file);
    }
    return files;
  }

  /** Searches for repairs of an unrealizable file, from the start, with the preferred strategy. */
  public synchronized void search(SpecDocument file) {
    with(file, FileSchedule::searchAnew);
  }

  /** Changes what is ruled out of the file's repairs. The search goes on from what it knows. */
  public synchronized void steer(SpecDocument file, UnaryOperator<Exclusions> change) {
    with(file, schedule -> schedule.steer(change));
  }

  /** Searches on past the first few repairs; each further call doubles the time. */
  public synchronized void searchLonger(SpecDocument file) {
    with(file, schedule -> schedule.search(true));
  }

  /** Ends the searches, and keeps what they have found. */
  public synchronized void stopSearch(SpecDocument file) {
    with(file, FileSchedule::stopSearch);
  }

  /** The file's quick fixes as they are now. Starts the search if none has run on this text. */
  public Optional<RepairMenu> repairMenu(SpecDocument file) {
    return repairMenu(file, -1);
  }

  /** The same, with the weakenings of the guarantee at this offset before the other weakenings. */
  public synchronized Optional<RepairMenu> repairMenu(SpecDocument file, int offset) {
    with(file, FileSchedule::ensureSearched);
    return RepairMenu.of(analyses.get(file), offset);
  }

  /** Diagnoses the file, if its check has ended and no diagnosis has run on this text. */
  public synchronized void ensureDiagnosed(SpecDocument file) {
    with(file, FileSchedule::ensureDiagnosed);
  }

  /** Diagnoses it anew; each call doubles the time. */
  public synchronized void diagnose(SpecDocument file) {
    with(file, FileSchedule::diagnose);
  }

  /** Ends the diagnosis, and keeps what it has found. */
  public synchronized void stopDiagnosis(SpecDocument file) {
    with(file, FileSchedule::stopDiagnosis);
  }

  /**
   * Proves an offer from the edited text, and answers once, on any thread. The text may change
   * while the answer is under way, so make the edit only while {@link AnalysisStore#isCurrent}.
   */
  public synchronized void prove(Offer offer, Consumer<Proof> answer) {
    BooleanSupplier stale = () -> !analyses.isCurrent(offer);
    if (!stale.getAsBoolean()) {
      // The user has chosen, and the proof may need the memory that the search holds.
      stopSearch(offer.file());
    }
    submit(
        "Proving the repair of " + offer.file().name(),
        budget -> Outcome.of(Proof.of(offer.loaded(), offer.change(), budget.cancelledWhen(stale))),
        proof -> answer.accept(stale.getAsBoolean() ? Proof.STALE : proof),
        why -> answer.accept(new Proof.Refused(Proof.unconfirmed(why), null)));
  }

  /**
   * Runs other work, such as a view's, within the limits of a check. Returns what cancels it.
   *
   * @param onFailure gets a clause that completes "gave up because"; empty if there is no value
   */
  public <T> Runnable submit(
      String name, Request<T> work, Consumer<T> onResult, Consumer<String> onFailure) {
    return host.schedule(
        new RequestJob<>(name, JobPool.REQUESTS, resources, work, onResult, onFailure));
  }

  private synchronized void catchUp(SpecDocument file) {
    if (host.settings().checkOnSave()) {
      ensureChecked(file);
    }
    searchIfOpen(file);
  }

  /** A search that nobody asked for is worth its time only while the file is open. */
  private synchronized void searchIfOpen(SpecDocument file) {
    if (analyses.isOpen(file)) {
      with(file, FileSchedule::ensureSearched);
    }
  }

  private List<SpecDocument> known(Predicate<SpecDocument> wanted) {
    return schedules.keySet().stream().filter(wanted).toList();
  }

  private FileSchedule schedule(SpecDocument file) {
    return schedules.computeIfAbsent(file, key -> new FileSchedule(resources, key));
  }

  private void with(SpecDocument file, Consumer<FileSchedule> action) {
    if (isKnown(file)) {
      action.accept(schedule(file));
    }
  }
}
