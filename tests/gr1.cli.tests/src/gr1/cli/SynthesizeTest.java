package gr1.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.core.Engine;
import gr1.core.limit.Budget;
import gr1.core.spec.Variable;
import gr1.core.strategy.Turn;
import gr1.core.strategy.controller.Controller;
import gr1.core.strategy.controller.DecisionCircuit;
import gr1.core.strategy.controller.InputSource;
import gr1.export.code.CodeFormat;
import gr1.formats.Formats;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SynthesizeTest {
  private static final int STEPS = 150;

  private static final Map<CodeFormat, String> FILES =
      Map.of(
          CodeFormat.JAVA,
          "Machine.java",
          CodeFormat.C,
          "Machine.c",
          CodeFormat.PYTHON,
          "Machine.py",
          CodeFormat.VERILOG,
          "Machine.v",
          CodeFormat.AIGER,
          "Machine.aag");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"junction", "lift", "robot"})
  void everyExportOfAnExampleRunsAsTheSimulatorDoes(String name) throws Exception {
    assertExportsAgree(RepairedExamples.write(name, folder));
  }

  @ParameterizedTest
  @ValueSource(strings = {"names.gr1", "odd.slugsin"})
  void awkwardNamesStayNames(String name) throws Exception {
    assertExportsAgree(Run.file(name));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "module M env boolean a;",
        "module M sys Int(0..2) n; guarantee GF n = 0; guarantee GF n = 2;",
        "module M env Int(-2000000000..2000000000) a; sys Int(-2000000000..2000000000) b; guarantee alw a = b;"
      })
  void noOutputsNoInputsAndWideIntegersCompile(String text) throws Exception {
    assertExportsAgree(Files.writeString(folder.resolve("edge.gr1"), text));
  }

  @Test
  void aNameChangesOnlyWhereItsLanguageNeedsThat() {
    String java = export(Run.file("names.gr1"), "java").out();
    for (String declaration :
        List.of(
            "boolean class_;",
            "int signed;",
            "Inputs_ Inputs;",
            "boolean[][] grid =",
            "{ new_, None, wire,",
            "public final class Controller")) {
      assertTrue(java.contains(declaration), declaration);
    }
    String verilog = export(Run.file("names.gr1"), "verilog").out();
    for (String port :
        List.of(
            "wire clk_,",
            "signed [2:0] signed_,",
            "wire grid_0_1,\n",
            "wire grid_0_1_, // for grid[0][1]",
            "wire reset_,\n",
            "wire reset_2, // for reset")) {
      assertTrue(verilog.contains(port), port);
    }
  }

  @Test
  void pythonRefusesBadInputsAndKeepsItsState() throws Exception {
    export(
        RepairedExamples.write("robot", folder), "python", "--output", folder.resolve("robot.py"));
    assertEquals(
        "ValueError ValueError TypeError TypeError True\n",
        Tool.run(
            folder,
            "python3",
            "-c",
            """
        from robot import Controller
        controller = Controller()
        controller.step(charge=9, alarm=True)
        state = controller.state
        for bad in ({"charge": 10, "alarm": True}, {"charge": 9, "alarm": "no"}, {"charge": 9}, {"charge": 9, "alarm": True, "x": 1}):
            try:
                controller.step(**bad)
            except (TypeError, ValueError) as error:
                print(type(error).__name__, end=" ")
        print(controller.state == state)
        """));
  }

  @Test
  void theSameFileGivesTheSameRunAndTheSameCode() throws IOException {
    Path file = RepairedExamples.write("arbiter", folder);
    assertEquals(
        Run.of("simulate", file, "--steps", STEPS), Run.of("simulate", file, "--steps", STEPS));
    assertEquals(export(file, "aiger"), export(file, "aiger"));
  }

  @Test
  void aFailureLeavesTheOutputAsItWas() throws IOException {
    Path output = Files.writeString(folder.resolve("kept.c"), "kept");
    Run unrealizable = export(Run.ROOT.resolve("examples/lift.gr1"), "c", "--output", output);
    assertEquals(1, unrealizable.status());
    assertTrue(unrealizable.err().contains("unrealizable, so there is no controller"));

    Run large =
        export(
            Files.writeString(folder.resolve("wide.gr1"), "module M env boolean[1001] a;"),
            "c",
            "--output",
            output);
    assertEquals(3, large.status());
    assertTrue(large.err().contains("it has 1,001 inputs, and the limit is 1,000"), large.err());

    assertEquals(
        3, export(Run.file("factoring.gr1"), "c", "--output", output, "--timeout", 0.05).status());
    assertEquals("kept", Files.readString(output));
  }

  @Test
  void refusesACircuitPastTheLimit() {
    IntFunction<Optional<String>> refusal =
        size ->
            CodeFormat.refusal(
                new DecisionCircuit(
                    "",
                    List.of(),
                    0,
                    List.of(),
                    List.of(),
                    Collections.nCopies(size + 2, new DecisionCircuit.Node(0, 0, 1)),
                    List.of()));
    assertEquals(Optional.empty(), refusal.apply(CodeFormat.MAX_NODES));
    assertTrue(refusal.apply(CodeFormat.MAX_NODES + 1).orElseThrow().contains("decision nodes"));
  }

  @Test
  void neverWritesOverASpecification() throws IOException {
    Path file = RepairedExamples.write("lift", folder);
    String text = Files.readString(file);
    Path link = Files.createSymbolicLink(folder.resolve("link.c"), file);
    for (Path output : List.of(file, link, folder.resolve("missing/lift.c"))) {
      assertEquals(2, export(file, "c", "--output", output).status());
    }
    assertEquals(text, Files.readString(file));
  }

  private void assertExportsAgree(Path file) throws Exception {
    Controller controller =
        Engine.synthesize(Formats.load(file).specification(), Budget.unlimited()).value();
    List<Turn> trace = new ArrayList<>();
    Engine.run(controller, new InputSource.Drawn(STEPS, 1), trace::add, Budget.unlimited());
    assertEquals(STEPS, trace.size());
    Map<Boolean, List<Variable>> sides =
        controller.variables().stream().collect(Collectors.partitioningBy(Variable::isInput));
    Harness harness =
        new Harness(folder, sides.get(true), sides.get(false), numbers(trace, sides.get(true)));
    for (CodeFormat format : CodeFormat.values()) {
      Path code = folder.resolve(FILES.get(format));
      assertEquals(0, export(file, format.name(), "--output", code).status());
      assertEquals(numbers(trace, sides.get(false)), harness.run(format, code), format.name());
    }
  }

  private static List<List<Long>> numbers(List<Turn> trace, List<Variable> variables) {
    return trace.stream()
        .map(turn -> variables.stream().map(v -> Harness.low(v) + turn.values().get(v)).toList())
        .toList();
  }

  private static Run export(Path file, String format, Object... options) {
    return Run.of(
        Stream.concat(Stream.of("synthesize", file, "--format", format), Stream.of(options))
            .toArray());
  }
}
