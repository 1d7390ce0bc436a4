package gr1.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.lang.ide.Style;
import gr1.ui.editor.OccurrenceMarks;
import gr1.ui.editor.SpecificationEditor;
import gr1.ui.tests.support.CleanLog;
import gr1.ui.tests.support.TestProject;
import gr1.ui.tests.support.Wait;
import gr1.ui.tests.support.Widgets;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.resource.ColorRegistry;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IEditorRegistry;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

@ExtendWith(CleanLog.class)
class ReadingTest {
  private static final String LAMP =
      """
      import "patterns"
      // Pressed by <b>people</b> & cats.
      env boolean button;
      sys {ON, OFF} lamp;
      gar lit: G (button /* ) */ ->
        lamp = ON);
      gar existence(lamp = OFF);
      """;

  @RegisterExtension private final TestProject project = new TestProject();

  private Driver open(String name, String text) throws CoreException {
    return new Driver(project.open(name, text)).settled();
  }

  private static ColorRegistry colours() {
    return PlatformUI.getWorkbench().getThemeManager().getCurrentTheme().getColorRegistry();
  }

  private static RGB colourOf(Driver editor, String piece) {
    return editor
        .viewer()
        .getTextWidget()
        .getStyleRangeAtOffset(editor.offset(piece))
        .foreground
        .getRGB();
  }

  @Test
  void coloursFollowTheDeclarations() throws Exception {
    Driver editor = open("a.gr1", LAMP);
    List<RGB> shown =
        Stream.of("button", "lamp", "OFF").map(name -> colourOf(editor, name)).toList();
    assertEquals(
        Stream.of("input", "output", "constant")
            .map(id -> colours().getRGB("gr1.ui.colour." + id))
            .toList(),
        shown);
    assertEquals(3, Set.copyOf(shown).size());
    editor.replace("env", "sys").settled();
    assertEquals(shown.get(1), colourOf(editor, "button"));
  }

  @Test
  void coloursFollowColorsAndFonts() throws Exception {
    Driver editor = open("a.gr1", LAMP);
    RGB usual = colours().getRGB("gr1.ui.colour.input");
    try {
      colours().put("gr1.ui.colour.input", new RGB(1, 2, 3));
      assertEquals(new RGB(1, 2, 3), colourOf(editor, "button"));
    } finally {
      colours().put("gr1.ui.colour.input", usual);
    }
  }

  @Test
  void everyStyleHasLightAndDarkColours() throws IOException {
    String dark;
    try (InputStream css =
        Platform.getBundle("gr1.ui").getEntry("css/editor-dark.css").openStream()) {
      dark = new String(css.readAllBytes(), StandardCharsets.UTF_8);
    }
    for (Style style : Style.values()) {
      String id = "gr1.ui.colour." + style.name().toLowerCase(Locale.ROOT);
      assertTrue(colours().hasValueFor(id) && dark.contains(id + "="), id);
    }
  }

  @Test
  void hoverShowsCommentsAsText() throws Exception {
    Driver editor = open("a.gr1", LAMP).at("button");
    editor.press("F2");
    String expected =
        "button : boolean\nInput, set by the environment\n\nPressed by <b>people</b> & cats.";
    StyledText popup =
        Wait.forValue(
            "the hover",
            () ->
                Stream.of(Display.getCurrent().getShells())
                    .flatMap(shell -> Widgets.all(shell, StyledText.class).stream())
                    .filter(text -> text.getText().startsWith("button : "))
                    .findFirst());
    assertEquals(expected, popup.getText());
  }

  @Test
  void f3GoesToTheDeclaration() throws Exception {
    Driver editor = open("a.gr1", LAMP).at("button");
    editor.press("F3");
    assertEquals(LAMP.indexOf("button"), editor.selection().getOffset());
  }

  @Test
  void f3OpensImportedFiles() throws Exception {
    project.write("lib.gr1", "predicate fine(): true;");
    open("a.gr1", "import \"lib.gr1\" gar fine();").at("fine").press("F3");
    Driver library = new Driver((ITextEditor) TestProject.page().getActiveEditor());
    assertEquals("lib.gr1", library.editor().getTitle());
    assertEquals("fine", library.selection().getText());
  }

  @Test
  void f3OpensTheBuiltInLibraryForReading() throws Exception {
    open("a.gr1", LAMP).at("existence").press("F3");
    Driver library = new Driver((ITextEditor) TestProject.page().getActiveEditor()).settled();
    assertEquals("existence", library.selection().getText());
    assertFalse(library.editor().isEditable());
    assertEquals(colours().getRGB("gr1.ui.colour.keyword"), colourOf(library, "var "));
  }

