package gr1.benchmark;

import gr1.core.limit.Budget;
import gr1.core.spec.Specification;
import gr1.formats.Formats;
import gr1.lang.problem.Loaded;
import gr1.lang.source.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The files to measure, with what a {@code verdicts.tsv} in their folder records of them. */
final class Sample {
  /**
   * One file.
   *
   * @param verdict as recorded, or "unknown"
   * @param baselineMillis Spectra's recorded time: 0 for none, infinite if it gave no answer
   */
  record Item(Path file, String name, String verdict, double baselineMillis) {
    Loaded load() {
      return Formats.load(file);
    }
  }

  @Parameters(paramLabel = "FOLDER")
  Path folder = Path.of("");

  @Option(names = "--only", description = "Only the paths in which this pattern occurs.")
  Pattern only = Pattern.compile("");

  List<Item> items() throws IOException {
    Path table = folder.resolve("verdicts.tsv");
    Map<String, String[]> recorded = new HashMap<>();
    for (String line : Files.exists(table) ? Files.readAllLines(table) : List.<String>of()) {
      String[] fields = line.split("\t", -1);
      recorded.put(fields[0], fields);
    }
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> Formats.isForeign(file) || SourceFile.isSpecification(file.toString()))
          .sorted()
          .map(file -> item(file, recorded))
          .filter(item -> only.matcher(item.name()).find())
          .toList();
    }
  }

  private Item item(Path file, Map<String, String[]> recorded) {
    String name = folder.relativize(file).toString().replace('\\', '/');
    String[] fields = recorded.get(name);
    if (fields == null) {
      return new Item(file, name, "unknown", 0);
    }
    double none = fields[4].contains("no answer") ? Double.POSITIVE_INFINITY : 0;
    return new Item(
        file, name, fields[1], fields[3].isEmpty() ? none : Double.parseDouble(fields[3]));
  }

  static Specification specification(Path file) {
    return Objects.requireNonNull(Formats.load(file).specification(), file + " has errors");
  }

  static Specification specification(String text) {
    return Objects.requireNonNull(Formats.load(Path.of("text.gr1"), text).specification());
  }

  static Budget budget(int seconds) {
    return Budget.unlimited().withTimeout(Duration.ofSeconds(seconds));
  }
}
