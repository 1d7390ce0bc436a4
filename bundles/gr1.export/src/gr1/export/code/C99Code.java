package gr1.export.code;

import gr1.core.collect.Lists;
import gr1.core.spec.Domain;
import gr1.core.strategy.controller.DecisionCircuit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes a controller as one C file, which is also its own header. */
final class C99Code {
  /** Those of C and C++, and the plain macros of compilers and of the usual headers. */
  private static final Set<String> KEYWORDS =
      Identifiers.words(
          """
      alignas alignof and and_eq asm auto bitand bitor bool break case catch char class compl concept
      const const_cast consteval constexpr constinit continue co_await co_return co_yield decltype
      default delete do double dynamic_cast else enum explicit export extern false float for friend
      goto if inline int long mutable namespace new noexcept not not_eq nullptr operator or or_eq
      private protected public register reinterpret_cast requires restrict return short signed
      sizeof static static_assert static_cast struct switch template this thread_local throw true
      try typedef typeid typename typeof typeof_unqual union unsigned using virtual void volatile
      while xor xor_eq linux unix i386 errno stdin stdout stderr complex NULL EOF BUFSIZ NAN INFINITY
      """);

  /** The families of names that stdint.h and limits.h define. */
  private static final Pattern LIBRARY = Pattern.compile("\\w+_t|[A-Z0-9_]+_(MIN|MAX|WIDTH|C)");

  private static final String TEMPLATE =
      """
      /*
       * The controller of ${name}, written by gr1. It needs C99 and no library.
       *
       *   ${p}_state state;
       *   ${p}_inputs in = {0};
       *   ${p}_outputs out;
       *   ${p}_reset(&state);
       *   ${p}_step(&state, &in, &out);
       *
       * Set the fields of in and call the last function once in every step, the first included. It
       * returns false, and takes no step, if an input is out of range. The outputs meet the guarantees
       * for as long as the inputs keep the assumptions, which it does not check.
       *
       * Include this file in one source file. Or compile it by itself, and wherever it is included
       * define GR1_DECLARATIONS_ONLY first.
       */
      #include <stdbool.h>
      #include <stdint.h>

      ${enumerations}
      typedef struct {
        ${inputs}
      } ${p}_inputs;

      typedef struct {
        ${outputs}
      } ${p}_outputs;

      typedef struct {
        bool latches[${latchRoom}];
      } ${p}_state;

      void ${p}_reset(${p}_state *state);
      bool ${p}_step(${p}_state *state, const ${p}_inputs *in, ${p}_outputs *out);

      #ifndef GR1_DECLARATIONS_ONLY

      /* For each node: the signal that it tests, and the node to go to if that is false, and if true. */
      static const ${index} ${p}_nodes[] = {
        ${nodes}
      };

      /* The node at which the computation of each signal starts. */
      static const ${index} ${p}_roots[] = {
        ${roots}
      };

      /* The signal that each latch keeps for the next step, and then the signals of the outputs. */
      static const ${index} ${p}_sources[] = {
        ${sources}
      };

      ${helpers}
      void ${p}_reset(${p}_state *state) {
        for (int32_t i = 0; i < ${latchRoom}; i++) {
          state->latches[i] = false;
        }
      }

      bool ${p}_step(${p}_state *state, const ${p}_inputs *in, ${p}_outputs *out) {
        bool signals[${signals}] = {false};
        ${read}
        for (int32_t i = 0; i < ${latches}; i++) {
          signals[${inputBits} + i] = state->latches[i];
        }
        for (int32_t i = 0; i < ${rootCount}; i++) {
          uint32_t node = ${p}_roots[i];
          while (node > 1) {
            node = ${p}_nodes[3 * node + (signals[${p}_nodes[3 * node]] ? 2 : 1)];
          }
          signals[${firstRoot} + i] = node == 1;
        }
        for (int32_t i = 0; i < ${latches}; i++) {
          state->latches[i] = signals[${p}_sources[i]];
        }
        ${write}
        return true;
      }

      #endif
      """;

  private static final String PUT =
      """
      static bool ${p}_put(bool *signals, int bits, int64_t value, int64_t low, int64_t high) {
        for (int i = 0; i < bits; i++) {
          signals[i] = ((uint64_t) (value - low) >> (bits - 1 - i) & 1) == 1;
        }
        return low <= value && value <= high;
      }

      """;

  private static final String GET =
      """
      static int64_t ${p}_get(const bool *signals, int32_t first, int32_t bits) {
        int64_t code = 0;
        for (int32_t i = first; i < first + bits; i++) {
          code = 2 * code + (signals[${p}_sources[i]] ? 1 : 0);
        }
        return code;
      }

      """;

  private final DecisionCircuit circuit;
  private final String prefix;
  private final Identifiers globals = new Identifiers(C99Code::isReserved);
  private final Map<Domain, String> types = new HashMap<>();

