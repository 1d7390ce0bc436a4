package gr1.core.encoding;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An integer as BDDs in two's complement, least significant bit first. Each result is as wide as
 * its bounds need, so nothing wraps.
 */
final class BitVector {
  private final BddManager bdds;
  private final List<Bdd> bits;
  private final BigInteger low;
  private final BigInteger high;

  private BitVector(BddManager bdds, List<Bdd> bits, BigInteger low, BigInteger high) {
    this.bdds = bdds;
    this.bits = bits;
    this.low = low;
    this.high = high;
  }

  static BitVector constant(BddManager bdds, BigInteger value) {
    List<Bdd> bits =
        IntStream.rangeClosed(0, value.bitLength())
            .mapToObj(i -> bdds.constant(value.testBit(i)))
            .toList();
    return new BitVector(bdds, bits, value, value);
  }

  static BitVector unsigned(BddManager bdds, List<Bdd> bits) {
    List<Bdd> signed = new ArrayList<>(bits);
    signed.add(bdds.constant(false));
    BigInteger top = BigInteger.ONE.shiftLeft(bits.size()).subtract(BigInteger.ONE);
    return new BitVector(bdds, signed, BigInteger.ZERO, top);
  }

  BitVector plus(BitVector that) {
    return add(that, false, low.add(that.low), high.add(that.high));
  }

  BitVector minus(BitVector that) {
    return add(that, true, low.subtract(that.high), high.subtract(that.low));
  }

  BitVector times(BitVector that) {
    List<BigInteger> corners =
        List.of(
            low.multiply(that.low),
            low.multiply(that.high),
            high.multiply(that.low),
            high.multiply(that.high));
    BigInteger least = Collections.min(corners);
    BigInteger most = Collections.max(corners);
    BitVector product = constant(bdds, BigInteger.ZERO);
    for (int shift = 0; shift < width(least, most); shift++) {
      List<Bdd> addend = new ArrayList<>(Collections.nCopies(shift, bdds.constant(false)));
      for (Bdd bit : bits) {
        addend.add(bit.and(that.bit(shift)));
      }
      product = product.add(new BitVector(bdds, addend, least, most), false, least, most);
    }
    return product;
  }

  /** The remainder by a positive divisor, by long division. */
  BitVector modulo(BitVector divisor) {
    BitVector dividend =
        low.signum() < 0 ? plus(divisor.times(constant(bdds, low.negate()))) : this;
    BigInteger most = divisor.high.max(BigInteger.ONE).shiftLeft(1);
    BitVector rest = constant(bdds, BigInteger.ZERO);
    for (int i = dividend.bits.size() - 2; i >= 0; i--) {
      List<Bdd> shifted = new ArrayList<>(List.of(dividend.bit(i)));
      IntStream.range(0, most.bitLength()).mapToObj(rest::bit).forEach(shifted::add);
      BitVector doubled = new BitVector(bdds, shifted, BigInteger.ZERO, most);
      rest = doubled.choose(doubled.less(divisor), doubled.minus(divisor));
    }
    List<Bdd> result = IntStream.range(0, divisor.high.bitLength()).mapToObj(rest::bit).toList();
    return unsigned(bdds, result);
  }

  /** This where the condition holds, and the other elsewhere. */
  BitVector choose(Bdd condition, BitVector otherwise) {
    List<Bdd> chosen =
        IntStream.range(0, Math.max(bits.size(), otherwise.bits.size()))
            .mapToObj(i -> condition.ite(bit(i), otherwise.bit(i)))
            .toList();
    return new BitVector(bdds, chosen, low.min(otherwise.low), high.max(otherwise.high));
  }

  Bdd equalTo(BitVector that) {
    return bdds.compute(
        () -> {
          Bdd equal = bdds.constant(true);
          for (int i = 0; i < Math.max(bits.size(), that.bits.size()); i++) {
            equal = equal.and(bit(i).iff(that.bit(i)));
          }
          return equal;
        });
  }

  Bdd less(BitVector that) {
    return bdds.compute(
        () -> {
          int sign = Math.max(bits.size(), that.bits.size()) - 1;
          Bdd less = bdds.constant(false);
          for (int i = 0; i <= sign; i++) {
            less = bit(i).xor(that.bit(i)).ite(i == sign ? bit(i) : that.bit(i), less);
          }
          return less;
        });
  }

  private BitVector add(BitVector that, boolean subtract, BigInteger least, BigInteger most) {
    List<Bdd> sum =
        bdds.computeAll(
            () -> {
              List<Bdd> digits = new ArrayList<>();
              Bdd carry = bdds.constant(subtract);
              for (int i = 0; i < width(least, most); i++) {
                Bdd differ = bit(i).xor(subtract ? that.bit(i).not() : that.bit(i));
                digits.add(differ.xor(carry));
                carry = differ.ite(carry, bit(i));
              }
              return digits;
            });
    return new BitVector(bdds, sum, least, most);
  }

  private Bdd bit(int index) {
    return bits.get(Math.min(index, bits.size() - 1));
  }

  private static int width(BigInteger least, BigInteger most) {
    return Math.max(least.bitLength(), most.bitLength()) + 1;
  }
}
