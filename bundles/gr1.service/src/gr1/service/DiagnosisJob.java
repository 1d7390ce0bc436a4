package gr1.service;

import gr1.core.diagnosis.CheckResult;
import gr1.core.diagnosis.DiagnosisResult;
import gr1.lang.model.Monitor;
import gr1.service.analysis.Analyzer;
import gr1.service.analysis.SpecDocument;
import java.time.Duration;

/** Finds all cores, or what is odd about a realizable file, and publishes each as it comes. */
final class DiagnosisJob extends FileJob {
  private final Analyzer analyzer;
  private final CheckResult check;
  private final Duration time;

  DiagnosisJob(
      Resources resources, SpecDocument file, Analyzer analyzer, CheckResult check, Duration time) {
    super("Diagnosing " + file.name(), JobPool.DIAGNOSES, resources, file);
    this.analyzer = analyzer;
    this.check = check;
    this.time = time;
  }

  @Override
  void work(Monitor monitor) {
    found(analyzer.diagnose(check, resources.budget(time, monitor), this::found));
  }

  private void found(DiagnosisResult result) {
    publish(old -> old.withDiagnosis(old.diagnosis().showing(result)));
  }

  @Override
  void ended(String failure) {
    publish(last -> last.withDiagnosis(last.diagnosis().ended(failure)));
  }
}
