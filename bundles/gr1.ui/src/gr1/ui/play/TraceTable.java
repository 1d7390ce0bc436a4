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
    if (table.getColumnCount() == 0) {
      for (String text : row("Step", title, variables, Variable::name)) {
        TableColumn column = new TableColumn(table, SWT.LEFT);
        column.setText(LegacyActionTools.escapeMnemonics(text));
        column.pack();
      }
    }
    GC gc = new GC(table);
    try {
      for (int step = kept; step < play.turns().size(); step++) {
        add(play, step, variables, gc);
      }
    } finally {
      gc.dispose();
    }
    table.showItem(table.getItem(table.getItemCount() - 1));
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
      TableColumn column = table.getColumn(i);
      int needed = gc.stringExtent(cells[i]).x + PADDING;
      if (column.getWidth() < needed) {
        column.setWidth(needed);
      }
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
