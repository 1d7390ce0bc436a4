package gr1.core.explain;

import gr1.core.bdd.Bdd;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;

/** A set of positions, or of moves from them: one BDD for each mode of the counterstrategy. */
record Region(List<Bdd> modes) {
  boolean isEmpty() {
    return modes.stream().allMatch(Bdd::isFalse);
  }

  boolean intersects(Region that) {
    return IntStream.range(0, modes.size()).anyMatch(i -> in(i).intersects(that.in(i)));
  }

  Bdd in(int mode) {
    return modes.get(mode);
  }

  /** The set, whatever the mode. */
  Bdd flat() {
    return modes.stream().reduce(Bdd::or).orElseThrow();
  }

  Region and(Bdd set) {
    return new Region(modes.stream().map(set::and).toList());
  }

  Region and(Region that) {
    return combine(that, Bdd::and);
  }

  Region or(Region that) {
    return combine(that, Bdd::or);
  }

  Region minus(Region that) {
    return combine(that, Bdd::minus);
  }

  private Region combine(Region that, BinaryOperator<Bdd> operator) {
    return new Region(
        IntStream.range(0, modes.size()).mapToObj(i -> operator.apply(in(i), that.in(i))).toList());
  }
}
