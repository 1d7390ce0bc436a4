package gr1.ui.startup;

import gr1.ui.wizards.ExamplesWizard;
import java.nio.file.Path;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/**
 * Activates the plug-in with the workbench. The launcher sets {@code gr1.open} to the folder to
 * open, or to nothing for a copy of the examples.
 */
public final class Startup implements IStartup {
  /** At this size the editor's share of the perspective holds a whole verdict bar. */
  private static final Point FIRST_SIZE = new Point(1600, 1000);

  private static final String SIZED = "firstWindowSized";

  @Override
  public void earlyStartup() {
    String folder = System.getProperty("gr1.open");
    if (folder == null) {
      return;
    }
    PlatformUI.getWorkbench().getDisplay().asyncExec(Startup::sizeFirstWindow);
    if (folder.isEmpty()) {
      Job copying = Job.create("Copying the examples", (ICoreRunnable) monitor -> openExamples());
      copying.setRule(ResourcesPlugin.getWorkspace().getRoot());
      copying.schedule();
    } else {
      new OpenFolderJob(Path.of(folder)).schedule();
    }
  }

  private static void openExamples() throws CoreException {
    new OpenFolderJob(ExamplesWizard.workspaceCopy().getLocation().toPath()).schedule();
  }

  /** Once for each workspace; after that the size is the user's. */
  private static void sizeFirstWindow() {
    IDialogSettings settings =
        PlatformUI.getDialogSettingsProvider(FrameworkUtil.getBundle(Startup.class))
            .getDialogSettings();
    IWorkbenchWindow[] windows = PlatformUI.getWorkbench().getWorkbenchWindows();
    if (settings.getBoolean(SIZED) || windows.length == 0) {
      return;
    }
    settings.put(SIZED, true);
    Shell shell = windows[0].getShell();
    Rectangle screen = shell.getMonitor().getClientArea();
    int width = Math.min(screen.width, Math.max(FIRST_SIZE.x, shell.getSize().x));
    int height = Math.min(screen.height, Math.max(FIRST_SIZE.y, shell.getSize().y));
    shell.setBounds(
        screen.x + (screen.width - width) / 2,
        screen.y + (screen.height - height) / 2,
        width,
        height);
  }
}
