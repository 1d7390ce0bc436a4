package gr1.core.repair.candidate;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import gr1.core.collect.MinimalSubset;
import gr1.core.encoding.Encoding;
import gr1.core.spec.Domain;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Prime cubes and covers over many-valued variables. No result depends on the BDDs' order. */
public final class Primes {
  private final Encoding encoding;
  private final BddManager bdds;

  public Primes(Encoding encoding) {
    this.encoding = encoding;
    this.bdds = encoding.bdds();
  }

  /** Grows a cube as far as it can without meeting the avoided set. Early literals stay longest. */
  public Cube expand(Cube cube, Bdd avoided) {
    return widen(shorten(cube, avoided), avoided);
  }

  /** The shortest expansion among a few orders of the literals. */
  public Cube expandBest(Cube cube, Bdd avoided) {
    Cube best = shorten(cube, avoided);
    for (Literal suspect : best.size() > 1 ? best.literals() : List.<Literal>of()) {
      Cube without = cube.only(literal -> !literal.equals(suspect));
      if (avoids(without, avoided)) {
        Cube other = shorten(without, avoided);
        best = other.size() < best.size() ? other : best;
      }
    }
    return widen(best, avoided);
  }

  public boolean avoids(Cube cube, Bdd avoided) {
    return bdds.scoped(() -> !cube.bdd(encoding).intersects(avoided));
  }

  private Cube shorten(Cube cube, Bdd avoided) {
    BitSet read = avoided.support();
    Cube relevant =
        cube.only(l -> encoding.layout().slots(l.variable(), l.next()).intersects(read));
    return new Cube(MinimalSubset.of(relevant.literals(), kept -> avoids(new Cube(kept), avoided)));
  }

  private Cube widen(Cube cube, Bdd avoided) {
    Cube widest = cube;
    for (Literal literal : cube.literals()) {
      Cube rest = widest;
      Predicate<Values> fits = values -> avoids(rest.replace(literal.with(values)), avoided);
      widest = rest.replace(literal.with(widen(literal, fits)));
    }
    return widest;
  }

  private static Values widen(Literal literal, Predicate<Values> fits) {
    Domain domain = literal.variable().domain();
    Values values = literal.values();
    if (domain instanceof Domain.Enumeration) {
      for (long code = 0; code < domain.size(); code++) {
        Values more = values.union(Values.of(code));
        values = fits.test(more) ? more : values;
      }
    } else if (domain instanceof Domain.Range) {
      Values given = values;
      long first =
          furthest(given.first(), 0, c -> fits.test(given.union(Values.between(c, given.first()))));
      long top = domain.size() - 1;
      long last =
          furthest(given.last(), top, c -> fits.test(given.union(Values.between(given.last(), c))));
      values =
          given
              .union(Values.between(first, given.first()))
              .union(Values.between(given.last(), last));
      // "n != 3" says in one literal what would otherwise take two cubes.
      long gap = first == 0 ? last + 1 : last == top ? first - 1 : -1;
      Values allBut = Values.of(gap).complement(domain.size());
      values = gap >= 0 && gap <= top && fits.test(allBut) ? allBut : values;
    }
    return values;
  }

  /** Binary search for the code nearest the limit at which a monotone test still holds. */
  public static long furthest(long start, long limit, LongPredicate holds) {
    long good = start;
    long bad = limit + Long.signum(limit - start);
    while (Math.abs(bad - good) > 1) {
      long middle = (good + bad) / 2;
      if (holds.test(middle)) {
        good = middle;
      } else {
        bad = middle;
      }
    }
    return good;
  }

  /**
   * Cubes over the current state that hold all of one set and none of a disjoint other; null if
   * that takes more than so many.
   */
  public @Nullable List<Cube> cover(Bdd on, Bdd off, int most) {
    return bdds.scoped(
        () -> {
          List<Cube> cubes = new ArrayList<>();
          for (Bdd rest = on; !rest.isFalse(); ) {
            if (cubes.size() == most) {
              return null;
            }
            Cube cube = expand(Cube.of(encoding, encoding.first(rest), v -> true, false), off);
            cubes.add(cube);
            rest = rest.minus(cube.bdd(encoding));
          }
          return MinimalSubset.of(cubes, kept -> bdds.scoped(() -> on.implies(union(kept))));
        });
  }

  public Bdd union(List<Cube> cubes) {
    return bdds.compute(() -> bdds.or(cubes.stream().map(cube -> cube.bdd(encoding)).toList()));
  }
}
