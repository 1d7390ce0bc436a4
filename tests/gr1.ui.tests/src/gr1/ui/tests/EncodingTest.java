package gr1.ui.tests;

import static gr1.ui.tests.support.TestProject.await;
import static gr1.ui.tests.support.TestProject.awaitQuiet;
import static gr1.ui.tests.support.TestProject.awaitRepairs;
import static gr1.ui.tests.support.TestProject.document;
import static gr1.ui.tests.support.TestProject.open;
import static gr1.ui.tests.support.TestProject.openOutside;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import gr1.service.analysis.FileAnalysis;
import gr1.service.analysis.FileAnalysis.Status;
import gr1.ui.tests.support.CleanLog;
import gr1.ui.tests.support.Specs;
import gr1.ui.tests.support.TestProject;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@ExtendWith(CleanLog.class)
class EncodingTest {
  private static final String TEXT =
      """
      // Prüfung – café
      module Lamp
      \tenv boolean power;
      \tsys boolean lit;
      \tassumption power;
      \tguarantee G (lit -> power);
      \tguarantee GF lit; // ½""";

  @RegisterExtension final TestProject project = new TestProject();

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false, LF, false",
    "UTF-8, true, CRLF, false",
    "UTF-16LE, true, CRLF, false",
    "UTF-16BE, true, CR, false",
    "UTF-16LE, false, LF, false",
    "windows-1252, false, CRLF, false",
    "UTF-8, true, LF, true",
    "UTF-16LE, true, CRLF, true",
    "windows-1252, false, CR, true"
  })
  void aQuickFixChangesNoOtherByte(
      Charset charset, boolean marked, String ends, boolean outside, @TempDir Path folder)
      throws Exception {
    String lineEnd = ends.replace("CR", "\r").replace("LF", "\n");
    String mark = marked ? "\uFEFF" : "";
    String text = TEXT.replace("\n", lineEnd);
    byte[] bytes = (mark + text).getBytes(charset);
    ITextEditor editor =
        outside
            ? openOutside(Files.write(folder.resolve("a.gr1"), bytes))
            : open(project.write("a.gr1", bytes));
    assertEquals(text, document(editor).get());

    FileAnalysis analysis = awaitRepairs(editor);
    QuickFixes.applyFirst(editor, "module");
    editor.doSave(new NullProgressMonitor());

    String added = "\tassumption " + analysis.search().repairs().get(0).texts().get(0) + ";";
    String repaired = text.replace("assumption power;", "assumption power;" + lineEnd + added);
    assertArrayEquals(
        (mark + repaired).getBytes(charset), Files.readAllBytes(analysis.file().path()));
    await(editor, Status.REALIZABLE);
  }

  @Test
  void anEncodingThatTheUserHasSetIsRespected() throws Exception {
    String text = "// Проверка\n" + Specs.REALIZABLE;
    IFile file = project.write("a.gr1", text.getBytes(Charset.forName("windows-1251")));
    awaitQuiet();
    file.setCharset("windows-1251", null);
    ITextEditor editor = open(file);
    assertEquals(text, document(editor).get());
    assertFalse(await(editor, Status.REALIZABLE).outdated());
  }
}
