package gr1.core.repair;

import static gr1.core.spec.Constraint.Kind.JUSTICE;
import static gr1.core.spec.Constraint.Kind.SAFETY;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.core.repair.candidate.CandidateAssumption;
import gr1.core.repair.ranking.Assessment;
import gr1.core.repair.ranking.Ranking;
import gr1.core.spec.Assumption;
import gr1.core.spec.Constraint;
import gr1.core.spec.Expr;
import gr1.core.spec.Specification;
import gr1.core.testing.Specs;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The ranking by itself, on a game that any fairness of one of three inputs repairs. */
class RankingTest {
  private final Bench bench = new Bench(specification());
  private final Map<List<CandidateAssumption>, Double> priors = new HashMap<>();
  private final Ranking ranking = new Ranking(bench.context, bench.implication, priors::get);

  private static Specification specification() {
    Specs specs = new Specs();
    Expr any = Specs.or(specs.input("a"), specs.input("b"), specs.input("c"));
    specs.output("y");
    return specs.guarantee("served", JUSTICE, Specs.and(any, specs.output("z"))).build();
  }

  @AfterEach
  void close() {
    bench.close();
  }

  private void add(double prior, Constraint.Kind kind, String... forbidden) {
    List<CandidateAssumption> repair = List.of(bench.forbid(kind, forbidden));
    priors.put(repair, prior);
    ranking.add(repair, Assessment.of(bench.context, repair, List.of()), 0);
  }

  private List<String> order() {
    return ranking.places(10).stream()
        .map(place -> place.repair().assumptions().get(0) + (place.variant() ? " (variant)" : ""))
        .toList();
  }

  @Test
  void theFirstIsTheOneThatMostHypothesesImply() {
    add(0.3, JUSTICE, "!a");
    add(0.2, JUSTICE, "!c");
    add(0.25, JUSTICE, "!b");
    add(0.01, JUSTICE, "!b", "!c");
    assertEquals(List.of("GF (b | c)", "GF a", "GF b", "GF c"), order());
  }

  @Test
  void aNeedlessPremiseMakesAVariant() {
    add(0.1, SAFETY, "y", "z", "!a'");
    add(0.2, SAFETY, "y", "!a'");
    add(0.01, JUSTICE, "!b");
    assertEquals(List.of("G (y -> next(a))", "GF b", "G (y & z -> next(a)) (variant)"), order());
  }

  @Test
  void aBlockableRepairComesLastHoweverLikely() {
    add(1000, JUSTICE, "!y");
    add(0.001, JUSTICE, "!a");
    assertEquals(List.of("GF a", "GF y"), order());
  }

  @Test
  void equivalentRepairsShareOnePlaceUnderTheLikelierWording() {
    add(0.1, JUSTICE, "!a");
    add(0.15, JUSTICE, "!b");
    Expr a = new Expr.Read(specification().variables().get(0));
    List<CandidateAssumption> same =
        List.of(CandidateAssumption.of(new Assumption(JUSTICE, Specs.or(a, a))));
    priors.put(same, 0.1);
    assertTrue(ranking.addAsWording(same));
    assertEquals(List.of("GF a", "GF b"), order());
  }
}
