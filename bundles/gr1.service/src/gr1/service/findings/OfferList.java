package gr1.service.findings;

import gr1.core.collect.Lists;
import gr1.core.repair.Repair;
import gr1.lang.problem.Loaded;
import gr1.service.analysis.FileAnalysis;
import gr1.service.edit.Offer;
import java.util.List;
import java.util.stream.Stream;

/**
 * A file's repairs and weakenings as one list. The repairs come first, unless even the best of them
 * has a flaw and the best weakening has none.
 *
 * @param repairs those before the fold
 * @param folded the other repairs, which come last
 */
public record OfferList(List<Offer> repairs, List<Offer> weakenings, List<Offer> folded) {
  public static final OfferList NONE = new OfferList(List.of(), List.of(), List.of());

  /** So many of each kind come before the rest, so that a short view shows both. */
  private static final int ON_TOP = 2;

  public static OfferList of(FileAnalysis analysis) {
    Loaded loaded = analysis.loaded();
    if (loaded == null) {
      return NONE;
    }
    List<Repair> ranked = analysis.search().repairs();
    List<Offer> repairs =
        ranked.stream()
            .<Offer>map(each -> new Offer.Assume(analysis.file(), loaded, each))
            .toList();
    int fold = Folding.of(ranked).shown();
    return new OfferList(
        repairs.subList(0, fold),
        analysis.weakenings().stream()
            .<Offer>map(each -> new Offer.Weaken(analysis.file(), loaded, each))
            .toList(),
        repairs.subList(fold, repairs.size()));
  }

  static boolean drops(Offer offer) {
    return offer instanceof Offer.Weaken weaken && weaken.weakening().drops();
  }

  boolean leadsWithWeakenings() {
    return weakenings.stream()
        .limit(1)
        .anyMatch(
            best ->
                repairs.isEmpty()
                    || (repairs.get(0).flaw().isPresent()
                        && best.flaw().isEmpty()
                        && !drops(best)));
  }

  /**
   * Those before the fold: the best of each kind, and then the others. A drop is never among the
   * best.
   */
  public List<Offer> shown() {
    if (leadsWithWeakenings() || repairs.size() <= ON_TOP) {
      return byKind();
    }
    int best = (int) weakenings.stream().limit(ON_TOP).filter(each -> !drops(each)).count();
    return Stream.of(
            repairs.subList(0, ON_TOP),
            weakenings.subList(0, best),
            repairs.subList(ON_TOP, repairs.size()),
            weakenings.subList(best, weakenings.size()))
        .flatMap(List::stream)
        .toList();
  }

  List<Offer> byKind() {
    return leadsWithWeakenings()
        ? Lists.concat(weakenings, repairs)
        : Lists.concat(repairs, weakenings);
  }

  public List<Offer> all() {
    return Lists.concat(shown(), folded);
  }
}
