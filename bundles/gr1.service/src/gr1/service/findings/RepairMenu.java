package gr1.service.findings;

import gr1.service.analysis.FileAnalysis;
import gr1.service.edit.Offer;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The quick fix list of an unrealizable file.
 *
 * @param offers the best repairs and weakenings
 * @param last the entry after them, which says how the search stands
 * @param explanation what is shown beside that entry
 */
public record RepairMenu(List<Offer> offers, Step last, String explanation) {
  /** A pop-up list shows this many, and the last entry, without scrolling. */
  private static final int SHOWN = 5;

  /** An offer can change dozens of guarantees, and the preview beside the list has them all. */
  private static final int MAX_LABEL = 140;

  /** Of each kind, where there are both. */
  private static final int EACH = 3;

  /** Empty unless the file is unrealizable. The offset is that of the caret, or negative. */
  public static Optional<RepairMenu> of(FileAnalysis analysis, int offset) {
    if (analysis.status() != FileAnalysis.Status.UNREALIZABLE) {
      return Optional.empty();
    } else if (analysis.outdated()) {
      String why = "Repairs are proven for the saved text, and the text has changed since.";
      return Optional.of(new RepairMenu(List.of(), Step.SAVE, why));
    }
    OfferList all = OfferList.of(analysis);
    List<Offer> repairs =
        all.repairs().stream().limit(all.weakenings().isEmpty() ? SHOWN : EACH).toList();
    List<Offer> weakenings =
        all.weakenings().stream()
            .sorted(
                Comparator.comparing(OfferList::drops)
                    .thenComparing(each -> each.flaw().isPresent())
                    .thenComparing(each -> !changes(each, offset)))
            .limit(Math.max(EACH, SHOWN - repairs.size()))
            .toList();
    List<Offer> best = new OfferList(repairs, weakenings, List.of()).byKind();
    Step view = new Step(Step.Kind.REPAIRS, lastLabel(analysis, best.isEmpty()));
    return Optional.of(new RepairMenu(best, view, SearchStatus.of(analysis).sentence()));
  }

  private static boolean changes(Offer offer, int offset) {
    return offer instanceof Offer.Weaken weaken
        && weaken.weakening().relaxations().stream()
            .map(each -> each.guarantee().span())
            .anyMatch(span -> span.offset() <= offset && offset <= span.end());
  }

  public static String label(Offer offer) {
    return action(offer) + offer.flaw().map(flaw -> "  (" + flaw.adjective() + ")").orElse("");
  }

  /** What picking the offer does, as in "Assume GF ready" or "Weaken served: only if ready". */
  public static String action(Offer offer) {
    String formulas = offer.formulas();
    if (offer instanceof Offer.Assume) {
      return "Assume " + formulas;
    }
    String action =
        formulas.startsWith("drop ") ? formulas.replaceFirst("drop", "Drop") : "Weaken " + formulas;
    return action.length() > MAX_LABEL ? action.substring(0, MAX_LABEL) + "…" : action;
  }

  private static String lastLabel(FileAnalysis analysis, boolean none) {
    FileAnalysis.Search search = analysis.search();
    if (analysis.isSearching()) {
      return (none ? "Still searching for repairs" : "Still searching for more")
          + ": watch in the Repairs view";
    } else if (search.isHopeless()) {
      return "No assumption can help: see why in the Repairs view";
    }
    return none ? "No repair found: search longer in the Repairs view" : "Show the Repairs view";
  }
}
