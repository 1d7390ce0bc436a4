package gr1.core.strategy.controller;

import static gr1.core.testing.Specs.and;
import static gr1.core.testing.Specs.implies;
import static gr1.core.testing.Specs.next;
import static gr1.core.testing.Specs.or;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.core.Engine;
import gr1.core.limit.Budget;
import gr1.core.limit.StopReason;
import gr1.core.spec.Constraint;
import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.Operator;
import gr1.core.spec.Player;
import gr1.core.spec.Specification;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import gr1.core.strategy.Simulation;
import gr1.core.strategy.Turn;
import gr1.core.strategy.ValueSet;
import gr1.core.testing.ExplicitGame;
import gr1.core.testing.RandomSpecifications;
import gr1.core.testing.Specs;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ControllerTest {
  private static final Budget BUDGET = Budget.unlimited();

  @Test
  void meetsEveryGuaranteeOnEveryPlayThatKeepsTheAssumptions() {
    Set<String> seen = new TreeSet<>();
    for (int seed = 0; seed < 600; seed++) {
      Specification specification = seed < 500 ? RandomSpecifications.of(seed) : patrol(seed);
      ExplicitGame game = new ExplicitGame(specification);
      Controller controller = synthesize(specification);
      assertEquals(game.isRealizable(), controller != null, "seed " + seed);
      if (controller == null) {
        seen.add("unrealizable");
      } else {
        ClosedLoop loop = new ClosedLoop(game, controller.circuit());
        assertTrue(loop.isSafe() && loop.isLive(), "seed " + seed);

        seen.add(loop.hasDeadEnd() ? "dead end" : "endless");
        seen.add(loop.changesGoal() ? "several goals" : "one goal");
      }
    }
    assertEquals(Set.of("unrealizable", "dead end", "endless", "several goals", "one goal"), seen);
  }

  @Test
  void theCheckerRejectsTheControllerOfAWeakerSpecification() {
    Set<String> faults = new TreeSet<>();
    for (int seed = 0; seed < 10; seed++) {
      Specification whole = patrol(seed);
      for (Constraint.Kind dropped : List.of(Constraint.Kind.SAFETY, Constraint.Kind.JUSTICE)) {
        Controller lax = synthesize(Specs.only(whole, c -> !c.is(Player.SYSTEM, dropped)));
        ClosedLoop loop = new ClosedLoop(new ExplicitGame(whole), lax.circuit());
        faults.add(!loop.isSafe() ? "unsafe" : !loop.isLive() ? "starving" : "none");
      }
    }
    assertTrue(faults.containsAll(Set.of("unsafe", "starving")), faults.toString());
  }

  @Test
  void offersExactlyTheInputsThatKeepTheAssumptions() {
    SplittableRandom random = new SplittableRandom(1);
    int narrowed = 0;
    for (int seed = 0; seed < 25; seed++) {
      Specification specification = patrol(seed);
      Controller controller = synthesize(specification);
      if (controller == null) {
        continue;
      }
      ExplicitGame game = new ExplicitGame(specification);
      Simulation play =
          Engine.playOn(
                  controller,
                  Engine.play(controller, BUDGET).value(),
                  new InputSource.Drawn(1 + random.nextInt(9), seed),
                  BUDGET)
              .value();
      for (int step = 1; step < play.turns().size(); step++) {
        int from = game.states.indexOf(play.turns().get(step - 1).values());
        Turn turn = play.turns().get(step);
        assertTrue(game.allows(Player.ENVIRONMENT, from, game.states.indexOf(turn.values())));
        for (ValueSet legal : turn.legal().values()) {
          assertEquals(
              IntStream.range(0, game.states.size())
                  .filter(to -> game.allows(Player.ENVIRONMENT, from, to))
                  .mapToObj(to -> game.states.get(to).get(legal.variable()))
                  .collect(Collectors.toSet()),
              legal.codes().boxed().collect(Collectors.toSet()));
          narrowed += legal.count() == 1 ? 1 : 0;
        }
      }
    }
    assertTrue(narrowed > 0);
  }

  @Test
  void doesNotCornerTheEnvironmentWhereItCanWinHonestly() {
    Specs specs = new Specs();
    Expr x = specs.input("x");
    Expr count = specs.declare(Player.SYSTEM, "count", new Domain.Range(0, 7));
    Expr polite = specs.output("polite");
    specs
        .assume("cornered", Constraint.Kind.SAFETY, or(polite, and(next(x), next(Expr.not(x)))))
        .guarantee(
            "climbs",
            Constraint.Kind.SAFETY,
            new Expr.Binary(
                Operator.AT_MOST,
                next(count),
                new Expr.Binary(Operator.PLUS, count, new Expr.Numeral(1))))
        .guarantee("top", Constraint.Kind.JUSTICE, is(count, 7));
    ClosedLoop loop =
        new ClosedLoop(new ExplicitGame(specs.build()), synthesize(specs.build()).circuit());
    assertTrue(loop.isLive());
    assertFalse(loop.hasDeadEnd());
  }

  @Test
  void passesUpAWayToOneGoalThatLeavesOnlyADeadEndForTheNext() {
    for (boolean detour : List.of(true, false)) {
      Specs specs = new Specs();
      Expr x = specs.input("x");
      Expr room = specs.declare(Player.SYSTEM, "room", new Domain.Range(0, 4));
      specs
          .assume(
              "stuck",
              Constraint.Kind.SAFETY,
              implies(is(room, 4), and(next(x), next(Expr.not(x)))))
          .guarantee("start", Constraint.Kind.INITIAL, is(room, 0))
          .guarantee("away", Constraint.Kind.JUSTICE, or(is(room, 1), is(room, 3)))
          .guarantee("home", Constraint.Kind.JUSTICE, is(room, 0));
      List<Expr> exits =
          List.of(
              or(is(room, 1), is(room, detour ? 2 : 1)),
              or(is(room, 1), is(room, 4)),
              is(room, 3),
              is(room, 0),
              is(room, 4));
      for (int from = 0; from < exits.size(); from++) {
        specs.guarantee(
            "doors", Constraint.Kind.SAFETY, implies(is(room, from), next(exits.get(from))));
      }
      Controller controller = synthesize(specs.build());
      ClosedLoop loop = new ClosedLoop(new ExplicitGame(specs.build()), controller.circuit());
      assertTrue(loop.isSafe() && loop.isLive());
      assertEquals(!detour, loop.hasDeadEnd());
      assertEquals(!detour, controller.needsDeadEnds());
    }
  }

  @Test
  void theFirstStepAlreadyWorksTowardsTheFirstGoal() {
    Specs specs = new Specs();
    Expr lit = specs.output("lit");
    Expr switched = specs.output("switched");
    specs
        .guarantee("dark", Constraint.Kind.INITIAL, Expr.not(lit))
        .guarantee("wired", Constraint.Kind.SAFETY, implies(next(lit), switched))
        .guarantee("shines", Constraint.Kind.JUSTICE, lit);
    Controller controller = synthesize(specs.build());
    assertEquals(1, run(controller, 0).get(1).values().get(controller.variables().get(0)));
  }

  @Test
  void randomInputsAvoidTheEnvironmentsOwnDeadEndsAndFollowTheSeed() {
    Specs specs = new Specs();
    Expr trap = specs.input("trap");
    Expr free = specs.input("free");
    specs
        .assume("sprung", Constraint.Kind.SAFETY, implies(trap, next(free)))
        .assume("jammed", Constraint.Kind.SAFETY, implies(trap, next(Expr.not(free))));
    Controller controller = synthesize(specs.build());
    List<Turn> trace = run(controller, 1);
    assertEquals(100, trace.size());
    assertEquals(trace, run(controller, 1));
    assertNotEquals(trace, run(controller, 2));
  }

  @Test
  void namesTheAssumptionThatAGivenInputBreaksInTheStepThatBreaksIt() {
    Specs specs = new Specs();
    Expr a = specs.input("a");
    Expr b = specs.input("b");
    specs
        .assume("calm", Constraint.Kind.INITIAL, Expr.not(a))
        .assume("brief", Constraint.Kind.SAFETY, implies(a, next(Expr.not(a))))
        .assume("apart", Constraint.Kind.SAFETY, Expr.not(and(a, b)));
    Controller controller = synthesize(specs.build());
    assertEquals("0 [calm]", feed(controller, "10"));
    assertEquals("2 [brief]", feed(controller, "00", "10", "10", "00"));
    assertEquals("1 [apart]", feed(controller, "01", "11"));
    assertEquals("3 []", feed(controller, "01", "10", "01"));
  }

  @Test
  void outputsStayInTheirDomainsWhateverTheInputs() {
    for (int seed = 0; seed < 100; seed++) {
      Specification specification = RandomSpecifications.of(seed);
      Controller controller = synthesize(specification);
      if (controller != null) {
        // The closed loop asserts it of every move, and this game allows them all.
        new ClosedLoop(
            new ExplicitGame(Specs.only(specification, c -> false)), controller.circuit());
      }
    }
  }

  @Test
  void reportsASpentBudgetInTheResult() {
    Budget cancelled = BUDGET.cancelledWhen(() -> true);
    assertEquals(StopReason.CANCELLED, Engine.synthesize(patrol(1), cancelled).stopped());
  }

  private static String feed(Controller controller, String... rows) {
    List<Variable> inputs = controller.variables();
    List<Map<Variable, Long>> given =
        Stream.of(rows)
            .map(
                row ->
                    Map.of(inputs.get(0), row.charAt(0) - 48L, inputs.get(1), row.charAt(1) - 48L))
            .toList();
    List<Turn> trace = new ArrayList<>();
    List<Statement> broken =
        Engine.run(controller, new InputSource.Given(given), trace::add, BUDGET).value();
    return trace.size() + " " + broken.stream().map(Statement::label).toList();
  }

  private static List<Turn> run(Controller controller, long seed) {
    List<Turn> trace = new ArrayList<>();
    assertEquals(
        List.of(),
        Engine.run(controller, new InputSource.Drawn(100, seed), trace::add, BUDGET).value());
    return trace;
  }

  private static Controller synthesize(Specification specification) {
    return Engine.synthesize(specification, BUDGET).value();
  }

  /** Rooms to visit behind doors that the inputs open now and then. Its ranks are many. */
  private static Specification patrol(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int rooms = 5 + random.nextInt(7);
    Specs specs = new Specs();
    List<Expr> keys = List.of(specs.input("a"), specs.input("b"));
    Expr room = specs.declare(Player.SYSTEM, "room", new Domain.Range(0, rooms - 1));
    Expr toggle = specs.output("toggle");
    Supplier<Expr> key = () -> keys.get(random.nextInt(2));
    specs.guarantee(
        "toggles", Constraint.Kind.SAFETY, new Expr.Binary(Operator.XOR, toggle, next(toggle)));
    for (int from = 0; from < rooms; from++) {
      Expr onward = and(key.get(), is(room, (from + 1) % rooms));
      Expr aside = and(Expr.not(key.get()), toggle, is(room, random.nextInt(rooms)));
      Expr stay = is(room, random.nextInt(8) == 0 ? random.nextInt(rooms) : from);
      specs.guarantee(
          "doors", Constraint.Kind.SAFETY, implies(is(room, from), next(or(onward, aside, stay))));
    }
    specs.assume(
        "held", Constraint.Kind.SAFETY, implies(is(room, random.nextInt(rooms)), next(key.get())));
    keys.forEach(each -> specs.assume("fair", Constraint.Kind.JUSTICE, each));
    for (int goals = 1 + random.nextInt(5); goals > 0; goals--) {
      specs.guarantee("visit" + goals, Constraint.Kind.JUSTICE, is(room, random.nextInt(rooms)));
    }
    return specs.build();
  }

  private static Expr is(Expr number, int value) {
    return new Expr.Binary(Operator.EQUAL, number, new Expr.Numeral(value));
  }
}
