package gr1.ui.tests;

import gr1.ui.ids.Ids;
import gr1.ui.tests.support.TestProject;
import gr1.ui.tests.support.Wait;
import gr1.ui.tests.support.Widgets;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PartInitException;

/** Reads and works the Repairs view through its widgets. */
final class RepairsViewDriver {
  private final IViewPart view;
  private final Control root;

  RepairsViewDriver() throws PartInitException {
    view = TestProject.page().showView(Ids.REPAIRS_VIEW);
    root = Widgets.of(view);
    Wait.forEvents();
  }

  String status() {
    return Widgets.first(root, Link.class).getText();
  }

  void awaitStatus(String part) {
    Wait.until("the status to say: " + part, () -> status().contains(part));
  }

  void followLink() {
    Widgets.first(root, Link.class).notifyListeners(SWT.Selection, new Event());
  }

  List<String> column(int index) {
    return Stream.of(table().getItems()).map(item -> item.getText(index)).toList();
  }

  List<String> formulas() {
    return column(1);
  }

  void select(int row) {
    table().setSelection(row);
    table().notifyListeners(SWT.Selection, new Event());
    Wait.forEvents();
  }

  /** The lines below the status, as far as they are shown. */
  List<String> links() {
    return Widgets.all(root, Link.class).stream()
        .skip(1)
        .filter(Link::getVisible)
        .map(Link::getText)
        .toList();
  }

  void followLink(String label) {
    Widgets.all(root, Link.class).stream()
        .filter(link -> link.getText().contains("<a>" + label))
        .findFirst()
        .ifPresent(link -> link.notifyListeners(SWT.Selection, new Event()));
    Wait.forEvents();
  }

  /** Picks the first entry of the button's menu, if it opens one. */
  void press(String label) {
    Button button =
        Widgets.all(root, Button.class).stream()
            .filter(each -> each.getText().equals(label))
            .findFirst()
            .orElseThrow();
    button.notifyListeners(SWT.Selection, new Event());
    button.getMenu().setVisible(false);
    Stream.of(button.getMenu().getItems())
        .limit(1)
        .forEach(item -> item.notifyListeners(SWT.Selection, new Event()));
  }

  void tryAssumption(String text, String answer) {
    Text input = Widgets.first(root, Text.class);
    input.setText(text);
    input.notifyListeners(SWT.DefaultSelection, new Event());
    Wait.until(
        "the answer " + answer,
        () ->
            Widgets.all(root, Label.class).stream()
                .anyMatch(label -> label.getText().startsWith(answer)));
  }

  String preview() {
    return Widgets.first(root, StyledText.class).getText();
  }

  void chooseStrategy(String name) {
    Combo combo = Widgets.first(root, Combo.class);
    combo.select(combo.indexOf(name));
    combo.notifyListeners(SWT.Selection, new Event());
  }

  IAction action(String id) {
    return ((ActionContributionItem)
            view.getViewSite().getActionBars().getToolBarManager().find(id))
        .getAction();
  }

  private Table table() {
    return Widgets.first(root, Table.class);
  }
}
