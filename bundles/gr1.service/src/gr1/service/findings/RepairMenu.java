package gr1.service.findings;

import gr1.service.analysis.FileAnalysis;
import gr1.service.edit.Offer;
import java.util.List;
import java.util.Optional;

/**
 * The quick fix list of an unrealizable file.
 *
 * @param offers the best repairs
 * @param last the entry after them, which says how the search stands
 * @param explanation what is shown beside that entry
 */
public record RepairMenu(List<Offer> offers, Step last, String explanation) {
  /** A pop-up list shows this many, and the last entry, without scrolling. */
  private static final int SHOWN = 5;

  /** Empty unless the file is unrealizable. */
  public static Optional<RepairMenu> of(FileAnalysis analysis) {
    if (analysis.status() != FileAnalysis.Status.UNREALIZABLE) {
      return Optional.empty();
    } else if (analysis.outdated()) {
      String why = "Repairs are proven for the saved text, and the text has changed since.";
      return Optional.of(new RepairMenu(List.of(), Step.SAVE, why));
    }
    List<Offer> best =
        Offer.in(analysis).stream()
            .limit(Math.min(SHOWN, Folding.of(analysis.search().repairs()).shown()))
            .toList();
    Step view = new Step(Step.Kind.REPAIRS, lastLabel(analysis.search()));
    return Optional.of(new RepairMenu(best, view, SearchStatus.of(analysis).sentence()));
  }

  public static String label(Offer offer) {
    return "Assume "
        + offer.formulas()
        + offer.repair().flaw().map(flaw -> "  (" + flaw.adjective() + ")").orElse("");
  }

  private static String lastLabel(FileAnalysis.Search search) {
    boolean none = search.repairs().isEmpty();
    if (search.running()) {
      return (none ? "Still searching for repairs" : "Still searching for more")
          + ": watch in the Repairs view";
    } else if (search.isHopeless()) {
      return "No assumption can help: see why in the Repairs view";
    }
    return none ? "No repair found: search longer in the Repairs view" : "Show the Repairs view";
  }
}
