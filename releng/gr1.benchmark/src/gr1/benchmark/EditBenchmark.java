package gr1.benchmark;

import gr1.core.Engine;
import gr1.core.diagnosis.CheckMemory;
import gr1.core.encoding.OrderMemory;
import gr1.core.limit.Budget;
import gr1.core.spec.Specification;
import gr1.core.spec.Statement;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Checks each version of a file twice: afresh, and from what the version before has left. */
@Command(name = "edits", description = "Time to the verdict over successive versions of a file.")
final class EditBenchmark implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "The versions, oldest first.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--typed",
      description = "Before the first file, add this many of its last statements one at a time.")
  int typed;

  @Option(names = "--timeout", description = "Seconds for each check (60).")
  int timeout = 60;

  @Override
  public Integer call() {
    JitWarmUp.run(false);
    List<Specification> versions = new ArrayList<>();
    files.stream().limit(1).forEach(file -> versions.addAll(drafts(Sample.specification(file))));
    files.forEach(file -> versions.add(Sample.specification(file)));
    OrderMemory order = new OrderMemory();
    CheckMemory memory = new CheckMemory();
    List<Double> gains = new ArrayList<>();
    int wrong = 0;
    System.out.println("version\tverdict\tms afresh\tms after the version before");
    for (int i = 0; i < versions.size(); i++) {
      Timing warm = time(versions.get(i), order, memory);
      Timing cold = i == 0 ? warm : time(versions.get(i), new OrderMemory(), new CheckMemory());
      wrong += warm.isAnswer() && cold.isAnswer() && warm.verdict() != cold.verdict() ? 1 : 0;
      if (i > 0) {
        gains.add(cold.millis() / warm.millis());
      }
      System.out.printf("%d\t%s\t%s\t%s%n", i + 1, warm.verdict(), cold.text(), warm.text());
    }
    System.out.printf(
        "Reuse is %.2f times as fast by geometric mean, and %.2f by median. Wrong verdicts: %d.%n",
        Figures.geometricMean(gains), Figures.median(gains), wrong);
    return wrong == 0 ? 0 : 1;
  }

  /** The file without its last assumptions and guarantees, fewer and fewer of them. */
  private List<Specification> drafts(Specification whole) {
    List<Statement> statements =
        Stream.of(Statement.Role.ASSUMPTION, Statement.Role.GUARANTEE)
            .flatMap(role -> whole.statements(role).stream())
            .sorted(Comparator.comparingInt(statement -> statement.span().offset()))
            .toList();
    List<Specification> drafts = new ArrayList<>();
    for (int kept = Math.max(0, statements.size() - typed); kept < statements.size(); kept++) {
      Set<Statement> unwritten = Set.copyOf(statements.subList(kept, statements.size()));
      drafts.add(
          new Specification(
              whole.name(),
              whole.variables(),
              whole.constraints().stream().filter(c -> !unwritten.contains(c.source())).toList()));
    }
    return drafts;
  }

  private Timing time(Specification version, OrderMemory order, CheckMemory memory) {
    AtomicBoolean decided = new AtomicBoolean();
    return Timing.once(
        stop -> {
          Budget budget = Budget.unlimited().cancelledWhen(stop).cancelledWhen(decided::get);
          return Engine.check(version, budget, order, memory, bare -> decided.set(true)).verdict();
        },
        timeout);
  }
}
