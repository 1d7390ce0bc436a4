package gr1.formats.bits;

import gr1.core.encoding.BitBlaster;
import gr1.core.encoding.BitVector;
import gr1.core.spec.Expr;
import gr1.core.spec.Variable;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Translates conditions into the prefix notation of slugsin, by way of a circuit. */
final class PrefixEncoder extends BitBlaster<Integer> {
  private final Circuit circuit;
  private final Function<Variable, List<String>> names;

  /** Takes the names of each variable's bits, the least significant first. */
  PrefixEncoder(Circuit circuit, Function<Variable, List<String>> names) {
    super(circuit);
    this.circuit = circuit;
    this.names = names;
  }

  String prefix(Expr condition) {
    return circuit.prefix(formula(condition));
  }

  /** That a variable's bits spell one of its values. */
  String inDomain(Variable variable, boolean next) {
    return circuit.prefix(below(variable, next, variable.domain().size()));
  }

  @Override
  protected BitVector<Integer> code(Variable variable, boolean next) {
    List<String> bits = names.apply(variable);
    return BitVector.unsigned(
        circuit, variable.domain().size() - 1, i -> circuit.input(bits.get(i) + (next ? "'" : "")));
  }

  /** Makes all the gates at once, so that a memory buffer lists them in the order of the codes. */
  @Override
  protected IntFunction<Integer> codes(Variable variable, boolean next) {
    IntStream codes = IntStream.range(0, (int) variable.domain().size());
    return codes.mapToObj(super.codes(variable, next)).toList()::get;
  }
}
