package gr1.core.strategy.controller;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import gr1.core.encoding.Encoding;
import gr1.core.limit.Budget;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import gr1.core.strategy.Simulation;
import gr1.core.strategy.Turn;
import gr1.core.strategy.ValueSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Feeds a controller inputs, and holds them to the assumptions. */
public final class ControllerRun {
  private final Controller controller;
  private final Encoding encoding;
  private final BddManager bdds;
  private final List<Variable> inputs;
  private final LegalInputs rules;
  private final List<Bdd> lasting;
  private final Bdd currentSlots;

  ControllerRun(Controller controller, Encoding encoding) {
    this.controller = controller;
    this.encoding = encoding;
    bdds = encoding.bdds();
    inputs = controller.variables().stream().filter(Variable::isInput).toList();
    rules = new LegalInputs(encoding);
    lasting = bdds.load(controller.lasting());
    currentSlots = encoding.slots(variable -> true, false);
  }

  /**
   * Hands each step to the trace, and stops before one that breaks an assumption.
   *
   * @return the assumptions that it breaks; none if the run is complete
   */
  public static List<Statement> run(
      Controller controller, InputSource source, Consumer<Turn> trace, Budget budget) {
    try (Encoding encoding = controller.open(budget)) {
      ControllerRun run = new ControllerRun(controller, encoding);
      SplittableRandom random =
          random(source instanceof InputSource.Drawn drawn ? drawn.seed() : 0);
      Turn turn = null;
      for (int step = 0; step < source.steps(); step++) {
        turn =
            source instanceof InputSource.Given given
                ? run.given(turn, given.rows().get(step))
                : run.drawn(turn, random);
        if (!turn.conflict().isEmpty()) {
          return turn.conflict();
        }
        trace.accept(turn);
      }
      return List.of();
    }
  }

  /** Plays on with random inputs, from the step that is open. */
  public static Simulation playOn(
      Controller controller, Simulation play, InputSource.Drawn source, Budget budget) {
    try (Encoding encoding = controller.open(budget)) {
      ControllerRun run = new ControllerRun(controller, encoding);
      SplittableRandom random = random(source.seed());
      List<Turn> turns = new ArrayList<>(play.played());
      Turn turn = turns.isEmpty() ? null : turns.get(turns.size() - 1);
      for (int step = 0;
          step <= source.steps() && (turn == null || turn.conflict().isEmpty());
          step++) {
        Map<Variable, Long> values = run.drawn(turn, random).values();
        turn =
            run.picked(
                turn,
                step == source.steps()
                    ? play.picks()
                    : values.entrySet().stream().filter(e -> e.getKey().isInput()).toList());
        turns.add(turn);
      }
      return new Simulation(controller, List.copyOf(turns), play.picks());
    }
  }

  /** Unsplit, the default seed 0 alternates its low bits for long, which freezes two inputs. */
  private static SplittableRandom random(long seed) {
    return new SplittableRandom(seed).split();
  }

  /** The turn with the picks that are legal, and the least legal values of the other inputs. */
  Turn picked(@Nullable Turn last, List<Map.Entry<Variable, Long>> picks) {
    return bdds.scoped(
        () -> {
          Bdd offered = offered(last);
          if (offered.isFalse()) {
            return ended(last, bdds.constant(true));
          }
          Map<Variable, ValueSet> legal = new HashMap<>();
          inputs.forEach(input -> legal.put(input, ValueSet.in(encoding, offered, input)));
          BitSet valuation = encoding.first(Simulation.granting(picks, encoding, offered));
          Map<Variable, Long> values = new HashMap<>();
          inputs.forEach(
              input -> values.put(input, encoding.layout().code(input, false, valuation)));
          return answer(last, values, legal);
        });
  }

  private Turn given(@Nullable Turn last, Map<Variable, Long> values) {
    return bdds.scoped(
        () -> {
          Bdd move = rules.cube(values, true);
          return move.implies(rules.after(last))
              ? answer(last, values, Map.of())
              : ended(last, move);
        });
  }

  private Turn drawn(@Nullable Turn last, SplittableRandom random) {
    return bdds.scoped(
        () -> {
          Bdd rest = offered(last);
          if (rest.isFalse()) {
            return ended(last, bdds.constant(true));
          }
          Map<Variable, Long> values = new HashMap<>();
          for (Variable input : inputs) {
            // Most guesses are legal, and a guess is cheaper than finding the legal values.
            long code = random.nextLong(input.domain().size());
            if (!rest.intersects(encoding.is(input, false, code))) {
              ValueSet legal = ValueSet.in(encoding, rest, input);
              code = legal.get(random.nextLong(legal.count()));
            }
            rest = rest.and(encoding.is(input, false, code));
            values.put(input, code);
          }
          return answer(last, values, Map.of());
        });
  }

  /** As current values: the legal inputs, less those that lead to a dead end, unless all do. */
  private Bdd offered(@Nullable Turn last) {
    Bdd legal = rules.after(last);
    Bdd lasts =
        legal.and(
            last == null
                ? lasting.get(0)
                : lasting.get(1).andExists(rules.cube(last.values(), false), currentSlots));
    return (lasts.isFalse() ? legal : lasts).current();
  }

  private Turn answer(
      @Nullable Turn last, Map<Variable, Long> values, Map<Variable, ValueSet> legal) {
    Turn turn = controller.circuit().step(last, values);
    return new Turn(turn.mode(), turn.values(), legal, rules.brokenIn(turn), OptionalInt.empty());
  }

  private Turn ended(@Nullable Turn last, Bdd moves) {
    return new Turn(0, Map.of(), Map.of(), rules.forbidding(last, moves), OptionalInt.empty());
  }
}
