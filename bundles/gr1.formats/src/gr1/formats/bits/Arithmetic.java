package gr1.formats.bits;

import gr1.formats.bits.Value.Word;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Exact integer arithmetic as circuits: each result is as wide as its bounds need. */
final class Arithmetic {
  private final Circuit circuit;

  Arithmetic(Circuit circuit) {
    this.circuit = circuit;
  }

  static Word constant(long value) {
    return constant(BigInteger.valueOf(value));
  }

  private static Word constant(BigInteger value) {
    return word(value, value, i -> value.testBit(i) ? Circuit.TRUE : Circuit.FALSE);
  }

  /** The number that these wires spell, which is known to be at most high. */
  static Word unsigned(List<Integer> wires, BigInteger high) {
    return word(BigInteger.ZERO, high, i -> i < wires.size() ? wires.get(i) : Circuit.FALSE);
  }

  /** Asks for the bits in order, from the least significant. */
  private static Word word(BigInteger low, BigInteger high, IntUnaryOperator bit) {
    int digits = Math.max(low.bitLength(), high.bitLength());
    List<Integer> wires = new ArrayList<>();
    for (int i = 0; i < digits; i++) {
      wires.add(bit.applyAsInt(i));
    }
    wires.add(low.signum() >= 0 ? Circuit.FALSE : bit.applyAsInt(digits));
    return new Word(wires, low, high);
  }

  Word plus(Word a, Word b) {
    return word(a.low().add(b.low()), a.high().add(b.high()), adder(a::bit, b::bit, Circuit.FALSE));
  }

  Word minus(Word a, Word b) {
    return word(
        a.low().subtract(b.high()),
        a.high().subtract(b.low()),
        adder(a::bit, i -> Circuit.not(b.bit(i)), Circuit.TRUE));
  }

  /** A ripple-carry adder, whose bits must be asked for once each and in order. */
  private IntUnaryOperator adder(IntUnaryOperator a, IntUnaryOperator b, int carryIn) {
    int[] carry = {carryIn};
    return i -> {
      int left = a.applyAsInt(i);
      int right = b.applyAsInt(i);
      int differ = circuit.xor(left, right);
      int sum = circuit.xor(differ, carry[0]);
      carry[0] = circuit.or(circuit.and(left, right), circuit.and(differ, carry[0]));
      return sum;
    };
  }

  /** Long multiplication, modulo a power of two that no product reaches. */
  Word times(Word a, Word b) {
    List<BigInteger> corners =
        List.of(
            a.low().multiply(b.low()),
            a.low().multiply(b.high()),
            a.high().multiply(b.low()),
            a.high().multiply(b.high()));
    BigInteger low = Collections.min(corners);
    BigInteger high = Collections.max(corners);
    Word product = word(low, high, i -> Circuit.FALSE);
    for (int row = 0; row < product.wires().size(); row++) {
      int shift = row;
      IntUnaryOperator partial =
          i -> i < shift ? Circuit.FALSE : circuit.and(a.bit(i - shift), b.bit(shift));
      product = word(low, high, adder(product::bit, partial, Circuit.FALSE));
    }
    return product;
  }

  /** The remainder by a positive divisor, never negative, by long division. */
  Word modulo(Word dividend, Word divisor) {
    Word lifted = dividend;
    if (dividend.low().signum() < 0) {
      lifted = plus(dividend, times(divisor, constant(dividend.low().negate())));
    }
    Word remainder = constant(0);
    for (int i = lifted.high().bitLength() - 1; i >= 0; i--) {
      List<Integer> wires = new ArrayList<>(remainder.wires());
      wires.add(0, lifted.bit(i));
      Word doubled = unsigned(wires, remainder.high().shiftLeft(1).add(BigInteger.ONE));
      Word reduced = minus(doubled, divisor);
      BigInteger high = doubled.high().min(divisor.high().subtract(BigInteger.ONE));
      remainder =
          word(
              BigInteger.ZERO,
              high,
              bit -> circuit.choose(reduced.sign(), doubled.bit(bit), reduced.bit(bit)));
    }
    return remainder;
  }

  Word choose(int condition, Word then, Word otherwise) {
    return word(
        then.low().min(otherwise.low()),
        then.high().max(otherwise.high()),
        i -> circuit.choose(condition, then.bit(i), otherwise.bit(i)));
  }

  int equal(Word a, Word b) {
    int equal = Circuit.TRUE;
    for (int i = 0; i < Math.max(a.wires().size(), b.wires().size()); i++) {
      equal = circuit.and(equal, Circuit.not(circuit.xor(a.bit(i), b.bit(i))));
    }
    return equal;
  }

  int less(Word a, Word b) {
    int width = Math.max(a.wires().size(), b.wires().size());
    int less = Circuit.FALSE;
    for (int i = 0; i < width; i++) {
      // The sign counts the other way round.
      int low = Circuit.not(i == width - 1 ? b.bit(i) : a.bit(i));
      int high = i == width - 1 ? a.bit(i) : b.bit(i);
      less = circuit.or(circuit.and(low, high), circuit.and(circuit.or(low, high), less));
    }
    return less;
  }
}
