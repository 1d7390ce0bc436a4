package gr1.service;

import gr1.service.analysis.FileAnalysis;
import gr1.service.analysis.SpecDocument;
import java.util.function.UnaryOperator;

/** A job that publishes into a file's analysis, until a newer one supersedes it. */
abstract class FileJob extends ServiceJob {
  final SpecDocument file;
  private volatile boolean superseded;
  private Runnable canceller = () -> {};

  FileJob(String name, JobPool pool, Resources resources, SpecDocument file) {
    super(name, pool, resources);
    this.file = file;
  }

  final void schedule() {
    canceller = resources.host().schedule(this);
  }

  /** Stops the job, which still publishes what it has. */
  final void cancel() {
    canceller.run();
  }

  /** Stops the job, and keeps it from publishing anything more. */
  final void supersede() {
    superseded = true;
    cancel();
  }

  final void publish(UnaryOperator<FileAnalysis> change) {
    resources.analyses().update(file, old -> superseded ? old : change.apply(old));
  }
}
