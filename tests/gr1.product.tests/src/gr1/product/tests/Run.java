package gr1.product.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** What a process left behind. */
record Run(int status, String out, String err) {
  static Run of(String... command) throws IOException, InterruptedException {
    return of(new ProcessBuilder(command));
  }

  static Run of(ProcessBuilder command) throws IOException, InterruptedException {
    Path out = Files.createTempFile("gr1", ".out");
    Path err = Files.createTempFile("gr1", ".err");
    Process process = command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      assertTrue(process.waitFor(3, TimeUnit.MINUTES), command.command() + " hangs");
      return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
    } finally {
      process.destroy();
      Files.delete(out);
      Files.delete(err);
    }
  }
}
