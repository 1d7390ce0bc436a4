package gr1.formats.bits;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;

/** The wires that carry an expression's value. */
sealed interface Value {
  /** A Boolean. */
  record Bit(int wire) implements Value {}

  /** A value of an enumeration: for each name, the wire that says it is that one. */
  record Cases(Map<String, Integer> wires) implements Value {}

  /** An integer from low to high, in two's complement, with its least significant bit first. */
  record Word(List<Integer> wires, BigInteger low, BigInteger high) implements Value {
    /** Any bit: those past the last repeat the sign. */
    int bit(int index) {
      return wires.get(Math.min(index, wires.size() - 1));
    }

    int sign() {
      return bit(wires.size());
    }
  }
}
