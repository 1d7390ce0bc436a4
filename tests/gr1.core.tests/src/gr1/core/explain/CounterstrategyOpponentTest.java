package gr1.core.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.core.Engine;
import gr1.core.explain.Unfolding.Position;
import gr1.core.explain.graph.State;
import gr1.core.explain.graph.StateGraph;
import gr1.core.limit.Budget;
import gr1.core.spec.Specification;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import gr1.core.strategy.Simulation;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class CounterstrategyOpponentTest {
  private static final Budget BUDGET = Budget.unlimited();

  @Test
  void offersExactlyTheLegalValuesAndWalksThroughTheGraph() {
    Random random = new Random(1);
    List<Boolean> endings =
        Games.random(20).map(game -> play(game.getKey(), game.getValue(), random)).toList();
    assertTrue(endings.contains(true) && endings.contains(false));
  }

  /** Returns whether the play came to an end. */
  private static boolean play(Specification specification, Explanation explanation, Random random) {
    StateGraph graph = explanation.graph();
    List<Statement> guarantees = specification.statements(Statement.Role.GUARANTEE);
    Unfolding plays = new Unfolding(specification, graph.core());
    Simulation play = Engine.play(explanation.opponent(), BUDGET).value();
    Position position = null;
    State last = null;
    for (int step = 0; step < 6; step++) {
      List<Position> answers = plays.answers(position, guarantees);
      assertEquals(answers.isEmpty(), play.isOver());
      if (play.isOver()) {
        assertEquals(List.of(), plays.answers(position, play.now().conflict()));
        return true;
      }
      Position answer = answers.get(random.nextInt(answers.size()));
      for (Simulation.Choice choice : play.choices()) {
        Variable output = choice.legal().variable();
        assertEquals(
            answers.stream()
                .map(a -> plays.values(a.state()).get(output))
                .collect(Collectors.toSet()),
            choice.legal().codes().boxed().collect(Collectors.toSet()));
        play = Engine.pick(play, output, plays.values(answer.state()).get(output), BUDGET).value();
      }
      State state = graph.states().get(play.now().state().orElseThrow());
      assertTrue(plays.fits(state, answer.state()));
      assertTrue(
          last == null
              ? state.initial()
              : graph.movesFrom(last.id()).stream().anyMatch(m -> m.to() == state.id()));
      Simulation next = Engine.step(play, BUDGET).value();
      assertEquals(plays.values(answer.state()), next.turns().get(step).values());
      assertEquals(play.choices(), next.back().choices());
      assertEquals(1, next.restart().turns().size());
      play = next;
      position = answer;
      last = state;
    }
    return false;
  }
}
