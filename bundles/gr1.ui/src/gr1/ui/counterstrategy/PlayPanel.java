package gr1.ui.counterstrategy;

import gr1.core.explain.Duel;
import gr1.core.explain.Fact;
import gr1.core.explain.State;
import gr1.core.limit.Budget;
import gr1.core.spec.Variable;
import java.util.List;
import java.util.function.BiFunction;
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

/** The user's side of a duel: the outputs to pick, and the trace so far. */
final class PlayPanel extends Composite {
  private final Consumer<BiFunction<Duel, Budget, Duel>> onMove;
  private final Sentence status;
  private final OutputPicker picker;
  private final Table trace;
  private final Button answer;
  private final Button back;
  private final Button restart;

  PlayPanel(Composite parent, Consumer<BiFunction<Duel, Budget, Duel>> onMove) {
    super(parent, SWT.NONE);
    this.onMove = onMove;
    GridLayoutFactory.fillDefaults().margins(4, 4).spacing(4, 4).applyTo(this);
    status = new Sentence(this);
    SashForm sash = new SashForm(this, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(sash);
    picker =
        new OutputPicker(
            sash,
            (output, code) -> onMove.accept((duel, budget) -> duel.pick(output, code, budget)));
    trace = new Table(sash, SWT.FULL_SELECTION);
    trace.setHeaderVisible(true);
    trace.setLinesVisible(true);
    sash.setWeights(2, 3);
    Composite buttons = new Composite(this, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(buttons);
    answer = button(buttons, "Answer", Duel::answer);
    back = button(buttons, "Step Back", (duel, budget) -> duel.back());
    restart = button(buttons, "Restart", (duel, budget) -> duel.restart());
  }

  private Button button(Composite parent, String text, BiFunction<Duel, Budget, Duel> move) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.addListener(SWT.Selection, event -> onMove.accept(move));
    return button;
  }

  void show(@Nullable Duel duel) {
    answer.setEnabled(duel != null && !duel.isOver());
    back.setEnabled(duel != null && duel.trace().size() > 1);
    restart.setEnabled(back.getEnabled());
    picker.show(duel == null ? List.of() : duel.choices());
    status.say(duel == null ? "" : duel.sentence());
    trace.removeAll();
    if (duel == null) {
      Stream.of(trace.getColumns()).forEach(TableColumn::dispose);
    } else {
      fillTrace(duel);
    }
  }

  private void fillTrace(Duel duel) {
    List<Variable> variables = duel.variables();
    if (trace.getColumnCount() == 0) {
      for (String title : row("Step", "State", variables, Variable::name)) {
        new TableColumn(trace, SWT.LEFT).setText(title);
      }
    }
    for (Duel.Step step : duel.trace()) {
      String number = String.valueOf(trace.getItemCount() + 1);
      String state = step.state().map(State::name).orElse("");
      new TableItem(trace, SWT.NONE)
          .setText(row(number, state, variables, v -> step.value(v).map(Fact::value).orElse("")));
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
