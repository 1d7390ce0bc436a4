package gr1.core.explain;

import static gr1.core.testing.Specs.and;
import static gr1.core.testing.Specs.implies;
import static gr1.core.testing.Specs.next;
import static gr1.core.testing.Specs.or;

import gr1.core.Engine;
import gr1.core.limit.Budget;
import gr1.core.spec.Constraint;
import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.Operator;
import gr1.core.spec.Player;
import gr1.core.spec.Specification;
import gr1.core.testing.RandomSpecifications;
import gr1.core.testing.Specs;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Unrealizable games with something to draw. */
final class Games {
  private Games() {}

  /** Seeded games of both kinds, with their explanations; the realizable ones are left out. */
  static Stream<Map.Entry<Specification, Explanation>> random(int seeds) {
    return LongStream.range(0, seeds)
        .boxed()
        .flatMap(seed -> Stream.of(RandomSpecifications.of(seed), maze(seed)))
        .flatMap(
            specification ->
                Stream.ofNullable(explain(specification))
                    .map(explanation -> Map.entry(specification, explanation)));
  }

  /** Rooms with random doors, which two inputs open and shut. Its plays are long and branch. */
  static Specification maze(long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    int rooms = 6 + random.nextInt(14);
    Specs specs = new Specs();
    List<Expr> keys = List.of(specs.input("a"), specs.input("b"));
    Expr room = specs.declare(Player.SYSTEM, "room", new Domain.Range(0, rooms - 1));
    Supplier<Expr> key = () -> negatedAtRandom(keys.get(random.nextInt(2)), random);
    IntFunction<Expr> near = from -> is(room, Math.min(rooms - 1, from + random.nextInt(4)));
    specs.guarantee("start", Constraint.Kind.INITIAL, is(room, 0));
    for (int from = 0; from < rooms; from++) {
      Expr shut = key.get();
      Expr way = or(and(shut, near.apply(from)), and(Expr.not(shut), near.apply(from)));
      Expr other = and(key.get(), near.apply(Math.max(0, from - random.nextInt(3))));
      Expr doors = random.nextInt(15) == 0 ? other : or(way, or(other, near.apply(from + 1)));
      specs.guarantee(
          "doors" + from % 3, Constraint.Kind.SAFETY, implies(is(room, from), next(doors)));
      specs.assume("locks", Constraint.Kind.SAFETY, implies(is(room, from), next(key.get())));
    }
    for (int i = 0; i < 2; i++) {
      specs.guarantee("visit" + i, Constraint.Kind.JUSTICE, is(room, random.nextInt(rooms)));
      specs.assume("fair" + i, Constraint.Kind.JUSTICE, or(key.get(), near.apply(rooms - 3)));
    }
    return specs.build();
  }

  /** A count that must go up while the input that it waits for is given, and has no room to. */
  static Specification overflow(int top, boolean alternating) {
    Specs specs = new Specs();
    Expr tick = specs.input("tick");
    Expr count = specs.declare(Player.SYSTEM, "count", new Domain.Range(0, top));
    Expr even = is(new Expr.Binary(Operator.MODULO, count, new Expr.Numeral(2)), 0);
    Expr awaited = alternating ? new Expr.Binary(Operator.IFF, next(tick), even) : next(tick);
    Expr more = new Expr.Binary(Operator.PLUS, count, new Expr.Numeral(1));
    return specs
        .guarantee("empty", Constraint.Kind.INITIAL, is(count, 0))
        .guarantee(
            "counts",
            Constraint.Kind.SAFETY,
            implies(awaited, new Expr.Binary(Operator.EQUAL, next(count), more)))
        .build();
  }

  /** Null for a realizable game. */
  static Explanation explain(Specification specification) {
    return Engine.explain(specification, List.of(), Budget.unlimited()).value();
  }

  static Expr is(Expr number, int value) {
    return new Expr.Binary(Operator.EQUAL, number, new Expr.Numeral(value));
  }

  private static Expr negatedAtRandom(Expr formula, Random random) {
    return random.nextBoolean() ? formula : Expr.not(formula);
  }
}
