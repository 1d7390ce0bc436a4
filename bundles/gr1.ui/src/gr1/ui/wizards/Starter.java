package gr1.ui.wizards;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The text of a new specification. */
final class Starter {
  private static final Pattern WORD = Pattern.compile("[A-Za-z][A-Za-z0-9]*");

  private static final String BODY =
      """

      // The environment sets the inputs, and the system answers with the outputs.
      env boolean request;
      sys boolean grant;

      // What the system may rely on.
      assumption G F !request;

      // What the system must achieve.
      guarantee answered: G (request -> F grant);
      guarantee rests: G F !grant;
      """;

  private Starter() {}

  /** A realizable specification whose module is named after a file or a project. */
  static InputStream named(String name) {
    String module =
        WORD.matcher(name)
            .results()
            .map(MatchResult::group)
            .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
            .collect(Collectors.joining());
    // Every keyword that starts with a capital is all capitals, but for the type Int.
    boolean safe = !module.equals(module.toUpperCase(Locale.ROOT)) && !module.equals("Int");
    String text = "module " + (safe ? module : module + "Spec") + "\n" + BODY;
    return new ByteArrayInputStream(
        text.replace("\n", System.lineSeparator()).getBytes(StandardCharsets.UTF_8));
  }
}
