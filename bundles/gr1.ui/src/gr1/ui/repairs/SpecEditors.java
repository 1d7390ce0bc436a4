package gr1.ui.repairs;

import gr1.ui.analysis.SpecFile;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.ITextEditor;

/** Brings a file's editor to the front. Call it on the UI thread. */
public final class SpecEditors {
  private SpecEditors() {}

  public static Optional<ITextEditor> open(SpecFile file) {
    IWorkbenchWindow active = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
    IWorkbenchPage page =
        (active != null ? active : PlatformUI.getWorkbench().getWorkbenchWindows()[0])
            .getActivePage();
    IFile resource = file.resource();
    try {
      IEditorPart editor =
          resource != null
              ? IDE.openEditor(page, resource)
              : IDE.openEditorOnFileStore(page, file.store());
      return Optional.ofNullable(Adapters.adapt(editor, ITextEditor.class));
    } catch (PartInitException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
      return Optional.empty();
    }
  }
}
