package gr1.ui.play;

import gr1.ui.analysis.SpecFile;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** Asks where an export goes, and writes it in a job. */
public final class FileExport {
  private FileExport() {}

  /** Proposes a name beside the specification. Empty if the user cancels. */
  public static Optional<Path> ask(Shell shell, String title, SpecFile beside, String name) {
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText(title);
    dialog.setFilterPath(String.valueOf(beside.path().getParent()));
    dialog.setFilterExtensions(new String[] {"*" + name.substring(name.lastIndexOf('.')), "*"});
    dialog.setFileName(name);
    dialog.setOverwrite(true);
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  /** The specification's name with another extension. */
  public static String nameFor(SpecFile file, String extension) {
    return file.name().replaceFirst("\\.[^.]*$", extension);
  }

  /** The writer gives a sentence if it fails. */
  public static void schedule(Path file, Supplier<Optional<String>> writer) {
    ICoreRunnable write =
        monitor -> {
          Optional<String> failure = writer.get();
          if (failure.isPresent()) {
            throw new CoreException(Status.error(file.getFileName() + ": " + failure.get()));
          }
          for (IFile resource :
              ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri())) {
            resource.refreshLocal(IResource.DEPTH_ZERO, monitor);
          }
        };
    Job.create("Exporting " + file.getFileName(), write).schedule();
  }
}
