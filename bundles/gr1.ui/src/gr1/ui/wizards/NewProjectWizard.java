package gr1.ui.wizards;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;

/** File, New, GR(1) Project. */
public final class NewProjectWizard extends ProjectWizard {
  public NewProjectWizard() {
    super(
        "GR(1) Project",
        "Create a project with a small specification to start from.",
        "controller");
  }

  @Override
  void fill(IProject project) throws CoreException {
    if (Projects.firstSpecification(project).isEmpty()) {
      String name = project.getName();
      project.getFile(name + ".gr1").create(Starter.named(name), false, null);
    }
  }
}
