package gr1.core.repair;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import gr1.core.phrase.Prohibition;

/** The repairs on offer: none equivalent to another or needlessly stronger, and the best first. */
final class Ranking {
  private record Entry(List<Prohibition> assumptions, Repair repair) {}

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
  boolean outdoes(List<Prohibition> assumptions) {
    return entries.stream()
        .anyMatch(
            entry ->
                noLonger(entry.assumptions(), assumptions)
                    && implication.holdsPairwise(assumptions, entry.assumptions()));
  }

  private static boolean noLonger(List<Prohibition> first, List<Prohibition> second) {
    return first.size() <= second.size() && literals(first) <= literals(second);
  }

  private static int literals(List<Prohibition> assumptions) {
    return assumptions.stream().mapToInt(Prohibition::literals).sum();
  }

  /** Adds a repair unless it is outdone, and drops those that it outdoes. */
  boolean add(List<Prohibition> assumptions, Repair repair) {
    if (isVerbose(repair)) {
      return false;
    }
    BitSet weaker = implication.implied(assumptions, entries.stream().map(Entry::assumptions).toList());
    if (weaker.stream().anyMatch(i -> noLonger(entries.get(i).assumptions(), assumptions))) {
      return false;
    }
    List<Entry> kept = new ArrayList<>();
    int at = -1;
    for (int i = 0; i < entries.size(); i++) {
      Entry other = entries.get(i);
      boolean alike =
          repair.blockable() == other.repair().blockable()
              && assumptions.size() == other.assumptions().size();
      boolean shorter = noLonger(assumptions, other.assumptions());
      boolean stronger =
          (alike || shorter || weaker.get(i))
              && implication.implied(other.assumptions(), List.of(assumptions)).get(0);
      boolean better = ORDER.compare(repair, other.repair()) < 0;
      if (stronger && weaker.get(i) && !shorter && !better) {
        return false;
      }
      if (!(stronger && (shorter || weaker.get(i)))) {
        // Implication decides what is weaker where it can, and the measure elsewhere.
        boolean precedes = alike && (stronger || weaker.get(i)) ? stronger : better;
        at = at < 0 && precedes ? kept.size() : at;
        kept.add(other);
      }
    }
    kept.add(at < 0 ? kept.size() : at, new Entry(assumptions, repair));
    entries.clear();
    entries.addAll(kept.subList(0, Math.min(MOST, kept.size())));
    entries.removeAll(entries.stream().filter(entry -> isVerbose(entry.repair())).toList());
    return true;
  }

  /** Nobody takes a formula several times as long as a good one, for being a little weaker. */
  private boolean isVerbose(Repair repair) {
    return entries.stream()
        .map(Entry::repair)
        .anyMatch(
            other ->
                (repair.blockable() || !other.blockable())
                    && other.assumptions().size() <= repair.assumptions().size()
                    && repair.literals() > 2 * other.literals() + 2);
  }

  List<Repair> repairs() {
    return entries.stream().map(Entry::repair).toList();
  }

  /** How many are not blockable. */
  int sound() {
    return (int) entries.stream().filter(entry -> !entry.repair().blockable()).count();
  }
}
