package gr1.lang.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.core.Engine;
import gr1.core.encoding.OrderMemory;
import gr1.core.limit.Budget;
import gr1.core.repair.AssumptionTrial;
import gr1.core.repair.Repair;
import gr1.core.repair.RepairOptions;
import gr1.core.repair.TypedAssumption;
import gr1.core.spec.Specification;
import gr1.core.spec.Statement;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Each source of shapes on a small file, and that a repair's text means what the engine proved. */
class RepairShapesTest {
  /** The texts of the repairs, each of which is first read back and checked. */
  private static List<String> repairs(String declarations) {
    String text = "module Shapes\n" + declarations;
    List<Repair> repairs =
        Engine.repair(
                Texts.specification(Texts.load(text)),
                RepairOptions.DEFAULT,
                Budget.unlimited(),
                progress -> {})
            .repairs();
    for (Repair repair : repairs) {
      String added =
          repair.texts().stream().map(line -> "\nasm " + line + ";").collect(Collectors.joining());
      Specification edited = Texts.specification(Texts.load(text + added));
      List<Statement> statements =
          edited.statements(Statement.Role.ASSUMPTION).stream()
              .filter(each -> each.span().offset() >= text.length())
              .toList();
      assertEquals(
          new AssumptionTrial(true, true, repair.blockable(), repair.wellSeparated()),
          Engine.tryAssumption(
                  new TypedAssumption(edited, statements), Budget.unlimited(), new OrderMemory())
              .value(),
          added);
    }
    return repairs.stream().map(repair -> String.join("; ", repair.texts())).toList();
  }

  private static void assertOffers(String expected, String declarations) {
    List<String> repairs = repairs(declarations);
    assertTrue(
        repairs.subList(0, Math.min(3, repairs.size())).contains(expected), repairs.toString());
  }

  @Test
  void anInputMovesALittle() {
    assertOffers(
        "G next(ball) - ball in {-1, 0, 1}",
        """
        env Int(0..7) ball; sys Int(0..7) camera;
        asm ball = 0; gar camera = 0;
        gar G next(camera) - camera in {-1, 0, 1};
        gar alw camera = ball;
        """);
  }

  @Test
  void anInputFollowsAnOutput() {
    assertOffers(
        "G (command = OPEN -> next(valve) = OPENED)",
        """
        env {OPENED, SHUT, MOVING} valve; sys {OPEN, CLOSE, WAIT} command;
        asm G (command = CLOSE -> next(valve) = SHUT);
        gar G (command = OPEN -> next(valve) != SHUT);
        gar GF valve = OPENED; gar GF valve = SHUT;
        """);
  }

  @Test
  void twoInputsAreCompared() {
    assertOffers(
        "alw low <= high",
        """
        env Int(0..7) low; env Int(0..7) high; sys Int(0..7) target;
        gar alw low <= target; gar alw target <= high;
        """);
  }

  @Test
  void aResponseIsOwedAfterItsCauseHasGone() {
    assertOffers(
        "G (pingEast -> F echoEast)",
        """
        env boolean echoWest; env boolean echoEast; sys boolean pingWest; sys boolean pingEast;
        asm G (pingWest -> F echoWest);
        gar G (pingWest -> next(!pingWest)) & (pingEast -> next(!pingEast));
        gar GF echoWest & !pingWest; gar GF echoEast & !pingEast;
        """);
  }

  @Test
  void theTwinOfAnAssumedPatternIsAResponse() {
    assertOffers(
        "G (sendB -> F ackB)",
        """
        import "patterns"
        env boolean ackA; env boolean ackB; sys boolean sendA; sys boolean sendB;
        asm response(sendA, ackA);
        gar G (sendA -> next(!sendA)) & (sendB -> next(!sendB));
        gar GF ackA & !sendA; gar GF ackB & !sendB;
        """);
  }

  @Test
  void aPredicateThatNothingUsesFindsItsArguments() {
    assertOffers(
        "alw inside(targetX, targetY)",
        """
        type Side = Int(0..3);
        env Side targetX; env Side targetY; sys Side armX; sys Side armY;
        predicate inside(Side x, Side y): x + 2 * y <= 6;
        gar alw armX + 2 * armY <= 6;
        gar alw armX = targetX & armY = targetY;
        """);
  }

  @Test
  void aLineForEveryCellIsQuantifiedWithAFreeName() {
    assertOffers(
        "each{Int(0..2) i2}: GF ready[i2]",
        """
        env boolean[3] ready; sys Int(0..2) i;
        gar served{Int(0..2) k}: GF ready[k] & i = k;
        """);
  }

  @Test
  void aDefinitionThatCannotBeUsedDoesNotSpoilTheFile() {
    assertOffers(
        "GF go",
        """
        env boolean go; env boolean[2] cells; sys boolean move;
        monitor boolean unused { ini !unused; G next(unused) <-> go; }
        define late := PREV(go) & unused; ahead := go & next(move); count := cells.sum + 1;
        predicate beyond(Int(0..5) k): cells[k];
        gar GF go & move;
        """);
  }
}
