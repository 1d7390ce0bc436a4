package gr1.ui.commands;

import static gr1.ui.analysis.EclipseHost.SERVICE;

import gr1.ui.analysis.SpecFile;
import gr1.ui.build.SpecFiles;
import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** Checks the selected files and folders, or else the file in the active editor. */
public final class CheckHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    List<IResource> selected = Selected.resources(event);
    IEditorInput input = HandlerUtil.getActiveEditorInput(event);
    if (selected.isEmpty() && input != null) {
      SpecFile.of(input).ifPresent(SERVICE::check);
    }
    try {
      for (IResource resource : selected) {
        SpecFiles.in(resource).forEach(SERVICE::check);
      }
    } catch (CoreException e) {
      throw new ExecutionException("Cannot list the specifications", e);
    }
    return null;
  }
}
