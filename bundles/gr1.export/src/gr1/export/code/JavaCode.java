package gr1.export.code;

import gr1.core.spec.Domain;
import gr1.core.strategy.controller.DecisionCircuit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes a controller as one Java class. */
final class JavaCode {
  private static final Set<String> KEYWORDS =
      Identifiers.words(
          """
      abstract assert boolean break byte case catch char class const continue default do double
      else enum extends false final finally float for goto if implements import instanceof int
      interface long native new null package permits private protected public record return sealed
      short static strictfp super switch synchronized this throw throws transient true try var void
      volatile while yield
      """);

  /** The names in the template that a class of the same name would hide, or be hidden by. */
  private static final Set<String> USED =
      Identifiers.words(
          """
      Inputs Outputs String System Integer Enum IllegalArgumentException
      NODES ROOTS LATCHES OUTPUT_SIGNALS
      """);

  /** So many rows make a string that is well within the 64 KB of a constant. */
  private static final int ROWS = 400;

  private static final String TEMPLATE =
      """
      // The controller of ${name}, written by gr1. It needs Java 8 and no library.
      //
      //   ${class} controller = new ${class}();
      //   ${class}.Inputs in = new ${class}.Inputs();
      //   ${class}.Outputs out = controller.step(in);
      //
      // Set the fields of in and call step once in every step, the first included. The outputs meet
      // the guarantees for as long as the inputs keep the assumptions, which step does not check.
      ${modifiers} class ${class} {
        ${enumerations}
        /** The inputs of one step. */
        public static final class Inputs {
          ${inputs}
        }

        /** The outputs of one step. */
        public static final class Outputs {
          ${outputs}
        }

        private boolean[] state = new boolean[LATCHES.length];

        /** Goes back to before the first step. */
        public void reset() {
          state = new boolean[LATCHES.length];
        }

        /**
         * Takes one step.
         *
         * @param in the inputs of this step
         * @return the outputs of this step
         * @throws IllegalArgumentException if an input is null or out of range; no step is then taken
         */
        public Outputs step(Inputs in) {
          boolean[] signals = new boolean[${signals}];
          ${read}
          System.arraycopy(state, 0, signals, ${inputBits}, state.length);
          for (int i = 0; i < ROOTS.length; i++) {
            int node = ROOTS[i];
            while (node > 1) {
              node = NODES[3 * node + (signals[NODES[3 * node]] ? 2 : 1)];
            }
            signals[${firstRoot} + i] = node == 1;
          }
          for (int i = 0; i < state.length; i++) {
            state[i] = signals[LATCHES[i]];
          }
          return outputs(signals);
        }

        private static Outputs outputs(boolean[] signals) {
          Outputs out = new Outputs();
          ${write}
          return out;
        }

        private static void put(boolean[] signals, int first, int value, int low, int high, String name) {
          if (value < low || value > high) {
            throw new IllegalArgumentException("The input " + name + " has none of its values.");
          }
          int bits = 32 - Integer.numberOfLeadingZeros(high - low);
          for (int i = 0; i < bits; i++) {
            signals[first + i] = ((value - low) >>> (bits - 1 - i) & 1) == 1;
          }
        }

        private static int get(boolean[] signals, int first, int bits) {
          int code = 0;
          for (int i = first; i < first + bits; i++) {
            code = 2 * code + (signals[OUTPUT_SIGNALS[i]] ? 1 : 0);
          }
          return code;
        }

        private static int ordinal(Enum<?> value) {
          return value == null ? -1 : value.ordinal();
        }

        // The tables are strings, as an array's initializer would outgrow a method.
        private static int[] table(String... parts) {
          String[] words = parts.length == 0 ? parts : String.join("", parts).split(",");
          int[] numbers = new int[words.length];
          for (int i = 0; i < words.length; i++) {
            numbers[i] = Integer.parseInt(words[i]);
          }
          return numbers;
        }

        private static final int[] OUTPUT_SIGNALS = table(${outputSignals});

        // The signal that each bit of the state keeps for the next step.
        private static final int[] LATCHES = table(${latches});

        // The decision node at which the computation of each signal starts.
        private static final int[] ROOTS = table(${roots});

        // For each node: the signal that it tests, and the node to go to if that is false, and if true.
        private static final int[] NODES = table(${nodes});
      }
      """;

  private final DecisionCircuit circuit;
  private final Map<Domain, String> types = new HashMap<>();

