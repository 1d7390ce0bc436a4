package gr1.ui.commands;

import gr1.ui.build.Gr1Nature;
import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;

/** Makes the selected projects GR(1) projects. */
public final class AddNatureHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    List<IResource> selected = Selected.resources(event);
    ICoreRunnable add =
        monitor -> {
          for (IResource resource : selected) {
            Gr1Nature.addTo(resource.getProject());
          }
        };
    Job.create("Adding the GR(1) nature", add).schedule();
    return null;
  }
}
