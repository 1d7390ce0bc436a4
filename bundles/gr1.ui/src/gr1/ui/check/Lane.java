package gr1.ui.check;

import gr1.ui.ids.Ids;
import java.util.List;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.MultiStatus;
import org.eclipse.core.runtime.jobs.JobGroup;

/**
 * Runs a few jobs at a time. Each kind of work has its own lane, so that a save never queues behind
 * a search or a build, and the memory in use stays bounded.
 */
final class Lane extends JobGroup {
  static final Lane OPEN_FILES = new Lane("Checks of open files", 3);
  static final Lane OTHER_FILES = new Lane("Checks of other files", 1);
  static final Lane SEARCHES = new Lane("Searches for repairs", 2);

  private Lane(String name, int width) {
    super(name, width, 0);
  }

  /** The jobs are unrelated; by default one failure would cancel the rest. */
  @Override
  protected boolean shouldCancel(IStatus last, int failed, int cancelled) {
    return false;
  }

  /** By default a group keeps the status of every cancelled job for ever. */
  @Override
  protected MultiStatus computeGroupResult(List<IStatus> results) {
    return new MultiStatus(Ids.PLUGIN, 0, getName());
  }
}
