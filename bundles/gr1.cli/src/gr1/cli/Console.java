package gr1.cli;

import gr1.lang.problem.Problem;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** The user's side of a command: results, messages, one live line of progress, and Ctrl+C. */
final class Console {
  /** A line that wraps on 80 columns could not be erased with a carriage return. */
  private static final int LIVE_WIDTH = 79;

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean terminal;
  private final BooleanSupplier interrupted;
  private int liveLength;

  Console(PrintWriter out, PrintWriter err, boolean terminal, BooleanSupplier interrupted) {
    this.out = out;
    this.err = err;
    this.terminal = terminal;
    this.interrupted = interrupted;
  }

  /** Java can only tell for input and output together, but Linux names each stream's device. */
  static boolean errorStreamIsTerminal() {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException e) {
      return isTerminal(System.console());
    }
  }

  /** Before Java 22 only a terminal has a console; later ones must be asked. */
  private static boolean isTerminal(java.io.@Nullable Console console) {
    try {
      return console != null
          && (boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException older) {
      return true;
    }
  }

  PrintWriter out() {
    return out;
  }

  PrintWriter err() {
    return err;
  }

  boolean isInterrupted() {
    return interrupted.getAsBoolean();
  }

  /** Writes to standard output, as it is. */
  synchronized void result(String text) {
    progress("");
    out.print(text);
    out.flush();
  }

  /** Writes a line to standard error. */
  synchronized void message(String line) {
    progress("");
    err.print(printable(line) + "\n");
    err.flush();
  }

  void report(Problem problem) {
    message(
        problem.span().file()
            + ":"
            + problem.span().line()
            + ":"
            + problem.span().column()
            + ": "
            + problem.severity().name().toLowerCase(Locale.ROOT)
            + ": "
            + problem.message());
  }

  /** Replaces the live line, which only a terminal has. */
  synchronized void progress(String line) {
    if (terminal && (liveLength > 0 || !line.isEmpty())) {
      String shown = printable(line.substring(0, Math.min(line.length(), LIVE_WIDTH)));
      err.print("\r" + " ".repeat(liveLength) + "\r" + shown);
      err.flush();
      liveLength = shown.length();
    }
  }

  /** Text from a file must not steer the terminal. */
  static String printable(String line) {
    return line.replaceAll("\\p{Cc}", " ");
  }
}
