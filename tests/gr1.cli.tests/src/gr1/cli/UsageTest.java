package gr1.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest {
  private static final Path DOOR = Run.file("door.gr1");

  @ParameterizedTest
  @CsvSource({
    "'check', FILE",
    "'chekc a.gr1', Did you mean",
    "'check a.gr1 --fast', --fast",
    "'check a.gr1 --timeout soon', number of seconds",
    "'check a.gr1 --timeout -1', negative",
    "'repair a.gr1 --max -1', negative",
    "'repair a.gr1 --strategy best', --strategy",
    "'repair a.gr1 --apply 0', counted from 1",
    "'repair a.gr1 --apply 3 --max 2', Raise --max",
    "'repair a.gr1 --output b.gr1', needs --apply",
    "'repair a.gr1 b.gr1 --apply 1 --output c.gr1', one input file",
    "'repair a.rat --apply 1 --output c.gr1', gr1 convert",
    "'convert a.gr1 --to rat', --to",
    "'ide', launcher"
  })
  void refusesBadUsage(String command, String says) {
    Run run = Run.of((Object[]) command.split(" ", -1));
    assertEquals(2, run.status());
    assertEquals("", run.out());
    assertTrue(run.err().contains(says), run.err());
  }

  @Test
  void showsTheCommandsWhenGivenNone() {
    Run run = Run.of();
    assertEquals(2, run.status());
    assertTrue(run.err().contains("counterstrategy"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"check", "repair", "counterstrategy"})
  void givesUpWhenTimeRunsOut(String command) {
    Run run = Run.of(command, Run.file("factoring.gr1"), "--timeout", "0.05");
    assertEquals(3, run.status());
    assertTrue((run.out() + run.err()).contains("unknown: gave up because the time limit ran out"));
  }

  @Test
  void reportsEveryFileAfterAnInterrupt() {
    Run run = Run.on(false, () -> true, "check", "--json", DOOR, DOOR);
    assertEquals(3, run.status());
    assertEquals(2, run.out().lines().filter(line -> line.contains("\"unknown\"")).count());
  }

  @Test
  void hasALiveLineOnlyOnATerminalAndClearsIt() {
    String live = Run.on(true, () -> false, "check", DOOR).err();
    assertTrue(live.contains("Checking") && live.endsWith(" \r"), live);
    assertEquals("", Run.of("check", DOOR).err());
  }

  @ParameterizedTest
  @CsvSource({"text,blocked", "dot,digraph", "svg,<svg", "json,{\""})
  void writesTheCounterstrategy(String format, String holds) {
    Run run = Run.of("counterstrategy", DOOR, "--format", format);
    assertEquals(0, run.status());
    assertTrue(run.out().contains(holds), run.out());
  }

  @Test
  void failsWhenTheResultCannotBeWritten() {
    PrintWriter closed = new PrintWriter(Writer.nullWriter());
    closed.close();
    Console console = new Console(closed, new PrintWriter(new StringWriter()), false, () -> false);
    assertEquals(2, Gr1Command.run(console, "convert", DOOR.toString()));
  }
}
