package gr1.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** One run of the command line, in this process. */
record Run(int status, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("gr1.root", "."));
  static final Path FILES = ROOT.resolve("tests/gr1.cli.tests/files");

  static Run of(Object... args) {
    return on(false, () -> false, args);
  }

  static Run on(boolean terminal, BooleanSupplier interrupted, Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Console console =
        new Console(new PrintWriter(out), new PrintWriter(err), terminal, interrupted);
    int status =
        Gr1Command.run(console, Stream.of(args).map(String::valueOf).toArray(String[]::new));
    return new Run(status, out.toString(), err.toString());
  }

  static Path file(String name) {
    return FILES.resolve(name);
  }

  /** The one object of a run with --json. */
  JsonObject json() {
    assertEquals(1, out.lines().count(), this::toString);
    return JsonParser.parseString(out).getAsJsonObject();
  }
}
