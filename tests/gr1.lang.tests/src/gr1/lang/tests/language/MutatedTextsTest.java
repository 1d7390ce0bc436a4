package gr1.lang.tests.language;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.core.spec.Span;
import gr1.formats.Formats;
import gr1.lang.load.Loader;
import gr1.lang.problem.Loaded;
import gr1.lang.problem.Problem;
import gr1.lang.problem.TextEdit;
import gr1.lang.scope.Document;
import gr1.lang.syntax.Token;
import gr1.lang.syntax.Tokenizer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Broken files give located errors in plain words, never an exception. */
class MutatedTextsTest {
  private static final int SEEDS = Integer.getInteger("gr1.seeds", 2_000);

  private final List<String> samples = samples();

  private static List<String> samples() {
    Stream<String> examples =
        Texts.filesIn("examples").stream().map(file -> Formats.load(file).text());
    return Stream.concat(examples, Stream.concat(rows("spectra.txt"), rows("extensions.txt")))
        .toList();
  }

  private static Stream<String> rows(String table) {
    try {
      return Files.readAllLines(
              Texts.ROOT.resolve("tests/gr1.lang.tests/resources/semantics").resolve(table))
          .stream()
          .filter(row -> row.contains("::") && !row.startsWith("#"))
          .map(row -> Texts.PRELUDE + row.substring(row.lastIndexOf("::") + 2));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void truncated() {
    Random random = new Random(1);
    for (int i = 0; i < SEEDS / 2; i++) {
      String text = samples.get(random.nextInt(samples.size()));
      survives(text.substring(0, text.length() - random.nextInt(Math.min(text.length(), 150))));
    }
  }

  @Test
  void mutated() {
    Random random = new Random(2);
    for (int i = 0; i < SEEDS; i++) {
      String text = samples.get(random.nextInt(samples.size()));
      for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
        List<Token> tokens = Tokenizer.tokenize(text);
        Token victim = tokens.get(tokens.size() - 1 - random.nextInt(Math.min(tokens.size(), 60)));
        List<Token> donors =
            random.nextBoolean()
                ? tokens
                : Tokenizer.tokenize(samples.get(random.nextInt(samples.size())));
        String donor = donors.get(random.nextInt(donors.size())).text();
        String replacement =
            List.of(
                    "",
                    donor,
                    donor,
                    donor + " " + victim.text(),
                    Character.toString(random.nextInt(0x2300)))
                .get(random.nextInt(5));
        text = new TextEdit(victim.offset(), victim.length(), replacement).applyTo(text);
      }
      survives(text);
    }
  }

  private static void survives(String text) {
    Document document = assertDoesNotThrow(() -> Document.open(Path.of("mutant.gr1"), text), text);
    Loaded loaded = assertDoesNotThrow(() -> Loader.load(document), text);
    assertEquals(loaded.specification() == null, !Texts.errors(loaded).isEmpty(), text);
    for (Problem problem : loaded.problems()) {
      Span span = problem.span();
      assertTrue(span.line() > 0 && span.column() > 0 && span.end() <= text.length(), text);
      assertFalse(
          problem.message().matches("(?s).*(RULE_|EOF|viable|mismatched|null|Exception).*"),
          problem + text);
    }
  }
}
