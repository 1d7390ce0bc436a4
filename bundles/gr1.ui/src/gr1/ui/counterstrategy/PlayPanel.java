package gr1.ui.counterstrategy;

import gr1.core.explain.graph.State;
import gr1.core.limit.Outcome;
import gr1.core.spec.Variable;
import gr1.core.strategy.Simulation;
import gr1.core.strategy.Turn;
import gr1.service.analysis.Request;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.jspecify.annotations.Nullable;

/** The user's side of a play: the outputs to pick, and the trace so far. */
final class PlayPanel extends Composite {
  /** Something that the user does to the play. */
  interface Action {
    Request<Simulation> apply(Simulation play);
  }

  static final Action REFRESH = play -> budget -> Outcome.of(play);

  private final Consumer<Action> onMove;
  private final WrappingLabel status;
  private final OutputPicker picker;
  private final Table trace;
  private final Button answer;
  private final Button back;
  private final Button restart;

  PlayPanel(Composite parent, Consumer<Action> onMove) {
    super(parent, SWT.NONE);
    this.onMove = onMove;
    GridLayoutFactory.fillDefaults().margins(4, 4).spacing(4, 4).applyTo(this);
    status = new WrappingLabel(this);
    SashForm sash = new SashForm(this, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(sash);
    picker =
        new OutputPicker(
            sash, (output, code) -> onMove.accept(play -> Request.pick(play, output, code)));
    trace = new Table(sash, SWT.FULL_SELECTION);
    trace.setHeaderVisible(true);
    trace.setLinesVisible(true);
    sash.setWeights(2, 3);
    Composite buttons = new Composite(this, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(buttons);
    answer = button(buttons, "Answer", Request::step);
    back = button(buttons, "Step Back", play -> budget -> Outcome.of(play.back()));
    restart = button(buttons, "Restart", play -> budget -> Outcome.of(play.restart()));
  }

  private Button button(Composite parent, String text, Action move) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.addListener(SWT.Selection, event -> onMove.accept(move));
    return button;
  }

  void show(@Nullable Simulation play) {
    answer.setEnabled(play != null && !play.isOver());
    back.setEnabled(play != null && play.turns().size() > 1);
    restart.setEnabled(back.getEnabled());
    picker.show(play == null ? List.of() : play.choices());
    status.say(play == null ? "" : play.sentence());
    trace.removeAll();
    if (play == null) {
      Stream.of(trace.getColumns()).forEach(TableColumn::dispose);
    } else {
      fillTrace(play);
    }
  }

  private void fillTrace(Simulation play) {
    List<Variable> variables = play.opponent().variables();
    if (trace.getColumnCount() == 0) {
      for (String title : row("Step", "State", variables, Variable::name)) {
        new TableColumn(trace, SWT.LEFT).setText(title);
      }
    }
    for (Turn turn : play.turns()) {
      int step = trace.getItemCount() + 1;
      boolean open = step == play.turns().size();
      boolean placed = turn.state().isPresent() && (!open || play.isOver());
      String state = placed ? State.name(turn.state().getAsInt()) : "";
      Function<Variable, String> cell = v -> open && !v.isInput() ? "" : turn.value(v).text();
      new TableItem(trace, SWT.NONE).setText(row(String.valueOf(step), state, variables, cell));
    }
    Stream.of(trace.getColumns()).forEach(TableColumn::pack);
    trace.showItem(trace.getItem(trace.getItemCount() - 1));
  }

  private static String[] row(
      String step, String state, List<Variable> variables, Function<Variable, String> cell) {
    return Stream.concat(Stream.of(step, state), variables.stream().map(cell))
        .toArray(String[]::new);
  }
}
