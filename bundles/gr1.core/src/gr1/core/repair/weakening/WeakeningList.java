package gr1.core.repair.weakening;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The weakenings that have been proven from the text, in their order. */
final class WeakeningList {
  private record Ranked(Weakening weakening, double weight) {
    /** Dropping comes last, and before it what works only by blocking an assumption. */
    int tier() {
      if (weakening.drops()) {
        return weakening.has(Relaxation.Kind.DROP) ? 3 : 2;
      }
      return weakening.blockable() ? 1 : 0;
    }
  }

  private final List<Ranked> ranked = new ArrayList<>();
  private final int max;
  private final long start = System.nanoTime();

  WeakeningList(int max) {
    this.max = max == 0 ? Integer.MAX_VALUE : max;
  }

  /**
   * Returns whether the text bears the changes out. If they are known, they take the new weight.
   */
  boolean add(List<Candidate> changes, Trials trials) {
    List<Relaxation> relaxations = Trials.inTextOrder(changes);
    Optional<Trials.Proven> proven = trials.prove(changes);
    if (proven.isPresent()) {
      Optional<Ranked> known =
          ranked.stream()
              .filter(
                  each ->
                      Trials.edits(each.weakening().relaxations())
                          .equals(Trials.edits(relaxations)))
              .findAny();
      known.ifPresent(ranked::remove);
      double millis =
          known.map(each -> each.weakening().millis()).orElse((System.nanoTime() - start) / 1e6);
      Weakening weakening = new Weakening(relaxations, proven.get().blockable(), millis);
      double weight = changes.stream().mapToDouble(Candidate::weight).min().orElse(0);
      ranked.add(new Ranked(weakening, weight));
      // One change is smaller than two, however likely they are.
      ranked.sort(
          Comparator.comparingInt(Ranked::tier)
              .thenComparingInt(each -> each.weakening().relaxations().size())
              .thenComparingDouble(each -> -each.weight()));
    }
    return proven.isPresent();
  }

  /** What a change to one guarantee must weigh to be among the best. */
  double floor() {
    return isFull() && ranked.get(max - 1).tier() == 0 ? ranked.get(max - 1).weight() : 0;
  }

  boolean isEmpty() {
    return ranked.isEmpty();
  }

  boolean isFull() {
    return ranked.size() >= max;
  }

  /** Whether one of them neither drops nor blocks anything. */
  boolean hasSound() {
    return !ranked.isEmpty() && ranked.get(0).tier() == 0;
  }

  List<Weakening> best() {
    return ranked.stream().limit(max).map(Ranked::weakening).toList();
  }
}
