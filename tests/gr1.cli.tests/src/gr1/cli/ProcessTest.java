package gr1.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a process of its own can show: signals and the limits of the machine. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class ProcessTest {
  /** What starts the command line. */
  static List<String> java(String heap) {
    return List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-Xmx" + heap,
        "-XX:-UsePerfData",
        "-XX:TieredStopAtLevel=1",
        "-cp",
        System.getProperty("java.class.path"),
        Main.class.getName());
  }

  /** Starts the command line after a shell command, with both streams on one pipe. */
  private static Process start(String before, String heap, Object... args) throws IOException {
    List<String> command = new ArrayList<>(List.of("sh", "-c", before + "; exec \"$@\"", "sh"));
    command.addAll(java(heap));

    Stream.of(args).map(String::valueOf).forEach(command::add);
    return new ProcessBuilder(command).redirectErrorStream(true).start();
  }

  private static String output(Process process) throws IOException {
    return new String(process.getInputStream().readAllBytes(), UTF_8);
  }

  /** The signal is SIGTERM, which takes the same path: a background job ignores SIGINT. */
  @Test
  void printsWhatItHasFoundWhenStopped() throws IOException, InterruptedException {
    Process process =
        start(
            ":",
            "256m",
            "repair",
            Run.file("endless.slugsin"),
            "--max",
            0,
            "--raw",
            "--strategy",
            "bfs");
    try (BufferedReader reader = process.inputReader(UTF_8)) {
      assertTrue(reader.readLine().contains(": found "));
      assertTrue(process.toHandle().destroy());
      String rest = reader.lines().collect(Collectors.joining("\n"));
      assertTrue(rest.contains("1. assumption ") && rest.contains("it was cancelled"), rest);
      assertEquals(0, process.waitFor());
    } finally {
      process.destroyForcibly();
    }
  }

  @Test
  void theLanguageServerWritesOnlyMessagesAndEndsWithItsInput()
      throws IOException, InterruptedException {
    Process process = start(":", "256m", "lsp", "--stdio");
    try (OutputStream in = process.getOutputStream()) {
      for (String body :
          List.of(
              "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"initialize\",\"params\":{\"capabilities\":{}}}",
              "nonsense",
              "{\"jsonrpc\":\"2.0\",\"id\":2,\"method\":\"shutdown\"}")) {
        in.write(("Content-Length: " + body.length() + "\r\n\r\n" + body).getBytes(UTF_8));
      }
    }
    String output = output(process);
    assertTrue(output.matches("(Content-Length: \\d+\r\n\r\n\\{.*}){3}"), output);
    assertEquals(0, process.waitFor());
  }

  @Test
  void givesUpWhenMemoryRunsOut() throws IOException, InterruptedException {
    Process process = start(":", "40m", "check", Run.file("factoring.gr1"), Run.file("door.gr1"));
    String output = output(process);
    assertTrue(output.contains("unknown: gave up because the memory limit was reached"), output);
    assertTrue(output.contains("door.gr1: unrealizable"), output);
    assertEquals(3, process.waitFor());
  }

  @Test
  void leavesTheFileAsItWasWhenTheDiskTakesNoMore(@TempDir Path folder)
      throws IOException, InterruptedException {
    String text = Files.readString(Run.file("door.slugsin")) + "# padding\n".repeat(500);
    Path file = Files.writeString(folder.resolve("door.slugsin"), text);
    Process process = start("ulimit -f 1", "256m", "repair", file, "--apply", 1);
    String output = output(process);
    assertTrue(output.contains("left as it was"), output);
    assertEquals(2, process.waitFor());
    assertEquals(text, Files.readString(file));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }
}
