package gr1.export.tests;

import gr1.core.explain.graph.Fact;
import gr1.core.explain.graph.Loop;
import gr1.core.explain.graph.Move;
import gr1.core.explain.graph.State;
import gr1.core.explain.graph.StateGraph;
import gr1.core.spec.Domain;
import gr1.core.spec.Player;
import gr1.core.spec.Span;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import gr1.core.strategy.ValueSet;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/** Graphs to draw. */
final class Graphs {
  private Graphs() {}

  /** A door that the environment jams or keeps shut, with a state of every kind but the last. */
  static StateGraph door() {
    return named("Door", "jam", "opens");
  }

  static StateGraph named(String module, String input, String guarantee) {
    Statement opens = guarantee(guarantee, "GF open", 7);
    Statement safe = guarantee(null, "G (" + input + " -> !open & level < 2)", 8);
    List<Fact> jam = List.of(fact(input, 1));
    List<Fact> free = List.of(fact(input, 0));
    List<Fact> shut = List.of(fact("open", 0));
    return new StateGraph(
        module,
        List.of(opens, safe),
        List.of(
            new State(0, true, State.Kind.PASSING, free, List.of(), List.of(), List.of(), 3),
            new State(
                1, false, State.Kind.LOOP, jam, shut, List.of(fact("light", 1)), List.of(opens), 1),
            new State(2, false, State.Kind.DEAD_END, jam, List.of(), List.of(), List.of(safe), 1)),
        List.of(
            new Move(0, 0, List.of()),
            new Move(0, 1, shut),
            new Move(0, 2, List.of(fact("open", 1))),
            new Move(1, 1, List.of())),
        List.of(new Loop(List.of(1), opens)),
        0);
  }

  /** As many states as a graph can have, with labels of all sizes, and cut off. */
  static StateGraph large(long seed) {
    Random random = new Random(seed);
    List<State> states = new ArrayList<>();
    Set<Move> moves = new LinkedHashSet<>();
    for (int id = 0; id < StateGraph.LIMIT; id++) {
      List<Fact> inputs =
          IntStream.range(0, random.nextInt(40)).mapToObj(i -> fact("input" + i, i % 2)).toList();
      State.Kind kind = id + 1 < StateGraph.LIMIT ? State.Kind.PASSING : State.Kind.CUT_OFF;
      states.add(new State(id, id < 2, kind, inputs, List.of(), List.of(), List.of(), 1));
      moves.add(new Move(random.nextInt(Math.max(id, 1)), id, List.of(fact("open", 1))));
      moves.add(new Move(id, random.nextInt(StateGraph.LIMIT), List.of()));
    }
    return new StateGraph("Large", door().core(), states, List.copyOf(moves), List.of(), 17);
  }

  private static Statement guarantee(String name, String text, int line) {
    return new Statement(Statement.Role.GUARANTEE, name, text, new Span("door.gr1", 0, 1, line, 1));
  }

  private static Fact fact(String name, long code) {
    return new Fact.Values(
        ValueSet.of(
            new Variable(
                name, Player.ENVIRONMENT, Domain.BOOLEAN, Variable.Origin.DECLARED, Span.NONE),
            code));
  }
}
