package gr1.ui.commands;

import gr1.formats.Formats;
import gr1.lang.problem.Loaded;
import gr1.lang.problem.Problem;
import gr1.ui.analysis.Refresher;
import gr1.ui.analysis.SpecFile;
import gr1.ui.repairs.SpecEditors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;

/** Writes a .gr1 file beside a slugs or RATSY file, never over another one, and opens it. */
final class ConvertJob extends Job {
  /** As many as a dialog shows without growing past the screen. */
  private static final int MAX_ERRORS = 8;

  private final Path source;
  private final Shell shell;

  ConvertJob(Path source, Shell shell) {
    super("Converting " + source.getFileName());
    this.source = source;
    this.shell = shell;
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    Loaded loaded = Formats.load(source);
    if (loaded.specification() == null) {
      refuse(errors(loaded));
      return Status.OK_STATUS;
    }
    String text = Formats.toGr1(loaded);
    if (monitor.isCanceled()) {
      return Status.CANCEL_STATUS;
    }
    Path target = freeName();
    try {
      Files.writeString(target, text, StandardOpenOption.CREATE_NEW);
      for (IFile file :
          ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(target.toUri())) {
        file.refreshLocal(IResource.DEPTH_ZERO, null);
      }
      Refresher.later(shell, () -> SpecEditors.open(new SpecFile(target, null)));
    } catch (IOException e) {
      refuse(target + " cannot be written.");
    } catch (CoreException e) {
      return e.getStatus();
    }
    return Status.OK_STATUS;
  }

  private Path freeName() {
    String stem = IPath.fromPath(source).removeFileExtension().lastSegment();
    Path target = source.resolveSibling(stem + ".gr1");
    for (int n = 2; Files.exists(target, LinkOption.NOFOLLOW_LINKS); n++) {
      target = source.resolveSibling(stem + "-" + n + ".gr1");
    }
    return target;
  }

  private static String errors(Loaded loaded) {
    return loaded.problems().stream()
        .filter(Problem::isError)
        .limit(MAX_ERRORS)
        .map(p -> "Line " + p.span().line() + ", column " + p.span().column() + ": " + p.message())
        .collect(Collectors.joining("\n"));
  }

  private void refuse(String why) {
    String message = source.getFileName() + " was not converted.\n\n" + why;
    Refresher.later(shell, () -> MessageDialog.openError(shell, "Convert to GR(1)", message));
  }
}
