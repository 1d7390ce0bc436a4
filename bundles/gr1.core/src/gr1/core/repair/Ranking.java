package gr1.core.repair;

import gr1.core.repair.candidate.CandidateAssumption;
import gr1.core.repair.candidate.Cube;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The repairs on offer: none equivalent to another or needlessly stronger, and the best first. */
final class Ranking {
  /** A repair, with the assumptions of the others that it is known to imply. */
  private record Entry(
      List<CandidateAssumption> assumptions, Repair repair, Set<List<CandidateAssumption>> weaker) {
    boolean competesWith(Entry that) {
      return repair.blockable() == that.repair.blockable()
          && assumptions.size() == that.assumptions.size();
    }

    boolean implies(Entry that) {
      return weaker.contains(that.assumptions);
    }
  }

  /** What repairs of one length ask of the inputs, whichever outputs they make it depend on. */
  private record Idea(Set<CandidateAssumption> demands, int literals, boolean blockable) {
    static Idea of(Entry entry) {
      Set<CandidateAssumption> demands =
          entry.assumptions().stream()
              .map(
                  a ->
                      CandidateAssumption.of(
                          a.kind(), a.cubes().stream().map(Cube::inputs).toList()))
              .collect(Collectors.toSet());
      return new Idea(demands, entry.repair().literals(), entry.repair().blockable());
    }
  }

  private static final int VARIANTS = 2;

  private static final Comparator<Repair> ORDER =
      Comparator.comparing(Repair::blockable)
          .thenComparingInt(repair -> repair.assumptions().size())
          .thenComparing(Repair::weakness, Comparator.reverseOrder())
          .thenComparingInt(Repair::literals);

  /** Each new repair is model checked against all on offer, so their number is bounded. */
  private static final int MOST = 200;

  private final Implication implication;
  private final List<Entry> entries = new ArrayList<>();

  Ranking(Implication implication) {
    this.implication = implication;
  }

  /** A quick test for assumptions that plainly imply a repair on offer which is no longer. */
  boolean outdoes(List<CandidateAssumption> assumptions) {
    return entries.stream()
        .anyMatch(
            entry ->
                noLonger(entry.assumptions(), assumptions)
                    && implication.holdsPairwise(assumptions, entry.assumptions()));
  }

  private static boolean noLonger(
      List<CandidateAssumption> first, List<CandidateAssumption> second) {
    return first.size() <= second.size() && literals(first) <= literals(second);
  }

  private static int literals(List<CandidateAssumption> assumptions) {
    return assumptions.stream().mapToInt(CandidateAssumption::literals).sum();
  }

  /** Adds a repair unless it is outdone, and drops those that it outdoes. */
  boolean add(List<CandidateAssumption> assumptions, Repair repair) {
    if (isVerbose(repair)) {
      return false;
    }
    Entry added = new Entry(assumptions, repair, new HashSet<>());
    implication.implied(assumptions, entries.stream().map(Entry::assumptions).toList()).stream()
        .forEach(i -> added.weaker().add(entries.get(i).assumptions()));
    if (entries.stream()
        .anyMatch(e -> added.implies(e) && noLonger(e.assumptions(), assumptions))) {
      return false;
    }
    for (Entry other : entries) {
      if ((added.competesWith(other)
              || added.implies(other)
              || noLonger(assumptions, other.assumptions()))
          && implication.implied(other.assumptions(), List.of(assumptions)).get(0)) {
        other.weaker().add(assumptions);
      }
    }
    Predicate<Entry> equivalent = other -> other.implies(added) && added.implies(other);
    if (entries.stream()
        .anyMatch(equivalent.and(e -> e.assumptions().size() < assumptions.size()))) {
      return false;
    }
    entries.removeIf(
        equivalent.or(e -> e.implies(added) && noLonger(assumptions, e.assumptions())));
    entries.add(added);
    List<Entry> ranked = ranked();
    entries.clear();
    entries.addAll(ranked);
    return entries.stream().anyMatch(entry -> entry.assumptions().equals(assumptions));
  }

  /** Implication decides what is weaker where it can, and the measure elsewhere. */
  private List<Entry> ranked() {
    List<Entry> rest =
        entries.stream()
            .filter(entry -> !isVerbose(entry.repair()))
            .sorted(Comparator.comparing(Entry::repair, ORDER))
            .collect(Collectors.toCollection(ArrayList::new));
    List<Entry> ranked = new ArrayList<>();
    Map<Idea, Integer> variants = new HashMap<>();
    while (!rest.isEmpty() && ranked.size() < MOST) {
      int next =
          IntStream.range(0, rest.size())
              .filter(
                  i ->
                      rest.stream()
                          .noneMatch(e -> e.competesWith(rest.get(i)) && rest.get(i).implies(e)))
              .findFirst()
              .orElse(0);
      Entry entry = rest.remove(next);
      if (variants.merge(Idea.of(entry), 1, Integer::sum) <= VARIANTS) {
        ranked.add(entry);
      }
    }
    return ranked;
  }

  /** Nobody takes a formula several times as long as a good one, for being a little weaker. */
  private boolean isVerbose(Repair repair) {
    return entries.stream()
        .map(Entry::repair)
        .anyMatch(
            other ->
                (repair.blockable() || !other.blockable())
                    && other.assumptions().size() <= repair.assumptions().size()
                    && repair.literals()
                        > 2 * other.literals()
                            + (other.assumptions().size() < repair.assumptions().size() ? 1 : 2));
  }

  List<Repair> repairs() {
    return entries.stream().map(Entry::repair).toList();
  }

  /** How many are not blockable. */
  int sound() {
    return (int) entries.stream().filter(entry -> !entry.repair().blockable()).count();
  }
}
