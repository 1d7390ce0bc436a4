package gr1.core.strategy;

import gr1.core.bdd.Bdd;
import gr1.core.collect.Lists;
import gr1.core.encoding.Encoding;
import gr1.core.limit.Budget;
import gr1.core.spec.Variable;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A play of the user against a strategy. It is immutable: each action gives another simulation.
 *
 * @param turns the steps so far; in the last one the user's move is still open
 * @param picks the user's, latest first; they carry over to later steps where they are legal
 */
public record Simulation(
    Opponent opponent, List<Turn> turns, List<Map.Entry<Variable, Long>> picks) {
  /** A variable's values in the user's legal moves, and its value in the move that is picked. */
  public record Choice(ValueSet legal, ValueSet picked) {
    public boolean isForced() {
      return legal.equals(picked);
    }
  }

  public static Simulation start(Opponent opponent, Budget budget) {
    return new Simulation(opponent, List.of(opponent.turn(null, List.of(), budget)), List.of());
  }

  /** Narrows a set of moves by each pick in turn that leaves some move. */
  public static Bdd granting(List<Map.Entry<Variable, Long>> picks, Encoding encoding, Bdd moves) {
    Bdd rest = moves;
    for (Map.Entry<Variable, Long> pick : picks) {
      Bdd granted = rest.and(encoding.is(pick.getKey(), false, pick.getValue()));
      rest = granted.isFalse() ? rest : granted;
    }
    return rest;
  }

  public Turn now() {
    return turns.get(turns.size() - 1);
  }

  /** The steps that are complete. */
  public List<Turn> played() {
    return turns.subList(0, turns.size() - 1);
  }

  /** One for each of the user's variables that is shown. The picked values are legal together. */
  public List<Choice> choices() {
    return opponent.variables().stream()
        .map(now().legal()::get)
        .filter(Objects::nonNull)
        .map(legal -> new Choice(legal, now().value(legal.variable())))
        .toList();
  }

  public boolean isOver() {
    return !now().conflict().isEmpty();
  }

  public String sentence() {
    return opponent.sentence(this);
  }

  public Simulation pick(Variable variable, long code, Budget budget) {
    List<Map.Entry<Variable, Long>> others =
        picks.stream().filter(pick -> !pick.getKey().equals(variable)).toList();
    return after(played(), Lists.concat(List.of(Map.entry(variable, code)), others), budget);
  }

  public Simulation step(Budget budget) {
    return isOver() ? this : after(turns, picks, budget);
  }

  /** Takes the last move back. */
  public Simulation back() {
    return turns.size() == 1 ? this : rewound(played());
  }

  public Simulation restart() {
    return rewound(turns.subList(0, 1));
  }

  /** Keeps the move that was made in the last of these turns as the user's picks. */
  private Simulation rewound(List<Turn> kept) {
    Turn last = kept.get(kept.size() - 1);
    return new Simulation(
        opponent,
        kept,
        opponent.variables().stream()
            .filter(last.legal()::containsKey)
            .map(variable -> Map.entry(variable, last.value(variable).first()))
            .toList());
  }

  private Simulation after(List<Turn> past, List<Map.Entry<Variable, Long>> wanted, Budget budget) {
    Turn next = opponent.turn(past.isEmpty() ? null : past.get(past.size() - 1), wanted, budget);
    return new Simulation(opponent, Lists.concat(past, List.of(next)), wanted);
  }
}
