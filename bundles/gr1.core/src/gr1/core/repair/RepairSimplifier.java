package gr1.core.repair;

import gr1.core.collect.Lists;
import gr1.core.collect.MinimalSubset;
import gr1.core.repair.candidate.CandidateAssumption;
import gr1.core.repair.candidate.Cube;
import gr1.core.repair.candidate.Literal;
import gr1.core.repair.candidate.Primes;
import gr1.core.repair.candidate.Values;
import gr1.core.spec.Constraint;
import gr1.core.spec.Domain;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.LongStream;

/**
 * Turns a sufficient refinement into a repair: irredundant, and as short and weak as comes cheap.
 */
final class RepairSimplifier {
  private final GameOracle oracle;

  RepairSimplifier(GameOracle oracle) {
    this.oracle = oracle;
  }

  /** The paper's minimality is relative to the counterstrategies seen. This is absolute. */
  List<CandidateAssumption> irredundant(List<CandidateAssumption> refinement) {
    List<CandidateAssumption> shortFirst =
        refinement.stream().sorted(Comparator.comparingInt(CandidateAssumption::literals)).toList();
    return MinimalSubset.of(shortFirst, oracle::isSufficient).stream()
        .sorted(
            Comparator.comparing(CandidateAssumption::kind)
                .thenComparing(CandidateAssumption::toString))
        .toList();
  }

  /** Joins invariants that share their premise or their conclusion. The meaning stays. */
  List<CandidateAssumption> merged(List<CandidateAssumption> refinement) {
    List<CandidateAssumption> merged = new ArrayList<>();
    for (CandidateAssumption given : refinement) {
      CandidateAssumption assumption = given;
      for (int i = merged.size() - 1; i >= 0; i--) {
        CandidateAssumption other = merged.get(i);
        if (other.kind() == assumption.kind() && other.kind() != Constraint.Kind.JUSTICE) {
          CandidateAssumption both =
              CandidateAssumption.of(other.kind(), Lists.concat(other.cubes(), assumption.cubes()));
          if (both.literals() < other.literals() + assumption.literals()
              || other.kind() == Constraint.Kind.INITIAL) {
            merged.remove(i);
            assumption = both;
          }
        }
      }
      merged.add(assumption);
    }
    return merged;
  }

  /** Drops literals, and so forbids more, while the repair stays consistent and not blockable. */
  List<CandidateAssumption> shortened(List<CandidateAssumption> repair) {
    List<CandidateAssumption> current = new ArrayList<>(repair);
    for (int i = 0; i < current.size(); i++) {
      int at = i;
      CandidateAssumption given = current.get(i);
      Function<List<Literal>, CandidateAssumption> keeping =
          kept ->
              CandidateAssumption.of(
                  given.kind(), given.cubes().stream().map(c -> c.only(kept::contains)).toList());
      List<Literal> literals =
          given.cubes().stream()
              .flatMap(cube -> cube.literals().stream())
              .distinct()
              .sorted(Comparator.comparing(literal -> !literal.next()))
              .toList();
      Predicate<List<Literal>> sound =
          kept -> {
            List<CandidateAssumption> changed = new ArrayList<>(current);
            changed.set(at, keeping.apply(kept));
            return changed.get(at).cubes().stream().noneMatch(Cube::isEmpty)
                && !oracle.isBlockable(changed);
          };
      current.set(i, keeping.apply(MinimalSubset.of(literals, sound)));
    }
    return current.stream().distinct().toList();
  }

  /** Replaces assumptions by weaker ones that are no longer, while the whole stays sufficient. */
  List<CandidateAssumption> weakened(List<CandidateAssumption> refinement) {
    List<CandidateAssumption> current = new ArrayList<>(refinement);
    for (int i = 0; i < current.size(); i++) {
      int at = i;
      Predicate<CandidateAssumption> serves =
          weaker -> {
            List<CandidateAssumption> changed = new ArrayList<>(current);
            changed.set(at, weaker);
            return weaker.literals() <= current.get(at).literals() && oracle.isSufficient(changed);
          };
      forms(current.get(i)).stream().filter(serves).findFirst().ifPresent(w -> current.set(at, w));
      List<Cube> cubes = current.get(i).cubes();
      Constraint.Kind kind = current.get(i).kind();
      cubes =
          MinimalSubset.of(
              cubes, kept -> !kept.isEmpty() && serves.test(CandidateAssumption.of(kind, kept)));
      current.set(i, CandidateAssumption.of(kind, cubes));
      current.set(i, narrowed(current.get(i), serves));
    }
    return current;
  }

  /** An invariant on the next inputs alone, as a fairness condition or as a plain invariant. */
  private static List<CandidateAssumption> forms(CandidateAssumption assumption) {
    List<Boolean> times =
        assumption.cubes().stream()
            .flatMap(c -> c.literals().stream())
            .map(Literal::next)
            .distinct()
            .toList();
    if (assumption.kind() != Constraint.Kind.SAFETY || times.size() != 1) {
      return List.of();
    }
    List<Cube> now = assumption.cubes().stream().map(cube -> cube.at(false)).toList();
    return List.of(
        CandidateAssumption.of(Constraint.Kind.JUSTICE, now),
        CandidateAssumption.of(Constraint.Kind.SAFETY, now));
  }

  /** Forbids fewer values of each enumeration and integer. */
  private static CandidateAssumption narrowed(
      CandidateAssumption assumption, Predicate<CandidateAssumption> serves) {
    List<Cube> cubes = new ArrayList<>(assumption.cubes());
    for (int i = 0; i < cubes.size(); i++) {
      int at = i;
      for (Literal literal : cubes.get(i).literals()) {
        Predicate<Values> enough =
            values -> {
              List<Cube> changed = new ArrayList<>(cubes);
              changed.set(at, cubes.get(at).replace(literal.with(values)));
              return serves.test(CandidateAssumption.of(assumption.kind(), changed));
            };
        cubes.set(i, cubes.get(i).replace(literal.with(narrowed(literal, enough))));
      }
    }
    return CandidateAssumption.of(assumption.kind(), cubes);
  }

  private static Values narrowed(Literal literal, Predicate<Values> enough) {
    Values values = literal.values();
    long first = values.first();
    long last = values.last();
    if (literal.variable().domain() instanceof Domain.Enumeration) {
      return LongStream.rangeClosed(first, last)
          .filter(code -> values.count() > 1 && values.contains(code))
          .mapToObj(Values::of)
          .filter(enough)
          .findFirst()
          .orElse(values);
    } else if (values.bounds().size() > 2) {
      return values;
    }
    return first == 0
        ? Values.between(0, Primes.furthest(last, 0, code -> enough.test(Values.between(0, code))))
        : Values.between(
            Primes.furthest(first, last, c -> enough.test(Values.between(c, last))), last);
  }
}
