package gr1.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.Gson;
import gr1.core.encoding.BooleanAlgebra;
import gr1.core.spec.Domain;
import gr1.core.spec.Variable;
import gr1.export.code.CodeFormat;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/**
 * Compiles an export with its real tool, with warnings as errors, and runs it. Values are numbers:
 * an integer itself, and otherwise its code. Fields and ports are taken by their position.
 *
 * @param rows the inputs of each step
 */
record Harness(Path folder, List<Variable> inputs, List<Variable> outputs, List<List<Long>> rows) {
  private static final Pattern MEMBER =
      Pattern.compile("(?m)^  \\w+ (\\w+)(?:\\[(\\d+)])?(?:\\[(\\d+)])?;");
  private static final Pattern PORT =
      Pattern.compile("(?m)^  (?:in|out)put wire ((?:signed )?\\[\\d+:0] )?");

  /** The outputs of each step. */
  List<List<Long>> run(CodeFormat format, Path code) throws Exception {
    return switch (format) {
      case JAVA -> java(code);
      case C -> numbers(c(code));
      case PYTHON -> numbers(python());
      case VERILOG -> numbers(verilog(code));
      case AIGER -> aiger(code);
    };
  }

  private List<List<Long>> java(Path code) throws Exception {
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                messages,
                messages,
                "--release",
                "8",
                "-proc:none",
                "-Xlint:all,-options",
                "-Werror",
                "-cp",
                folder.toString(),
                code.toString());
    assertEquals(0, status, messages::toString);
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      Class<?> type = loader.loadClass("Machine");
      Class<?> in = loader.loadClass("Machine$Inputs");
      Object controller = type.getConstructor().newInstance();
      List<List<Long>> trace = new ArrayList<>();
      for (List<Long> row : rows) {
        Object record = in.getConstructor().newInstance();
        Iterator<Long> values = row.iterator();
        for (Field field : in.getFields()) {
          if (field.getType().isArray()) {
            fill(field.get(record), values);
          } else {
            field.set(record, typed(field.getType(), values.next()));
          }
        }
        Object out = type.getMethod("step", in).invoke(controller, record);
        List<Long> answer = new ArrayList<>();
        for (Field field : out.getClass().getFields()) {
          flatten(field.get(out), answer);
        }
        trace.add(answer);
      }
      return trace;
    }
  }

  private static void fill(Object array, Iterator<Long> values) {
    Class<?> cell = array.getClass().getComponentType();
    for (int i = 0; i < Array.getLength(array); i++) {
      if (cell.isArray()) {
        fill(Array.get(array, i), values);
      } else {
        Array.set(array, i, typed(cell, values.next()));
      }
    }
  }

  private static Object typed(Class<?> type, long value) {
    if (type == boolean.class) {
      return value == 1;
    }
    return type.isEnum() ? type.getEnumConstants()[(int) value] : (Object) (int) value;
  }

  private static void flatten(Object value, List<Long> numbers) {
    if (value.getClass().isArray()) {
      IntStream.range(0, Array.getLength(value))
          .forEach(i -> flatten(Array.get(value, i), numbers));
    } else if (value instanceof Enum<?> constant) {
      numbers.add((long) constant.ordinal());
    } else {
      numbers.add(value instanceof Boolean truth ? (truth ? 1L : 0L) : (long) (Integer) value);
    }
  }

  private String c(Path code) throws Exception {
    String text = Files.readString(code);
    String prefix =
        Pattern.compile("void (\\w+)_reset")
            .matcher(text)
            .results()
            .findFirst()
            .orElseThrow()
            .group(1);
    String[] structs = text.split("typedef struct", -1);
    List<String> in = members(structs[1]);
    StringBuilder body = new StringBuilder();
    for (List<Long> row : rows) {
      IntStream.range(0, row.size())
          .forEach(i -> body.append("in.%s = %d; ".formatted(in.get(i), row.get(i))));
      body.append("step();\n");
    }
    String print =
        members(structs[2]).stream()
            .limit(outputs.size())
            .map(member -> "printf(\"%ld \", (long) out." + member + ");")
            .collect(Collectors.joining());
    Files.writeString(
        folder.resolve("main.c"),
        """
        #include <stdio.h>
        #define GR1_DECLARATIONS_ONLY
        #include "Machine.c"
        static %1$s_state state; static %1$s_inputs in; static %1$s_outputs out;
        static void step(void) { if (%1$s_step(&state, &in, &out)) { %2$s } puts(""); }
        int main(void) { %1$s_reset(&state); %3$s return 0; }
        """
            .formatted(prefix, print, body));
    assertEquals(
        "",
        Tool.run(
            folder,
            "cc",
            "-std=c99",
            "-O1",
            "-Wall",
            "-Wextra",
            "-pedantic",
            "-Wconversion",
            "-Wshadow",
            "-c",
            "Machine.c"));
    Tool.run(folder, "cc", "main.c", "Machine.o", "-o", "main");
    return Tool.run(folder, folder.resolve("main").toString());
  }

  private static List<String> members(String struct) {
    return MEMBER
        .matcher(struct)
        .results()
        .flatMap(m -> cells(m.group(1), m.group(2)).flatMap(row -> cells(row, m.group(3))))
        .toList();
  }

  private static Stream<String> cells(String name, String length) {
    return length == null
        ? Stream.of(name)
        : IntStream.range(0, Integer.parseInt(length)).mapToObj(i -> name + "[" + i + "]");
  }

  /** By the user's names and values. Each step is taken by a new object that is given the state. */
  private String python() throws Exception {
    List<Map<String, Object>> steps =
        rows.stream()
            .map(
                row -> {
                  Map<String, Object> step = new HashMap<>();
                  IntStream.range(0, row.size())
                      .forEach(
                          i ->
                              step.put(
                                  inputs.get(i).name(),
                                  pythonValue(inputs.get(i).domain(), row.get(i))));
                  return step;
                })
            .toList();
    List<List<Object>> columns =
        outputs.stream()
            .map(
                output ->
                    List.of(
                        output.name(),
                        output.domain() instanceof Domain.Enumeration named
                            ? named.names()
                            : List.of()))
            .toList();
    Files.writeString(folder.resolve("run.json"), new Gson().toJson(List.of(steps, columns)));
    return Tool.run(
        folder,
        "python3",
        "-W",
        "error",
        "-c",
        """
        import json, pathlib, Machine
        steps, columns = json.loads(pathlib.Path("run.json").read_bytes())
        state = Machine.Controller().state
        for step in steps:
            controller = Machine.Controller()
            controller.state = state
            out = controller.step(**step)
            state = controller.state
            hash(state)
            assert len(out) == len(columns)
            print(*(names.index(out[name]) if names else int(out[name]) for name, names in columns))
        """);
  }

  private static Object pythonValue(Domain domain, long value) {
    if (domain instanceof Domain.Enumeration named) {
      return named.names().get((int) value);
    }
    return domain instanceof Domain.Bool ? (Object) (value == 1) : (Object) value;
  }

  /** It takes a few steps, is reset, and then takes all of them. */
  private String verilog(Path code) throws Exception {
    String text = Files.readString(code);
    String module =
        Pattern.compile("module (\\w+) \\(")
            .matcher(text)
            .results()
            .findFirst()
            .orElseThrow()
            .group(1);
    List<String> types =
        PORT.matcher(text).results().skip(2).map(m -> Objects.toString(m.group(1), "")).toList();
    StringBuilder bench = new StringBuilder("module bench; reg clk = 0; reg reset = 0;\n");
    StringBuilder ports = new StringBuilder("clk, reset");
    StringBuilder print = new StringBuilder();
    for (int i = 0; i < types.size(); i++) {
      bench
          .append(i < inputs.size() ? "reg " : "wire ")
          .append(types.get(i))
          .append("p" + i + ";\n");
      ports.append(", p" + i);
      print.append(i < inputs.size() ? "" : "$write(\"%0d \", p" + i + "); ");
    }
    bench.append(module + " machine(" + ports + ");\ninitial begin\n");
    for (int step = -3; step < rows.size(); step++) {
      List<Long> row = rows.get(step < 0 ? step + 3 : step);
      IntStream.range(0, row.size())
          .forEach(i -> bench.append("p" + i + " = " + row.get(i) + "; "));
      bench.append(
          "reset = "
              + (step == -1 ? 1 : 0)
              + "; #1 "
              + (step < 0 ? "" : print + "$display; ")
              + "clk = 1; #1 clk = 0;\n");
    }
    Files.writeString(folder.resolve("bench.v"), bench + "end\nendmodule\n");
    assertEquals("", Tool.run(folder, "iverilog", "-g2001", "-Wall", "-t", "null", "Machine.v"));
    assertEquals(
        "", Tool.run(folder, "iverilog", "-g2012", "-Wall", "-o", "bench", "bench.v", "Machine.v"));
    return Tool.run(folder, "vvp", "bench");
  }

  private List<List<Long>> aiger(Path code) throws IOException {
    AigerFile file = AigerFile.read(code);
    List<Boolean> state = Collections.nCopies(file.latches().size(), false);
    List<List<Long>> trace = new ArrayList<>();
    for (List<Long> row : rows) {
      List<Boolean> sources = new ArrayList<>();
      for (int i = 0; i < row.size(); i++) {
        for (int bit = AigerFile.width(inputs.get(i)) - 1; bit >= 0; bit--) {
          sources.add(((row.get(i) - low(inputs.get(i))) >> bit & 1) == 1);
        }
      }
      sources.addAll(state);
      IntFunction<Boolean> value = file.evaluate(new TruthValues(), sources);
      state = file.latches().stream().map(latch -> value.apply(latch.literal())).toList();
      Iterator<Boolean> bits =
          file.outputs().stream().map(bit -> value.apply(bit.literal())).iterator();
      trace.add(
          outputs.stream()
              .map(
                  output ->
                      low(output)
                          + LongStream.range(0, AigerFile.width(output))
                              .reduce(0, (high, i) -> 2 * high + (bits.next() ? 1 : 0)))
              .toList());
    }
    return trace;
  }

  static long low(Variable variable) {
    return variable.domain() instanceof Domain.Range range ? range.low() : 0;
  }

  private static List<List<Long>> numbers(String text) {
    return text.lines()
        .map(
            line ->
                Stream.of(line.split(" ", -1))
                    .filter(word -> !word.isEmpty())
                    .map(Long::valueOf)
                    .toList())
        .toList();
  }

  private record TruthValues() implements BooleanAlgebra<Boolean> {
    @Override
    public Boolean constant(boolean value) {
      return value;
    }

    @Override
    public Boolean not(Boolean operand) {
      return !operand;
    }

    @Override
    public Boolean and(Boolean left, Boolean right) {
      return left && right;
    }

    @Override
    public Boolean xor(Boolean left, Boolean right) {
      return left ^ right;
    }
  }
}
