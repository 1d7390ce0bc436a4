package gr1.ui.counterstrategy;

import gr1.ui.analysis.SpecFile;
import gr1.ui.icons.Icons;
import gr1.ui.play.FileExport;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.IActionBars;
import org.jspecify.annotations.Nullable;

/** The view's tool bar and menus. */
final class GraphActions {
  private final GraphCanvas canvas;
  private final List<IAction> actions = new ArrayList<>();
  private @Nullable SpecFile file;

  GraphActions(GraphCanvas canvas, IActionBars bars) {
    this.canvas = canvas;
    MenuManager context = new MenuManager();
    MenuManager exports = new MenuManager();
    List<IAction> zooms =
        List.of(
            action("Zoom In (+)", "zoom-in", () -> canvas.zoom(GraphCanvas.ZOOM_STEP)),
            action("Zoom Out (-)", "zoom-out", () -> canvas.zoom(1 / GraphCanvas.ZOOM_STEP)),
            action("Fit (0)", "zoom-fit", canvas::fit));
    zooms.forEach(bars.getToolBarManager()::add);
    zooms.forEach(context::add);
    context.add(new Separator());
    for (GraphExport format : GraphExport.values()) {
      IAction export = action("Export as " + format + "...", "export", () -> export(format));
      context.add(export);
      exports.add(export);
    }
    bars.getToolBarManager()
        .add(action("Export", "export", () -> exports.createContextMenu(canvas).setVisible(true)));
    canvas.setMenu(context.createContextMenu(canvas));
    canvas.addDisposeListener(event -> List.of(context, exports).forEach(MenuManager::dispose));
  }

  /** Enables the actions while the graph of a file is shown. */
  void enableFor(@Nullable SpecFile shown) {
    file = shown;
    actions.forEach(action -> action.setEnabled(shown != null));
  }

  private IAction action(String text, String icon, Runnable effect) {
    IAction action =
        new Action(text, Icons.descriptor(icon)) {
          @Override
          public void run() {
            effect.run();
          }
        };
    actions.add(action);
    return action;
  }

  private void export(GraphExport format) {
    if (file != null) {
      FileExport.ask(
              canvas.getShell(),
              "Export the Counterstrategy as " + format,
              file,
              FileExport.nameFor(file, format.extension()))
          .ifPresent(chosen -> format.save(canvas, chosen));
    }
  }
}
