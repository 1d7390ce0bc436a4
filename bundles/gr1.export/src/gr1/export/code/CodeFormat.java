package gr1.export.code;

import gr1.core.spec.Domain;
import gr1.core.strategy.controller.DecisionCircuit;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;

/** The languages in which a controller is written. */
public enum CodeFormat {
  JAVA("Java", ".java"),
  C("C", ".c"),
  PYTHON("Python", ".py"),
  VERILOG("Verilog", ".v"),
  AIGER("AIGER", ".aag");

  /** At this size the code takes up to 11 MB, and Icarus Verilog needs minutes to compile it. */
  public static final int MAX_NODES = 250_000;

  /** For inputs, outputs and the values of an enumeration. A Java method holds only 64 KB. */
  public static final int MAX_NAMES = 1_000;

  private final String title;
  private final String extension;

  CodeFormat(String title, String extension) {
    this.title = title;
    this.extension = extension;
  }

  public String title() {
    return title;
  }

  /** A file name by which the language can refer to the controller. */
  public String fileName(DecisionCircuit circuit) {
    return Identifiers.clean(circuit.name()) + "Controller" + extension;
  }

  /** The sentence that says which limit the circuit is past, if any. */
  public static Optional<String> refusal(DecisionCircuit circuit) {
    long values =
        Fields.enumerations(circuit).keySet().stream().mapToLong(Domain::size).max().orElse(0);
    return past(circuit.size(), MAX_NODES, "decision nodes")
        .or(() -> past(circuit.inputs().size(), MAX_NAMES, "inputs"))
        .or(() -> past(circuit.outputs().size(), MAX_NAMES, "outputs"))
        .or(() -> past(values, MAX_NAMES, "values in one enumeration"));
  }

  private static Optional<String> past(long count, int limit, String what) {
    return count <= limit
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "The controller is too large to export: it has %,d %s, and the limit is %,d.",
                count,
                what,
                limit));
  }

  /**
   * The whole file, for a circuit within the limits. It is ASCII, but for binary AIGER.
   *
   * @param fileName names the Java class, and asks for binary AIGER if it ends in .aig; may be
   *     empty
   */
  public byte[] write(DecisionCircuit circuit, String fileName) {
    String text =
        switch (this) {
          case JAVA -> JavaCode.write(circuit, fileName);
          case C -> C99Code.write(circuit);
          case PYTHON -> PythonCode.write(circuit);
          case VERILOG -> VerilogCode.write(circuit);
          case AIGER ->
              AigerCode.write(circuit, fileName.toLowerCase(Locale.ROOT).endsWith(".aig"));
        };
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }
}
