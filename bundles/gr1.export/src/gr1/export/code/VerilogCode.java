package gr1.export.code;

import gr1.core.collect.Lists;
import gr1.core.spec.Domain;
import gr1.core.spec.Variable;
import gr1.core.strategy.controller.DecisionCircuit;
import gr1.core.strategy.controller.DecisionCircuit.Port;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes a controller as a Verilog module. Its own names start with an underscore, as no port's do.
 */
final class VerilogCode {
  /** Those of Verilog, SystemVerilog and Icarus, and the module's two fixed ports. */
  private static final Set<String> KEYWORDS =
      Identifiers.words(
          """
      accept_on alias always always_comb always_ff always_latch and assert assign assume automatic
      before begin bind bins binsof bit bool break buf bufif0 bufif1 byte case casex casez cell
      chandle checker class clocking cmos config const constraint context continue cover covergroup
      coverpoint cross deassign default defparam design disable dist do edge else end endcase
      endchecker endclass endclocking endconfig endfunction endgenerate endgroup endinterface
      endmodule endpackage endprimitive endprogram endproperty endsequence endspecify endtable
      endtask enum event eventually expect export extends extern final first_match for force foreach
      forever fork forkjoin function generate genvar global highz0 highz1 if iff ifnone ignore_bins
      illegal_bins implements implies import incdir include initial inout input inside instance int
      integer interconnect interface intersect join join_any join_none large let liblist library
      local localparam logic longint macromodule matches medium modport module nand negedge nettype
      new nexttime nmos nor noshowcancelled not notif0 notif1 null or output package packed
      parameter pmos posedge primitive priority program property protected pull0 pull1 pulldown
      pullup pulsestyle_ondetect pulsestyle_onevent pure rand randc randcase randsequence rcmos real
      realtime ref reg reject_on release repeat restrict return rnmos rpmos rtran rtranif0 rtranif1
      s_always s_eventually s_nexttime s_until s_until_with scalared sequence shortint shortreal
      showcancelled signed small soft solve specify specparam static string strong strong0 strong1
      struct super supply0 supply1 sync_accept_on sync_reject_on table tagged task this throughout
      time timeprecision timeunit tran tranif0 tranif1 tri tri0 tri1 triand trior trireg type
      typedef union unique unique0 unsigned until until_with untyped use uwire var vectored virtual
      void wait wait_order wand weak weak0 weak1 while wildcard wire with within wone wor wreal xnor
      xor clk reset
      """);

  private static final String TEMPLATE =
      """
      // The controller of ${name}, written by gr1, in Verilog-2001. It needs no library.
      //
      // Each cycle of clk is one step, the first included. Set the inputs; the outputs follow within
      // the cycle, and the rising edge ends the step. If reset is high at that edge, the next step is
      // the first again. The outputs meet the guarantees for as long as the inputs are in range and
      // keep the assumptions, which the module does not check.
      module ${module} (
        input wire clk,
        ${ports}
      );
        ${constants}
        ${codes}
        wire _n0 = 1'b0;
        wire _n1 = 1'b1;
        ${signals}
        ${nodes}
        ${assignments}

        always @(posedge clk) begin
          ${updates}
        end
      endmodule
      """;

  private VerilogCode() {}

  static String write(DecisionCircuit circuit) {
    List<Port> ports = Lists.concat(circuit.inputs(), circuit.outputs());
    Identifiers namespace = new Identifiers(KEYWORDS::contains);
    List<String> names = namespace.of(ports.stream().map(port -> port.variable().name()).toList());
    Map<Domain.Enumeration, String> enumerations = Fields.enumerations(circuit);
    List<String> header =
        new ArrayList<>(List.of("input wire reset" + (ports.isEmpty() ? "" : ",")));
    List<String> codes = new ArrayList<>();
    List<String> assignments = new ArrayList<>();
    for (int i = 0; i < ports.size(); i++) {
      Port port = ports.get(i);
      header.add(
          declaration(
              port.variable(), names.get(i), i + 1 < ports.size() ? "," : "", enumerations));
      if (port.variable().isInput()) {
        codes.addAll(read(port, names.get(i)));
      } else {
        assignments.add(assignment(port, names.get(i)));
      }
    }
    List<String> signals = new ArrayList<>();
    List<String> updates = new ArrayList<>();
    for (int i = 0; i < circuit.latches().size(); i++) {
      DecisionCircuit.Latch latch = circuit.latches().get(i);
      String register = "_s" + (circuit.inputBits() + i);
      signals.add("reg " + register + " = 1'b0; // last " + CodeText.inert(latch.name()));
      updates.add(register + " <= !reset && _s" + latch.source() + ";");
    }
    for (int i = 0; i < circuit.roots().size(); i++) {
      signals.add("wire _s" + (circuit.firstRoot() + i) + ";");
      assignments.add(
          "assign _s" + (circuit.firstRoot() + i) + " = _n" + circuit.roots().get(i) + ";");
    }
    return CodeText.fill(
        TEMPLATE,
        Map.of(
            "name", CodeText.inert(circuit.name()),
            "module", Identifiers.clean(circuit.name()) + "Controller",
            "ports", CodeText.lines(header.stream()),
            "constants", constants(enumerations, namespace),
            "codes", CodeText.lines(codes.stream()),
            "signals", CodeText.lines(signals.stream()),
            "nodes",
                CodeText.lines(
                    IntStream.range(2, circuit.nodes().size())
                        .mapToObj(n -> multiplexer(n, circuit.nodes().get(n)))),
            "assignments", CodeText.lines(assignments.stream()),
            "updates", CodeText.lines(updates.stream())));
  }

