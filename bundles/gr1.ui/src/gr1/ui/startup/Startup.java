package gr1.ui.startup;

import java.nio.file.Path;
import org.eclipse.ui.IStartup;

/** Activates the plug-in with the workbench, and opens the folder that the launcher has named. */
public final class Startup implements IStartup {
  @Override
  public void earlyStartup() {
    String folder = System.getProperty("gr1.open", "");
    if (!folder.isEmpty()) {
      new OpenFolderJob(Path.of(folder)).schedule();
    }
  }
}
