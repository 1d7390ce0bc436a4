package gr1.ui.commands;

import gr1.formats.Formats;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.IPath;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** Converts the selected slugs and RATSY files, or asks for one. */
public final class ConvertHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    Shell shell = HandlerUtil.getActiveWorkbenchWindowChecked(event).getShell();
    List<Path> selected =
        Selected.resources(event).stream()
            .map(IResource::getLocation)
            .filter(Objects::nonNull)
            .map(IPath::toPath)
            .filter(Formats::isForeign)
            .toList();
    for (Path source : selected.isEmpty() ? ask(shell) : selected) {
      new ConvertJob(source, shell).schedule();
    }
    return null;
  }

  private static List<Path> ask(Shell shell) {
    FileDialog dialog = new FileDialog(shell, SWT.OPEN);
    dialog.setText("Convert to GR(1)");
    dialog.setFilterNames(new String[] {"slugs and RATSY files"});
    dialog.setFilterExtensions(new String[] {"*.slugsin;*.structuredslugs;*.rat"});
    String chosen = dialog.open();
    return chosen == null ? List.of() : List.of(Path.of(chosen));
  }
}
