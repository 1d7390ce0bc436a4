package gr1.service.findings;

import gr1.core.collect.Lists;
import gr1.core.repair.Repair;
import gr1.lang.problem.Loaded;
import gr1.service.analysis.FileAnalysis;
import gr1.service.edit.Offer;
import java.util.List;

/**
 * A file's repairs and weakenings as one list. The repairs come first, unless even the best of them
 * has a flaw and the best weakening has none.
 *
 * @param repairs those before the fold
 * @param folded the other repairs, which come last
 */
public record OfferList(List<Offer> repairs, List<Offer> weakenings, List<Offer> folded) {
  public static final OfferList NONE = new OfferList(List.of(), List.of(), List.of());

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

  boolean leadsWithWeakenings() {
    return !weakenings.isEmpty()
        && (repairs.isEmpty()
            || (repairs.get(0).flaw().isPresent() && weakenings.get(0).flaw().isEmpty()));
  }

  /** Those before the fold. */
  public List<Offer> shown() {
    return leadsWithWeakenings()
        ? Lists.concat(weakenings, repairs)
        : Lists.concat(repairs, weakenings);
  }

  public List<Offer> all() {
    return Lists.concat(shown(), folded);
  }
}
