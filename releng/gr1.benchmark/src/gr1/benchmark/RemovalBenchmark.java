package gr1.benchmark;

import gr1.core.Engine;
import gr1.core.game.Verdict;
import gr1.core.repair.Repair;
import gr1.core.repair.RepairOptions;
import gr1.core.repair.RepairResult;
import gr1.core.spec.Specification;
import gr1.core.spec.Statement;
import gr1.formats.Formats;
import gr1.lang.problem.Loaded;
import gr1.lang.problem.TextEdit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Takes one of an author's assumptions out of a realizable file, and repairs what is left. */
@Command(name = "removal", description = "How often a repair is what the author had written.")
final class RemovalBenchmark implements Callable<Integer> {
  @Mixin Sample sample = new Sample();

  @Option(
      names = "--cases",
      description =
          "A table of paths in the folder and lines to take out. Without it, they are drawn.")
  @Nullable Path table;

  @Option(names = "--per-file", description = "The most cases to draw from a file (2).")
  int perFile = 2;

  @Option(names = "--timeout", description = "Seconds for each case (15).")
  int timeout = 15;

  private final List<List<RemovalJudge.Mark>> cases = new ArrayList<>();

  @Override
  public Integer call() throws IOException {
    Set<String> listed = table == null ? Set.of() : Set.copyOf(Files.readAllLines(table));
    for (Sample.Item item : sample.items()) {
      if (table == null) {
        draw(item);
      } else if (listed.stream().anyMatch(row -> row.startsWith(item.name() + "\t"))) {
        Loaded loaded = item.load();
        assumptions(loaded).stream()
            .filter(each -> listed.contains(item.name() + "\t" + each.span().line()))
            .forEach(each -> measure(item, loaded, each));
      }
    }
    System.out.printf(
        "%d cases: first true %.0f%%, true in five %.0f%%, exact in five %.0f%%%n",
        cases.size(),
        share(marks -> !marks.isEmpty() && marks.get(0) != RemovalJudge.Mark.FALSE),
        share(marks -> marks.stream().anyMatch(mark -> mark != RemovalJudge.Mark.FALSE)),
        share(marks -> marks.contains(RemovalJudge.Mark.EXACT)));
    return 0;
  }

  private double share(Predicate<List<RemovalJudge.Mark>> test) {
    return 100.0 * cases.stream().filter(test).count() / cases.size();
  }

  private static List<Statement> assumptions(Loaded loaded) {
    return Stream.ofNullable(loaded.specification())
        .flatMap(specification -> specification.statements(Statement.Role.ASSUMPTION).stream())
        .filter(each -> each.span().file().equals(loaded.file().toString()))
        .toList();
  }

  /** A case is an assumption without which a realizable file is unrealizable. */
  private void draw(Sample.Item item) {
    if (Formats.isForeign(item.file()) || item.verdict().equals("unrealizable")) {
      return;
    }
    Loaded loaded = item.load();
    if (verdict(loaded.specification()) == Verdict.REALIZABLE) {
      List<Statement> shuffled = new ArrayList<>(assumptions(loaded));
      Collections.shuffle(shuffled, new Random(loaded.text().hashCode()));
      shuffled.stream()
          .filter(each -> verdict(without(loaded, each)) == Verdict.UNREALIZABLE)
          .limit(perFile)
          .forEach(each -> measure(item, loaded, each));
    }
  }

  private Verdict verdict(@Nullable Specification specification) {
    return specification == null
        ? Verdict.UNKNOWN
        : Engine.verdict(specification, Sample.budget(timeout)).verdict();
  }

  /** Read anew, so that nothing of the assumption is left for the search to find. */
  private static @Nullable Specification without(Loaded loaded, Statement assumption) {
    TextEdit cut = new TextEdit(assumption.span().offset(), assumption.span().length(), "");
    return Formats.load(loaded.file(), cut.applyTo(loaded.text())).specification();
  }

  private void measure(Sample.Item item, Loaded loaded, Statement removed) {
    Specification rest = Objects.requireNonNull(without(loaded, removed));
    long start = System.nanoTime();
    RepairResult result =
        Engine.repair(rest, RepairOptions.DEFAULT, Sample.budget(timeout), progress -> {});
    System.out.printf(
        "%s:%d  %.1f s  %s%n",
        item.name(), removed.span().line(), (System.nanoTime() - start) / 1e9, removed.text());
    RemovalJudge judge = new RemovalJudge(Objects.requireNonNull(loaded.specification()), removed);
    List<RemovalJudge.Mark> marks = new ArrayList<>();
    for (Repair repair : result.repairs()) {
      RemovalJudge.Mark mark = judge.mark(repair);
      marks.add(mark);
      System.out.printf(
          "    %-5s  %s%s%n",
          mark.name().toLowerCase(Locale.ROOT),
          String.join("; ", repair.texts()),
          repair.flaw().map(flaw -> "  (" + flaw.adjective() + ")").orElse(""));
    }
    cases.add(marks);
  }
}
