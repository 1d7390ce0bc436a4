package gr1.lang.tests.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.lang.problem.TextEdit;
import gr1.lang.source.SourceException;
import gr1.lang.source.SourceFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceFileTest {
  private static final String TEXT = "// café – 5 €\r\nenv boolean a;\rsys boolean b;\n";
  private static final TextEdit APPEND = new TextEdit(3, 0, "!");

  @TempDir Path folder;

  private Path saved(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("a b.gr1"), bytes);
  }

  private static void assertRefused(String reason, Executable action) {
    String message = String.valueOf(assertThrows(SourceException.class, action).getMessage());
    assertTrue(message.contains(reason), message);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,false",
    "UTF-16LE,true",
    "UTF-16BE,false",
    "UTF-16BE,true",
    "UTF-32LE,true",
    "UTF-32BE,true",
    "windows-1252,false"
  })
  void readsAndEditsInTheEncodingOfTheFile(Charset charset, boolean marked) throws IOException {
    String mark = marked ? "\uFEFF" : "";
    SourceFile file = SourceFile.read(saved((mark + TEXT).getBytes(charset)));
    assertEquals(TEXT, file.text());
    assertEquals(charset, file.charset());
    TextEdit edit = new TextEdit(TEXT.indexOf("env"), 3, "é");
    assertArrayEquals((mark + edit.applyTo(TEXT)).getBytes(charset), file.edited(List.of(edit)));
  }

  @Test
  void keepsBytesThatNoEncodingExplains() throws IOException {
    String bytes = "// \u00C3\u00A9 \u00E9 \u0081 \u00F0\u009F\u0098\u0080 \u00E2\u0082\nx";
    SourceFile file = SourceFile.read(saved(bytes.getBytes(ISO_8859_1)));
    assertTrue(file.text().startsWith("// é é "));
    TextEdit edit = new TextEdit(file.text().indexOf('x'), 1, "yz");
    assertEquals(bytes.replace("x", "yz"), new String(file.edited(List.of(edit)), ISO_8859_1));
  }

  @Test
  void takesTheEncodingThatXmlDeclares() throws IOException {
    String xml = "<?xml version='1.0' encoding='windows-1251'?><notes>дверь</notes>";
    assertEquals(xml, SourceFile.read(saved(xml.getBytes("windows-1251"))).text());
    assertEquals(xml, SourceFile.read(saved(xml.getBytes(UTF_8))).text());
  }

  @Test
  void namesWhyAFileCannotBeRead() throws IOException {
    assertRefused("no such file", () -> SourceFile.read(folder.resolve("missing.gr1")));
    assertRefused("folder", () -> SourceFile.read(folder));
    assertRefused("not a text file", () -> SourceFile.read(saved(new byte[64])));
    Path large = saved(" ".repeat(SourceFile.MAX_BYTES + 1).getBytes(UTF_8));
    assertRefused("limit of 16 MB", () -> SourceFile.read(large));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void writesThroughALinkAndKeepsPermissions() throws IOException {
    Path file = saved("old".getBytes(UTF_8));
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxrw----"));
    Path link = Files.createSymbolicLink(folder.resolve("link.gr1"), file.getFileName());
    SourceFile.read(link).write(List.of(APPEND), link);
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("old!", Files.readString(file));
    assertEquals("rwxrw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(2, files.count());
    }
  }

  @Test
  void leavesAReadOnlyFileAsItWas() throws IOException {
    Path file = saved("old".getBytes(UTF_8));
    assertTrue(file.toFile().setReadOnly());
    assertRefused("read-only", () -> SourceFile.read(file).write(List.of(APPEND), file));
    assertEquals("old", Files.readString(file));
  }

  @Test
  void leavesAFileThatSomebodyHasChanged() throws IOException {
    Path file = saved("old".getBytes(UTF_8));
    SourceFile source = SourceFile.read(file);
    Files.writeString(file, "new");
    assertRefused("has changed", () -> source.write(List.of(APPEND), file));
    assertEquals("new", Files.readString(file));
  }
}
