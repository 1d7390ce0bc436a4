package gr1.ui.build;

import gr1.ui.ids.Ids;
import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.runtime.CoreException;
import org.jspecify.annotations.Nullable;

/** Gives a project the builder. */
public final class Gr1Nature implements IProjectNature {
  private @Nullable IProject project;

  public static void addTo(IProject project) throws CoreException {
    IProjectDescription description = project.getDescription();
    if (!description.hasNature(Ids.NATURE)) {
      description.setNatureIds(
          Stream.concat(Stream.of(description.getNatureIds()), Stream.of(Ids.NATURE))
              .toArray(String[]::new));
      project.setDescription(description, null);
    }
  }

  static boolean isOn(IProject project) {
    try {
      return project.hasNature(Ids.NATURE);
    } catch (CoreException closed) {
      return false;
    }
  }

  @Override
  public void configure() throws CoreException {
    setBuilder(true);
  }

  @Override
  public void deconfigure() throws CoreException {
    setBuilder(false);
  }

  private void setBuilder(boolean wanted) throws CoreException {
    if (project == null) {
      return;
    }
    IProjectDescription description = project.getDescription();
    ICommand ours = description.newCommand();
    ours.setBuilderName(Ids.BUILDER);
    Stream<ICommand> others =
        Stream.of(description.getBuildSpec())
            .filter(command -> !Ids.BUILDER.equals(command.getBuilderName()));
    description.setBuildSpec(
        (wanted ? Stream.concat(others, Stream.of(ours)) : others).toArray(ICommand[]::new));
    project.setDescription(description, null);
  }

  @Override
  public @Nullable IProject getProject() {
    return project;
  }

  @Override
  public void setProject(IProject project) {
    this.project = project;
  }
}
