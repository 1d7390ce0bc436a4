package gr1.core.repair;

import java.util.ArrayList;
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

  private final Implication implication;
  private final List<Entry> entries = new ArrayList<>();

  Ranking(Implication implication) {
    this.implication = implication;
  }

  /** Whether the assumptions imply a repair on offer that is no longer than they are. */
  boolean outdoes(List<Prohibition> assumptions) {
    return entries.stream().anyMatch(entry -> outdoes(entry.assumptions(), assumptions));
  }

  private boolean outdoes(List<Prohibition> better, List<Prohibition> worse) {
    return better.size() <= worse.size()
        && literals(better) <= literals(worse)
        && implication.holds(worse, better);
  }

  static int literals(List<Prohibition> assumptions) {
    return assumptions.stream().mapToInt(Prohibition::literals).sum();
  }

  /** Adds a repair unless it is outdone, and drops those that it outdoes. */
  boolean add(List<Prohibition> assumptions, Repair repair) {
    if (outdoes(assumptions)) {
      return false;
    }
    List<Entry> equivalent =
        entries.stream()
            .filter(e -> implication.holds(e.assumptions(), assumptions))
            .filter(e -> implication.holds(assumptions, e.assumptions()))
            .toList();
    if (equivalent.stream().anyMatch(entry -> ORDER.compare(entry.repair(), repair) <= 0)) {
      return false;
    }
    entries.removeAll(equivalent);
    entries.removeIf(entry -> outdoes(assumptions, entry.assumptions()));
    int at = 0;
    while (at < entries.size() && !precedes(assumptions, repair, entries.get(at))) {
      at++;
    }
    entries.add(at, new Entry(assumptions, repair));
    return true;
  }

  /** Implication decides what is weaker where it can, and the measure elsewhere. */
  private boolean precedes(List<Prohibition> assumptions, Repair repair, Entry other) {
    if (repair.blockable() == other.repair().blockable()
        && assumptions.size() == other.assumptions().size()) {
      if (implication.holds(other.assumptions(), assumptions)) {
        return true;
      } else if (implication.holds(assumptions, other.assumptions())) {
        return false;
      }
    }
    return ORDER.compare(repair, other.repair()) < 0;
  }

  List<Repair> repairs() {
    return entries.stream().map(Entry::repair).toList();
  }

  /** How many are not blockable. */
  int sound() {
    return (int) entries.stream().filter(entry -> !entry.repair().blockable()).count();
  }
}
