package gr1.ui.counterstrategy;

import gr1.core.graph.Duel;
import gr1.core.graph.Fact;
import gr1.core.spec.Variable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ObjLongConsumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;

/** A drop-down list for each output, which holds its legal values alone. */
final class OutputPicker extends ScrolledComposite {
  /** An output with more values than this also takes a typed one. */
  private static final int LISTED = 200;

  private final Composite grid;
  private final ObjLongConsumer<Variable> onPick;
  private final Map<Variable, Combo> combos = new LinkedHashMap<>();
  private List<Duel.Choice> shown = List.of();

  OutputPicker(Composite parent, ObjLongConsumer<Variable> onPick) {
    super(parent, SWT.V_SCROLL | SWT.H_SCROLL);
    this.onPick = onPick;
    grid = new Composite(this, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).margins(2, 0).spacing(6, 2).applyTo(grid);
    setContent(grid);
    setExpandHorizontal(true);
    setExpandVertical(true);
    setShowFocusedControl(true);
  }

  void show(List<Duel.Choice> choices) {
    shown = choices;
    List<Variable> outputs = choices.stream().map(choice -> choice.legal().variable()).toList();
    // The lists stay from step to step, and with them the focus and the scrolling.
    if (!outputs.equals(List.copyOf(combos.keySet()))) {
      Stream.of(grid.getChildren()).forEach(Control::dispose);
      combos.clear();
      outputs.forEach(output -> combos.put(output, createCombo(output)));
    }
    int i = 0;
    for (Combo combo : combos.values()) {
      fill(combo, choices.get(i++));
    }
    setMinSize(grid.computeSize(SWT.DEFAULT, SWT.DEFAULT));
    grid.layout();
  }

  private Combo createCombo(Variable output) {
    new Label(grid, SWT.NONE).setText(LegacyActionTools.escapeMnemonics(output.name()));
    Combo combo = new Combo(grid, output.domain().size() > LISTED ? SWT.DROP_DOWN : SWT.READ_ONLY);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(combo);
    for (int type : new int[] {SWT.Selection, SWT.DefaultSelection, SWT.FocusOut}) {
      combo.addListener(type, event -> picked(output, combo));
    }
    return combo;
  }

  private static void fill(Combo combo, Duel.Choice choice) {
    Fact.Values legal = choice.legal();
    String[] items = legal.each().limit(LISTED).map(Fact::value).toArray(String[]::new);
    if (!List.of(items).equals(List.of(combo.getItems()))) {
      combo.setItems(items);
    }
    combo.setText(choice.picked().value());
    combo.setEnabled(items.length > 1);
    combo.setToolTipText("Legal: " + legal.value());
  }

  private void picked(Variable output, Combo combo) {
    for (Duel.Choice choice : shown) {
      if (choice.legal().variable().equals(output)
          && !combo.getText().equals(choice.picked().value())) {
        choice
            .legal()
            .codeOf(combo.getText().strip())
            .ifPresentOrElse(code -> onPick.accept(output, code), () -> fill(combo, choice));
      }
    }
  }
}
