package gr1.core.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.core.explain.Unfolding.Position;
import gr1.core.explain.graph.Loop;
import gr1.core.explain.graph.Move;
import gr1.core.explain.graph.State;
import gr1.core.explain.graph.StateGraph;
import gr1.core.spec.Specification;
import gr1.core.testing.Digraph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a graph says holds of every play, as played out state by state. */
class GraphTruthTest {
  /** A position in a state of the graph, in which the play has been for so many steps. */
  private record Visit(Position position, int state, int stay) {}

  @Test
  void everyPlayOfARandomGameFollowsAPath() {
    List<StateGraph> graphs = new ArrayList<>();
    Games.random(Integer.getInteger("gr1.seeds", 120))
        .forEach(
            game -> {
              StateGraph graph = game.getValue().graph();
              assertTrue(
                  covers(graph, new Unfolding(game.getKey(), graph.core())), graph::toString);
              assertCyclesAreNamed(graph);
              graphs.add(graph);
            });
    assertTrue(graphs.stream().filter(graph -> graph.states().size() > 5).count() > 10);
    assertTrue(graphs.stream().anyMatch(graph -> graph.loops().size() > 1));
    assertTrue(graphs.stream().flatMap(g -> g.states().stream()).anyMatch(s -> s.steps() > 1));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void alsoWhenStepsAreJoinedOrCutOff(boolean alternating) {
    Specification specification = Games.overflow(60, alternating);
    StateGraph graph = Games.explain(specification).graph();
    assertTrue(covers(graph, new Unfolding(specification, graph.core())));
    assertCyclesAreNamed(graph);
  }

  @Test
  void theCheckNoticesAMissingMove() {
    Specification specification = Games.overflow(6, true);
    StateGraph graph = Games.explain(specification).graph();
    List<Move> fewer = graph.moves().subList(0, graph.moves().size() - 1);
    StateGraph broken = new StateGraph("", graph.core(), graph.states(), fewer, graph.loops(), 0);
    assertFalse(covers(broken, new Unfolding(specification, graph.core())));
  }

  private static void assertCyclesAreNamed(StateGraph graph) {
    int size = graph.states().size();
    BitSet all = new BitSet();
    all.set(0, size);
    Digraph digraph =
        new Digraph(size, (from, to) -> graph.movesFrom(from).stream().anyMatch(m -> m.to() == to));
    for (BitSet cycle : digraph.cycles(all)) {
      List<Integer> ids = cycle.stream().boxed().toList();
      boolean counted = ids.size() == 1 && graph.states().get(ids.get(0)).steps() > 1;
      assertTrue(
          counted || graph.loops().stream().anyMatch(loop -> loop.states().containsAll(ids)));
    }
    for (Loop loop : graph.loops()) {
      loop.states()
          .forEach(id -> assertEquals(List.of(loop.starved()), graph.states().get(id).failing()));
    }
  }

  /** Whether the graph simulates the counterstrategy, by a greatest fixpoint over the visits. */
  private static boolean covers(StateGraph graph, Unfolding plays) {
    Map<Visit, List<List<Visit>>> options = new HashMap<>();
    List<List<Visit>> starts =
        follow(graph, plays, null, graph.states().stream().filter(State::initial).toList());
    Deque<Visit> open = new ArrayDeque<>(starts.stream().flatMap(List::stream).toList());
    while (!open.isEmpty()) {
      Visit visit = open.remove();
      if (!options.containsKey(visit)) {
        List<State> targets =
            graph.movesFrom(visit.state()).stream()
                .filter(move -> plays.holds(move.when(), visit.position().state()))
                .map(move -> graph.states().get(move.to()))
                .toList();
        boolean cut = graph.states().get(visit.state()).kind() == State.Kind.CUT_OFF;
        List<List<Visit>> next = cut ? List.of() : follow(graph, plays, visit, targets);
        options.put(visit, next);
        next.forEach(open::addAll);
      }
    }
    Set<Visit> good = new HashSet<>(options.keySet());
    Predicate<List<List<Visit>>> met =
        answers -> answers.stream().allMatch(ways -> ways.stream().anyMatch(good::contains));
    boolean changed = true;
    while (changed) {
      changed = good.removeAll(good.stream().filter(v -> !met.test(options.get(v))).toList());
    }
    return met.test(starts);
  }

  /** For each legal answer, the ways to follow it. No answer takes a dead end that is right. */
  private static List<List<Visit>> follow(
      StateGraph graph, Unfolding plays, Visit from, List<State> targets) {
    Position position = from == null ? null : from.position();
    List<Position> answers = plays.answers(position, graph.core());
    if (answers.isEmpty()) {
      boolean shown =
          targets.stream()
              .anyMatch(
                  end ->
                      end.kind() == State.Kind.CUT_OFF
                          || (end.kind() == State.Kind.DEAD_END
                              && plays.fits(end, plays.reply(position).inputs())
                              && plays.answers(position, end.failing()).isEmpty()));
      return shown ? List.of() : List.of(List.of());
    }
    List<List<Visit>> ways = new ArrayList<>();
    for (Position answer : answers) {
      List<Visit> visits = new ArrayList<>();
      for (State to : targets) {
        boolean stays = from != null && from.state() == to.id() && to.kind() == State.Kind.PASSING;
        int stay = stays ? from.stay() + 1 : 1;
        if (to.kind() != State.Kind.DEAD_END
            && stay <= to.steps()
            && plays.fits(to, answer.state())
            && to.failing().stream().allMatch(starved -> plays.starves(answer, starved))) {
          visits.add(new Visit(answer, to.id(), stay));
        }
      }
      ways.add(visits);
    }
    return ways;
  }
}
