package gr1.core.repair;

import gr1.core.bdd.Bdd;
import gr1.core.collect.Lists;
import gr1.core.collect.MinimalSubset;
import gr1.core.repair.candidate.CandidateAssumption;
import gr1.core.repair.candidate.Cube;
import gr1.core.repair.candidate.Literal;
import gr1.core.repair.candidate.Primes;
import gr1.core.repair.candidate.RefinementContext;
import gr1.core.repair.candidate.Values;
import gr1.core.repair.oracle.GameOracle;
import gr1.core.spec.Assumption;
import gr1.core.spec.Constraint;
import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.VariablesRead;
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
  private final RefinementContext context;
  private final GameOracle oracle;

  RepairSimplifier(RefinementContext context, GameOracle oracle) {
    this.context = context;
    this.oracle = oracle;
  }

  /** A refinement made of cubes, with nothing redundant and each formula at its shortest. */
  List<CandidateAssumption> tidied(List<CandidateAssumption> refinement) {
    return irredundant(merged(irredundant(refinement)).stream().map(this::reduced).toList());
  }

  /** The same meaning, without the literals and cubes that the other cubes make needless. */
  CandidateAssumption reduced(CandidateAssumption assumption) {
    if (assumption.cubes().size() < 2) {
      return assumption;
    }
    Primes primes = new Primes(context.encoding());
    List<Cube> cubes =
        context
            .bdds()
            .scoped(
                () -> {
                  Bdd valid = context.valid().and(context.valid().next());
                  Bdd forbidden = primes.union(assumption.cubes()).and(valid);
                  Bdd allowed = valid.minus(forbidden);
                  List<Cube> grown =
                      assumption.cubes().stream().map(c -> primes.expand(c, allowed)).toList();
                  return MinimalSubset.of(grown, kept -> forbidden.implies(primes.union(kept)));
                });
    if (cubes.isEmpty() || cubes.stream().anyMatch(Cube::isEmpty)) {
      return assumption;
    }
    CandidateAssumption shorter = CandidateAssumption.of(assumption.kind(), cubes);
    return shorter.literals() < assumption.literals() ? shorter : assumption;
  }

  /**
   * Writes what is asked of the inputs alone as {@code alw}, unless the first state forbids that.
   * It is what an author means by {@code G next(p)}, and unlike {@code G p} it makes no dead end.
   */
  List<CandidateAssumption> withInvariants(List<CandidateAssumption> repair) {
    List<CandidateAssumption> changed = repair.stream().map(RepairSimplifier::asInvariant).toList();
    return changed.equals(repair) || !oracle.isSufficient(changed) || oracle.isBlockable(changed)
        ? repair
        : irredundant(changed);
  }

  private static CandidateAssumption asInvariant(CandidateAssumption assumption) {
    if (!isAboutOneState(assumption) || !assumption.variables().onlyInputs()) {
      return assumption;
    }
    Expr formula = inPresentState(Constraint.Kind.SAFETY, assumption).assumption().written();
    return CandidateAssumption.of(new Assumption(Assumption.Form.ALWAYS, formula));
  }

  /** The paper's minimality is relative to the counterstrategies seen. This is absolute. */
  List<CandidateAssumption> irredundant(List<CandidateAssumption> refinement) {
    List<CandidateAssumption> shortFirst =
        refinement.stream().sorted(Comparator.comparingInt(each -> each.literals())).toList();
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
      if (isAboutOneState(current.get(i))) {
        CandidateAssumption fairness = inPresentState(Constraint.Kind.JUSTICE, current.get(i));
        current.set(i, serves.test(fairness) ? fairness : current.get(i));
      }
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

  /** Whether it is a safety assumption that reads only the present state, or only the next. */
  private static boolean isAboutOneState(CandidateAssumption assumption) {
    VariablesRead read = assumption.variables();
    return assumption.kind() == Constraint.Kind.SAFETY && (!read.isStep() || read.now().isEmpty());
  }

  private static CandidateAssumption inPresentState(
      Constraint.Kind kind, CandidateAssumption assumption) {
    return CandidateAssumption.of(kind, assumption.cubes().stream().map(c -> c.at(false)).toList());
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
