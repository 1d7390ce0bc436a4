package gr1.core.repair.candidate;

import gr1.core.bdd.Bdd;
import gr1.core.encoding.Encoding;
import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.Operator;
import gr1.core.spec.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;

/** That a variable has one of some values, in the current or the next state. */
public record Literal(Variable variable, boolean next, Values values) {
  public Literal negate() {
    return with(values.complement(variable.domain().size()));
  }

  public Literal with(Values others) {
    return new Literal(variable, next, others);
  }

  public Literal at(boolean inNext) {
    return new Literal(variable, inNext, values);
  }

  boolean isAbout(Literal that) {
    return next == that.next && variable.equals(that.variable);
  }

  boolean isTrivial() {
    return values.count() == variable.domain().size();
  }

  Bdd bdd(Encoding encoding) {
    if (values.count() == 1) {
      return encoding.is(variable, next, values.first());
    }
    Bdd inside = encoding.bdds().constant(false);
    for (long bound : values.bounds()) {
      inside = inside.xor(encoding.below(variable, next, bound));
    }
    return inside;
  }

  /** The shortest way to say it, without {@code next}. */
  Expr expr() {
    Expr read = new Expr.Read(variable);
    if (variable.domain() instanceof Domain.Bool) {
      return values.contains(1) ? read : Expr.not(read);
    }
    Values others = negate().values();
    if (variable.domain() instanceof Domain.Enumeration || others.count() == 1) {
      return values.count() <= others.count()
          ? Expr.or(each(values, Operator.EQUAL))
          : Expr.and(each(others, Operator.UNEQUAL));
    }
    List<Expr> intervals = new ArrayList<>();
    for (int i = 0; i < values.bounds().size(); i += 2) {
      intervals.add(interval(values.bounds().get(i), values.bounds().get(i + 1) - 1));
    }
    return Expr.or(intervals);
  }

  private List<Expr> each(Values codes, Operator operator) {
    return LongStream.rangeClosed(codes.first(), codes.last())
        .filter(codes::contains)
        .mapToObj(code -> compare(operator, code))
        .toList();
  }

  private Expr interval(long first, long last) {
    if (first == last) {
      return compare(Operator.EQUAL, first);
    }
    List<Expr> ends = new ArrayList<>();
    if (first > 0) {
      ends.add(compare(Operator.AT_LEAST, first));
    }
    if (last < variable.domain().size() - 1) {
      ends.add(compare(Operator.AT_MOST, last));
    }
    return Expr.and(ends);
  }

  private Expr compare(Operator operator, long code) {
    return new Expr.Binary(operator, new Expr.Read(variable), variable.domain().value(code));
  }
}
