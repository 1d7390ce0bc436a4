package gr1.core.explain;

import static gr1.core.testing.Specs.implies;
import static gr1.core.testing.Specs.next;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.core.Engine;
import gr1.core.explain.graph.Fact;
import gr1.core.explain.graph.State;
import gr1.core.explain.graph.StateGraph;
import gr1.core.limit.Budget;
import gr1.core.limit.Outcome;
import gr1.core.limit.StopReason;
import gr1.core.spec.Constraint;
import gr1.core.spec.Domain;
import gr1.core.spec.Expr;
import gr1.core.spec.Operator;
import gr1.core.spec.Player;
import gr1.core.spec.Span;
import gr1.core.spec.Specification;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import gr1.core.strategy.ValueSet;
import gr1.core.testing.Specs;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Graphs are small, and say only what matters. */
class ReadabilityTest {
  @Test
  void sixtyOutputsThatDoNotMatterLeaveOneState() {
    Specs specs = new Specs();
    Expr clear = specs.input("clear");
    Expr noise = specs.input("noise");
    Expr valid = specs.output("valid");
    List<Expr> rules = new ArrayList<>(List.of(implies(clear, Expr.not(valid))));
    for (int i = 0; i < 60; i++) {
      rules.add(implies(next(noise), next(specs.output("echo" + i))));
    }
    specs
        .assume("loud", Constraint.Kind.JUSTICE, noise)
        .assume("quiet", Constraint.Kind.JUSTICE, Expr.not(noise))
        .guarantee("rules", Constraint.Kind.SAFETY, Expr.and(rules))
        .guarantee("delivered", Constraint.Kind.JUSTICE, valid)
        .assume("cleared", Constraint.Kind.INITIAL, clear);
    assertEquals(List.of("clear / !valid / starves delivered"), labels(specs.build()));
  }

  @Test
  void theSameStoryForEachValueIsToldOnce() {
    Specs specs = new Specs();
    Expr cat = specs.declare(Player.ENVIRONMENT, "cat", new Domain.Range(0, 6));
    Expr mouse = specs.declare(Player.SYSTEM, "mouse", new Domain.Range(0, 6));
    Expr hurt = specs.output("hurt");
    Expr caught = new Expr.Binary(Operator.EQUAL, cat, mouse);
    specs
        .guarantee(
            "stays", Constraint.Kind.SAFETY, new Expr.Binary(Operator.EQUAL, next(mouse), mouse))
        .guarantee("bites", Constraint.Kind.SAFETY, implies(caught, next(hurt)))
        .guarantee("heals", Constraint.Kind.JUSTICE, Expr.not(hurt));
    List<String> labels = labels(specs.build());
    assertTrue(labels.contains("cat = mouse / hurt / starves heals"), labels::toString);
    assertTrue(labels.size() <= 4, labels::toString);
  }

  @Test
  void aLongCountIsToldAsOneState() {
    List<String> labels = labels(Games.overflow(200, false));
    assertEquals(3, labels.size(), labels::toString);
    assertEquals("tick / count >= 1 / for up to 200 steps", labels.get(1));
    assertEquals("tick /  / no legal move: counts", labels.get(2));
  }

  @Test
  void aGraphPastTheLimitIsCutOffAndSaysSo() {
    StateGraph graph = graph(Games.overflow(60, true));
    assertEquals(StateGraph.LIMIT, graph.states().size());
    assertEquals(State.Kind.CUT_OFF, graph.states().get(StateGraph.LIMIT - 1).kind());
    assertTrue(
        graph.summary().endsWith("Cut off at 40 states: 23 more are not shown."), graph::summary);
  }

  @Test
  void aVeryLongPlayIsCutOffOnce() {
    StateGraph graph = graph(Games.overflow(250, true));
    assertEquals(StateGraph.LIMIT, graph.states().size());
    assertEquals(1, graph.states().stream().filter(s -> s.kind() == State.Kind.CUT_OFF).count());
    assertEquals(251 - (StateGraph.LIMIT - 1), graph.omitted());
  }

  @Test
  void aHiddenVariableIsToldByItsStatement() {
    Variable call =
        new Variable(
            "call", Player.ENVIRONMENT, Domain.BOOLEAN, Variable.Origin.DECLARED, Span.NONE);
    Variable owed =
        new Variable("$owed", Player.SYSTEM, Domain.BOOLEAN, Variable.Origin.HIDDEN, Span.NONE);
    Statement source = new Statement(Statement.Role.GUARANTEE, "answered", "", Span.NONE);
    Expr waits = implies(new Expr.Read(call), new Expr.Read(owed));
    Specification specification =
        new Specification(
            "",
            List.of(call, owed),
            List.of(
                new Constraint(Player.SYSTEM, Constraint.Kind.SAFETY, waits, source),
                new Constraint(
                    Player.SYSTEM,
                    Constraint.Kind.JUSTICE,
                    Expr.not(new Expr.Read(owed)),
                    source)));
    assertTrue(labels(specification).contains("call / answered is waiting / starves answered"));
    assertFalse(labels(specification).toString().contains("owed"));
  }

  @ParameterizedTest
  @CsvSource({"2, 2, level = 0", "0, 3, level <= 1", "5, 7, level >= 3", "1, 3, level in -1..1"})
  void anIntegerReadsInItsOwnValues(long first, long last, String text) {
    Variable level =
        new Variable(
            "level", Player.SYSTEM, new Domain.Range(-2, 5), Variable.Origin.DECLARED, Span.NONE);
    Fact.Values fact = new Fact.Values(new ValueSet(level, List.of(new ValueSet.Run(first, last))));
    assertEquals(text, fact.text());
    assertEquals(first, fact.set().codeOf(String.valueOf(first - 2)).orElseThrow());
    assertTrue(fact.set().codeOf("6").isEmpty() && fact.set().codeOf("six").isEmpty());
  }

  @Test
  void aRealizableSpecificationHasNoGraph() {
    assertEquals(
        Outcome.of(null), Engine.explain(new Specs().build(), List.of(), Budget.unlimited()));
  }

  @Test
  void aSpentBudgetStopsIt() {
    Budget cancelled = Budget.unlimited().cancelledWhen(() -> true);
    assertEquals(
        new Outcome<>(null, StopReason.CANCELLED),
        Engine.explain(Specs.requestGrant(), List.of(), cancelled));
  }

  private static StateGraph graph(Specification specification) {
    return Games.explain(specification).graph();
  }

  private static List<String> labels(Specification specification) {
    return graph(specification).states().stream()
        .map(s -> texts(s.inputs()) + " / " + texts(s.outputs()) + " / " + s.outcome())
        .toList();
  }

  private static String texts(List<Fact> facts) {
    return facts.stream().map(Fact::text).collect(Collectors.joining(", "));
  }
}
