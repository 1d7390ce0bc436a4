package gr1.core.repair.shape;

import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.Operator;
import gr1.core.spec.Variable;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Small formulas, written as authors write them. */
final class Formulas {
  /** An integer with more values than this is compared only with its bounds. */
  private static final int FEW_VALUES = 8;

  /** No file tells so many values of an enumeration apart. */
  private static final int MOST_VALUES = 32;

  private Formulas() {}

  static Expr now(Variable variable) {
    return new Expr.Read(variable);
  }

  static Expr next(Variable variable) {
    return new Expr.Next(now(variable));
  }

  static Expr compare(Operator operator, Expr left, Expr right) {
    return new Expr.Binary(operator, left, right);
  }

  /** That a variable has the value with this code. */
  static Expr is(Variable variable, long code) {
    if (variable.domain() instanceof Domain.Bool) {
      return code == 1 ? now(variable) : Expr.not(now(variable));
    }
    return compare(Operator.EQUAL, now(variable), variable.domain().value(code));
  }

  /** The codes that are worth a literal of their own. */
  static List<Long> codes(Variable variable) {
    long size = variable.domain().size();
    return variable.domain() instanceof Domain.Range && size > FEW_VALUES
        ? List.of(0L, size - 1)
        : LongStream.range(0, size < 2 ? 0 : Math.min(size, MOST_VALUES)).boxed().toList();
  }

  /** A condition on one state, in the next: {@code next(door) = OPEN}, {@code next(!alarm)}. */
  static Expr inNext(Expr condition) {
    return condition instanceof Expr.Binary binary
            && binary.operator().isComparison()
            && isConstant(binary.right())
        ? compare(binary.operator(), new Expr.Next(binary.left()), binary.right())
        : new Expr.Next(condition);
  }

  static boolean isConstant(Expr expr) {
    return expr instanceof Expr.Numeral
        || expr instanceof Expr.Symbol
        || expr instanceof Expr.Truth;
  }

  static Expr negation(Expr formula) {
    if (formula instanceof Expr.Next next) {
      return new Expr.Next(negation(next.operand()));
    } else if (!(formula instanceof Expr.Binary binary && binary.operator().isComparison())) {
      return Expr.not(formula);
    }
    Expr.Binary binary = (Expr.Binary) formula;
    if (binary.operator() == Operator.EQUAL
        && binary.left() instanceof Expr.Read read
        && read.variable().domain() instanceof Domain.Enumeration pair
        && pair.size() == 2
        && binary.right() instanceof Expr.Symbol symbol) {
      return is(read.variable(), pair.names().indexOf(symbol.name()) == 0 ? 1 : 0);
    }
    return compare(binary.operator().negated(), binary.left(), binary.right());
  }

  static Expr both(Expr first, Expr second) {
    return Expr.and(Stream.of(first, second).flatMap(Formulas::conjuncts).distinct().toList());
  }

  /** Writes (a | b) | c as a | b | c, unless that would make a shared formula very long. */
  static Expr flattened(Expr formula) {
    if (!(formula instanceof Expr.And || formula instanceof Expr.Or)) {
      return formula;
    }
    List<Expr> parts =
        formula.operands().stream()
            .flatMap(
                part ->
                    part.getClass() == formula.getClass() && part.operands().size() <= MOST_VALUES
                        ? part.operands().stream()
                        : Stream.of(part))
            .toList();
    return formula instanceof Expr.And ? Expr.and(parts) : Expr.or(parts);
  }

  static Stream<Expr> conjuncts(Expr formula) {
    return formula instanceof Expr.And
        ? formula.operands().stream().flatMap(Formulas::conjuncts)
        : Stream.of(formula).filter(each -> !each.equals(Expr.Truth.TRUE));
  }

  /** The implication, turned round if that saves two negations. */
  static Expr whenever(Expr premise, Expr effect) {
    if (premise.equals(Expr.Truth.TRUE)) {
      return effect;
    }
    return premise instanceof Expr.Not unless && effect instanceof Expr.Not not
        ? Expr.implies(not.operand(), unless.operand())
        : Expr.implies(premise, effect);
  }

  static boolean isNegative(Expr formula) {
    return formula instanceof Expr.Not
        || (formula instanceof Expr.Binary binary && binary.operator() == Operator.UNEQUAL);
  }

  static boolean isImplication(Expr formula) {
    return formula instanceof Expr.Binary binary && binary.operator() == Operator.IMPLIES;
  }

  /** The expression and all its parts, from the top down. */
  static Stream<Expr> parts(Expr expr) {
    return Stream.concat(Stream.of(expr), expr.operands().stream().flatMap(Formulas::parts));
  }
}
