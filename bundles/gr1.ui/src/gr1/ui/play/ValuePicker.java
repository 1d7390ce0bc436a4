package gr1.ui.play;

import gr1.core.explain.graph.Fact;
import gr1.core.spec.Variable;
import gr1.core.strategy.Simulation;
import gr1.core.strategy.ValueSet;
import gr1.export.picture.Captions;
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

/** A drop-down list of the legal values of each variable that has several, and then the others. */
final class ValuePicker extends ScrolledComposite {
  /** A longer list is slow to fill and to scroll, so it is cut here and takes a typed value. */
  private static final int LISTED = 200;

  private final Composite content;
  private final Composite grid;
  private final WrappingLabel forced;
  private final ObjLongConsumer<Variable> onPick;
  private final Map<Variable, Combo> combos = new LinkedHashMap<>();
  private List<Simulation.Choice> free = List.of();

  ValuePicker(Composite parent, ObjLongConsumer<Variable> onPick) {
    super(parent, SWT.V_SCROLL);
    this.onPick = onPick;
    content = new Composite(this, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(2, 0).applyTo(content);
    grid = new Composite(content, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(6, 2).applyTo(grid);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(grid);
    forced = new WrappingLabel(content);
    setContent(content);
    setExpandHorizontal(true);
    setExpandVertical(true);
    setShowFocusedControl(true);
    addListener(SWT.Resize, event -> measure());
  }

  void show(List<Simulation.Choice> choices) {
    free = choices.stream().filter(choice -> !choice.isForced()).toList();
    List<Variable> variables = free.stream().map(choice -> choice.legal().variable()).toList();
    // The lists stay while they can, and with them the focus and the scrolling.
    if (!variables.equals(List.copyOf(combos.keySet()))) {
      Stream.of(grid.getChildren()).forEach(Control::dispose);
      combos.clear();
      variables.forEach(variable -> combos.put(variable, createCombo(variable)));
    }
    int i = 0;
    for (Combo combo : combos.values()) {
      fill(combo, free.get(i++));
    }
    List<Fact> rest =
        choices.stream()
            .filter(Simulation.Choice::isForced)
            .<Fact>map(choice -> new Fact.Values(choice.picked()))
            .toList();
    forced.say(rest.isEmpty() ? "" : "Forced: " + Captions.join(rest));
    content.layout(true, true);
    measure();
  }

  int neededHeight() {
    return content.computeSize(getClientArea().width, SWT.DEFAULT).y;
  }

  private void measure() {
    setMinHeight(neededHeight());
  }

  private Combo createCombo(Variable variable) {
    Label name = new Label(grid, SWT.NONE);
    name.setText(LegacyActionTools.escapeMnemonics(variable.name()));
    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(name);
    boolean typed = variable.domain().size() > LISTED;
    Combo combo = new Combo(grid, typed ? SWT.DROP_DOWN : SWT.READ_ONLY);
    GridDataFactory.fillDefaults().applyTo(combo);
    combo.addListener(SWT.Selection, event -> picked(variable, combo));
    if (typed) {
      combo.addListener(SWT.DefaultSelection, event -> picked(variable, combo));
      combo.addListener(SWT.FocusOut, event -> picked(variable, combo));
    }
    // Scrolling past a list must not pick from it.
    combo.addListener(
        SWT.MouseVerticalWheel,
        event -> {
          event.doit = false;
          setOrigin(0, getOrigin().y - event.count * combo.getTextHeight() / 2);
        });
    return combo;
  }

  private static void fill(Combo combo, Simulation.Choice choice) {
    ValueSet legal = choice.legal();
    String[] items = legal.codes().limit(LISTED).mapToObj(legal::print).toArray(String[]::new);
    if (!List.of(items).equals(List.of(combo.getItems()))) {
      combo.setItems(items);
    }
    combo.setText(choice.picked().text());
    combo.setToolTipText(
        LegacyActionTools.escapeMnemonics(legal.variable().name()) + ": " + legal.text());
  }

  private void picked(Variable variable, Combo combo) {
    for (Simulation.Choice choice : free) {
      if (choice.legal().variable().equals(variable)) {
        choice
            .legal()
            .codeOf(combo.getText().strip())
            .ifPresentOrElse(code -> onPick.accept(variable, code), () -> fill(combo, choice));
      }
    }
  }
}
