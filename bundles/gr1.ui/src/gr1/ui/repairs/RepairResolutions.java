package gr1.ui.repairs;

import gr1.ui.analysis.SpecFile;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;

/** Quick Fix in the Problems view, for the verdict's marker and those of its core. */
public final class RepairResolutions implements IMarkerResolutionGenerator2 {
  @Override
  public boolean hasResolutions(IMarker marker) {
    return true;
  }

  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    List<Fix> fixes =
        marker.getResource() instanceof IFile file
            ? SpecFile.of(file).map(Fixes::of).orElse(List.of())
            : List.of();
    return fixes.toArray(IMarkerResolution[]::new);
  }
}
