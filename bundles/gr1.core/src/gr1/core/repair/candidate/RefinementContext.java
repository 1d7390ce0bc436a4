package gr1.core.repair.candidate;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import gr1.core.bdd.Diagram;
import gr1.core.bdd.RetainedBdds;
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
import gr1.core.spec.Expr;
import gr1.core.spec.Specification;
import gr1.core.spec.Variable;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
  private final Set<Variable> avoided;
  private final CandidateEncoder encoder;
  private final RetainedBdds retained;
  private @Nullable Bdd blockingRegion;
  private @Nullable Bdd cooperative;
  private @Nullable Bdd promising;

  public RefinementContext(Specification specification, Budget budget, OrderMemory order) {
    this(specification, Set.of(), budget, order);
  }

  /** No candidate may read the avoided variables. */
  public RefinementContext(
      Specification specification, Set<Variable> avoided, Budget budget, OrderMemory order) {
    this(specification, avoided, budget, order, null);
  }

  private RefinementContext(
      Specification specification,
      Set<Variable> avoided,
      Budget budget,
      OrderMemory order,
      @Nullable Diagram reached) {
    this.avoided = avoided;
    encoding = new Encoding(specification, budget, order);
    try {
      encoder = new CandidateEncoder(encoding);
      retained = bdds().retained();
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

  /** Makes contexts like this one for other threads, from the order and the states found here. */
  public Supplier<RefinementContext> copies(Budget budget) {
    OrderMemory order = new OrderMemory();
    encoding.rememberOrder(order);
    Diagram reached = bdds().export(List.of(reachable));
    Specification specification = encoding.specification();
    return () -> new RefinementContext(specification, avoided, budget, order, reached);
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

  /** Whether a repair may read the variable. */
  public boolean mayName(Variable variable) {
    return !variable.isHidden() && !avoided.contains(variable);
  }

  public boolean mayOffer(CandidateAssumption candidate) {
    return candidate.variables().all().stream().allMatch(this::mayName);
  }

  /** A formula that may use the file's definitions. */
  public Bdd encode(Expr written) {
    return encoder.encode(written);
  }

  public Bdd encode(CandidateAssumption candidate, Assumption.Part part) {
    Bdd formula = encode(part.formula());
    return candidate.isProbe() && !candidate.isResponse() && part.kind() == Constraint.Kind.SAFETY
        ? formula.or(leftWithoutAMove(formula))
        : formula;
  }

  /** The refinement's constraints of one kind. */
  public Stream<Bdd> encode(List<CandidateAssumption> refinement, Constraint.Kind kind) {
    return refinement.stream()
        .flatMap(
            candidate ->
                candidate.parts().stream()
                    .filter(p -> p.kind() == kind)
                    .map(p -> encode(candidate, p)));
  }

  /** The game with the refinement assumed. */
  public Game refined(List<CandidateAssumption> refinement) {
    return refinement.isEmpty() ? game : game.assuming(kind -> encode(refinement, kind));
  }

  /** The states that the refined game can reach. */
  public Bdd reachable(List<CandidateAssumption> refinement) {
    return refinement.stream()
            .allMatch(each -> each.assumption().form() == Assumption.Form.FAIRNESS)
        ? reachable
        : bdds().compute(() -> Plays.reachable(refined(refinement)));
  }

  /** The reachable states that have a legal move which keeps the formula. */
  public Bdd hasAMove(Bdd formula) {
    return bdds().compute(() -> legal.andExists(formula, encoding.slots(Variable::isInput, true)));
  }

  /** The reachable states that have legal moves, none of which keeps the formula. */
  public Bdd leftWithoutAMove(Bdd formula) {
    return bdds().compute(() -> hasAMove(bdds().constant(true)).minus(hasAMove(formula)));
  }

  /** Those of the conditions that some legal move meets, in a play that can still end well. */
  public List<Expr> possible(List<Expr> conditions) {
    Bdd moves = promising();
    return conditions.stream()
        .filter(c -> bdds().scoped(() -> encode(c).intersects(moves)))
        .toList();
  }

  /** The legal moves after which the play can still end well. */
  public Bdd promising() {
    if (promising == null) {
      promising = bdds().scoped(() -> retained.keep(legal.and(game.answerable(cooperative()))));
    }
    return promising;
  }

  /** The states that start an infinite play which meets every constraint of both sides. */
  public Bdd cooperative() {
    if (cooperative == null) {
      cooperative = bdds().scoped(() -> retained.keep(Plays.cooperative(game)));
    }
    return cooperative;
  }

  /** Where the system can make one of the specification's own assumptions fail. */
  public Bdd blockingRegion() {
    if (blockingRegion == null) {
      blockingRegion = bdds().scoped(() -> retained.keep(Solver.winningRegion(game.blocking())));
    }
    return blockingRegion;
  }

  /** Whether the assumptions, with these added, still have an infinite play. */
  public boolean isConsistent(List<CandidateAssumption> added) {
    return bdds().scoped(() -> Plays.exists(assumptions.assuming(kind -> encode(added, kind))));
  }

  /** Whether the system wins with {@code GF false} guaranteed. */
  public boolean isBlockable(List<CandidateAssumption> added) {
    return bdds().scoped(() -> Solver.isRealizable(refined(added).blocking()));
  }

  @Override
  public void close() {
    encoding.close();
  }
}
