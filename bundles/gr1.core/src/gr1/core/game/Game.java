package gr1.core.game;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import gr1.core.encoding.Encoding;
import gr1.core.spec.Constraint;
import gr1.core.spec.Player;
import gr1.core.spec.Variable;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A GR(1) game: in each step the environment picks the inputs, and then the system the outputs. It
 * lives in the scope that made it.
 */
public final class Game {
  private final Encoding encoding;
  private final BddManager bdds;
  private final Side environment;
  private final Side system;
  private final Bdd outputs;
  private final Bdd firstInputs;
  private final Bdd stuck;

  private Game(Encoding encoding, Side environment, Side system) {
    this.encoding = encoding;
    this.bdds = encoding.bdds();
    this.environment = environment;
    this.system = system;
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
    List<Constraint> constraints =
        encoding.specification().constraints().stream().filter(chosen).toList();
    return new Game(
        encoding,
        side(encoding, Player.ENVIRONMENT, constraints),
        side(encoding, Player.SYSTEM, constraints));
  }

  private static Side side(Encoding encoding, Player player, List<Constraint> constraints) {
    Function<Constraint.Kind, Stream<Bdd>> parts =
        kind ->
            constraints.stream()
                .filter(constraint -> constraint.is(player, kind))
                .flatMap(constraint -> encoding.parts(constraint).stream());
    Predicate<Variable> own = variable -> variable.owner() == player;
    return Side.of(
        encoding,
        player,
        concat(encoding.domains(own, false), parts.apply(Constraint.Kind.INITIAL)),
        concat(encoding.domains(own, true), parts.apply(Constraint.Kind.SAFETY)),
        parts.apply(Constraint.Kind.JUSTICE).toList());
  }

  /**
   * This game with further assumptions of each kind. The system's side is shared, not built again.
   */
  public Game assuming(Function<Constraint.Kind, Stream<Bdd>> parts) {
    Side refined =
        Side.of(
            encoding,
            Player.ENVIRONMENT,
            concat(List.of(environment.initial()), parts.apply(Constraint.Kind.INITIAL)),
            concat(environment.safety(), parts.apply(Constraint.Kind.SAFETY)),
            concat(environment.justice(), parts.apply(Constraint.Kind.JUSTICE)));
    return new Game(encoding, refined, system);
  }

  /** This game with these justice assumptions in place of its own. */
  public Game withFairness(List<Bdd> conditions) {
    return new Game(
        encoding,
        environment.withJustice(conditions.isEmpty() ? List.of(bdds.constant(true)) : conditions),
        system);
  }

  /** This game with {@code GF false} guaranteed: the system wins only by blocking an assumption. */
  public Game blocking() {
    return new Game(encoding, environment, system.withJustice(List.of(bdds.constant(false))));
  }

  private static List<Bdd> concat(List<Bdd> first, Stream<Bdd> rest) {
    return Stream.concat(first.stream(), rest).toList();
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

  /** The first inputs after which the system cannot start in the region. */
  public Bdd lostInputs(Bdd region) {
    return bdds.compute(() -> firstInputs.minus(system.initial().andExists(region, outputs)));
  }

  /**
   * The pairs of a state and next inputs that the system can answer with a step into the target.
   */
  public Bdd answerable(Bdd target) {
    return bdds.compute(() -> system.possible(target.next()));
  }

  /**
   * The states from which the system forces a step into the target: ∀X′. ρe → ∃Y′. ρs ∧ target′. It
   * is exact where the system's invariant holds.
   */
  public Bdd cpre(Bdd target) {
    return bdds.compute(
        () -> {
          Bdd answered = system.choices().exists(target.next());
          Bdd forced = system.deterministic().exists(environment.choices().forAll(answered));
          return forced.and(system.source()).or(stuck);
        });
  }

  /** The states from which both players together can step into the target. */
  public Bdd pre(Bdd target) {
    return bdds.compute(
        () -> {
          Bdd possible = environment.choices().exists(system.choices().exists(target.next()));
          return system
              .deterministic()
              .exists(possible)
              .and(environment.source())
              .and(system.source());
        });
  }
}
