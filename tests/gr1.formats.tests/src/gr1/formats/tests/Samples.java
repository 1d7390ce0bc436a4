package gr1.formats.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.core.Engine;
import gr1.core.game.Verdict;
import gr1.core.limit.Budget;
import gr1.core.spec.Specification;
import gr1.formats.Formats;
import gr1.lang.problem.Loaded;
import gr1.lang.problem.Problem;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;

/** One unrealizable specification in every format, and short ways to load a text. */
final class Samples {
  static final String GR1 =
      """
      module Door
      // Für die Tür
      env boolean blocked;
      sys boolean open;

      asm ini !blocked;
      gar safe: G next(blocked) -> !next(open);
      gar GF open;
      """;

  static final String SLUGSIN =
      """
      # Für die Tür
      [INPUT]
      blocked

      [OUTPUT]
      open

      [ENV_INIT]
      ! blocked

      [SYS_TRANS]
      $ 2 & blocked' open' ! ? 0

      [SYS_LIVENESS]
      open
      """;

  static final String STRUCTURED =
      """
      # Für die Tür
      [INPUT]
      blocked
      load: 1...5

      [OUTPUT]
      open

      [ENV_INIT]
      !blocked & load + 1 <= 3

      [SYS_TRANS]
      blocked' -> !open'

      [SYS_LIVENESS]
      open & load' >= 1
      """;

  static final String RATSY =
      project(
          signal("blocked", "E", "boolean") + signal("open", "S", "boolean"),
          requirement("start", "A", "blocked=0", 1)
              + requirement("safe", "G", "G(X(blocked) -&gt; X(!open))", 1)
              + requirement("spare", "A", "G(F(!blocked))", 0)
              + requirement("live", "G", "G(F(open))", 1));

  static final Map<String, String> BY_EXTENSION =
      Map.of("gr1", GR1, "slugsin", SLUGSIN, "structuredslugs", STRUCTURED, "rat", RATSY);

  private Samples() {}

  static String of(String extension) {
    return Objects.requireNonNull(BY_EXTENSION.get(extension));
  }

  static String project(String signals, String requirements) {
    return """
        <project>
          <signals>
        %s  </signals>
          <requirements>
        %s  </requirements>
          <notes>Für die Tür</notes>
        </project>
        """
        .formatted(signals, requirements);
  }

  static String signal(String name, String kind, String type) {
    return "    <signal><name>%s</name><kind>%s</kind><type>%s</type><notes/></signal>\n"
        .formatted(name, kind, type);
  }

  static String requirement(String name, String kind, String property, int toggled) {
    return """
            <requirement>
              <name>%s</name>
              <property>%s</property>
              <kind>%s</kind>
              <toggled>%d</toggled>
            </requirement>
        """
        .formatted(name, property, kind, toggled);
  }

  static Loaded load(String extension, String text) {
    return Formats.load(Path.of("door." + extension), text);
  }

  static Specification specification(Loaded loaded) {
    return Objects.requireNonNull(loaded.specification(), () -> loaded.problems().toString());
  }

  static Verdict verdict(Loaded loaded) {
    return Engine.verdict(specification(loaded), Budget.unlimited()).verdict();
  }

  /** That the first error starts at the last occurrence of some text, and says something. */
  static void assertError(Loaded loaded, String at, String says) {
    Problem error = loaded.problems().stream().filter(Problem::isError).findFirst().orElseThrow();
    assertTrue(error.message().contains(says), error.message());
    assertEquals(loaded.text().lastIndexOf(at), error.span().offset(), error.toString());
    assertNull(loaded.specification());
  }
}
