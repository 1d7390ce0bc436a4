package gr1.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The Linux archive, away from the checkout and in a folder with a space and an accent. */
@EnabledOnOs(OS.LINUX)
class UnpackedArchiveTest {
  @TempDir static Path temporary;

  private static Path home;

  @BeforeAll
  static void unpack() throws Exception {
    Path folder = Files.createDirectory(temporary.resolve("mes outils à moi"));
    String arch = System.getProperty("os.arch").replace("amd64", "x86_64");
    Path archive = Checkout.archive("linux-" + arch + ".tar.gz");
    assertEquals(0, Run.of("tar", "-xzf", archive.toString(), "-C", folder.toString()).status());
    home = folder.resolve("gr1-" + Checkout.VERSION);
    Files.createSymbolicLink(temporary.resolve("gr1"), temporary.relativize(home.resolve("gr1")));
  }

  @Test
  void repairsInAnAsciiLocale() throws Exception {
    ProcessBuilder repair = gr1("repair", "--json", home + "/examples/request-grant.gr1");
    repair.environment().put("LC_ALL", "C");
    Run run = Run.of(repair);
    assertEquals(0, run.status(), run.err());
    assertEquals(1, run.out().lines().count(), run.out());
    assertTrue(run.out().replace(" ", "").contains("\"blockable\":false"), run.out());
  }

  @Test
  void drawsACounterstrategy() throws Exception {
    Run run =
        Run.of(gr1("counterstrategy", "--format", "svg", home + "/examples/request-grant.gr1"));
    assertEquals(0, run.status(), run.err());
    assertTrue(run.out().strip().endsWith("</svg>"), run.out());
  }

  @Test
  void servesAnEditor() throws Exception {
    String body =
        "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"initialize\",\"params\":{\"capabilities\":{}}}";
    Path messages =
        Files.writeString(
            temporary.resolve("messages"), "Content-Length: " + body.length() + "\r\n\r\n" + body);
    Run run = Run.of(gr1("lsp").redirectInput(messages.toFile()));
    assertTrue(run.out().startsWith("Content-Length: "), run::toString);
    assertTrue(run.out().contains("\"version\":\"" + Checkout.VERSION + "\""), run.out());
  }

  @Test
  void startsFromAClassDataArchive() throws Exception {
    Path loaded = temporary.resolve("classes.log");
    ProcessBuilder version = gr1("--version");
    version.environment().put("GR1_JAVA_OPTS", "-Xlog:class+load:file=" + loaded);
    assertEquals("gr1 " + Checkout.VERSION + "\n", Run.of(version).out());
    assertTrue(Files.readString(loaded).contains("gr1.cli.Main source: shared objects file"));
  }

  @Test
  void withoutADisplayTheWorkbenchPointsToTheCommandLine() throws Exception {
    ProcessBuilder ide = gr1("ide");
    ide.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY"));
    Run run = Run.of(ide);
    assertEquals(2, run.status());
    assertEquals("", run.out());
    assertTrue(run.err().contains("no display") && run.err().contains("gr1 repair"), run.err());
  }

  @Test
  void theWorkbenchOpensACopyOfTheExamplesQuietlyAndEndsWithTheLauncher() throws Exception {
    Path metadata = temporary.resolve("data/gr1/workspace/.metadata");
    Path copy = metadata.resolveSibling("gr1-examples/request-grant.gr1");
    Path output = temporary.resolve("workbench.log");
    Process launcher = gr1("ide").redirectErrorStream(true).redirectOutput(output.toFile()).start();
    List<ProcessHandle> children;
    try {
      Instant deadline = Instant.now().plus(Duration.ofMinutes(3));
      while (!read(copy).equals(read(home.resolve("examples/request-grant.gr1")))) {
        assertFalse(launcher.waitFor(100, TimeUnit.MILLISECONDS), read(output));
        assertTrue(Instant.now().isBefore(deadline), "No project was opened");
      }
      String log = read(metadata.resolve(".log"));
      assertFalse(log.matches("(?s).*!ENTRY \\S+ 4 .*"), log);
      assertFalse(Files.isSymbolicLink(copy));
      children = launcher.children().toList();
    } finally {
      launcher.destroy();
    }
    assertTrue(launcher.waitFor(1, TimeUnit.MINUTES));
    assertEquals(List.of(false), children.stream().map(ProcessHandle::isAlive).toList());
    assertEquals(
        "gr1: Opening the workbench. Its workspace is " + metadata.getParent() + ".\n",
        read(output));
  }

  @Test
  void aWorkbenchThatCannotStartShowsWhy() throws Exception {
    ProcessBuilder ide = gr1("ide");
    ide.environment().put("GR1_WORKSPACE", temporary.resolve("unused").toString());
    ide.environment().put("GR1_JAVA_OPTS", "-Xmx2gigs");
    Run run = Run.of(ide);
    assertEquals(2, run.status());
    assertTrue(run.err().contains("Invalid maximum heap size"), run.err());
  }

  private static String read(Path file) throws IOException {
    return Files.exists(file) ? Files.readString(file) : "";
  }

  private static ProcessBuilder gr1(String... arguments) {
    ProcessBuilder command = new ProcessBuilder("./gr1").directory(temporary.toFile());
    command.command().addAll(List.of(arguments));
    command.environment().remove("GR1_WORKSPACE");
    command.environment().put("XDG_CACHE_HOME", temporary.resolve("cache").toString());
    command.environment().put("XDG_DATA_HOME", temporary.resolve("data").toString());
    return command;
  }
}
