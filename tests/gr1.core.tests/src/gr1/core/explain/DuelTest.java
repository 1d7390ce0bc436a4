package gr1.core.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.core.explain.Unfolding.Position;
import gr1.core.limit.Budget;
import gr1.core.spec.Specification;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class DuelTest {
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
    Duel duel = explanation.duel(BUDGET);
    Position position = null;
    State last = null;
    for (int step = 0; step < 6; step++) {
      List<Position> answers = plays.answers(position, guarantees);
      assertEquals(answers.isEmpty(), duel.isOver());
      if (duel.isOver()) {
        assertEquals(List.of(), plays.answers(position, duel.conflict()));
        return true;
      }
      Position answer = answers.get(random.nextInt(answers.size()));
      for (Duel.Choice choice : duel.choices()) {
        Variable output = choice.legal().variable();
        assertEquals(
            answers.stream()
                .map(a -> Fact.Values.of(output, plays.values(a.state()).get(output)))
                .collect(Collectors.toSet()),
            choice.legal().each().collect(Collectors.toSet()));
        duel = duel.pick(output, plays.values(answer.state()).get(output), BUDGET);
      }
      State state = duel.state().orElseThrow();
      assertTrue(plays.fits(state, answer.state()));
      assertTrue(
          last == null
              ? state.initial()
              : graph.movesFrom(last.id()).stream().anyMatch(m -> m.to() == state.id()));
      Duel next = duel.answer(BUDGET);
      assertEquals(plays.values(answer.state()), next.trace().get(step).values());
      assertEquals(duel.choices(), next.back().choices());
      assertEquals(1, next.restart().trace().size());
      duel = next;
      position = answer;
      last = state;
    }
    return false;
  }
}