  private C99Code(DecisionCircuit circuit) {
    this.circuit = circuit;
    prefix = Identifiers.clean(circuit.name());
    Stream.of(
            "state", "inputs", "outputs", "reset", "step", "nodes", "roots", "sources", "put",
            "get")
        .forEach(own -> globals.take(prefix + "_" + own));
  }

  static String write(DecisionCircuit circuit) {
    return new C99Code(circuit).write();
  }

  private static boolean isReserved(String word) {
    return KEYWORDS.contains(word)
        || LIBRARY.matcher(word).matches()
        || word.equals("GR1_DECLARATIONS_ONLY");
  }

  private String write() {
    Map<String, Object> parts = new HashMap<>();
    parts.put("name", CodeText.inert(circuit.name()));
    parts.put("p", prefix);
    parts.put("enumerations", enumerations());
    // In C++ a field may not have the name of a type that its struct uses.
    Predicate<String> reserved = word -> isReserved(word) || types.containsValue(word);
    Fields inputs = Fields.of(circuit.inputs(), new Identifiers(reserved));
    Fields outputs = Fields.of(circuit.outputs(), new Identifiers(reserved));
    parts.put("inputs", declarations(inputs));
    parts.put("outputs", declarations(outputs));
    parts.put(
        "helpers",
        CodeText.fill(
            (inputs.all().isEmpty() ? "" : PUT) + (outputs.all().isEmpty() ? "" : GET), parts));
    List<Integer> outputSignals = CodeText.outputSignals(circuit);
    parts.put(
        "read",
        inputs.all().isEmpty()
            ? "(void) in;"
            : CodeText.lines(inputs.cells().stream().map(this::read)));
    parts.put(
        "write",
        outputs.all().isEmpty()
            ? "(void) out;"
            : CodeText.lines(
                outputs.cells().stream().map(cell -> assignment(cell, outputSignals))));
    parts.put(
        "index",
        Math.max(circuit.nodes().size(), circuit.signals()) <= 1 << 16 ? "uint16_t" : "uint32_t");
    parts.put("signals", circuit.signals());
    parts.put("inputBits", circuit.inputBits());
    parts.put("firstRoot", circuit.firstRoot());
    parts.put("latches", circuit.latches().size());
    parts.put("latchRoom", Math.max(1, circuit.latches().size()));
    parts.put("rootCount", circuit.roots().size());
    parts.put("nodes", table(CodeText.nodes(circuit)));
    parts.put("roots", table(circuit.roots()));
    parts.put("sources", table(Lists.concat(CodeText.latchSources(circuit), outputSignals)));
    return CodeText.fill(TEMPLATE, parts);
  }

  private String enumerations() {
    StringBuilder text = new StringBuilder();
    Fields.enumerations(circuit)
        .forEach(
            (domain, variable) -> {
              String type = globals.of(prefix + "_" + variable);
              types.put(domain, type);
              List<String> constants =
                  globals.of(domain.names().stream().map(name -> type + "_" + name).toList());
              text.append("typedef enum { ")
                  .append(String.join(", ", constants))
                  .append(" } ")
                  .append(type)
                  .append(";\n\n");
            });
    return text.toString();
  }

  /** C has no empty struct. */
  private String declarations(Fields fields) {
    return fields.all().isEmpty()
        ? "bool unused;"
        : CodeText.lines(
            fields.all().stream()
                .map(
                    f ->
                        type(f.domain()) + " " + f.identifier() + f.brackets() + ";" + f.remark()));
  }

  private String type(Domain domain) {
    return types.getOrDefault(domain, domain instanceof Domain.Bool ? "bool" : "int32_t");
  }

  private String read(Fields.Cell cell) {
    Domain domain = cell.port().variable().domain();
    return "if (!%s_put(signals + %s, %s, in->%s, %s, %s)) return false;"
        .formatted(
            prefix,
            CodeText.first(cell.port()),
            cell.port().signals().size(),
            cell.access(),
            CodeText.low(domain),
            CodeText.high(domain));
  }

  private String assignment(Fields.Cell cell, List<Integer> outputSignals) {
    Domain domain = cell.port().variable().domain();
    int first = circuit.latches().size() + CodeText.offset(cell.port(), outputSignals);
    String code = "%s_get(signals, %s, %s)".formatted(prefix, first, cell.port().signals().size());
    return "out->%s = (%s) %s;"
        .formatted(
            cell.access(),
            type(domain),
            CodeText.low(domain) == 0 ? code : "(" + CodeText.low(domain) + " + " + code + ")");
  }

  /** C has no empty array. */
  private static String table(List<Integer> numbers) {
    return numbers.isEmpty() ? "0" : CodeText.lines(CodeText.rows(numbers).stream());
  }
}
