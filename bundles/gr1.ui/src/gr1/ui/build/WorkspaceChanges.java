package gr1.ui.build;

import gr1.lang.source.SourceFile;
import gr1.ui.analysis.SpecFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;

/**
 * What a change of the workspace means for specifications.
 *
 * @param written those that are new or have new contents
 * @param removed those that are gone, or whose project is closed
 * @param movedTo where removed ones went, taking their markers along
 * @param paths where all of these are on disk
 */
record WorkspaceChanges(
    List<SpecFile> written, Set<IFile> removed, List<IFile> movedTo, Set<Path> paths) {
  private static final int NEW_TEXT =
      IResourceDelta.CONTENT | IResourceDelta.REPLACED | IResourceDelta.ENCODING;

  static WorkspaceChanges in(IResourceDelta root) throws CoreException {
    WorkspaceChanges changes =
        new WorkspaceChanges(
            new ArrayList<>(), new HashSet<>(), new ArrayList<>(), new HashSet<>());
    root.accept(
        delta -> {
          if (delta.getResource() instanceof IFile file
              && SourceFile.isSpecification(file.getName())) {
            changes.add(delta, file);
          }
          return true;
        });
    return changes;
  }

  private void add(IResourceDelta delta, IFile file) {
    if (delta.getKind() == IResourceDelta.REMOVED) {
      removed.add(file);
      IPath moved = delta.getMovedToPath();
      if (moved != null) {
        movedTo.add(file.getWorkspace().getRoot().getFile(moved));
      }
    } else if (delta.getKind() == IResourceDelta.ADDED || (delta.getFlags() & NEW_TEXT) != 0) {
      SpecFile.of(file).ifPresent(written::add);
    } else {
      return;
    }
    IPath location = file.getLocation();
    if (location != null) {
      paths.add(location.toPath());
    }
  }
}
