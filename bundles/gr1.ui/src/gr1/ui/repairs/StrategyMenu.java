package gr1.ui.repairs;

import gr1.core.repair.RepairOptions.Strategy;
import gr1.ui.analysis.Refresher;
import gr1.ui.preferences.Preferences;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Shows and sets the preferred strategy. It fills two cells of a grid. */
final class StrategyMenu {
  private StrategyMenu() {}

  static void create(Composite parent, Runnable whenChosen) {
    Label label = new Label(parent, SWT.NONE);
    label.setText("Strategy:");
    GridDataFactory.swtDefaults().applyTo(label);
    Combo combo = new Combo(parent, SWT.READ_ONLY);
    combo.setItems(Stream.of(Strategy.values()).map(Preferences::spelling).toArray(String[]::new));
    combo.setToolTipText("Which refinements the search follows. Choosing one searches anew.");
    combo.addListener(
        SWT.Selection,
        event -> {
          Preferences.setStrategy(Strategy.values()[combo.getSelectionIndex()]);
          whenChosen.run();
        });
    Runnable showPreferred = () -> combo.setText(Preferences.spelling(Preferences.strategy()));
    showPreferred.run();
    IPropertyChangeListener preferences = event -> Refresher.later(combo, showPreferred);
    Preferences.store().addPropertyChangeListener(preferences);
    combo.addDisposeListener(
        event -> Preferences.store().removePropertyChangeListener(preferences));
  }
}
