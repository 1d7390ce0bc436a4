package gr1.core.diagnosis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.core.Engine;
import gr1.core.encoding.OrderMemory;
import gr1.core.game.Verdict;
import gr1.core.limit.Budget;
import gr1.core.limit.StopReason;
import gr1.core.spec.Assumption;
import gr1.core.spec.Constraint;
import gr1.core.spec.Expr;
import gr1.core.spec.Operator;
import gr1.core.spec.Player;
import gr1.core.spec.Specification;
import gr1.core.spec.Statement;
import gr1.core.spec.VariablesRead;
import gr1.core.testing.ExplicitGame;
import gr1.core.testing.RandomSpecifications;
import gr1.core.testing.Specs;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RandomDiagnosesTest {
  private final Map<String, Integer> seen = new TreeMap<>();

  @Test
  void everyFindingAgreesWithBruteForce() {
    for (int seed = 0; seed < 210; seed++) {
      Specification specification = seed % 3 == 2 ? crowded(seed) : RandomSpecifications.of(seed);
      CheckResult check = Engine.check(specification, Budget.unlimited());
      DiagnosisResult result =
          Engine.diagnose(specification, check, Budget.unlimited(), new OrderMemory(), soFar -> {});
      String label = "seed " + seed;
      assertTrue(result.complete(), label);
      if (check.verdict() == Verdict.UNREALIZABLE) {
        checkCores(specification, result, label);
      } else {
        checkSeparation(specification, result, label);
        checkAdvice(specification, result.advice(), label);
      }
    }
    assertEquals(
        Set.of(
            "one core",
            "some in every core",
            "none in every core",
            "well-separated",
            "stuck",
            "starved",
            "IDLE_PREMISE",
            "UNNEEDED",
            "IMPLIED"),
        seen.keySet());
    assertTrue(Collections.min(seen.values()) >= 4, seen::toString);
  }

  @Test
  void aSpentBudgetKeepsTheCoresThatWereFoundAndSaysThatSomeMayBeMissing() {
    Specification specification = Specs.requestGrant();
    CheckResult check = Engine.check(specification, Budget.unlimited());
    AtomicBoolean enough = new AtomicBoolean();
    DiagnosisResult result =
        Engine.diagnose(
            specification,
            check,
            Budget.unlimited().cancelledWhen(enough::get),
            new OrderMemory(),
            soFar -> enough.set(soFar.cores().size() == 2));
    assertEquals(2, result.cores().size());
    assertFalse(result.complete());
    assertEquals(StopReason.CANCELLED, result.stopped());
  }

  /** A Boolean game with many short rules for guarantees, so that its cores overlap. */
  private static Specification crowded(int seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    Specs specs = new Specs();
    List<Expr> inputs = List.of(specs.input("a"), specs.input("b"));
    List<Expr> outputs = List.of(specs.output("x"), specs.output("y"));
    Function<List<Expr>, Expr> literal =
        among -> {
          Expr read = among.get(random.nextInt(among.size()));
          return random.nextBoolean() ? read : Expr.not(read);
        };
    for (int i = 0; i < 6; i++) {
      specs.guarantee(
          "g" + i,
          i < 5 ? Constraint.Kind.SAFETY : Constraint.Kind.JUSTICE,
          Specs.implies(literal.apply(i % 2 == 0 ? inputs : outputs), literal.apply(outputs)));
    }
    return specs.build();
  }

  private void note(String outcome) {
    seen.merge(outcome, 1, Integer::sum);
  }

  private void checkCores(Specification specification, DiagnosisResult result, String label) {
    List<Statement> all = specification.statements(Statement.Role.GUARANTEE);
    Set<Set<Statement>> cores = new HashSet<>();
    // Each set comes after its subsets.
    for (int bits = 0; bits < 1 << all.size(); bits++) {
      Set<Statement> set =
          BitSet.valueOf(new long[] {bits}).stream().mapToObj(all::get).collect(Collectors.toSet());
      if (cores.stream().noneMatch(set::containsAll)
          && !new ExplicitGame(Specs.only(specification, Cores.restrictedTo(set))).isRealizable()) {
        cores.add(set);
      }
    }
    assertEquals(
        cores, result.cores().stream().map(Set::copyOf).collect(Collectors.toSet()), label);
    assertEquals(cores.size(), result.cores().size(), label);
    List<Statement> inEvery =
        all.stream().filter(g -> cores.stream().allMatch(core -> core.contains(g))).toList();
    assertEquals(inEvery, result.inEveryCore(), label);
    note(
        cores.size() == 1
            ? "one core"
            : inEvery.isEmpty() ? "none in every core" : "some in every core");
  }

  private void checkSeparation(Specification specification, DiagnosisResult result, String label) {
    List<Constraint> invariants = new ArrayList<>();
    for (Constraint c : specification.constraints()) {
      VariablesRead read = VariablesRead.of(c.formula());
      if (c.is(Player.ENVIRONMENT, Constraint.Kind.SAFETY) && !read.isStep() && read.onlyInputs()) {
        invariants.addAll(new Assumption(Assumption.Form.ALWAYS, c.formula()).constraints());
      }
    }
    ExplicitGame game = new ExplicitGame(specification.with(invariants));
    assertEquals(
        game.isWellSeparated() && !new ExplicitGame(specification).isBlockable(),
        result.wellSeparated(),
        label);
    Breach breach = result.breach();
    assertEquals(game.isWellSeparated(), breach == null, label);
    if (breach == null) {
      note("well-separated");
      return;
    }
    List<Integer> play =
        new ArrayList<>(breach.steps().stream().map(game.states::indexOf).toList());
    int last = play.get(play.size() - 1);
    if (breach.starved() == null) {
      assertTrue(
          IntStream.range(0, game.states.size())
              .noneMatch(to -> game.allows(Player.ENVIRONMENT, last, to)),
          label);
    } else {
      BitSet fair = game.where(of(specification, breach.starved()).formula());
      assertTrue(play.subList(breach.loop(), play.size()).stream().noneMatch(fair::get), label);
      play.add(play.get(breach.loop()));
    }
    for (Player player : Player.values()) {
      assertTrue(game.initial(player).get(play.get(0)), label);
      assertTrue(
          IntStream.range(1, play.size())
              .allMatch(i -> game.allows(player, play.get(i - 1), play.get(i))),
          label);
    }
    note(breach.starved() == null ? "stuck" : "starved");
  }

  private void checkAdvice(Specification specification, List<Advice> advice, String label) {
    ExplicitGame whole = new ExplicitGame(specification);
    boolean playable = whole.hasPlay(Player.values());
    Set<String> expected = new TreeSet<>();
    for (Constraint own : specification.constraints()) {
      Specification rest = Specs.only(specification, c -> !c.source().equals(own.source()));
      boolean assumed = own.player() == Player.ENVIRONMENT;
      if (assumed && new ExplicitGame(rest).isRealizable()) {
        expected.add("UNNEEDED " + own.source().name());
      }
      if (playable && isIdle(whole, own)) {
        expected.add("IDLE_PREMISE " + own.source().name());
      } else if (playable
          && follows(own, Specs.only(rest, c -> !assumed || c.player() == Player.ENVIRONMENT))) {
        expected.add("IMPLIED " + own.source().name());
      }
    }
    assertEquals(
        expected,
        advice.stream()
            .map(each -> each.kind() + " " + each.statement().name())
            .collect(Collectors.toSet()),
        label);
    for (Advice each : advice) {
      note(each.kind().name());
      if (each.kind() == Advice.Kind.IMPLIED) {
        assertTrue(
            follows(
                of(specification, each.statement()),
                Specs.only(specification, c -> each.related().contains(c.source()))),
            label);
      }
    }
  }

  private static boolean isIdle(ExplicitGame game, Constraint constraint) {
    return constraint.kind() != Constraint.Kind.INITIAL
        && constraint.formula() instanceof Expr.Binary rule
        && rule.operator() == Operator.IMPLIES
        && game.allPlaysMeet(
            new Constraint(
                Player.SYSTEM, Constraint.Kind.SAFETY, Expr.not(rule.left()), constraint.source()));
  }

  private static boolean follows(Constraint claim, Specification given) {
    // An initial assumption binds no output, so it is compared by the first inputs that it allows.
    return claim.is(Player.ENVIRONMENT, Constraint.Kind.INITIAL)
        ? VariablesRead.of(claim.formula()).onlyInputs()
            && new ExplicitGame(given).allPlaysMeet(claim)
        : new ExplicitGame(given).allPlaysMeet(claim);
  }

  private static Constraint of(Specification specification, Statement statement) {
    return specification.constraints().stream()
        .filter(c -> c.source().equals(statement))
        .findFirst()
        .orElseThrow();
  }
}