  private JavaCode(DecisionCircuit circuit) {
    this.circuit = circuit;
  }

  static String write(DecisionCircuit circuit, String fileName) {
    return new JavaCode(circuit)
        .write(fileName.isEmpty() ? "Controller" : fileName.replaceFirst("\\.java$", ""));
  }

  private String write(String wanted) {
    Identifiers classes = new Identifiers(word -> KEYWORDS.contains(word) || USED.contains(word));
    String name = classes.of(wanted);
    Map<String, Object> parts = new HashMap<>();
    parts.put("name", CodeText.inert(circuit.name()));
    parts.put("class", name);
    // Only the class that has its file's name may be public.
    parts.put("modifiers", name.equals(wanted) ? "public final" : "final");
    parts.put("enumerations", enumerations(classes));
    Fields inputs = Fields.of(circuit.inputs(), new Identifiers(KEYWORDS::contains));
    Fields outputs = Fields.of(circuit.outputs(), new Identifiers(KEYWORDS::contains));
    parts.put("inputs", CodeText.lines(inputs.all().stream().map(this::declaration)));
    parts.put("outputs", CodeText.lines(outputs.all().stream().map(this::declaration)));
    parts.put("read", CodeText.lines(inputs.cells().stream().map(JavaCode::read)));
    List<Integer> outputSignals = CodeText.outputSignals(circuit);
    parts.put(
        "write",
        CodeText.lines(outputs.cells().stream().map(cell -> assignment(cell, outputSignals))));
    parts.put("signals", circuit.signals());
    parts.put("inputBits", circuit.inputBits());
    parts.put("firstRoot", circuit.firstRoot());
    parts.put("outputSignals", table(outputSignals));
    parts.put("latches", table(CodeText.latchSources(circuit)));
    parts.put("roots", table(circuit.roots()));
    parts.put("nodes", table(CodeText.nodes(circuit)));
    return CodeText.fill(TEMPLATE, parts);
  }

  private String enumerations(Identifiers classes) {
    StringBuilder text = new StringBuilder();
    Fields.enumerations(circuit)
        .forEach(
            (domain, variable) -> {
              String type =
                  classes.of(Character.toUpperCase(variable.charAt(0)) + variable.substring(1));
              types.put(domain, type);
              String constants =
                  String.join(", ", new Identifiers(KEYWORDS::contains).of(domain.names()));
              text.append("public enum ")
                  .append(type)
                  .append(" { ")
                  .append(constants)
                  .append(" }\n\n");
            });
    return text.toString();
  }

  private String declaration(Fields.Field field) {
    String type =
        types.getOrDefault(
            field.domain(), field.domain() instanceof Domain.Bool ? "boolean" : "int");
    String declaration =
        field.lengths().isEmpty()
            ? type + " " + field.identifier()
            : "final "
                + type
                + "[]".repeat(field.lengths().size())
                + " "
                + field.identifier()
                + " = new "
                + type
                + field.brackets();
    return "public " + declaration + ";" + field.remark();
  }

  private static String read(Fields.Cell cell) {
    Domain domain = cell.port().variable().domain();
    String field = "in." + cell.access();
    String value =
        domain instanceof Domain.Bool
            ? field + " ? 1 : 0"
            : domain instanceof Domain.Range ? field : "ordinal(" + field + ")";
    return "put(signals, %s, %s, %s, %s, \"%s\");"
        .formatted(
            CodeText.first(cell.port()),
            value,
            CodeText.low(domain),
            CodeText.high(domain),
            cell.access());
  }

  private String assignment(Fields.Cell cell, List<Integer> outputSignals) {
    Domain domain = cell.port().variable().domain();
    String code =
        "get(signals, %s, %s)"
            .formatted(CodeText.offset(cell.port(), outputSignals), cell.port().signals().size());
    String value =
        domain instanceof Domain.Bool
            ? code + " == 1"
            : domain instanceof Domain.Range range
                ? range.low() + " + " + code
                : types.get(domain) + ".values()[" + code + "]";
    return "out." + cell.access() + " = " + value + ";";
  }

  private static String table(List<Integer> numbers) {
    List<String> rows = CodeText.rows(numbers);
    return IntStream.range(0, rows.size())
        .mapToObj(
            i -> (i == 0 ? "" : i % ROWS == 0 ? "," : " +") + "\n      \"" + rows.get(i) + "\"")
        .collect(Collectors.joining());
  }
}
