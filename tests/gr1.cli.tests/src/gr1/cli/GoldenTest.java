package gr1.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Compares whole runs with files/golden. Each file there starts with its command line. Times and
 * counters are masked, and no run shows which repairs the search finds.
 */
class GoldenTest {
  static List<Path> transcripts() throws IOException {
    try (Stream<Path> files = Files.list(Run.file("golden"))) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("transcripts")
  void matches(Path transcript) throws IOException {
    String expected = Files.readString(transcript);
    String command = expected.lines().findFirst().orElseThrow();
    Object[] args =
        Stream.of(command.split(" ", -1))
            .skip(2)
            .map(word -> word.matches(".*\\.[a-z]\\w+") ? Run.file(word) : word)
            .toArray();
    Run run = Run.of(args);
    String actual =
        "%s\n--- output\n%s--- error\n%s--- status %d\n"
            .formatted(command, run.out(), run.err(), run.status())
            .replace(Run.FILES + File.separator, "")
            .replaceAll(
                "\"(millis|explored|gamesSolved|expanded|duplicates|inconsistent|solutions)\":[\\d.]+",
                "\"$1\":0");
    assertEquals(expected, actual);
  }
}
