package gr1.core.repair.candidate;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import gr1.core.bdd.Diagram;
import gr1.core.diagnosis.Cores;
import gr1.core.encoding.Encoding;
import gr1.core.encoding.OrderMemory;
import gr1.core.game.Game;
import gr1.core.game.PartitionedRelation;
import gr1.core.game.Plays;
import gr1.core.game.Solver;
import gr1.core.limit.Budget;
import gr1.core.spec.Assumption;
import gr1.core.spec.Constraint;
import gr1.core.spec.Specification;
import gr1.core.spec.Variable;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A specification's game, encoded once for a whole search, with the sets that all of its
 * refinements share. For one thread at a time.
 */
public final class RefinementContext implements AutoCloseable {
  private final Encoding encoding;
  private final Game game;
  private final Game assumptions;
  private final PartitionedRelation image;
  private final Bdd valid;
  private final Bdd reachable;
  private final Bdd legal;
  private final List<BitSet> supports;

  public RefinementContext(Specification specification, Budget budget, OrderMemory order) {
    this(specification, budget, order, null);
  }

  private RefinementContext(
      Specification specification, Budget budget, OrderMemory order, @Nullable Diagram reached) {
    encoding = new Encoding(specification, budget, order);
    try {
      game = Game.of(encoding);
      assumptions = Game.of(encoding, Cores.restrictedTo(List.of()));
      image = Plays.image(game);
      valid = bdds().compute(() -> bdds().and(encoding.domains(variable -> true, false)));
      reachable =
          reached == null
              ? Plays.reachable(game, image, bdds().constant(true))
              : bdds().load(reached).get(0);
      legal = bdds().compute(() -> game.environment().allowed(reachable));
      supports =
          specification.constraints().stream()
              .filter(constraint -> constraint.kind() != Constraint.Kind.INITIAL)
              .flatMap(constraint -> encoding.parts(constraint).stream())
              .map(Bdd::support)
              .distinct()
              .toList();
    } catch (RuntimeException | Error e) {
      encoding.close();
      throw e;
    }
  }

  /** Makes arenas like this one for other threads, from the order and the states found here. */
  public Supplier<RefinementContext> copies(Budget budget) {
    OrderMemory order = new OrderMemory();
    encoding.rememberOrder(order);
    Diagram reached = bdds().export(List.of(reachable));
    Specification specification = encoding.specification();
    return () -> new RefinementContext(specification, budget, order, reached);
  }

  public Encoding encoding() {
    return encoding;
  }

  public BddManager bdds() {
    return encoding.bdds();
  }

  public Game game() {
    return game;
  }

  /** The states in which every variable is within its domain. */
  public Bdd valid() {
    return valid;
  }

  /** The states of the plays that keep both sides' safety constraints. */
  public Bdd reachable() {
    return reachable;
  }

  /** The moves that the specification's own assumptions allow in those states. */
  public Bdd legal() {
    return legal;
  }

  /** The successors under both sides' safety constraints. */
  public Bdd post(Bdd states) {
    return bdds().compute(() -> image.exists(states).current());
  }

  /** The variables that share a conjunct with this one, itself included. */
  public Set<Variable> neighbours(Variable variable) {
    BitSet own = encoding.layout().slots(variable, false);
    own.or(encoding.layout().slots(variable, true));
    return supports.stream()
        .filter(own::intersects)
        .flatMap(support -> support.stream().mapToObj(encoding.layout()::variableAt))
        .collect(Collectors.toSet());
  }

  /** Whether the assumptions, with these added, still have an infinite play. */
  public boolean isConsistent(List<Assumption> added) {
    return bdds().scoped(() -> Plays.exists(assumptions.assuming(added)));
  }

  /** Whether the system wins with {@code GF false} guaranteed. */
  public boolean isBlockable(List<Assumption> added) {
    return bdds().scoped(() -> Solver.isRealizable(game.assuming(added).blocking()));
  }

  @Override
  public void close() {
    encoding.close();
  }
}
