package gr1.ui.build;

import gr1.lang.source.SourceFile;
import gr1.ui.analysis.SpecFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;

/** Finds the specifications in the workspace. */
public final class SpecFiles {
  private SpecFiles() {}

  /** The specifications in a resource, without the copies that another builder has made. */
  public static List<SpecFile> in(IResource root) throws CoreException {
    return in(root, false);
  }

  public static List<SpecFile> in(IResource root, boolean withCopies) throws CoreException {
    List<SpecFile> files = new ArrayList<>();
    if (root.isAccessible()) {
      root.accept(
          proxy -> {
            boolean wanted = withCopies || !proxy.isDerived();
            if (wanted
                && proxy.getType() == IResource.FILE
                && SourceFile.isSpecification(proxy.getName())) {
              SpecFile.of((IFile) proxy.requestResource()).ifPresent(files::add);
            }
            return wanted;
          },
          IResource.NONE);
    }
    return files;
  }

  /** Whether a file is checked unasked. Without the nature, a .spectra file is another tool's. */
  static boolean isOurs(SpecFile file) {
    IFile resource = file.resource();
    return resource != null
        && !resource.isDerived(IResource.CHECK_ANCESTORS)
        && (file.name().toLowerCase(Locale.ROOT).endsWith(".gr1")
            || Gr1Nature.isOn(resource.getProject()));
  }
}
