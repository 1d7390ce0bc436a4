package gr1.core.encoding;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;

/**
 * An integer from low to high in two's complement, least significant bit first. Each result is as
 * wide as its bounds need, so nothing wraps.
 */
public final class BitVector<B> {
  private final BooleanAlgebra<B> logic;
  private final List<B> bits = new ArrayList<>();
  private final BigInteger low;
  private final BigInteger high;

  /** Asks for each bit once, from the least significant. */
  private BitVector(BooleanAlgebra<B> logic, BigInteger low, BigInteger high, IntFunction<B> bit) {
    this.logic = logic;
    this.low = low;
    this.high = high;
    int digits = Math.max(low.bitLength(), high.bitLength());
    for (int i = 0; i < digits; i++) {
      bits.add(bit.apply(i));
    }
    bits.add(low.signum() >= 0 ? logic.constant(false) : bit.apply(digits));
  }

  /** The number that the digits spell, which is known to be at most high. */
  public static <B> BitVector<B> unsigned(
      BooleanAlgebra<B> logic, long high, IntFunction<B> digit) {
    return new BitVector<>(logic, BigInteger.ZERO, BigInteger.valueOf(high), digit);
  }

  static <B> BitVector<B> constant(BooleanAlgebra<B> logic, BigInteger value) {
    return new BitVector<>(logic, value, value, i -> logic.constant(value.testBit(i)));
  }

  BitVector<B> plus(BitVector<B> that) {
    return new BitVector<>(logic, low.add(that.low), high.add(that.high), adder(that::bit, false));
  }

  BitVector<B> minus(BitVector<B> that) {
    IntFunction<B> difference = adder(i -> logic.not(that.bit(i)), true);
    return new BitVector<>(logic, low.subtract(that.high), high.subtract(that.low), difference);
  }

  /** A ripple-carry adder, whose bits must be asked for once each and in order. */
  private IntFunction<B> adder(IntFunction<B> addend, boolean carryIn) {
    List<B> carries = new ArrayList<>(List.of(logic.constant(carryIn)));
    return i -> {
      B right = addend.apply(i);
      B differ = logic.xor(bit(i), right);
      B sum = logic.xor(differ, carries.get(i));
      carries.add(logic.or(logic.and(bit(i), right), logic.and(differ, carries.get(i))));
      return sum;
    };
  }

  /** Long multiplication, modulo a power of two that no product reaches. */
  BitVector<B> times(BitVector<B> that) {
    List<BigInteger> corners =
        List.of(
            low.multiply(that.low),
            low.multiply(that.high),
            high.multiply(that.low),
            high.multiply(that.high));
    BigInteger least = Collections.min(corners);
    BigInteger most = Collections.max(corners);
    BitVector<B> product = new BitVector<>(logic, least, most, i -> logic.constant(false));
    for (int row = 0; row < product.bits.size(); row++) {
      int shift = row;
      IntFunction<B> partial =
          i -> i < shift ? logic.constant(false) : logic.and(bit(i - shift), that.bit(shift));
      product = new BitVector<>(logic, least, most, product.adder(partial, false));
    }
    return product;
  }

  /** The remainder by a positive divisor, never negative, by long division. */
  BitVector<B> modulo(BitVector<B> divisor) {
    BitVector<B> dividend =
        low.signum() < 0 ? plus(divisor.times(constant(logic, low.negate()))) : this;
    BitVector<B> remainder = constant(logic, BigInteger.ZERO);
    for (int i = dividend.high.bitLength() - 1; i >= 0; i--) {
      BitVector<B> doubled = remainder.shiftIn(dividend.bit(i));
      BitVector<B> reduced = doubled.minus(divisor);
      B negative = reduced.bit(reduced.bits.size());
      remainder =
          new BitVector<>(
              logic,
              BigInteger.ZERO,
              doubled.high.min(divisor.high.subtract(BigInteger.ONE)),
              bit -> logic.choose(negative, doubled.bit(bit), reduced.bit(bit)));
    }
    return remainder;
  }

  private BitVector<B> shiftIn(B digit) {
    BigInteger most = high.shiftLeft(1).add(BigInteger.ONE);
    return new BitVector<>(logic, BigInteger.ZERO, most, i -> i == 0 ? digit : bit(i - 1));
  }

  /** This where the condition holds, and the other elsewhere. */
  BitVector<B> choose(B condition, BitVector<B> otherwise) {
    IntFunction<B> chosen = i -> logic.choose(condition, bit(i), otherwise.bit(i));
    return new BitVector<>(logic, low.min(otherwise.low), high.max(otherwise.high), chosen);
  }

  B equalTo(BitVector<B> that) {
    B equal = logic.constant(true);
    for (int i = 0; i < Math.max(bits.size(), that.bits.size()); i++) {
      equal = logic.and(equal, logic.not(logic.xor(bit(i), that.bit(i))));
    }
    return equal;
  }

  B less(BitVector<B> that) {
    int sign = Math.max(bits.size(), that.bits.size()) - 1;
    B less = logic.constant(false);
    for (int i = 0; i <= sign; i++) {
      // The sign counts the other way round.
      B small = logic.not(i == sign ? that.bit(i) : bit(i));
      B large = i == sign ? bit(i) : that.bit(i);
      less = logic.or(logic.and(small, large), logic.and(logic.or(small, large), less));
    }
    return less;
  }

  /** Any bit: those past the last repeat the sign. */
  B bit(int index) {
    return bits.get(Math.min(index, bits.size() - 1));
  }
}
