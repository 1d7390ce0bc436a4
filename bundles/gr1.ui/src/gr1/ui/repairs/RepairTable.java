package gr1.ui.repairs;

import gr1.core.repair.Repair;
import gr1.service.edit.Change;
import gr1.service.edit.Offer;
import gr1.service.findings.RepairMenu;
import gr1.ui.icons.Icons;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnLayoutData;
import org.eclipse.jface.viewers.ColumnPixelData;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;

/**
 * The ranked repairs and weakenings. Rows are rewritten in place, so that streaming does not move
 * the scroll.
 */
final class RepairTable {
  /** Cut from each sentence, because the column's title says it and space is short. */
  private static final String OPENING = "^(The environment must ensure that|The guarantee( on)?) ";

  private static final ColumnLayoutData WORDS = new ColumnWeightData(6, 120);
  private static final ColumnLayoutData HIDDEN = new ColumnPixelData(0, false, false);

  private final TableColumnLayout layout = new TableColumnLayout();
  private final Table table;
  private final TableColumn sentences;
  private List<Offer> offers = List.of();
  private boolean previewing;

  RepairTable(Composite parent) {
    Composite frame = new Composite(parent, SWT.NONE);
    frame.setLayout(layout);
    table = new Table(frame, SWT.SINGLE | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    column(
        "Rank",
        SWT.LEFT,
        pixels(8),
        "Of each kind, the likeliest to be what you meant comes first");
    column(
        "Change",
        SWT.LEFT,
        new ColumnWeightData(5, 120),
        "Select a change to preview it, double-click to apply it");
    column("Size", SWT.RIGHT, pixels(6), "How many times the assumptions read a variable");
    column(
        "Weakness", SWT.RIGHT, pixels(12), "The share of the environment's behaviour that is left");
    sentences = column("Asks of the environment, or gives up", SWT.LEFT, WORDS, "In plain words");
  }

  private ColumnLayoutData pixels(int characters) {
    GC gc = new GC(table);
    int width = (int) (gc.getFontMetrics().getAverageCharacterWidth() * characters);
    gc.dispose();
    return new ColumnPixelData(width, true, true);
  }

  private TableColumn column(String title, int alignment, ColumnLayoutData width, String tip) {
    TableColumn column = new TableColumn(table, alignment);
    column.setText(title);
    column.setToolTipText(tip);
    layout.setColumnData(column, width);
    return column;
  }

  /** The preview has the sentence, so beside it the changes get that column's room. */
  void setPreviewing(boolean now) {
    if (now != previewing) {
      previewing = now;
      layout.setColumnData(sentences, now ? HIDDEN : WORDS);
      table.requestLayout();
    }
  }

  Composite frame() {
    return table.getParent();
  }

  Table control() {
    return table;
  }

  /** The offer in the selected row, as it is on the screen. */
  Optional<Offer> selected() {
    int row = table.getSelectionIndex();
    return row < 0 ? Optional.empty() : Optional.of(offers.get(row));
  }

  /** A selected weakening stays selected by itself. The service keeps the selected repair. */
  void show(List<Offer> next, @Nullable Repair selected) {
    Optional<Change> change = selected().filter(Offer.Weaken.class::isInstance).map(Offer::change);
    table.setItemCount(next.size());
    int selectedRow = -1;
    for (int row = 0; row < next.size(); row++) {
      Object content = content(next.get(row));
      if (row >= offers.size() || !content(offers.get(row)).equals(content)) {
        fill(table.getItem(row), row + 1, next.get(row));
      }
      boolean wanted =
          selected == null
              ? change.equals(Optional.of(next.get(row).change()))
              : content.equals(selected);
      selectedRow = wanted ? row : selectedRow;
    }
    offers = next;
    if (selectedRow < 0) {
      table.deselectAll();
    } else if (selectedRow != table.getSelectionIndex()) {
      table.setSelection(selectedRow);
    }
  }

  /** To compare whole offers would walk their specifications. */
  private static Object content(Offer offer) {
    return offer instanceof Offer.Assume assume
        ? assume.repair()
        : ((Offer.Weaken) offer).weakening();
  }

  static String icon(Offer offer) {
    return offer.flaw().isPresent()
        ? "blockable"
        : offer instanceof Offer.Assume ? "repair" : "weaken";
  }

  private static void fill(TableItem item, int rank, Offer offer) {
    Repair repair = offer instanceof Offer.Assume assume ? assume.repair() : null;
    item.setImage(Icons.image(icon(offer)));
    item.setText(
        new String[] {
          String.valueOf(rank),
          repair == null ? RepairMenu.action(offer) : offer.formulas(),
          repair == null ? "" : String.valueOf(repair.literals()),
          repair == null ? "" : String.format(Locale.ROOT, "%.1f%%", 100 * repair.weakness()),
          offer
                  .flaw()
                  .map(flaw -> flaw.title() + ": ")
                  .orElse(repair != null && repair.variant() ? "Variant: " : "")
              + offer.sentence().replaceFirst(OPENING, "")
        });
  }
}
