package gr1.ui.play;

import gr1.core.spec.Player;
import gr1.core.spec.Variable;
import gr1.core.strategy.Simulation;
import gr1.core.strategy.Turn;
import gr1.export.picture.ColorRole;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;

/** The steps of a play, a row to each, in the colours of inputs and outputs. */
final class TraceTable {
  /** Pixels around a cell's text, which no platform tells. */
  private static final int PADDING = 18;

  private final Table table;
  private final Player user;
  private final String title;
  private final BiFunction<Simulation, Turn, String> note;

  /** The complete steps that have a row. Their rows are kept, as filling a table is slow. */
  private List<Turn> listed = List.of();

  /** What each column needs so far. GTK reports a wrong width until it has drawn the column. */
  private int[] widths = new int[0];

  TraceTable(
      Composite parent, Player user, String title, BiFunction<Simulation, Turn, String> note) {
    this.user = user;
    this.title = title;
    this.note = note;
    table = new Table(parent, SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
  }

  void show(@Nullable Simulation play) {
    List<Turn> played = play == null ? List.of() : play.played();
    int kept = 0;
    while (kept < Math.min(listed.size(), played.size())
        && listed.get(kept).equals(played.get(kept))) {
      kept++;
    }
    table.setItemCount(kept);
    listed = played;
    if (play == null) {
      Stream.of(table.getColumns()).forEach(TableColumn::dispose);
      return;
    }
    List<Variable> variables = play.opponent().variables();
    GC gc = new GC(table);
    try {
      if (table.getColumnCount() == 0) {
        createColumns(row("Step", title, variables, Variable::name), gc);
      }
      for (int step = kept; step < play.turns().size(); step++) {
        add(play, step, variables, gc);
      }
    } finally {
      gc.dispose();
    }
    table.showItem(table.getItem(table.getItemCount() - 1));
  }

  private void createColumns(String[] titles, GC gc) {
    widths = new int[titles.length];
    // Some themes set headers in bold.
    gc.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    for (int i = 0; i < titles.length; i++) {
      new TableColumn(table, SWT.LEFT).setText(LegacyActionTools.escapeMnemonics(titles[i]));
      widen(i, gc.stringExtent(titles[i]).x);
    }
    gc.setFont(table.getFont());
  }

  /** An open step shows the environment's move, or else in grey what the picks would lead to. */
  private void add(Simulation play, int step, List<Variable> variables, GC gc) {
    Turn turn = play.turns().get(step);
    boolean open = step == play.played().size();
    boolean unanswered = open && user == Player.SYSTEM;
    boolean noted = user == Player.SYSTEM ? !open || play.isOver() : !turn.values().isEmpty();
    String[] cells =
        row(
            String.valueOf(step + 1),
            noted ? note.apply(play, turn) : "",
            variables,
            v ->
                turn.values().containsKey(v) && (v.isInput() || !unanswered)
                    ? turn.value(v).text()
                    : "");
    TableItem item = new TableItem(table, SWT.NONE);
    item.setText(cells);
    int first = cells.length - variables.size();
    for (int i = 0; i < cells.length; i++) {
      if (open && !unanswered) {
        item.setForeground(i, color(ColorRole.LINE));
      } else if (i >= first) {
        item.setForeground(
            i, color(variables.get(i - first).isInput() ? ColorRole.INPUT : ColorRole.OUTPUT));
      }
      widen(i, gc.stringExtent(cells[i]).x);
    }
  }

  private void widen(int column, int textWidth) {
    if (widths[column] < textWidth + PADDING) {
      widths[column] = textWidth + PADDING;
      table.getColumn(column).setWidth(widths[column]);
    }
  }

  private Color color(ColorRole role) {
    return ThemeColors.of(role, ThemeColors.isDark(table));
  }

  private static String[] row(
      String step, String note, List<Variable> variables, Function<Variable, String> cell) {
    return Stream.concat(Stream.of(step, note), variables.stream().map(cell))
        .toArray(String[]::new);
  }
}
