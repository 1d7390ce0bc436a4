package gr1.core.phrase;

import java.util.ArrayList;
import java.util.Comparator;
import gr1.core.spec.Expr;
import gr1.core.spec.ExprPrinter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import gr1.core.spec.Operator;
import java.util.stream.Stream;

/** Writes forbidden cubes as an engineer would. */
final class Formulas {
  private static final Comparator<Literal> READING_ORDER =
      Comparator.comparing(Literal::next)
          .thenComparingInt(literal -> literal.variable().span().offset())
          .thenComparing(literal -> literal.variable().name());

  private Formulas() {}

  /** The same union in a canonical order, with cubes merged or dropped where that is plain. */
  static List<Cube> tidy(List<Cube> cubes) {
    List<Cube> tidy = new ArrayList<>();
    for (Cube given : cubes) {
      Cube cube = given;
      for (int i = 0; i < tidy.size(); i++) {
        Cube other = tidy.get(i);
        Cube both = holds(other, cube) ? other : holds(cube, other) ? cube : cube.union(other);
        if (both != null) {
          tidy.remove(i);
          cube = both;
          i = -1;
        }
      }
      tidy.add(cube.sorted(READING_ORDER));
    }
    tidy.sort(Comparator.comparing(cube -> ExprPrinter.print(all(cube)).replace("!", "")));
    return tidy;
  }

  private static boolean holds(Cube outer, Cube inner) {
    return inner.literals().containsAll(outer.literals());
  }

  /** That none of the cubes holds. */
  static Expr noneOf(List<Cube> cubes) {
    if (cubes.stream().flatMap(cube -> cube.literals().stream()).noneMatch(Literal::next)) {
      return noState(cubes);
    }
    List<Cube> premises = tidy(cubes.stream().map(c -> c.only(l -> !l.next())).toList());
    List<Cube> moves = tidy(cubes.stream().map(cube -> cube.only(Literal::next)).toList());
    boolean onePremise = cubes.stream().map(c -> c.only(l -> !l.next())).distinct().count() == 1;
    boolean oneMove = cubes.stream().map(cube -> cube.only(Literal::next)).distinct().count() == 1;
    if (!onePremise && !oneMove) {
      return Expr.and(cubes.stream().map(cube -> noneOf(List.of(cube))).toList());
    }
    Expr conclusion = new Expr.Next(noState(moves));
    return premises.get(0).isEmpty()
        ? conclusion
        : new Expr.Binary(
            Operator.IMPLIES, any(premises.stream().map(Formulas::all).toList()), conclusion);
  }

  private static Expr noState(List<Cube> cubes) {
    Expr equivalence = cubes.size() == 2 ? equivalence(cubes.get(0), cubes.get(1)) : null;
    return equivalence != null ? equivalence : every(cubes.stream().map(Formulas::clause).toList());
  }

  /** Forbidding {@code a & !b} and {@code !a & b} says {@code a <-> b}. */
  private static @Nullable Expr equivalence(Cube first, Cube second) {
    List<Literal> literals = first.literals();
    if (first.size() != 2
        || !second.literals().equals(literals.stream().map(Literal::negate).toList())) {
      return null;
    }
    int flipped = literals.get(0).expr() instanceof Expr.Not ? 0 : 1;
    return new Expr.Binary(
        Operator.IFF,
        (flipped == 0 ? literals.get(0).negate() : literals.get(0)).expr(),
        (flipped == 1 ? literals.get(1).negate() : literals.get(1)).expr());
  }

  private static Expr clause(Cube cube) {
    List<Expr> others = cube.literals().stream().map(literal -> literal.negate().expr()).toList();
    return cube.size() > 1 && others.stream().allMatch(Formulas::isNegative)
        ? new Expr.Not(all(cube))
        : any(others);
  }

  private static boolean isNegative(Expr expr) {
    return expr instanceof Expr.Not
        || (expr instanceof Expr.Binary binary && binary.operator() == Operator.UNEQUAL);
  }

  private static Expr all(Cube cube) {
    return every(cube.literals().stream().map(Literal::expr).toList());
  }

  private static Expr every(List<Expr> operands) {
    return Expr.and(flatten(operands, Expr.And.class));
  }

  private static Expr any(List<Expr> operands) {
    return Expr.or(flatten(operands, Expr.Or.class));
  }

  private static List<Expr> flatten(List<Expr> operands, Class<? extends Expr> junction) {
    return operands.stream()
        .flatMap(expr -> junction.isInstance(expr) ? expr.operands().stream() : Stream.of(expr))
        .toList();
  }
}
