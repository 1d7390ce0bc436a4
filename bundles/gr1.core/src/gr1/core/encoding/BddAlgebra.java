package gr1.core.encoding;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import java.util.stream.Stream;

/** The BDDs of one manager as a Boolean algebra. */
record BddAlgebra(BddManager bdds) implements BooleanAlgebra<Bdd> {
  @Override
  public Bdd constant(boolean value) {
    return bdds.constant(value);
  }

  @Override
  public Bdd not(Bdd operand) {
    return operand.not();
  }

  @Override
  public Bdd and(Bdd left, Bdd right) {
    return left.and(right);
  }

  @Override
  public Bdd or(Bdd left, Bdd right) {
    return left.or(right);
  }

  @Override
  public Bdd xor(Bdd left, Bdd right) {
    return left.xor(right);
  }

  @Override
  public Bdd all(Stream<Bdd> operands) {
    return bdds.and(operands.toList());
  }

  @Override
  public Bdd any(Stream<Bdd> operands) {
    return bdds.or(operands.toList());
  }
}
