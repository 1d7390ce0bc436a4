package gr1.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The time from a keystroke to its diagnostics, as a client of the language server sees it. */
@Command(name = "keystroke", description = "Time the language server's diagnostics as you type.")
final class KeystrokeBenchmark implements Callable<Integer> {
  @Mixin Sample sample = new Sample();

  @Option(
      names = "--search",
      required = true,
      paramLabel = "FILE",
      description = "An unrealizable file with a long search, to run beside the second pass.")
  Path searched = Path.of("");

  @Option(names = "--keys", description = "Keystrokes of each kind for each file. Default: 3.")
  int keys = 3;

  @Override
  public Integer call() throws IOException, InterruptedException {
    List<Sample.Item> items = sample.items();
    TypingClient client = new TypingClient();
    System.out.println(
        "| Beside | Keystroke | Files | Median | Nine in ten within | Slowest file |");
    System.out.println("| --- | --- | --- | --- | --- | --- |");
    pass("nothing", items, client, null);
    pass("a search", items, client, client.open(searched));
    return 0;
  }

  /** A blank keeps the text valid, so all its passes run. A stray sign stops it at the parser. */
  private void pass(
      String beside, List<Sample.Item> items, TypingClient client, @Nullable String busy)
      throws IOException, InterruptedException {
    Map<String, List<Double>> medians = new TreeMap<>();
    for (Sample.Item item : items) {
      if (item.file().toAbsolutePath().normalize().equals(searched.toAbsolutePath().normalize())) {
        continue;
      }
      String uri = client.open(item.file());
      for (String key : List.of(" ", "@")) {
        List<Double> times = new ArrayList<>();
        while (times.size() < keys) {
          int search = busy == null ? 0 : client.keepSearching(busy);
          double millis = client.type(uri, key);
          if (search == client.runningSearch()) {
            times.add(millis);
          }
        }
        medians
            .computeIfAbsent(
                key.isBlank() ? "keeps it valid" : "makes an error", kind -> new ArrayList<>())
            .add(Figures.median(times));
      }
      client.close(uri);
    }
    medians.forEach(
        (kind, times) -> {
          System.out.printf(
              "| %s | %s | %d | %.1f ms | %.1f ms | %.0f ms |%n",
              beside,
              kind,
              times.size(),
              Figures.median(times),
              Figures.ninthDecile(times),
              Collections.max(times));
        });
  }
}