  private static String declaration(
      Variable variable, String name, String comma, Map<Domain.Enumeration, String> enumerations) {
    Domain domain = variable.domain();
    String type =
        domain instanceof Domain.Bool
            ? ""
            : (CodeText.low(domain) < 0 ? "signed " : "") + "[" + (width(domain) - 1) + ":0] ";
    String remark =
        CodeText.describe(variable.name(), domain)
            + (domain instanceof Domain.Enumeration named
                ? ", one of the constants " + enumerations.get(named) + "_..."
                : "");
    return (variable.isInput() ? "input" : "output")
        + " wire "
        + type
        + name
        + comma
        + (remark.equals(name) ? "" : " // for " + remark);
  }

  private static String constants(
      Map<Domain.Enumeration, String> enumerations, Identifiers namespace) {
    StringBuilder text = new StringBuilder();
    enumerations.forEach(
        (domain, variable) -> {
          List<String> names =
              namespace.of(domain.names().stream().map(name -> variable + "_" + name).toList());
          for (int code = 0; code < names.size(); code++) {
            text.append("localparam ")
                .append(names.get(code))
                .append(" = ")
                .append(literal(code, width(domain)))
                .append(";\n");
          }
        });
    return text.toString();
  }

  private static List<String> read(Port port, String name) {
    Domain domain = port.variable().domain();
    List<Integer> signals = port.signals();
    if (domain instanceof Domain.Bool) {
      return List.of("wire _s" + signals.get(0) + " = " + name + ";");
    }
    int width = width(domain);
    List<String> lines = new ArrayList<>();
    lines.add(
        "wire ["
            + (width - 1)
            + ":0] _code_"
            + name
            + " = "
            + name
            + " - "
            + literal(CodeText.low(domain), width)
            + ";");
    for (int i = 0; i < signals.size(); i++) {
      lines.add(
          "wire _s" + signals.get(i) + " = _code_" + name + "[" + (signals.size() - 1 - i) + "];");
    }
    return lines;
  }

  private static String assignment(Port port, String name) {
    Domain domain = port.variable().domain();
    int width = width(domain);
    String code =
        Stream.concat(
                Collections.nCopies(width - port.signals().size(), "1'b0").stream(),
                port.signals().stream().map(signal -> "_s" + signal))
            .collect(Collectors.joining(", ", "{", "}"));
    return "assign "
        + name
        + " = "
        + code
        + (CodeText.low(domain) == 0 ? "" : " + " + literal(CodeText.low(domain), width))
        + ";";
  }

  private static String multiplexer(int index, DecisionCircuit.Node node) {
    return "wire _n"
        + index
        + " = _s"
        + node.signal()
        + " ? _n"
        + node.high()
        + " : _n"
        + node.low()
        + ";";
  }

  /** The bits that the values take, with a sign if some are negative. */
  private static int width(Domain domain) {
    int digits =
        Math.max(
            BigInteger.valueOf(CodeText.low(domain)).bitLength(),
            BigInteger.valueOf(CodeText.high(domain)).bitLength());
    return Math.max(1, digits + (CodeText.low(domain) < 0 ? 1 : 0));
  }

  /** In two's complement. */
  private static String literal(long value, int width) {
    return width + "'d" + (value & ((1L << width) - 1));
  }
}
