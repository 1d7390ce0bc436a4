package gr1.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Follows a page of the manual as its reader would. A code block with a file name after its
 * language is that file, or with a plus is added to it. A console block holds commands and what
 * they print, in which a line of three dots stands for any lines.
 */
class WalkthroughTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+) ?(\\+?)(\\S*)\\n(.*?)^```");
  private static final Pattern IMAGE = Pattern.compile("!\\[.*]\\((.*)\\)");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"tutorial.md", "controllers.md"})
  void everyCommandPrintsWhatThePageSays(String name) throws Exception {
    Path docs = Run.ROOT.resolve("docs");
    String page = Files.readString(docs.resolve(name)).replace("\r\n", "\n");
    int commands = 0;
    for (MatchResult block : BLOCK.matcher(page).results().toList()) {
      if (block.group(1).equals("console")) {
        for (String exchange : block.group(4).substring(2).split("(?m)^\\$ ")) {
          String[] parts = exchange.split("\n", 2);
          assertPrints(parts[1], List.of(parts[0].split(" ")));
          commands++;
        }
      } else {
        assertFalse(block.group(3).isEmpty(), block.group());
        Files.writeString(
            folder.resolve(block.group(3)),
            block.group(4),
            block.group(2).isEmpty() ? StandardOpenOption.CREATE_NEW : StandardOpenOption.APPEND);
      }
    }
    assertEquals(page.lines().filter(line -> line.startsWith("$ ")).count(), commands);
    IMAGE
        .matcher(page)
        .results()
        .forEach(image -> assertTrue(Files.exists(docs.resolve(image.group(1))), image.group()));
  }

  private void assertPrints(String expected, List<String> command) throws Exception {
    String printed = run(command).replace(folder + File.separator, "");
    String pattern =
        expected
            .lines()
            .map(line -> line.equals("...") ? "(?s:.*)" : Pattern.quote(line + "\n"))
            .collect(Collectors.joining());
    assertTrue(printed.matches(pattern), String.join(" ", command) + " printed:\n" + printed);
  }

  /** The results and then the errors. The page leaves out warnings and progress. */
  private String run(List<String> command) throws Exception {
    if (!command.get(0).equals("gr1")) {
      return Tool.run(folder, command.toArray(String[]::new));
    }
    Run run =
        Run.of(
            command.stream()
                .skip(1)
                .map(word -> word.contains(".") ? folder.resolve(word) : word)
                .toArray());
    return Stream.concat(run.out().lines(), run.err().lines().filter(l -> l.contains("error:")))
        .map(line -> line + "\n")
        .collect(Collectors.joining());
  }
}
