package gr1.ui.tests;

import static gr1.ui.tests.support.TestProject.await;
import static gr1.ui.tests.support.TestProject.awaitQuiet;
import static gr1.ui.tests.support.TestProject.awaitRepairs;
import static gr1.ui.tests.support.TestProject.markers;
import static gr1.ui.tests.support.TestProject.open;
import static gr1.ui.tests.support.TestProject.page;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.core.repair.RepairOptions.Biases;
import gr1.core.repair.RepairOptions.Strategy;
import gr1.service.analysis.FileAnalysis;
import gr1.service.analysis.FileAnalysis.Status;
import gr1.ui.analysis.SpecFile;
import gr1.ui.icons.Icons;
import gr1.ui.ids.Ids;
import gr1.ui.preferences.Preferences;
import gr1.ui.startup.OpenFolderJob;
import gr1.ui.tests.support.CleanLog;
import gr1.ui.tests.support.Specs;
import gr1.ui.tests.support.TestProject;
import gr1.ui.tests.support.Wait;
import gr1.ui.tests.support.Widgets;
import gr1.ui.wizards.ExamplesWizard;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.preference.PreferenceDialog;
import org.eclipse.jface.preference.PreferencePage;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The ways in: the launcher's folder, the wizards, conversion, the perspective, the preferences.
 */
@ExtendWith(CleanLog.class)
class GettingStartedTest {
  @RegisterExtension final TestProject project = new TestProject();

  @AfterEach
  void removeFurtherProjects() throws CoreException {
    page().closeAllEditors(false);
    for (IProject other : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
      if (!other.equals(project.project())) {
        other.delete(true, true, null);
      }
    }
  }

  @Test
  void aPlainFolderOpensOnceAndIsNotLittered(@TempDir Path folder) throws Exception {
    Files.writeString(folder.resolve("b.gr1"), Specs.REALIZABLE);
    Files.writeString(folder.resolve("a.gr1"), Specs.LAMP);
    awaitRepairs(openFolder(folder, "a.gr1"));

    page().closeAllEditors(false);
    Files.writeString(folder.resolve("request-grant.gr1"), Specs.REALIZABLE);
    await(openFolder(folder, "request-grant.gr1"), Status.REALIZABLE);
    assertEquals(2, ResourcesPlugin.getWorkspace().getRoot().getProjects().length);
    assertEquals(Set.of("a.gr1", "b.gr1", "request-grant.gr1"), Set.of(folder.toFile().list()));
  }

  @Test
  void aProjectFolderIsImportedThoughItsNameIsTaken(@TempDir Path folder) throws Exception {
    Path description = project.project().getFile(".project").getLocation().toPath();
    Files.copy(description, folder.resolve(".project"));
    Files.writeString(folder.resolve("a.gr1"), Specs.REALIZABLE);
    IProject imported =
        SpecFile.of(await(openFolder(folder, "a.gr1"), Status.REALIZABLE).file())
            .resource()
            .getProject();
    assertEquals(folder.toRealPath(), imported.getLocation().toPath());
    assertEquals(Files.readString(description), Files.readString(folder.resolve(".project")));
    assertEquals(Set.of("a.gr1", ".project"), Set.of(folder.toFile().list()));
  }

  @Test
  void theProjectWizardStartsWithARealizableFile() throws Exception {
    finish(Ids.PROJECT_WIZARD, page -> {});
    FileAnalysis analysis = await(activeEditor("controller.gr1"), Status.REALIZABLE);
    awaitQuiet();
    IProject made = SpecFile.of(analysis.file()).resource().getProject();
    assertTrue(made.hasNature(Ids.NATURE));
    assertEquals(List.of(), markers(made, IMarker.PROBLEM));
  }

  @ParameterizedTest
  @CsvSource({"traffic light, TrafficLight", "2, Spec", "G, GSpec"})
  void theFileWizardNamesTheModule(String name, String module) throws Exception {
    finish(Ids.FILE_WIZARD, page -> ((WizardNewFileCreationPage) page).setFileName(name));
    FileAnalysis analysis = await(activeEditor(name + ".gr1"), Status.REALIZABLE);
    assertEquals(module, analysis.specification().name());
  }

  @Test
  void aNewFileInTheProjectOfAnEmptyFolderGoesIntoThatFolder(@TempDir Path parent)
      throws Exception {
    Path folder = Files.createDirectory(parent.resolve("crossing"));
    IProject opened = ResourcesPlugin.getWorkspace().getRoot().getProject("crossing");
    new OpenFolderJob(folder).schedule();
    Wait.until("the folder's link", opened.getFolder("crossing")::isLinked);
    finish(Ids.FILE_WIZARD, opened, page -> ((WizardNewFileCreationPage) page).setFileName("gate"));
    await(activeEditor("gate.gr1"), Status.REALIZABLE);
    assertEquals(List.of("gate.gr1"), List.of(folder.toFile().list()));
  }

