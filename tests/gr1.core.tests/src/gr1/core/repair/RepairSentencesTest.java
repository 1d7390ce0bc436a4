package gr1.core.repair;

import static gr1.core.testing.Specs.and;
import static gr1.core.testing.Specs.implies;
import static gr1.core.testing.Specs.next;
import static gr1.core.testing.Specs.or;
import static org.junit.jupiter.api.Assertions.assertEquals;

import gr1.core.spec.Assumption;
import gr1.core.spec.Definition;
import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.Operator;
import gr1.core.spec.Player;
import gr1.core.spec.Span;
import gr1.core.spec.Statement;
import gr1.core.testing.Specs;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RepairSentencesTest {
  private final Specs specs = new Specs();
  private final Expr heat = specs.input("heat");
  private final Expr cool = specs.input("cool");
  private final Expr fan = specs.output("fan");
  private final Expr level = specs.declare(Player.ENVIRONMENT, "level", new Domain.Range(0, 7));

  private static void check(Assumption assumption, String text, String sentence) {
    assertEquals(text, assumption.text());
    assertEquals(
        "The environment must ensure that " + sentence + ".",
        RepairSentences.of(List.of(assumption)));
  }

  @Test
  void eachShapeHasItsOwnWords() {
    check(
        Assumption.invariant(Expr.not(and(heat, cool))),
        "alw !(heat & cool)",
        "heat and cool are never true together");
    check(
        Assumption.invariant(implies(fan, new Expr.Binary(Operator.EQUAL, next(level), level))),
        "G (fan -> next(level) = level)",
        "whenever fan is true, level keeps its value");
    check(
        Assumption.invariant(Definition.SMALL_STEP.use(List.of(level))),
        "G next(level) - level in {-1, 0, 1}",
        "in every step, level changes by at most 1");
    check(
        Assumption.invariant(implies(fan, Definition.SMALL_STEP.use(List.of(level)))),
        "G (fan -> (next(level) - level in {-1, 0, 1}))",
        "whenever fan is true, level changes by at most 1");
    check(
        Assumption.invariant(implies(and(heat, Expr.not(fan)), next(heat))),
        "G (heat & !fan -> next(heat))",
        "whenever heat is true and fan is false, heat stays true");
    check(
        Assumption.response(fan, or(cool, Expr.not(heat))),
        "G (fan -> F (cool | !heat))",
        "whenever fan is true, sooner or later cool is true or heat is false");
    check(
        new Assumption(Assumption.Form.FAIRNESS, implies(fan, cool)),
        "GF (fan -> cool)",
        "as long as fan is true, sooner or later cool is true");
    check(
        new Assumption(
            Assumption.Form.INITIAL,
            new Expr.Binary(Operator.AT_LEAST, level, new Expr.Numeral(4))),
        "ini level >= 4",
        "at the start, level is at least 4");
  }

  private static Statement guarantee(String name, int line) {
    return new Statement(Statement.Role.GUARANTEE, name, "", new Span("", 0, 0, line, 1));
  }

  @Test
  void whatRepeatsIsSaidOnce() {
    check(
        Assumption.response(fan, and(cool, next(cool))),
        "G (fan -> F (cool & next(cool)))",
        "whenever fan is true, sooner or later cool is true for two steps in a row");
    assertEquals(
        "The environment must ensure that each of these happens again and again: heat is true; cool is true.",
        RepairSentences.of(
            Stream.of(heat, cool)
                .map(goal -> new Assumption(Assumption.Form.FAIRNESS, goal))
                .toList()));
  }

  @Test
  void theRescuedGuaranteesGoByNameOrLine() {
    assertEquals("", RepairSentences.rescuing(List.of()));
    assertEquals(
        " This rescues the guarantees served and safe, and the one on line 9.",
        RepairSentences.rescuing(
            List.of(
                guarantee("served{f=0}", 3),
                guarantee("served{f=1}", 3),
                guarantee("safe", 4),
                guarantee(null, 9))));
    assertEquals(
        " This rescues the guarantees on lines 1, 2, 3, 4 and 3 more.",
        RepairSentences.rescuing(
            IntStream.rangeClosed(1, 7).mapToObj(i -> guarantee(null, i)).toList()));
  }
}
