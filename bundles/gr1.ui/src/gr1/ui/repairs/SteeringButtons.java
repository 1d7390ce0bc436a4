package gr1.ui.repairs;

import static gr1.ui.analysis.EclipseHost.SERVICE;

import gr1.core.repair.Repair;
import gr1.core.spec.Variable;
import gr1.service.analysis.Exclusions;
import gr1.service.edit.Offer;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;

/** Lets the user rule out the selected repair, for a variable in it or for what it claims. */
final class SteeringButtons {
  private final Composite row;
  private final Supplier<Optional<Offer.Assume>> selected;

  SteeringButtons(Composite parent, Supplier<Optional<Offer.Assume>> selected) {
    this.selected = selected;
    row = new Composite(parent, SWT.NONE);
    RowLayoutFactory.fillDefaults().margins(8, 2).spacing(6).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(row);
    button(
        "Not about this variable",
        "Search on for repairs that do not read one of this repair's variables",
        repair -> repair.variables().stream().map(Variable::name).toList(),
        Exclusions::avoiding);
    button(
        "My environment can break this",
        "Search on for repairs that do not imply this assumption",
        Repair::texts,
        Exclusions::rejecting);
  }

  Composite control() {
    return row;
  }

  /** With more than one choice, the button opens a menu of them. */
  private void button(
      String label,
      String tip,
      Function<Repair, List<String>> choices,
      BiFunction<Exclusions, String, Exclusions> exclude) {
    Button button = new Button(row, SWT.PUSH);
    button.setText(label);
    button.setToolTipText(tip);
    button.setMenu(new Menu(button));
    button.addListener(
        SWT.Selection,
        event ->
            selected
                .get()
                .ifPresent(
                    offer ->
                        choose(
                            button,
                            choices.apply(offer.repair()),
                            choice ->
                                SERVICE.steer(offer.file(), old -> exclude.apply(old, choice)))));
  }

  private static void choose(Button button, List<String> choices, Consumer<String> chosen) {
    Menu menu = button.getMenu();
    Stream.of(menu.getItems()).forEach(MenuItem::dispose);
    if (choices.size() == 1) {
      chosen.accept(choices.get(0));
      return;
    }
    for (String choice : choices) {
      MenuItem item = new MenuItem(menu, SWT.PUSH);
      item.setText(LegacyActionTools.escapeMnemonics(choice));
      item.addListener(SWT.Selection, event -> chosen.accept(choice));
    }
    menu.setLocation(button.toDisplay(0, button.getSize().y));
    menu.setVisible(true);
  }
}
