package gr1.ui.repairs;

import static gr1.ui.analysis.EclipseHost.SERVICE;

import gr1.service.edit.Offer;
import gr1.service.edit.Preview;
import gr1.service.findings.RepairMenu;
import gr1.service.findings.Step;
import gr1.ui.analysis.SpecFile;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;

/** The service's repair menu as quick fixes, for the Problems view and for Ctrl+1. */
public final class RepairResolutions implements IMarkerResolutionGenerator2 {
  @Override
  public boolean hasResolutions(IMarker marker) {
    return true;
  }

  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    return SpecFile.of(marker)
        .map(file -> of(file, marker.getAttribute(IMarker.CHAR_START, -1)))
        .orElse(List.of())
        .toArray(IMarkerResolution[]::new);
  }

  /** The offset is where the fix was asked for. */
  public static List<QuickFixEntry> of(SpecFile file, int offset) {
    RepairMenu menu = SERVICE.repairMenu(file, offset).orElse(null);
    if (menu == null) {
      return List.of();
    }
    List<QuickFixEntry> entries = new ArrayList<>();
    for (Offer offer : menu.offers()) {
      entries.add(entry(offer, menu.offers().size() - entries.size()));
    }
    Step last = menu.last();
    String icon = last.kind() == Step.Kind.REPAIRS ? "repairs" : "check";
    Runnable take = () -> Steps.take(last.kind(), file);
    entries.add(
        new QuickFixEntry(last.label(), "", escape(menu.explanation()), null, icon, 0, take));
    return entries;
  }

  private static QuickFixEntry entry(Offer offer, int relevance) {
    StringBuilder html = new StringBuilder(escape(offer.sentence())).append("<br>");
    offer
        .flaw()
        .ifPresent(
            flaw -> html.append("<b>" + flaw.title() + ".</b> " + flaw.explanation() + "<br>"));
    for (Preview.Line line : Preview.of(offer).lines()) {
      String text = escape(line.marked());
      html.append("<br>").append(line.kind() == Preview.Kind.ADDED ? "<b>" + text + "</b>" : text);
    }

    Runnable apply = () -> OfferApplier.apply(offer);
    return new QuickFixEntry(
        RepairMenu.label(offer),
        offer.sentence(),
        html.toString(),
        null,
        RepairTable.icon(offer),
        relevance,
        apply);
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
