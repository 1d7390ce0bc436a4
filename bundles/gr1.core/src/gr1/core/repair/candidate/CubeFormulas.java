package gr1.core.repair.candidate;

import gr1.core.spec.Expr;
import gr1.core.spec.ExprPrinter;
import gr1.core.spec.Operator;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes forbidden cubes as an engineer would. */
final class CubeFormulas {
  private static final Comparator<Literal> READING_ORDER =
      Comparator.comparing(Literal::next)
          .thenComparingInt(literal -> literal.variable().span().offset())
          .thenComparing(literal -> literal.variable().name());

  private CubeFormulas() {}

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
        : implies(any(premises.stream().map(CubeFormulas::all).toList()), conclusion);
  }

  private static Expr noState(List<Cube> cubes) {
    Expr equivalence = cubes.size() == 2 ? equivalence(cubes.get(0), cubes.get(1)) : null;
    if (equivalence != null) {
      return equivalence;
    }
    Cube common = cubes.get(0).only(l -> cubes.stream().allMatch(c -> c.literals().contains(l)));
    if (cubes.size() == 1 || common.isEmpty()) {
      return every(cubes.stream().map(CubeFormulas::clause).toList());
    }
    // What all cubes share is said once, on the side of the arrow where it needs no negation.
    List<Cube> rests =
        cubes.stream().map(c -> c.only(l -> !common.literals().contains(l))).toList();
    return common.literals().stream().allMatch(literal -> isNegative(literal.expr()))
        ? implies(any(rests.stream().map(CubeFormulas::all).toList()), clause(common))
        : implies(all(common), noState(rests));
  }

  private static Expr implies(Expr premise, Expr conclusion) {
    return new Expr.Binary(Operator.IMPLIES, premise, conclusion);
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

  /** That the cube does not hold, with as few negations as may be. */
  private static Expr clause(Cube cube) {
    Cube premise = cube.only(literal -> isNegative(literal.negate().expr()));
    List<Expr> conclusions =
        cube.only(literal -> !premise.literals().contains(literal)).literals().stream()
            .map(literal -> literal.negate().expr())
            .toList();
    if (conclusions.isEmpty()) {
      return cube.size() == 1 ? cube.literals().get(0).negate().expr() : Expr.not(all(cube));
    }
    return premise.isEmpty() ? any(conclusions) : implies(all(premise), any(conclusions));
  }

  private static boolean isNegative(Expr expr) {
    return expr instanceof Expr.Not
        || (expr instanceof Expr.Binary binary && binary.operator() == Operator.UNEQUAL)
        || (expr instanceof Expr.And
            && expr.operands().stream().allMatch(CubeFormulas::isNegative));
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
