package gr1.core.strategy;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import gr1.core.bdd.Diagram;
import gr1.core.bdd.RetainedBdds;
import gr1.core.game.Game;
import gr1.core.spec.Constraint;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A deterministic winning strategy of the environment, with all of the system's answers.
 *
 * <p>Its only memory is a mode: the justice assumption that it is heading for. A play starts in
 * mode 0, and goes on to the following mode on leaving a state that meets that assumption. It ends
 * where the system cannot answer the move. The BDDs live in the scope that made or loaded them.
 *
 * @param firstInput one valuation of all the inputs
 * @param initial the system's answers to it; empty if it has none
 */
public record Counterstrategy(
    BddManager bdds, Bdd firstInput, Bdd initial, List<Mode> modes, Bdd nextSlots) {
  /**
   * The strategy in one mode, on the states that it reaches in that mode.
   *
   * @param states those states
   * @param moves for each, one valuation of the next inputs
   * @param steps the moves with every legal answer
   * @param advances the justice assumption of this mode
   * @param recurrent the states that start an infinite play
   */
  public record Mode(Bdd states, Bdd moves, Bdd steps, Bdd advances, Bdd recurrent) {
    private static final int FIELDS = 5;

    private List<Bdd> fields() {
      return List.of(states, moves, steps, advances, recurrent);
    }
  }

  /** A counterstrategy for the game, or null if the game is realizable. */
  public static @Nullable Counterstrategy of(Game game) {
    List<Bdd> fields =
        game.bdds()
            .computeAll(
                () -> {
                  Counterstrategy found =
                      CounterstrategyExtraction.of(
                          game, CounterstrategyExtraction::counterstrategy);
                  return found == null ? List.of() : found.fields();
                });
    return fields.isEmpty() ? null : assemble(game.bdds(), fields);
  }

  /** A copy that outlives its manager. */
  public Diagram export() {
    return bdds.export(fields());
  }

  public static Counterstrategy load(BddManager bdds, Diagram diagram) {
    return assemble(bdds, bdds.load(diagram));
  }

  public Counterstrategy keptIn(RetainedBdds retained) {
    return assemble(bdds, retained.keep(fields()));
  }

  private List<Bdd> fields() {
    List<Bdd> fields = new ArrayList<>(List.of(firstInput, initial, nextSlots));
    modes.forEach(mode -> fields.addAll(mode.fields()));
    return fields;
  }

  private static Counterstrategy assemble(BddManager bdds, List<Bdd> fields) {
    List<Mode> modes = new ArrayList<>();
    for (int at = 3; at < fields.size(); at += Mode.FIELDS) {
      List<Bdd> f = fields.subList(at, at + Mode.FIELDS);
      modes.add(new Mode(f.get(0), f.get(1), f.get(2), f.get(3), f.get(4)));
    }
    return new Counterstrategy(bdds, fields.get(0), fields.get(1), modes, fields.get(2));
  }

  public int following(int mode) {
    return (mode + 1) % modes.size();
  }

  /** One set for each mode. */
  public List<Bdd> perMode(Function<Mode, Bdd> set) {
    return modes.stream().map(set).toList();
  }

  /** Whether all plays meet an assumption. No fairness assumption excludes a finite play. */
  public boolean satisfies(Constraint.Kind kind, Bdd formula) {
    return switch (kind) {
      case INITIAL -> firstInput.implies(formula);
      case SAFETY -> modes.stream().allMatch(mode -> mode.moves().implies(formula));
      case JUSTICE ->
          bdds.scoped(
              () ->
                  forever(perMode(mode -> mode.recurrent().minus(formula))).stream()
                      .allMatch(Bdd::isFalse));
    };
  }

  /**
   * Whether every cause gets its effect, on the plays that stay in these sets from the cause on.
   */
  public boolean responds(List<Bdd> sets, Bdd cause, Bdd effect) {
    // A state has one move, so a condition on moves is one on states.
    Bdd absent = effect.not();
    List<Bdd> unanswered =
        forever(
            IntStream.range(0, modes.size())
                .mapToObj(i -> modes.get(i).moves().andExists(absent, nextSlots).and(sets.get(i)))
                .toList());
    return IntStream.range(0, modes.size())
        .noneMatch(i -> modes.get(i).moves().and(cause).intersects(unanswered.get(i)));
  }

  /** For each mode, the states from which a play can stay for ever in these sets. */
  public List<Bdd> forever(List<Bdd> sets) {
    return bdds.fixpoint(sets, this::stayOneStep);
  }

  private List<Bdd> stayOneStep(List<Bdd> sets) {
    List<Bdd> staying = new ArrayList<>(sets);
    for (int i = modes.size() - 1; i >= 0; i--) {
      Mode mode = modes.get(i);
      Function<Bdd, Bdd> pre = set -> mode.steps().andExists(set.next(), nextSlots);
      Bdd stays = pre.apply(staying.get(i));
      Bdd goesOn = modes.size() == 1 ? stays : pre.apply(staying.get(following(i)));
      staying.set(i, staying.get(i).and(mode.advances().ite(goesOn, stays)));
    }
    return staying;
  }
}
