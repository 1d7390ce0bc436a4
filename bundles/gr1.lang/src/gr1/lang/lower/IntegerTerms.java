package gr1.lang.lower;

import com.google.common.primitives.Longs;
import gr1.core.spec.Operator;
import gr1.lang.lower.Value.Term;
import gr1.lang.syntax.Limit;
import java.util.List;
import java.util.function.LongFunction;
import org.eclipse.emf.ecore.EObject;

/** Exact integer terms. Each knows bounds on its value, which decide some comparisons. */
record IntegerTerms(Terms terms) {
  static final String DIVISION =
      "'/' works only on constants and in an index. Multiply the other side instead: 'a / 2 = b' is 'a - (a mod 2) = 2 * b'.";

  /** Leaves room to add two values without overflow. */
  private static final long LARGEST = 1_000_000_000_000_000_000L;

  Term plus(Term a, Term b) {
    return result(Operator.PLUS, a, b, a.low() + b.low(), a.high() + b.high());
  }

  Term minus(Term a, Term b) {
    return result(Operator.MINUS, a, b, a.low() - b.high(), a.high() - b.low());
  }

  Term times(Term a, Term b) {
    long[] corners = {
      product(a.low(), b.low()),
      product(a.low(), b.high()),
      product(a.high(), b.low()),
      product(a.high(), b.high())
    };
    return result(Operator.TIMES, a, b, Longs.min(corners), Longs.max(corners));
  }

  private static long product(long a, long b) {
    return a != 0 && Math.abs(b) > LARGEST / Math.abs(a) ? Long.MAX_VALUE : a * b;
  }

  Term modulo(Term a, Term b) {
    if (b.low() <= 0) {
      throw new Refusal("The divisor of 'mod' must be positive, but it can be " + b.low() + ".");
    } else if (a.low() == a.high() && b.low() == b.high()) {
      long remainder = Math.floorMod(a.low(), b.low());
      return result(Operator.MODULO, a, b, remainder, remainder);
    } else if (a.low() >= 0 && a.high() < b.low()) {
      return Terms.folded(a, List.of(a, b));
    }
    return result(
        Operator.MODULO, a, b, 0, a.low() >= 0 ? Math.min(a.high(), b.high() - 1) : b.high() - 1);
  }

  /** Truncates. Unless both are constant, it splits into one case for each quotient. */
  Term divide(Term a, Term b, EObject site) {
    long divisor = b.low();
    if (divisor == 0 && b.high() == 0) {
      throw new Refusal("This divides by zero.");
    } else if (a.isConstant() && b.isConstant()) {
      return Terms.folded(terms.numeral(a.low() / divisor), List.of(a, b));
    } else if (!b.isConstant()
        || divisor < 0
        || a.low() < 0
        || (a.high() - a.low()) / divisor > Limit.VARIABLES.max()) {
      throw new Refusal(DIVISION);
    }
    Term quotient = split(a, divisor, a.low() / divisor, a.high() / divisor, terms::numeral);
    return quotient.with(a.facts().and(b.facts()).and(TermFacts.ofDivision(site)));
  }

  /** The case that belongs to the value of an index. */
  Term select(Term index, LongFunction<Term> cases) {
    Term chosen = split(index, 1, index.low(), index.high(), cases);
    return chosen.with(chosen.facts().and(index.facts()));
  }

  /** The case of {@code value / width}, which lies from first to last, by binary search. */
  private Term split(Term value, long width, long first, long last, LongFunction<Term> cases) {
    if (first == last) {
      return cases.apply(first);
    }
    long middle = first + (last - first + 1) / 2;
    return terms.choice(
        compare(Operator.LESS, value, terms.numeral(middle * width)),
        split(value, width, first, middle - 1, cases),
        split(value, width, middle, last, cases));
  }

  Term min(Term a, Term b) {
    return terms.choice(compare(Operator.AT_MOST, a, b), a, b);
  }

  Term max(Term a, Term b) {
    return terms.choice(compare(Operator.AT_LEAST, a, b), a, b);
  }

  Term equal(Term a, long value) {
    return compare(Operator.EQUAL, a, terms.numeral(value));
  }

  Term compare(Operator operator, Term a, Term b) {
    boolean canBeLess = a.low() < b.high();
    boolean canBeGreater = a.high() > b.low();
    boolean canBeEqual = a.low() <= b.high() && b.low() <= a.high();
    boolean ifLess =
        operator == Operator.LESS || operator == Operator.AT_MOST || operator == Operator.UNEQUAL;
    boolean ifGreater =
        operator == Operator.GREATER
            || operator == Operator.AT_LEAST
            || operator == Operator.UNEQUAL;
    boolean ifEqual =
        operator == Operator.EQUAL || operator == Operator.AT_MOST || operator == Operator.AT_LEAST;
    boolean canHold =
        (canBeLess && ifLess) || (canBeGreater && ifGreater) || (canBeEqual && ifEqual);
    boolean canFail =
        (canBeLess && !ifLess) || (canBeGreater && !ifGreater) || (canBeEqual && !ifEqual);
    return canHold && canFail
        ? terms.binary(operator, a, b, 0, 0)
        : Terms.folded(terms.truth(canHold), List.of(a, b));
  }

  private Term result(Operator operator, Term a, Term b, long low, long high) {
    if (low < -LARGEST || high > LARGEST) {
      throw new Refusal("This can have more than 18 digits, which is the limit.");
    }
    return low == high
        ? Terms.folded(terms.numeral(low), List.of(a, b))
        : terms.binary(operator, a, b, low, high);
  }
}
