package gr1.cli;

import gr1.core.game.Verdict;
import gr1.core.repair.Repair;
import gr1.core.repair.RepairResult;
import gr1.core.spec.Assumption;
import gr1.service.findings.Folding;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Shows a running search on standard error: each repair once, and the counters live. */
final class SearchProgress implements Consumer<RepairResult> {
  private final String file;
  private final Console console;
  private final boolean unfolded;
  private final long start = System.nanoTime();
  private final Set<List<Assumption>> shown = new HashSet<>();

  SearchProgress(String file, Console console, boolean unfolded) {
    this.unfolded = unfolded;
    this.file = file;
    this.console = console;
  }

  @Override
  public synchronized void accept(RepairResult snapshot) {
    List<Repair> repairs = snapshot.repairs();
    for (Repair repair : unfolded ? repairs : repairs.subList(0, Folding.of(repairs).shown())) {
      if (shown.add(repair.assumptions())) {
        String note = repair.flaw().map(flaw -> " (" + flaw.adjective() + ")").orElse("");
        console.message(file + ": found " + String.join("; ", repair.texts()) + note);
      }
    }
    if (snapshot.check().verdict() == Verdict.UNREALIZABLE) {
      console.progress(
          "Searching for "
              + Duration.ofNanos(System.nanoTime() - start).toSeconds()
              + " s: "
              + snapshot.statistics().explored()
              + " explored, "
              + snapshot.repairs().size()
              + " found. Ctrl+C stops and lists them.");
    }
  }
}
