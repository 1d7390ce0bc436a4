package gr1.core.strategy.controller;

import gr1.core.bdd.Diagram;
import gr1.core.collect.Lists;
import gr1.core.encoding.Encoding;
import gr1.core.encoding.OrderMemory;
import gr1.core.limit.Budget;
import gr1.core.spec.Specification;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import gr1.core.strategy.Opponent;
import gr1.core.strategy.Simulation;
import gr1.core.strategy.Turn;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A deterministic winning strategy of the system. It is immutable and holds no BDD manager.
 *
 * @param goals the justice guarantees, by the index that the circuit gives them
 * @param needsDeadEnds whether on some inputs it can win only by leaving the environment no move
 * @param lasting the first inputs, and the later moves, after which some play goes on for ever
 * @param order the order of the bits that suited the synthesis
 */
public record Controller(
    Specification specification,
    DecisionCircuit circuit,
    List<Statement> goals,
    boolean needsDeadEnds,
    Diagram lasting,
    OrderMemory order)
    implements Opponent {
  /** What to tell the user if it {@link #needsDeadEnds}. */
  public static final String DEAD_ENDS =
      "On some inputs this controller wins only because the environment cannot go on keeping the assumptions. One of them may be too strong.";

  /** The inputs, and then the declared outputs. */
  @Override
  public List<Variable> variables() {
    return Lists.concat(circuit.inputs(), circuit.outputs()).stream()
        .map(DecisionCircuit.Port::variable)
        .toList();
  }

  /** The guarantee that the outputs of a step work towards, if there are justice guarantees. */
  public Optional<Statement> goal(Turn turn) {
    return goals.isEmpty() ? Optional.empty() : Optional.of(goals.get(turn.mode()));
  }

  @Override
  public Turn turn(@Nullable Turn last, List<Map.Entry<Variable, Long>> picks, Budget budget) {
    try (Encoding encoding = open(budget)) {
      return new ControllerRun(this, encoding).picked(last, picks);
    }
  }

  Encoding open(Budget budget) {
    return new Encoding(specification, budget, order);
  }

  @Override
  public String sentence(Simulation play) {
    String step = "Step " + play.turns().size() + ": ";
    if (play.isOver()) {
      String labels =
          play.now().conflict().stream().map(Statement::label).collect(Collectors.joining(", "));
      return step
          + "the run ends, as the inputs cannot go on keeping the assumptions: "
          + labels
          + "."
          + (needsDeadEnds ? " " + DEAD_ENDS : "");
    }
    boolean forced = play.choices().stream().allMatch(Simulation.Choice::isForced);
    return step
        + (forced ? "the assumptions leave no choice of inputs." : "pick the inputs.")
        + goal(play.now())
            .map(goal -> " The controller is pursuing " + goal.label() + ".")
            .orElse("");
  }
}
