package gr1.benchmark;

import gr1.core.diagnosis.Entailment;
import gr1.core.game.Verdict;
import gr1.core.limit.Budget;
import gr1.core.limit.Outcome;
import gr1.core.repair.weakening.Weakening;
import gr1.core.repair.weakening.WeakeningResult;
import gr1.core.spec.Specification;
import gr1.formats.Formats;
import gr1.lang.problem.Loaded;
import gr1.service.analysis.Analyzer;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.BiPredicate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * Deletes a premise from a guarantee of each realizable file, so that it becomes unrealizable, and
 * looks for the author's guarantee among the weakenings. The premise is drawn at random, and one
 * that an earlier version of the file has lost already is passed over.
 */
@Command(name = "deletion", description = "How often a weakening restores a deleted premise.")
final class DeletionBenchmark implements Callable<Integer> {
  /** A file in which so many deletions do no harm is left out. */
  private static final int MOST_DRAWS = 12;

  /** The files of one module are in the same part, as most are versions of each other. */
  enum Part {
    ALL,
    TUNING,
    /** A third of the modules, on which the ranking was not tuned. */
    HELD_OUT
  }

  @Mixin Sample sample = new Sample();

  @Option(names = "--timeout", description = "Seconds for each case (10).")
  int timeout = 10;

  @Option(names = "--part", description = "all, tuning or held_out (all).")
  Part part = Part.ALL;

  @Option(names = "--per-module", description = "The most files of one module name (4).")
  int perModule = 4;

  @Option(names = "--seed", description = "Seeds the choice of files and premises (0).")
  long seed;

  private final Set<String> drawn = new HashSet<>();
  private final Map<String, Integer> modules = new HashMap<>();
  private final List<Integer> ranks = new ArrayList<>();
  private int exact;

  @Override
  public Integer call() throws IOException {
    System.out.println("file\tline\trank\tms\tdeleted\tfrom\tbest");
    List<Sample.Item> items = new ArrayList<>(sample.items());
    Collections.shuffle(items, new Random(seed));
    for (Sample.Item item : items) {
      Loaded loaded =
          item.verdict().equals("unrealizable") || Formats.isForeign(item.file())
              ? null
              : item.load();
      Specification original = loaded == null ? null : loaded.specification();
      if (loaded != null && original != null && isWanted(original.name())) {
        draw(item, loaded, original);
      }
    }
    System.out.printf(
        "%d files: the author's guarantee or an equivalent is first in %d, and among the first five in %d."
            + " In %d of those it is equivalent even without the rest of the file.%n",
        ranks.size(),
        Collections.frequency(ranks, 1),
        ranks.stream().filter(rank -> rank > 0).count(),
        exact);
    return 0;
  }

  private boolean isWanted(String module) {
    boolean heldOut = Math.floorMod(module.hashCode(), 3) == 0;
    return modules.getOrDefault(module, 0) < perModule
        && (part == Part.ALL || heldOut == (part == Part.HELD_OUT));
  }

  private void draw(Sample.Item item, Loaded loaded, Specification original) {
    List<PremiseDeletions.Deletion> deletions = new ArrayList<>(PremiseDeletions.in(loaded));
    deletions.removeIf(each -> drawn.contains(key(each)));
    Collections.shuffle(deletions, new Random(seed + item.name().hashCode()));
    Budget budget = Sample.budget(timeout);
    if (deletions.isEmpty()
        || new Analyzer(original).verdict(budget).verdict() != Verdict.REALIZABLE) {
      return;
    }
    for (PremiseDeletions.Deletion deletion : deletions.stream().limit(MOST_DRAWS).toList()) {
      Loaded faulty = Formats.load(item.file(), deletion.edit().applyTo(loaded.text()));
      Specification specification = faulty.specification();
      if (specification != null
          && new Analyzer(specification).verdict(budget).verdict() == Verdict.UNREALIZABLE) {
        drawn.add(key(deletion));
        modules.merge(original.name(), 1, Integer::sum);
        measure(item, original, faulty, deletion);
        return;
      }
    }
  }

  private static String key(PremiseDeletions.Deletion deletion) {
    return (deletion.guarantee() + deletion.premise()).replaceAll("[\\s()]", "");
  }

  private void measure(
      Sample.Item item, Specification original, Loaded faulty, PremiseDeletions.Deletion deletion) {
    long start = System.nanoTime();
    List<Weakening> offers =
        new Analyzer(Objects.requireNonNull(faulty.specification()))
            .weaken(faulty, null, WeakeningResult.USUAL_COUNT, Sample.budget(timeout), soFar -> {})
            .weakenings();
    double millis = (System.nanoTime() - start) / 1e6;
    int rank = 0;
    boolean alone = false;
    for (int i = offers.size() - 1; i >= 0; i--) {
      Specification offered = Formats.guarantees(faulty).read(offers.get(i).relaxations());
      if (offered != null && !offers.get(i).drops()) {
        boolean same = areEquivalent(original, offered, false);
        alone |= same;
        rank = same || areEquivalent(original, offered, true) ? i + 1 : rank;
      }
    }
    ranks.add(rank);
    exact += alone ? 1 : 0;
    System.out.printf(
        "%s\t%d\t%s\t%.0f\t%s\t%s\t%s%n",
        item.name(),
        deletion.line(),
        rank == 0 ? "-" : rank,
        millis,
        deletion.premise(),
        deletion.guarantee(),
        offers.isEmpty() ? "" : WeakeningBenchmark.describe(faulty, offers.get(0)));
  }

  /** A comparison that runs out of time counts as a miss. */
  private boolean areEquivalent(Specification first, Specification second, boolean inContext) {
    Budget budget = Sample.budget(timeout);
    BiPredicate<Specification, Specification> implies =
        (a, b) ->
            inContext
                ? Entailment.impliesInContext(a, b, budget)
                : Entailment.guaranteesImply(a, b, budget);
    return Boolean.TRUE.equals(
        Outcome.attempt(
                () -> Outcome.of(implies.test(first, second) && implies.test(second, first)))
            .value());
  }
}
