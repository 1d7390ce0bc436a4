package gr1.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulateTest {
  private static final String TRACE =
      """
      step,car,paid,height,open,sign
      1,false,NONE,-1,false,-1
      2,true,CARD,1200,true,0
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        TRACE,
        "height;paid;car\r\n-1;NONE;FALSCH\r\n1200,00;CARD;WAHR\r\n;;\r\n",
        "car,paid,height\n0.0e+00,NONE,-1.000000\n1.0000e+00,CARD,1.200E+03\n",
        "sep=;\ncar;paid;height\n0;NONE;-1\n1;CARD;1 200",
        "Gate, first trial\n\n Car \tPAID\theight\t\nno\tnone\t−1\t\n\nyes\t card\t+1200.0\t\n",
        "\uFEFF\"car\", \"paid\", \"height\"\r\"FALSE\", 'NONE, \"-1\"\rTRUE,\"=\"\"CARD\"\"\",1200\r"
      })
  void readsATableAsPeopleSaveIt(String table) throws IOException {
    for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
      assertEquals(new Run(0, TRACE, ""), simulate(table.getBytes(charset)));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''                              | 1:1: error: There is no table here.",
        "car,height/true,1               | 1:1: error: The header has no column for paid.",
        "car,paid,height,car/1,NONE,1,0  | 1:17: error: There is a column for car already.",
        "car,paid,height/1,CASH,1        | 2:3: error: The input paid cannot be \"CASH\". Write one of NONE, COIN, CARD.",
        "car,paid,height//1,NONE,1201    | 3:8: error: The input height cannot be \"1201\".",
        "car;paid;height/1;NONE;1.000    | 2:8: error: The input height cannot be \"1.000\".",
        "car,paid,height/1,NONE,1.2E+03  | 2:8: error: The input height cannot be \"1.2E+03\".",
        "car,paid,height/1,NONE,1.55E+01 | 2:8: error: The input height cannot be \"1.55E+01\".",
        "car,paid,height/1,NONE,1,000    | 2:10: error: This row has more cells than the header.",
        "car,paid,height/1,NONE          | 2:7: error: The input height has no value in this row.",
        "car,paid,height,/1,NONE,1,\"x/0,COIN,1/ | 2:1: error: A quote in this row is not closed",
        "car,paid,height/1,NONE,1/1,\"NO\"NE,1 | 3:1: error: A quote in this row is not closed",
        "car,paid,height/2,NONE,1        | 2:1: error: The input car cannot be \"2\". Write true or false."
      })
  void saysWhereATableIsWrong(String table, String message) throws IOException {
    Run run = simulate(table.replace('/', '\n').getBytes(StandardCharsets.UTF_8));
    assertEquals(2, run.status());
    assertEquals("", run.out());
    assertTrue(run.err().contains("inputs.csv:" + message), run.err());
  }

  @Test
  void warnsOfATableWithoutRows() throws IOException {
    Run run = simulate("car,paid,height\n".getBytes(StandardCharsets.UTF_8));
    assertEquals(0, run.status());
    assertTrue(run.err().contains("inputs.csv:1:1: warning: There is no row below"), run.err());
  }

  @Test
  void anInputThatBreaksAnAssumptionStopsTheRun() throws IOException {
    Run run = simulate((TRACE + "3,true,CARD,0\n4,true,NONE,0\n").getBytes(StandardCharsets.UTF_8));
    assertEquals(2, run.status());
    assertEquals(TRACE, run.out());
    assertTrue(
        run.err()
            .contains(
                "inputs.csv:4:1: error: The run stops at step 3, which breaks the assumption brief (line 7)"),
        run.err());
  }

  @ParameterizedTest
  @ValueSource(strings = {"names.gr1", "odd.slugsin"})
  void itsOwnTableReplaysTheRunAndHoldsNoFormula(String name) throws IOException {
    String table = Run.of("simulate", Run.file(name), "--format", "csv", "--steps", 40).out();
    assertEquals(41, table.lines().count());
    assertFalse(Pattern.compile("(?m)(^|,)\"?([=+@]|MAR1)").matcher(table).find(), table);
    Path saved = Files.writeString(folder.resolve("run.csv"), table);
    assertEquals(
        table, Run.of("simulate", Run.file(name), "--format", "csv", "--inputs", saved).out());
  }

  @Test
  void aRandomRunSaysWhenTheAssumptionsLeaveNoInputs() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("count.gr1"),
            "module M env Int(0..2) n; assumption n = 0; assumption up: G next(n) = n + 1;");
    Run run = Run.of("simulate", file, "--format", "csv");
    assertEquals("step,n\n1,0\n2,1\n3,2\n", run.out());
    assertTrue(
        run.err()
            .contains("ends before step 4, as the inputs cannot go on keeping the assumption up"),
        run.err());
    assertTrue(
        Run.of("synthesize", file, "--format", "c").err().contains("1:1: warning: On some inputs"));
    assertEquals("", Run.of("synthesize", Run.file("gate.gr1"), "--format", "c").err());
  }

  @Test
  void exitsAsTheOtherCommandsDo() {
    assertEquals(1, Run.of("simulate", Run.ROOT.resolve("examples/lift.gr1")).status());
    assertEquals(2, Run.of("simulate", Run.file("gate.gr1"), "--steps", -1).status());
    assertEquals(
        2,
        Run.of("simulate", Run.file("gate.gr1"), "--inputs", folder.resolve("none.csv")).status());
    assertEquals(
        3,
        Run.of("simulate", Run.file("gate.gr1"), "--steps", Integer.MAX_VALUE, "--timeout", 0.2)
            .status());
  }

  private Run simulate(byte[] table) throws IOException {
    return Run.of(
        "simulate",
        Run.file("gate.gr1"),
        "--format",
        "csv",
        "--inputs",
        Files.write(folder.resolve("inputs.csv"), table));
  }
}
