package gr1.core.encoding;

import java.util.stream.Stream;

/** What expressions are translated into: BDDs, or the wires of a circuit. */
public interface BooleanAlgebra<B> {
  B constant(boolean value);

  B not(B operand);

  B and(B left, B right);

  B xor(B left, B right);

  default B or(B left, B right) {
    return not(and(not(left), not(right)));
  }

  default B choose(B condition, B then, B otherwise) {
    return then.equals(otherwise) ? then : or(and(condition, then), and(not(condition), otherwise));
  }

  default B all(Stream<B> operands) {
    return operands.reduce(constant(true), this::and);
  }

  default B any(Stream<B> operands) {
    return operands.reduce(constant(false), this::or);
  }
}