  @Test
  void marksTheOccurrencesOfTheNameAtTheCaret() throws Exception {
    Driver editor = open("a.gr1", LAMP + "// lamp\n").at("lamp = OFF");
    Wait.until(
        "marks",
        () -> editor.annotated(OccurrenceMarks.TYPE).equals(List.of("lamp", "lamp", "lamp")));
    StyledText widget = editor.viewer().getTextWidget();
    Wait.until(
        "a highlight", () -> widget.getStyleRangeAtOffset(LAMP.indexOf("lamp")).background != null);
    editor.at("gar");
    Wait.until("no marks", () -> editor.annotated(OccurrenceMarks.TYPE).isEmpty());
  }

  @Test
  void theOutlineAndTheCaretFollowEachOther() throws Exception {
    Driver editor = open("a.gr1", LAMP);
    TestProject.page().showView(IPageLayout.ID_OUTLINE, null, IWorkbenchPage.VIEW_VISIBLE);
    IContentOutlinePage page = editor.editor().getAdapter(IContentOutlinePage.class);
    Tree tree = (Tree) Wait.forValue("the outline", () -> Optional.ofNullable(page.getControl()));
    editor.replace("env", "\nenv boolean more; env").settled();
    assertEquals(
        List.of("patterns", "more : boolean", "button : boolean", "lamp : {ON, OFF}"),
        Stream.of(tree.getItems()).map(TreeItem::getText).limit(4).toList());
    page.setSelection(new StructuredSelection(tree.getItem(3).getData()));
    assertEquals(editor.text().indexOf("lamp"), editor.selection().getOffset());
    editor.at("ON)");
    Wait.until("the row", () -> tree.getSelection()[0].getText().startsWith("lit : "));
  }

  @Test
  void foldsStayClosedWhileOtherTextChanges() throws Exception {
    Driver editor = open("a.gr1", LAMP);
    ProjectionViewer viewer = (ProjectionViewer) editor.viewer();
    assertEquals(
        List.of("gar lit: G (button /* ) */ ->\n  lamp = ON);\n"),
        editor.annotated(viewer.getProjectionAnnotationModel(), fold -> true));
    viewer.doOperation(ProjectionViewer.COLLAPSE_ALL);
    editor.replace("env", "\nenv").settled();
    assertFalse(viewer.getTextWidget().getText().contains("lamp = ON"));
  }

  @Test
  void bracketsMatchPastComments() throws Exception {
    Driver editor = open("a.gr1", LAMP).at("button /*");
    editor.press("M1+M2+P");
    assertEquals(editor.offset("ON)") + 2, editor.selection().getOffset());
  }

  @Test
  void opensSpectraFiles() throws Exception {
    Driver editor = open("a.spectra", LAMP);
    assertEquals(SpecificationEditor.ID, editor.editor().getSite().getId());
    assertEquals(colours().getRGB("gr1.ui.colour.input"), colourOf(editor, "button"));
  }

  @Test
  void leavesSpectraFilesToAnEditorThatClaimsThem() throws Exception {
    IFile spectra = project.write("a.spectra", LAMP);
    IFile ours = project.write("a.gr1", LAMP);
    Callable<String> opener = () -> IDE.getEditorDescriptor(spectra, true, true).getId();
    Bundle other =
        FrameworkUtil.getBundle(getClass())
            .getBundleContext()
            .installBundle("other", otherEditor());
    try {
      other.start();
      Wait.until("the other editor", () -> opener.call().equals("other.editor"));
      assertEquals(SpecificationEditor.ID, IDE.getEditorDescriptor(ours, true, true).getId());
    } finally {
      other.uninstall();
    }
    IEditorRegistry editors = PlatformUI.getWorkbench().getEditorRegistry();
    Wait.until("the other editor to go", () -> editors.findEditor("other.editor") == null);
  }

  /** A plug-in that registers its editor the way that Xtext's generator does. */
  private static InputStream otherEditor() throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    manifest.getMainAttributes().putValue("Bundle-ManifestVersion", "2");
    manifest.getMainAttributes().putValue("Bundle-SymbolicName", "other;singleton:=true");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
      jar.putNextEntry(new JarEntry("plugin.xml"));
      jar.write(
          """
          <?eclipse version="3.4"?>
          <plugin><extension point="org.eclipse.ui.editors">
            <editor id="other.editor" name="Other" class="other.Editor"
                extensions="spectra" default="true"/>
          </extension></plugin>
          """
              .getBytes(StandardCharsets.UTF_8));
    }
    return new ByteArrayInputStream(bytes.toByteArray());
  }
}
