package gr1.ui.repairs;

import gr1.core.repair.Repair;
import gr1.ui.analysis.Analyses;
import gr1.ui.analysis.Analysis;
import gr1.ui.analysis.SpecFile;
import gr1.ui.check.Checks;
import gr1.ui.ids.Ids;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.ITextEditor;

/** The quick fix list of an unrealizable file: its best repairs, then how the search stands. */
final class Fixes {
  private static final int SHOWN = 5;

  private Fixes() {}

  /** Starts the search if none has run, and does not wait for it. */
  static List<Fix> of(SpecFile file) {
    Checks.ensureSearched(file);
    Analysis analysis = Analyses.get(file);
    if (analysis.status() != Analysis.Status.UNREALIZABLE) {
      return List.of();
    } else if (analysis.outdated()) {
      String why = "Repairs are proven for the saved text, and the text has changed since.";
      return List.of(
          new Fix("Save and check again", "", why, "check", 0, () -> SpecEditors.save(file)));
    }
    List<Fix> fixes = new ArrayList<>();
    for (Offer offer : Offer.in(analysis).stream().limit(SHOWN).toList()) {
      fixes.add(fix(offer, SHOWN - fixes.size()));
    }
    String html = escape(Standing.of(analysis).sentence());
    fixes.add(new Fix(lastLabel(analysis), "", html, "repairs", 0, () -> showView(file)));
    return fixes;
  }

  private static Fix fix(Offer offer, int relevance) {
    Repair repair = offer.repair();
    String label = "Assume " + offer.formulas() + (repair.blockable() ? "  (blockable)" : "");
    String warning = repair.blockable() ? "<br><b>Blockable.</b> " + Repair.BLOCKABLE_WARNING : "";
    String preview =
        Preview.of(offer).lines().stream()
            .map(
                line ->
                    line.added() ? "<b>" + escape(line.marked()) + "</b>" : escape(line.marked()))
            .collect(Collectors.joining("<br>"));
    String html = escape(repair.sentence()) + warning + "<br><br>" + preview;
    return new Fix(
        label,
        repair.sentence(),
        html,
        repair.blockable() ? "blockable" : "repair",
        relevance,
        offer::apply);
  }

  private static String lastLabel(Analysis analysis) {
    boolean none = analysis.search().repairs().isEmpty();
    if (analysis.search().running()) {
      return (none ? "Still searching for repairs" : "Still searching for more")
          + ": watch in the Repairs view";
    } else if (Standing.isHopeless(analysis)) {
      return "No assumption can help: see why in the Repairs view";
    }
    return none ? "No repair found: search longer in the Repairs view" : "Show the Repairs view";
  }

  private static void showView(SpecFile file) {
    SpecEditors.open(file).ifPresent(Fixes::showView);
  }

  private static void showView(ITextEditor editor) {
    try {
      editor.getSite().getPage().showView(Ids.REPAIRS_VIEW);
    } catch (PartInitException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
    }
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
