package gr1.ui.controller;

import gr1.export.code.CodeFormat;
import gr1.export.trace.TraceFormat;
import gr1.ui.icons.Icons;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IActionBars;

/** The export button in the view's tool bar, and its menu. */
final class ExportMenu {
  private final MenuManager menu = new MenuManager();
  private final List<IAction> traces = new ArrayList<>();
  private final IAction button;

  ExportMenu(
      Control owner, IActionBars bars, Consumer<CodeFormat> onCode, Consumer<TraceFormat> onTrace) {
    for (CodeFormat format : CodeFormat.values()) {
      menu.add(
          action("Export Controller as " + format.title() + "...", () -> onCode.accept(format)));
    }
    menu.add(new Separator());
    for (TraceFormat format : TraceFormat.values()) {
      traces.add(action("Export Trace as " + format.title() + "...", () -> onTrace.accept(format)));
    }
    traces.forEach(menu::add);
    button =
        action(
            "Export the Controller or Its Trace",
            () -> menu.createContextMenu(owner).setVisible(true));
    button.setImageDescriptor(Icons.descriptor("export"));
    button.setEnabled(false);
    bars.getToolBarManager().add(button);
    owner.addDisposeListener(event -> menu.dispose());
  }

  void enable(boolean controller, boolean trace) {
    button.setEnabled(controller);
    traces.forEach(action -> action.setEnabled(trace));
  }

  private static IAction action(String text, Runnable effect) {
    return new Action(text) {
      @Override
      public void run() {
        effect.run();
      }
    };
  }
}
