package gr1.ui.check;

import gr1.core.Engine;
import gr1.core.diagnosis.CheckResult;
import gr1.core.encoding.OrderMemory;
import gr1.core.limit.Budget;
import gr1.core.limit.StopReason;
import gr1.core.spec.Specification;
import gr1.lang.problem.Loaded;
import gr1.ui.analysis.Analysis;
import gr1.ui.analysis.Analysis.Search;
import gr1.ui.analysis.Analysis.Status;
import gr1.ui.analysis.SpecFile;
import gr1.ui.encoding.SavedText;
import gr1.ui.preferences.Preferences;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;

/** Reads a saved file and decides it. The verdict is published before its core is sought. */
final class CheckJob extends AnalysisJob {
  private final OrderMemory order;
  private final Runnable whenExplained;
  private volatile boolean reading;
  private volatile Set<Path> imports = Set.of();

  CheckJob(SpecFile file, Lane lane, OrderMemory order, Runnable whenExplained) {
    super("Checking " + file.name(), file, lane);
    this.order = order;
    this.whenExplained = whenExplained;
    setPriority(lane == Lane.OPEN_FILES ? INTERACTIVE : BUILD);
  }

  /** Whether the result may rest on one of these files. Until it has read, any may be imported. */
  boolean mayHaveRead(Set<Path> files) {
    return reading
        ? files.stream().anyMatch(path -> SpecFile.isSpecification(path.toString()))
        : !Collections.disjoint(imports, files);
  }

  @Override
  void analyse(IProgressMonitor monitor) {
    monitor.beginTask(getName(), IProgressMonitor.UNKNOWN);
    Loaded loaded = read();
    Specification specification = loaded.specification();
    Status status = specification == null ? Status.ERRORS : Status.CHECKING;
    publish(old -> new Analysis(file, status, loaded, null, "", Search.NONE, false));
    if (specification == null) {
      return;
    }
    Budget budget = Preferences.checkBudget().cancelledWhen(monitor::isCanceled);
    decided(
        Engine.check(
            specification,
            budget,
            order,
            verdict -> {
              decided(verdict);
              monitor.subTask("Explaining the verdict");
            }));
    if (!monitor.isCanceled()) {
      whenExplained.run();
    }
  }

  private Loaded read() {
    reading = true;
    try {
      Loaded loaded = SavedText.load(file.path(), file.resource());
      imports = loaded.imports().stream().map(Checks::canonical).collect(Collectors.toSet());
      return loaded;
    } finally {
      reading = false;
    }
  }

  private void decided(CheckResult result) {
    Status status =
        switch (result.verdict()) {
          case REALIZABLE -> Status.REALIZABLE;
          case UNREALIZABLE -> Status.UNREALIZABLE;
          case UNKNOWN -> Status.GAVE_UP;
        };
    StopReason stopped = result.stopped();
    String reason = status == Status.GAVE_UP && stopped != null ? stopped.clause() : "";
    publish(old -> new Analysis(file, status, old.loaded(), result, reason, old.search(), false));
  }

  @Override
  Analysis settled(Analysis last, String reason) {
    return last.status() == Status.CHECKING ? last.gaveUp(reason) : last;
  }
}
