package gr1.ui.tests;

import static gr1.ui.tests.support.TestProject.awaitQuiet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.core.repair.RepairOptions.Biases;
import gr1.core.repair.RepairOptions.Strategy;
import gr1.service.Host;
import gr1.service.analysis.FileAnalysis.Status;
import gr1.ui.build.Gr1Nature;
import gr1.ui.preferences.Preferences;
import gr1.ui.tests.support.CleanLog;
import gr1.ui.tests.support.TestProject;
import gr1.ui.tests.support.Wait;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Map;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/**
 * The folder {@code stored} holds what the first release, ebc67cb, wrote for a new project and for
 * a page of changed preferences. Users have such files, so never update them.
 */
@ExtendWith(CleanLog.class)
class StoredWorkspaceTest {
  private static final Path STORED =
      Path.of(System.getProperty("gr1.root"), "tests", "gr1.ui.tests", "stored");

  /** Closes the editors and resets the preferences afterwards. */
  @RegisterExtension final TestProject cleanUp = new TestProject();

  @Test
  void theProjectAndThePreferencesOpenWholeAndStayAsTheyAre(@TempDir Path folder) throws Exception {
    Path settings = Platform.getStateLocation(Platform.getBundle(Platform.PI_RUNTIME)).toPath();
    Map<String, Path> places =
        Map.of(
            "project.xml", folder.resolve(".project"),
            "controller.gr1", folder.resolve("controller.gr1"),
            "org.eclipse.core.resources.prefs",
                folder.resolve(".settings/org.eclipse.core.resources.prefs"),
            "gr1.ui.prefs", settings.resolve(".settings/gr1.ui.prefs"));
    IEclipsePreferences node = InstanceScope.INSTANCE.getNode("gr1.ui");
    node.flush();
    for (Map.Entry<String, Path> place : places.entrySet()) {
      Files.createDirectories(place.getValue().getParent());
      Files.copy(
          STORED.resolve(place.getKey()), place.getValue(), StandardCopyOption.REPLACE_EXISTING);
    }
    node.sync();
    assertEquals(
        new Host.Settings(
            false,
            Duration.ofSeconds(45),
            Duration.ofSeconds(90),
            300L << 20,
            Strategy.MINIMAL,
            Biases.INTERPOLATION),
        Preferences.settings());

    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    IProjectDescription description =
        workspace.loadProjectDescription(IPath.fromPath(folder.resolve(".project")));
    description.setName(cleanUp.project().getName() + "-stored");
    IProject project = workspace.getRoot().getProject(description.getName());
    project.create(description, null);
    try {
      project.open(null);
      assertInstanceOf(Gr1Nature.class, project.getNature("gr1.ui.nature"));
      assertTrue(project.isNatureEnabled("gr1.ui.nature"));
      assertEquals("UTF-8", project.getDefaultCharset(false));
      ITextEditor editor = TestProject.open(project.getFile("controller.gr1"));
      awaitQuiet();
      assertEquals(Status.UNCHECKED, TestProject.analysis(editor).status());
      // With checking on save off, only the stored builder can give a verdict.
      // Eclipse announces the stored encoding late, which drops a verdict, so build until one
      // stands.
      Wait.until(
          "the builder's verdict",
          () -> {
            project.build(IncrementalProjectBuilder.FULL_BUILD, null);
            awaitQuiet();
            return TestProject.analysis(editor).status() == Status.REALIZABLE;
          });
      for (Map.Entry<String, Path> place : places.entrySet()) {
        assertEquals(
            Files.readAllLines(STORED.resolve(place.getKey())),
            Files.readAllLines(place.getValue()));
      }
    } finally {
      TestProject.page().closeAllEditors(false);
      project.delete(false, true, null);
    }
  }
}
