package gr1.core.explain;

import gr1.core.collect.Lists;
import gr1.core.limit.Budget;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A play of the user against the counterstrategy, at a moment when the environment has just moved.
 * It is immutable: each action gives another duel.
 */
public final class Duel {
  /**
   * A row of the trace.
   *
   * @param values in the last row, of the inputs alone
   * @param state empty while the answer is open, or if the play ends outside the graph
   */
  public record Step(Map<Variable, Long> values, Optional<State> state) {
    public Optional<Fact> value(Variable variable) {
      return Optional.ofNullable(values.get(variable)).map(code -> Fact.Values.of(variable, code));
    }
  }

  /** An output's values in the legal answers, and its value in the answer that is picked. */
  public record Choice(Fact.Values legal, Fact.Values picked) {
    public boolean isForced() {
      return legal.equals(picked);
    }
  }

  private final Explanation explanation;
  private final List<Turn> turns;

  /** The user's picks, latest first. They carry over to later steps where they are legal. */
  private final List<Map.Entry<Variable, Long>> picks;

  private Duel(Explanation explanation, List<Turn> turns, List<Map.Entry<Variable, Long>> picks) {
    this.explanation = explanation;
    this.turns = turns;
    this.picks = picks;
  }

  static Duel start(Explanation explanation, Budget budget) {
    return new Duel(explanation, List.of(), List.of()).after(List.of(), List.of(), budget);
  }

  /** The variables to show, those that the core reads first. */
  public List<Variable> variables() {
    return explanation.visible();
  }

  public List<Step> trace() {
    List<Step> steps = new ArrayList<>();
    answered().forEach(turn -> steps.add(new Step(Map.copyOf(turn.values()), turn.state())));
    Map<Variable, Long> inputs = new HashMap<>(now().values());
    inputs.keySet().removeIf(variable -> !variable.isInput());
    steps.add(new Step(inputs, state().filter(state -> isOver())));
    return steps;
  }

  /** One for each output that is shown. The picked values always make a legal answer together. */
  public List<Choice> choices() {
    List<Choice> choices = new ArrayList<>();
    for (Variable variable : variables()) {
      Fact.Values legal = now().legal().get(variable);
      if (legal != null) {
        choices.add(new Choice(legal, value(variable)));
      }
    }
    return choices;
  }

  /** Where the picked answer leads in the graph, or the dead end in which the play is over. */
  public Optional<State> state() {
    return now().state();
  }

  public boolean isOver() {
    return !conflict().isEmpty();
  }

  /** The statements that leave no legal answer; empty while there is one. */
  public List<Statement> conflict() {
    return now().conflict();
  }

  /** Picks a legal value. Other outputs change if they must, the latest picks last. */
  public Duel pick(Variable output, long code, Budget budget) {
    Stream<Map.Entry<Variable, Long>> others =
        picks.stream().filter(p -> !p.getKey().equals(output));
    return after(
        answered(), Stream.concat(Stream.of(Map.entry(output, code)), others).toList(), budget);
  }

  /** Gives the picked answer, and lets the environment move. */
  public Duel answer(Budget budget) {
    return isOver() ? this : after(turns, picks, budget);
  }

  /** Takes the last answer back. */
  public Duel back() {
    return turns.size() == 1 ? this : rewound(answered());
  }

  public Duel restart() {
    return rewound(turns.subList(0, 1));
  }

  /** What has just happened, and what it means. */
  public String sentence() {
    String inputs =
        variables().stream()
            .filter(variable -> variable.isInput() && explanation.matters(variable))
            .map(variable -> value(variable).text())
            .collect(Collectors.joining(", "));
    String move =
        "Step "
            + turns.size()
            + ": the environment "
            + (inputs.isEmpty() ? "has moved" : "sets " + inputs)
            + ". ";
    return move
        + (isOver()
            ? "It has won: " + State.noMove(conflict())
            : repetition()
                .orElse(
                    choices().stream().allMatch(Choice::isForced)
                        ? "Your answer is forced."
                        : "Pick the outputs."));
  }

  private Optional<String> repetition() {
    List<Turn> past = answered();
    for (int i = past.size() - 2; i >= 0; i--) {
      Turn last = past.get(past.size() - 1);
      if (last.repeats(past.get(i))) {
        String repeat = "Step " + past.size() + " repeated step " + (i + 1);
        return last.state()
            .filter(state -> state.kind() == State.Kind.LOOP)
            .map(state -> repeat + ", and going on like this " + state.outcome() + ".");
      }
    }
    return Optional.empty();
  }

  /** Keeps the answer that was given in the last of these turns as the user's picks. */
  private Duel rewound(List<Turn> kept) {
    Map<Variable, Long> given = kept.get(kept.size() - 1).values();
    return new Duel(
        explanation,
        kept,
        variables().stream()
            .filter(variable -> !variable.isInput() && given.containsKey(variable))
            .map(variable -> Map.entry(variable, Objects.requireNonNull(given.get(variable))))
            .toList());
  }

  private Duel after(List<Turn> past, List<Map.Entry<Variable, Long>> wishes, Budget budget) {
    Turn last = past.isEmpty() ? null : past.get(past.size() - 1);
    Turn next = explanation.consult(budget, referee -> referee.turn(last, wishes));
    return new Duel(explanation, Lists.concat(past, List.of(next)), wishes);
  }

  private Fact.Values value(Variable variable) {
    return Fact.Values.of(variable, Objects.requireNonNull(now().values().get(variable)));
  }

  private List<Turn> answered() {
    return turns.subList(0, turns.size() - 1);
  }

  private Turn now() {
    return turns.get(turns.size() - 1);
  }
}
