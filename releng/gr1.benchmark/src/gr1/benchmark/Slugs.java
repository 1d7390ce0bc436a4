package gr1.benchmark;

import gr1.core.game.Verdict;
import gr1.formats.Formats;
import gr1.lang.problem.Loaded;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** One run of a slugs binary, on what {@code gr1 convert --to slugsin} writes. */
record Slugs(Verdict verdict, double millis) {
  static Slugs run(Path binary, Loaded loaded, int seconds)
      throws IOException, InterruptedException {
    Path input = Files.createTempFile("benchmark", ".slugsin");
    Path output = Files.createTempFile("benchmark", ".txt");
    try {
      Files.writeString(input, Formats.toSlugsin(loaded));
      long start = System.nanoTime();
      Process process =
          new ProcessBuilder(binary.toString(), input.toString())
              .redirectErrorStream(true)
              .redirectOutput(output.toFile())
              .start();
      process.waitFor(seconds, TimeUnit.SECONDS);
      double millis = (System.nanoTime() - start) / 1e6;
      process.destroyForcibly().waitFor();
      String said = Files.readString(output);
      Verdict verdict =
          said.contains("is realizable")
              ? Verdict.REALIZABLE
              : said.contains("is unrealizable") ? Verdict.UNREALIZABLE : Verdict.UNKNOWN;
      return new Slugs(verdict, millis);
    } finally {
      Files.delete(input);
      Files.delete(output);
    }
  }
}