  @Test
  void theExamplesWizardOpensRequestGrant() throws Exception {
    finish(Ids.EXAMPLES_WIZARD, page -> {});
    await(activeEditor("request-grant.gr1"), Status.UNREALIZABLE);
  }

  @Test
  void theLaunchersCopyOfTheExamplesKeepsEditsAndGetsDeletedFilesBack() throws Exception {
    IProject copy = ExamplesWizard.workspaceCopy();
    try {
      Path edited = copy.getFile("lift.gr1").getLocation().toPath();
      Files.writeString(edited, Specs.REALIZABLE);
      copy.getFile("robot.gr1").delete(true, null);
      assertEquals(copy, ExamplesWizard.workspaceCopy());
      assertEquals(Specs.REALIZABLE, Files.readString(edited));
      assertTrue(copy.getFile("robot.gr1").exists());
    } finally {
      copy.delete(true, true, null);
    }
  }

  @Test
  void convertingWritesASpecificationBesideTheFileAndOverNoOther() throws Exception {
    IFile taken = project.write("lamp.gr1", Specs.REALIZABLE);
    open(project.write("lamp.slugsin", "[INPUT]\npower\n[OUTPUT]\nlit\n[SYS_LIVENESS]\npower\n"));
    page()
        .getActiveEditor()
        .getSite()
        .getService(IHandlerService.class)
        .executeCommand("gr1.ui.convert", null);
    FileAnalysis analysis = await(activeEditor("lamp-2.gr1"), Status.UNREALIZABLE);
    assertEquals(project.project().getFile("lamp-2.gr1"), SpecFile.of(analysis.file()).resource());
    assertEquals(Specs.REALIZABLE, Files.readString(taken.getLocation().toPath()));
  }

  @Test
  void thePerspectiveShowsTheViews() throws Exception {
    PlatformUI.getWorkbench().showPerspective(Ids.PERSPECTIVE, page().getWorkbenchWindow());
    page().resetPerspective();
    for (String id : List.of(Ids.REPAIRS_VIEW, Ids.COUNTERSTRATEGY_VIEW)) {
      assertTrue(page().isPartVisible(page().findView(id)), id);
    }
  }

  @Test
  void thePreferencePageSetsTheLimitsAndTheSearch() {
    PreferenceDialog dialog =
        PreferencesUtil.createPreferenceDialogOn(
            null, Ids.PREFERENCE_PAGE, new String[] {Ids.PREFERENCE_PAGE}, null);
    PreferencePage page = (PreferencePage) dialog.getSelectedPage();
    List<Text> numbers = Widgets.all(page.getControl(), Text.class);
    numbers.get(1).setText("0");
    numbers.get(1).notifyListeners(SWT.KeyUp, new Event());
    assertFalse(page.isValid());
    numbers.get(1).setText("7");
    numbers.get(2).setText("9");
    for (Combo choice : Widgets.all(page.getControl(), Combo.class)) {
      choice.select(1);
      choice.notifyListeners(SWT.Selection, new Event());
    }
    page.performOk();
    dialog.close();
    assertEquals(Duration.ofSeconds(7), Preferences.settings().searchTime());
    assertEquals(9L << 20, Preferences.settings().memoryBytes());
    assertEquals(Strategy.MINIMAL, Preferences.strategy());
    assertEquals(Biases.INTERPOLATION, Preferences.settings().biases());
  }

  @Test
  void everyIconDraws() {
    for (URL icon :
        Collections.list(Platform.getBundle(Ids.PLUGIN).findEntries("icons", "*.svg", false))) {
      String name = IPath.forPosix(icon.getPath()).removeFileExtension().lastSegment();
      assertTrue(Icons.descriptor(name).getImageData(200).width >= 32, name);
    }
  }

  private static ITextEditor openFolder(Path folder, String expected) {
    new OpenFolderJob(folder).schedule();
    return activeEditor(expected);
  }

  private static ITextEditor activeEditor(String name) {
    return Wait.forValue(
        "the editor of " + name,
        () ->
            Optional.ofNullable((ITextEditor) page().getActiveEditor())
                .filter(editor -> editor.getEditorInput().getName().equals(name)));
  }

  private void finish(String wizardId, Consumer<IWizardPage> fillIn) throws CoreException {
    finish(wizardId, project.project(), fillIn);
  }

  private static void finish(String wizardId, IProject selected, Consumer<IWizardPage> fillIn)
      throws CoreException {
    IWorkbench workbench = PlatformUI.getWorkbench();
    // In any other perspective, a project wizard asks whether to switch.
    workbench.showPerspective(Ids.PERSPECTIVE, page().getWorkbenchWindow());
    IWorkbenchWizard wizard = workbench.getNewWizardRegistry().findWizard(wizardId).createWizard();
    wizard.init(workbench, new StructuredSelection(selected));
    WizardDialog dialog = new WizardDialog(page().getWorkbenchWindow().getShell(), wizard);
    dialog.create();
    fillIn.accept(wizard.getStartingPage());
    assertTrue(wizard.performFinish());
    dialog.close();
  }
}
