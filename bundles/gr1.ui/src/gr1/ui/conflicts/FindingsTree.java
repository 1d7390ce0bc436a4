package gr1.ui.conflicts;

import gr1.core.spec.Span;
import gr1.service.findings.DiagnosisOutline;
import gr1.ui.icons.Icons;
import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.TreeColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;

/** The findings. Only rows that have changed are written, so that streaming moves nothing. */
final class FindingsTree {
  /** Later rows start closed, as there can be hundreds of conflicts. */
  private static final int OPEN_ROWS = 4;

  private final Composite frame;
  private final Tree tree;
  private List<DiagnosisOutline.Row> shown = List.of();

  /** The listener gets the place of a selected row, and whether the user wants to go there. */
  FindingsTree(Composite parent, BiConsumer<Span, Boolean> reveal) {
    frame = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(frame);
    TreeColumnLayout layout = new TreeColumnLayout();
    frame.setLayout(layout);
    tree = new Tree(frame, SWT.SINGLE | SWT.FULL_SELECTION);
    layout.setColumnData(new TreeColumn(tree, SWT.LEFT), new ColumnWeightData(1, 200));
    layout.setColumnData(new TreeColumn(tree, SWT.LEFT), new ColumnWeightData(4, 200));
    for (int type : new int[] {SWT.Selection, SWT.DefaultSelection}) {
      tree.addListener(
          type,
          event -> {
            if (event.item != null && event.item.getData() instanceof Span span) {
              reveal.accept(span, type == SWT.DefaultSelection);
            }
          });
    }
  }

  boolean setFocus() {
    return tree.setFocus();
  }

  void show(List<DiagnosisOutline.Row> rows) {
    frame.setVisible(!rows.isEmpty());
    while (tree.getItemCount() > rows.size()) {
      tree.getItem(tree.getItemCount() - 1).dispose();
    }
    for (int i = 0; i < rows.size(); i++) {
      if (i >= shown.size() || !shown.get(i).equals(rows.get(i))) {
        TreeItem item = i < tree.getItemCount() ? tree.getItem(i) : new TreeItem(tree, SWT.NONE);
        fill(item, rows.get(i));
        item.setExpanded(i < OPEN_ROWS && rows.get(i).isHeading());
      }
    }
    shown = rows;
  }

  private static void fill(TreeItem item, DiagnosisOutline.Row row) {
    item.setImage(row.icon().isEmpty() ? null : Icons.image(row.icon()));
    item.setText(new String[] {row.text(), row.detail()});
    item.setData(row.span());
    item.removeAll();
    row.children().forEach(child -> fill(new TreeItem(item, SWT.NONE), child));
  }
}
