package gr1.formats.tests;

import static gr1.formats.tests.Samples.specification;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import gr1.core.spec.ExprPrinter;
import gr1.formats.Formats;
import gr1.lang.problem.Loaded;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** However a file was saved, it has the clean file's constraints, on the same lines. */
class SavedFormsTest {
  @ParameterizedTest
  @ValueSource(strings = {"gr1", "slugsin", "structuredslugs", "rat"})
  void readsEveryForm(String extension, @TempDir Path folder) throws IOException {
    String text = Samples.of(extension);
    String comment =
        Map.of("gr1", "// end", "rat", "<!-- end -->").getOrDefault(extension, "# end");
    Map<String, byte[]> forms = new LinkedHashMap<>();
    forms.put("mark", ("\uFEFF" + text).getBytes(UTF_8));
    forms.put("UTF-16 with a mark", ("\uFEFF" + text).getBytes(UTF_16LE));
    forms.put("UTF-16 without", text.getBytes(UTF_16BE));
    forms.put("code page", text.getBytes(Charset.forName("windows-1252")));
    forms.put("CRLF", text.replace("\n", "\r\n").getBytes(UTF_8));
    forms.put("CR", text.replace("\n", "\r").getBytes(UTF_8));
    forms.put("mixed", text.replaceFirst("\n", "\r").replaceFirst("\n", "\r\n").getBytes(UTF_8));
    forms.put("no final newline", text.stripTrailing().getBytes(UTF_8));
    forms.put("final comment", (text + comment).getBytes(UTF_8));
    forms.put("no-break spaces", text.replace(' ', '\u00A0').getBytes(UTF_8));
    forms.put("symbols", text.replace("!", "¬").replaceAll("->|-&gt;", "→").getBytes(UTF_8));
    List<String> clean = constraints(Samples.load(extension, text));
    for (Map.Entry<String, byte[]> form : forms.entrySet()) {
      Path file = Files.write(folder.resolve(form.getKey() + "." + extension), form.getValue());
      assertEquals(clean, constraints(Formats.load(file)), form.getKey());
    }
  }

  private static List<String> constraints(Loaded loaded) {
    return specification(loaded).constraints().stream()
        .map(each -> each.source().span().line() + ": " + ExprPrinter.print(each.formula()))
        .toList();
  }
}
