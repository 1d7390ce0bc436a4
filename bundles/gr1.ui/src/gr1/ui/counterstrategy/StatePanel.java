package gr1.ui.counterstrategy;

import gr1.core.explain.graph.Fact;
import gr1.core.explain.graph.State;
import gr1.core.spec.Statement;
import gr1.ui.play.WrappingLabel;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** The values of the selected state, and the guarantees that fail there. */
final class StatePanel extends Composite {
  private final WrappingLabel summary;
  private final Table table;
  private List<Statement> core = List.of();

  StatePanel(Composite parent) {
    super(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(4, 4).applyTo(this);
    summary = new WrappingLabel(this);
    table = new Table(this, SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(table);
    Stream.of("Role", "Name", "Value").forEach(s -> new TableColumn(table, SWT.LEFT).setText(s));
  }

  /** The guarantees to list while no state is selected. */
  void setCore(List<Statement> statements) {
    core = statements;
  }

  void show(Optional<State> selection) {
    summary.say(
        selection
            .map(State::sentence)
            .orElse("Select a state to see its values and what fails there."));
    table.removeAll();
    selection.ifPresentOrElse(this::fill, () -> statements("core", core));
    Stream.of(table.getColumns()).forEach(TableColumn::pack);
  }

  private void fill(State state) {
    statements(state.kind() == State.Kind.LOOP ? "starved" : "conflicts", state.failing());
    rows("environment", state.inputs());
    rows("system", state.outputs());
    rows("also holds", state.others());
  }

  private void statements(String role, List<Statement> statements) {
    statements.forEach(statement -> row(role, statement.label(), statement.text()));
  }

  private void rows(String role, List<Fact> facts) {
    facts.forEach(fact -> row(role, fact.subject(), fact.value()));
  }

  private void row(String... cells) {
    new TableItem(table, SWT.NONE).setText(cells);
  }
}
