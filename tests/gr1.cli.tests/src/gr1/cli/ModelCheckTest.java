package gr1.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.core.Engine;
import gr1.core.limit.Budget;
import gr1.core.strategy.controller.DecisionCircuit;
import gr1.export.code.AndInverterGraph;
import gr1.export.code.AndInverterGraph.Named;
import gr1.export.code.CodeFormat;
import gr1.formats.Formats;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** ABC proves the exported controllers against their specifications, and refutes damaged ones. */
class ModelCheckTest {
  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource("gr1.cli.RepairedExamples#names")
  void provesTheControllerAndRefutesItWithAnOutputNegated(String name) throws Exception {
    Path file = RepairedExamples.write(name, folder);
    AigerFile controller = export(file);
    assertTrue(holds(file, controller));
    Named first = controller.outputs().get(0);
    controller =
        new AigerFile(
            controller.inputs(),
            controller.latches(),
            controller.outputs().stream()
                .map(bit -> bit.equals(first) ? new Named(bit.name(), bit.literal() ^ 1) : bit)
                .toList(),
            controller.gates());
    assertFalse(holds(file, controller));
  }

  /** It is safe, so only the check of liveness can tell. */
  @ParameterizedTest
  @ValueSource(strings = {"last(@goal#0)", "last(@goal#1)"})
  void refutesALiftThatForgetsAGoal(String latch) throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("rounds.gr1"),
            """
        module Rounds
        sys Int(0..3) floor;
        guarantee G next(floor) - floor in {-1, 0, 1};
        guarantee low: GF floor = 0;
        guarantee middle: GF floor = 2;
        guarantee again: GF floor = 0 & PREV (floor = 0);
        guarantee high: GF floor = 3;
        """);
    AigerFile controller = export(file);
    assertTrue(holds(file, controller));
    assertFalse(
        holds(
            file,
            new AigerFile(
                controller.inputs(),
                controller.latches().stream()
                    .map(each -> each.name().equals(latch) ? new Named(latch, 0) : each)
                    .toList(),
                controller.outputs(),
                controller.gates())));
  }

  @Test
  void abcReadsTheBinaryFormAsTheSameCircuit() throws Exception {
    DecisionCircuit circuit =
        Engine.synthesize(Formats.load(Run.file("names.gr1")).specification(), Budget.unlimited())
            .value()
            .circuit();
    for (String name : List.of("ascii.aag", "binary.aig")) {
      Files.write(folder.resolve(name), CodeFormat.AIGER.write(circuit, name));
    }
    AigerFile ascii = AigerFile.read(folder.resolve("ascii.aag"));
    AndInverterGraph graph = new AndInverterGraph(ascii.inputs(), ascii.latches().size());
    ascii.evaluate(
        graph,
        IntStream.range(0, ascii.inputs().size() + ascii.latches().size())
            .mapToObj(AndInverterGraph::literal)
            .toList());
    Files.writeString(
        folder.resolve("ascii.aig"),
        graph.write(ascii.latches(), ascii.outputs(), true),
        StandardCharsets.ISO_8859_1);

    String report = abc("cec ascii.aig binary.aig");
    assertTrue(report.contains("Networks are equivalent"), report);
  }

  private AigerFile export(Path file) throws IOException {
    Path output = folder.resolve("controller.aag");
    Run run = Run.of("synthesize", file, "--format", "aiger", "--output", output);
    assertEquals(0, run.status(), run.err());
    return AigerFile.read(output);
  }

  private boolean holds(Path file, AigerFile controller) throws Exception {
    Files.write(
        folder.resolve("check.aig"),
        new SpecificationMonitor(Formats.load(file).specification(), controller).binary());
    String report = abc("read check.aig; strash; l2s; pdr");
    boolean proved = report.contains("Property proved");
    assertNotEquals(proved, report.contains("was asserted in frame"), report);
    return proved;
  }

  private String abc(String script) throws Exception {
    return Tool.run(folder, "berkeley-abc", "-c", script);
  }
}
