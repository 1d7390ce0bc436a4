package gr1.service;

import gr1.core.diagnosis.CheckMemory;
import gr1.core.diagnosis.CheckResult;
import gr1.core.encoding.OrderMemory;
import gr1.core.limit.StopReason;
import gr1.core.spec.Specification;
import gr1.lang.model.Monitor;
import gr1.lang.problem.Loaded;
import gr1.lang.source.SourceFile;
import gr1.service.analysis.Analyzer;
import gr1.service.analysis.FileAnalysis;
import gr1.service.analysis.FileAnalysis.Status;
import gr1.service.analysis.SpecDocument;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads a saved file and decides it. The verdict is published before its core is sought. */
final class CheckJob extends FileJob {
  private final OrderMemory order;
  private final CheckMemory memory;
  private final Runnable whenExplained;
  private volatile boolean reading;
  private volatile @Nullable CheckResult explained;
  private volatile Set<Path> imports = Set.of();

  CheckJob(
      Resources resources,
      SpecDocument file,
      JobPool pool,
      OrderMemory order,
      CheckMemory memory,
      Runnable whenExplained) {
    super("Checking " + file.name(), pool, resources, file);
    this.order = order;
    this.memory = memory;
    this.whenExplained = whenExplained;
  }

  /** Whether it imports one of these files. While it reads, its imports are not yet known. */
  boolean mayHaveRead(Set<Path> files) {
    return reading
        ? files.stream().anyMatch(path -> SourceFile.isSpecification(path.toString()))
        : !Collections.disjoint(imports, files);
  }

  @Override
  void work(Monitor monitor) {
    Loaded loaded = read();
    Specification specification = loaded.specification();
    Status status = specification == null ? Status.ERRORS : Status.CHECKING;
    publish(old -> FileAnalysis.read(file, status, loaded));
    if (specification == null) {
      return;
    }
    CheckResult result =
        new Analyzer(specification, order)
            .check(
                resources.checkBudget(monitor),
                memory,
                verdict -> {
                  decided(verdict);
                  monitor.report("Explaining the verdict", 0);
                });
    explained = result;
    decided(result);
    if (!monitor.isCancelled()) {
      whenExplained.run();
    }
  }

  /** The verdict with its core or vacuity; null until the job has them. */
  @Nullable CheckResult explained() {
    return explained;
  }

  private Loaded read() {
    reading = true;
    try {
      Loaded loaded = file.load();
      imports = loaded.imports().stream().map(SourceFile::canonical).collect(Collectors.toSet());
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
    publish(old -> old.checked(status, result, reason));
  }

  @Override
  void ended(String failure) {
    publish(last -> last.status() == Status.CHECKING ? last.gaveUp(failure) : last);
  }
}
