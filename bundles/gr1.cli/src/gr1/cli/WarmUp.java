package gr1.cli;

import gr1.lang.load.Loader;
import java.nio.file.Path;

/** Starts the language's machinery on a second thread while the first parses the arguments. */
final class WarmUp {
  private WarmUp() {}

  static void start(String[] args) {
    for (String argument : args) {
      if (argument.endsWith(".gr1") || argument.endsWith(".spectra")) {
        Thread thread = new Thread(() -> Loader.load(Path.of("empty.gr1"), ""), "warm-up");
        thread.setDaemon(true);
        thread.start();
        return;
      }
    }
  }
}
