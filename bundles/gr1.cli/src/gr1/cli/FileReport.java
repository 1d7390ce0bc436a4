package gr1.cli;

import gr1.core.diagnosis.Breach;
import gr1.core.diagnosis.CheckResult;
import gr1.core.diagnosis.DiagnosisResult;
import gr1.core.diagnosis.Vacuity;
import gr1.core.game.Verdict;
import gr1.core.limit.StopReason;
import gr1.core.repair.Repair;
import gr1.core.repair.RepairResult;
import gr1.core.repair.weakening.WeakeningResult;
import gr1.core.spec.Span;
import gr1.core.spec.Statement;
import gr1.formats.Formats;
import gr1.lang.problem.Loaded;
import gr1.lang.problem.Problem;
import gr1.service.edit.Rewrite;
import gr1.service.findings.DiagnosisWords;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a command has found out about one file. Problems reach standard error as they are added. */
final class FileReport {
  /** A repair, with its assumptions as they are written in a .gr1 file. */
  record Listed(Repair repair, List<String> texts) {}

  /** A repair that was written into a file. */
  record Applied(int rank, String file) {}

  private final String file;
  private final Console console;
  private final List<Problem> problems = new ArrayList<>();
  private final List<Listed> offers = new ArrayList<>();
  private ExitStatus status = ExitStatus.SUCCESS;
  private boolean unfolded;
  private @Nullable CheckResult check;
  private @Nullable RepairResult search;
  private @Nullable WeakeningResult weakening;
  private @Nullable DiagnosisResult diagnosis;
  private final List<List<Rewrite>> rewrites = new ArrayList<>();
  private @Nullable Applied applied;
  private @Nullable String reason;

  FileReport(String file, Console console) {
    this.file = file;
    this.console = console;
  }

  /** The place of a problem that concerns a file as a whole. */
  static Span startOf(String file) {
    return new Span(file, 0, 0, 1, 1);
  }

  void add(Problem problem) {
    problems.add(problem);
    console.report(problem);
    if (problem.isError()) {
      raise(ExitStatus.BAD_INPUT);
    }
  }

  void raise(ExitStatus least) {
    status = status.max(least);
  }

  /** Takes a clause that completes "gave up because". */
  void gaveUp(String clause) {
    reason = clause;
    raise(ExitStatus.NO_ANSWER);
  }

  void checked(CheckResult result) {
    check = result;
    stoppedBy(result.stopped());
    if (result.verdict() == Verdict.UNKNOWN) {
      raise(ExitStatus.NO_ANSWER);
    }
    Vacuity vacuity = result.vacuity();
    if (vacuity != null) {
      for (Statement assumption : vacuity.assumptions()) {
        add(Problem.warning(assumption.span(), vacuity.message()));
      }
    }
  }

  void searched(RepairResult result, Loaded loaded, boolean listsAll) {
    unfolded = listsAll;
    checked(result.check());
    search = result;
    stoppedBy(result.stopped());
    for (Repair repair : result.repairs()) {
      offers.add(new Listed(repair, Formats.toGr1(loaded, repair.assumptions())));
    }
    if (result.repairable() == RepairResult.Repairable.NO) {
      raise(ExitStatus.NEGATIVE);
    } else if (result.repairable() == RepairResult.Repairable.OPEN) {
      raise(ExitStatus.NO_ANSWER);
    }
  }

  void weakened(WeakeningResult result, Loaded loaded) {
    checked(result.check());
    weakening = result;
    stoppedBy(result.stopped());
    result.weakenings().forEach(each -> rewrites.add(Rewrite.in(loaded, each)));
    if (result.check().verdict() == Verdict.UNREALIZABLE && result.weakenings().isEmpty()) {
      raise(result.hopeless() ? ExitStatus.NEGATIVE : ExitStatus.NO_ANSWER);
    }
  }

  /** What it finds in a realizable file becomes warnings, in the order of the text. */
  void diagnosed(DiagnosisResult result) {
    diagnosis = result;
    stoppedBy(result.stopped());
    Breach breach = result.breach();
    List<Problem> found = new ArrayList<>();
    if (breach != null) {
      breach
          .broken()
          .forEach(each -> found.add(Problem.warning(each.span(), DiagnosisWords.of(breach))));
    }
    result
        .advice()
        .forEach(
            each -> found.add(Problem.warning(each.statement().span(), DiagnosisWords.of(each))));
    found.stream()
        .distinct()
        .sorted(Comparator.comparingInt(each -> each.span().offset()))
        .forEach(this::add);
  }

  Optional<WeakeningResult> weakening() {
    return Optional.ofNullable(weakening);
  }

  /** The guarantees before and after the weakening at this index. */
  List<Rewrite> rewrites(int index) {
    return rewrites.get(index);
  }

  Optional<DiagnosisResult> diagnosis() {
    return Optional.ofNullable(diagnosis);
  }

  private void stoppedBy(@Nullable StopReason stop) {
    if (stop != null) {
      reason = stop.clause();
    }
  }

  void wrote(int rank, String target) {
    applied = new Applied(rank, target);
  }

  /** The file, as it was typed. */
  String file() {
    return file;
  }

  ExitStatus status() {
    return status;
  }

  /** One of realizable, unrealizable, error and unknown. */
  String verdict() {
    if (check != null) {
      return check.verdict().name().toLowerCase(Locale.ROOT);
    }
    return status == ExitStatus.BAD_INPUT ? "error" : "unknown";
  }

  List<Problem> problems() {
    return problems;
  }

  Optional<CheckResult> check() {
    return Optional.ofNullable(check);
  }

  Optional<RepairResult> search() {
    return Optional.ofNullable(search);
  }

  /** Whether a report for people lists the variants and the flawed repairs too. */
  boolean isUnfolded() {
    return unfolded;
  }

  List<Listed> offers() {
    return offers;
  }

  Optional<Applied> applied() {
    return Optional.ofNullable(applied);
  }

  /** Why the work was cut short, if it was. */
  Optional<String> reason() {
    return Optional.ofNullable(reason);
  }

  /** For a command whose standard output is a document: tells why there is none. */
  int finishDocument() {
    reason().ifPresent(clause -> console.message(file + ": unknown: gave up because " + clause));
    return status.code();
  }
}
