package gr1.core.game;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import gr1.core.encoding.Encoding;
import gr1.core.spec.Constraint;
import gr1.core.spec.Constraint.Kind;
import gr1.core.spec.Player;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A GR(1) game: in each step the environment picks the inputs, and then the system the outputs. It
 * lives in the scope that made it.
 */
public final class Game {
  private final Encoding encoding;
  private final BddManager bdds;
  private final FrozenInputs frozen;

  /** The current slots of the bits that are not frozen. */
  private final BitSet moving;

  private final Side environment;
  private final Side system;
  private final Bdd outputs;
  private final Bdd firstInputs;
  private final Bdd stuck;

  private Game(Encoding encoding, FrozenInputs frozen, Side environment, Side system) {
    this.encoding = encoding;
    this.bdds = encoding.bdds();
    this.frozen = frozen;
    this.environment = environment;
    this.system = system;
    moving = encoding.layout().slots(variable -> true, false);
    frozen.slots().stream().forEach(slot -> moving.clear(slot - 1));
    outputs = encoding.slots(variable -> !variable.isInput(), false);
    firstInputs =
        bdds.compute(
            () ->
                environment
                    .initial()
                    .andExists(bdds.and(encoding.domains(v -> !v.isInput(), false)), outputs));
    stuck = bdds.compute(() -> environment.possible(bdds.constant(true)).not());
  }

  /** The game of the whole specification. */
  public static Game of(Encoding encoding) {
    return of(encoding, constraint -> true);
  }

  /** The game of some of the constraints. */
  public static Game of(Encoding encoding, Predicate<Constraint> chosen) {
    return of(encoding, encoding.specification().constraints().stream().filter(chosen).toList());
  }

  /** The game of any constraints on the encoding's variables. */
  public static Game of(Encoding encoding, List<Constraint> constraints) {
    BiFunction<Player, Kind, List<Bdd>> parts =
        (player, kind) -> parts(encoding, constraints, player, kind);
    List<Bdd> initials = parts.apply(Player.ENVIRONMENT, Kind.INITIAL);
    List<Bdd> safety = parts.apply(Player.ENVIRONMENT, Kind.SAFETY);
    FrozenInputs frozen = FrozenInputs.among(encoding, initials, safety);
    return new Game(
        encoding,
        frozen,
        Side.environment(
            encoding,
            frozen,
            frozen.substitute(initials),
            frozen.substitute(safety),
            parts.apply(Player.ENVIRONMENT, Kind.JUSTICE)),
        Side.system(
            encoding,
            parts.apply(Player.SYSTEM, Kind.INITIAL),
            frozen.substitute(parts.apply(Player.SYSTEM, Kind.SAFETY)),
            parts.apply(Player.SYSTEM, Kind.JUSTICE)));
  }

  /** A player's conjuncts of one kind, with those that keep its variables in their domains. */
  static List<Bdd> parts(
      Encoding encoding, List<Constraint> constraints, Player player, Kind kind) {
    List<Bdd> parts = new ArrayList<>();
    if (kind != Kind.JUSTICE) {
      parts.addAll(encoding.domains(variable -> variable.owner() == player, kind == Kind.SAFETY));
    }
    constraints.stream()
        .filter(constraint -> constraint.is(player, kind))
        .forEach(constraint -> parts.addAll(encoding.parts(constraint)));
    return parts;
  }

  /**
   * This game with further assumptions of each kind. The system's side is shared, not built again.
   */
  public Game assuming(Function<Kind, Stream<Bdd>> parts) {
    Side refined =
        environment.assuming(
            encoding,
            frozen,
            parts.apply(Kind.INITIAL).toList(),
            frozen.substitute(parts.apply(Kind.SAFETY).toList()),
            parts.apply(Kind.JUSTICE).toList());
    return new Game(encoding, frozen, refined, system);
  }

  /** This game with these justice assumptions in place of its own. */
  public Game withFairness(List<Bdd> conditions) {
    return new Game(
        encoding,
        frozen,
        environment.withJustice(conditions.isEmpty() ? List.of(bdds.constant(true)) : conditions),
        system);
  }

  /** This game with {@code GF false} guaranteed: the system wins only by blocking an assumption. */
  public Game blocking() {
    return new Game(
        encoding, frozen, environment, system.withJustice(List.of(bdds.constant(false))));
  }

  public Encoding encoding() {
    return encoding;
  }

  public BddManager bdds() {
    return bdds;
  }

  public Side environment() {
    return environment;
  }

  public Side system() {
    return system;
  }

  /** The inputs that the environment may start with. */
  public Bdd firstInputs() {
    return firstInputs;
  }

  /** The states that a play may start in. */
  public Bdd initial() {
    return firstInputs.and(system.initial());
  }

  /** Holds in every reachable state, and no step leaves it. Outside it, steps are not exact. */
  public Bdd invariant() {
    return environment.invariant().and(system.invariant());
  }

  /** A set of states, read in the next state of a legal step. */
  private Bdd next(Bdd target) {
    return target.simplify(environment.invariant()).twinned(moving);
  }

  /** The first inputs after which the system cannot start in the region. */
  public Bdd lostInputs(Bdd region) {
    return bdds.compute(() -> firstInputs.minus(system.initial().andExists(region, outputs)));
  }

  /**
   * The pairs of a state and next inputs that the system can answer with a step into the target.
   */
  public Bdd answerable(Bdd target) {
    return bdds.compute(() -> system.possible(next(target)));
  }

  /**
   * The states from which the system forces a step into the target: ∀X′. ρe → ∃Y′. ρs ∧ target′. It
   * is exact where the {@link #invariant} holds.
   */
  public Bdd cpre(Bdd target) {
    return cpre(target, system.choices(), environment.choices());
  }

  /** As {@link #cpre}, but exact only in these states, and cheaper if they are few. */
  UnaryOperator<Bdd> cpreFrom(Bdd states) {
    PartitionedRelation answers = system.choices().simplify(states);
    PartitionedRelation moves = environment.choices().simplify(states);
    return target -> cpre(target, answers, moves);
  }

  private Bdd cpre(Bdd target, PartitionedRelation answers, PartitionedRelation moves) {
    return bdds.compute(
        () -> {
          Bdd forced = system.deterministic().exists(moves.forAll(answers.exists(next(target))));
          return forced.and(system.source()).or(stuck);
        });
  }

  /** The states from which both players together can step into the target. */
  public Bdd pre(Bdd target) {
    return bdds.compute(
        () -> {
          Bdd possible = environment.choices().exists(system.choices().exists(next(target)));
          return system
              .deterministic()
              .exists(possible)
              .and(environment.source())
              .and(system.source());
        });
  }
}
