package gr1.export.code;

import gr1.core.spec.Domain;
import gr1.core.strategy.controller.DecisionCircuit;
import gr1.core.strategy.controller.DecisionCircuit.Port;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Writes a controller as a Python module. The user's names are strings, so they stay as they are.
 */
final class PythonCode {
  private static final String TEMPLATE =
      """
      \"""The controller of ${name}, written by gr1. It needs Python 3.8 and no library.

          controller = Controller()
          outputs = controller.step(**inputs)

      Call step once in every step, the first included, with all the inputs by name. Inputs and Outputs
      list the names and their values; a cell of an array has a name such as "request[0]". The outputs
      meet the guarantees for as long as the inputs keep the assumptions, which step does not check.
      \"""

      from typing import TYPE_CHECKING, Any, Dict, Literal, Sequence, Tuple, TypedDict, cast

      if TYPE_CHECKING:
          from typing import Unpack

      Inputs = TypedDict("Inputs", {
          ${inputTypes}
      })

      Outputs = TypedDict("Outputs", {
          ${outputTypes}
      })


      class Controller:
          \"""All of its memory is in state, which is hashable and may be saved and assigned.\"""

          def __init__(self) -> None:
              self.state: Tuple[int, ...] = (0,) * len(_LATCHES)

          def step(self, /, **inputs: "Unpack[Inputs]") -> Outputs:
              \"""Takes one step. Bad inputs raise TypeError or ValueError, and no step is taken.\"""
              if inputs.keys() != _INPUTS.keys():
                  missing = [name for name in _INPUTS if name not in inputs]
                  unknown = [name for name in inputs if name not in _INPUTS]
                  raise TypeError(f"missing inputs: {missing}; unknown inputs: {unknown}")
              signals = [0] * ${inputBits}
              for name, value in inputs.items():
                  values, bits = _INPUTS[name]
                  if not isinstance(value, (int, str)) or not _holds(values, value):
                      raise ValueError(f"the input {name} is {value!r}, which is not in {values}")
                  code = values.index(value)
                  for place, bit in enumerate(reversed(bits)):
                      signals[bit] = code >> place & 1
              signals += self.state
              for node in _ROOTS:
                  while node > 1:
                      node = _NODES[3 * node + 1 + signals[_NODES[3 * node]]]
                  signals.append(node)
              self.state = tuple(signals[source] for source in _LATCHES)
              outputs = {}
              for name, (values, bits) in _OUTPUTS.items():
                  code = 0
                  for bit in bits:
                      code = 2 * code + signals[bit]
                  outputs[name] = values[code]
              return cast(Outputs, outputs)


      def _holds(values: Sequence[Any], value: object) -> bool:
          # A range would look for a string among all of its numbers.
          return isinstance(value, str) == isinstance(values[0], str) and value in values


      # For each variable: its values, and the signals that spell a value's index.
      _INPUTS: Dict[str, Tuple[Sequence[Any], Sequence[int]]] = {
          ${inputs}
      }

      _OUTPUTS: Dict[str, Tuple[Sequence[Any], Sequence[int]]] = {
          ${outputs}
      }

      # The signal that each bit of the state keeps for the next step.
      _LATCHES: Sequence[int] = (
          ${latches}
      )

      # The decision node at which the computation of each signal starts.
      _ROOTS: Sequence[int] = (
          ${roots}
      )

      # For each node: the signal that it tests, and the node to go to if that is false, and if true.
      _NODES: Sequence[int] = (
          ${nodes}
      )
      """;

  private PythonCode() {}

  static String write(DecisionCircuit circuit) {
    return CodeText.fill(
        TEMPLATE,
        Map.of(
            "name", CodeText.inert(circuit.name()),
            "inputBits", circuit.inputBits(),
            "inputTypes", entries(circuit.inputs(), PythonCode::type),
            "outputTypes", entries(circuit.outputs(), PythonCode::type),
            "inputs", entries(circuit.inputs(), PythonCode::coding),
            "outputs", entries(circuit.outputs(), PythonCode::coding),
            "latches", CodeText.lines(CodeText.rows(CodeText.latchSources(circuit)).stream()),
            "roots", CodeText.lines(CodeText.rows(circuit.roots()).stream()),
            "nodes", CodeText.lines(CodeText.rows(CodeText.nodes(circuit)).stream())));
  }

  private static String entries(List<Port> ports, Function<Port, String> entry) {
    return CodeText.lines(
        ports.stream().map(port -> quote(port.variable().name()) + ": " + entry.apply(port)));
  }

  private static String type(Port port) {
    Domain domain = port.variable().domain();
    if (domain instanceof Domain.Enumeration enumeration) {
      return "Literal" + names(enumeration) + ",";
    }
    return domain instanceof Domain.Range range
        ? "int,  # from " + range.low() + " to " + range.high()
        : "bool,";
  }

  private static String coding(Port port) {
    Domain domain = port.variable().domain();
    String values =
        domain instanceof Domain.Enumeration enumeration
            ? names(enumeration)
            : domain instanceof Domain.Range range
                ? "range(" + range.low() + ", " + (range.high() + 1L) + ")"
                : "[False, True]";
    return "(" + values + ", " + port.signals() + "),";
  }

  private static String names(Domain.Enumeration enumeration) {
    return enumeration.names().stream().map(PythonCode::quote).toList().toString();
  }

  private static String quote(String text) {
    return text.codePoints()
        .mapToObj(
            c ->
                c >= ' ' && c < 0x7f && c != '"' && c != '\\'
                    ? Character.toString(c)
                    : "\\U%08x".formatted(c))
        .collect(Collectors.joining("", "\"", "\""));
  }
}
