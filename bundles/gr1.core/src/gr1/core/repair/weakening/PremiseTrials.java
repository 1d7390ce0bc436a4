package gr1.core.repair.weakening;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import gr1.core.collect.Lists;
import gr1.core.encoding.Encoding;
import gr1.core.game.Game;
import gr1.core.game.Plays;
import gr1.core.repair.shape.GuaranteePremises;
import gr1.core.spec.Constraint;
import gr1.core.spec.Expr;
import gr1.core.spec.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Decides the premises of one place, most of them with no game. It lives in the scope that made it.
 *
 * <p>A premise is known by what it still forbids. One that forbids all that an insufficient one
 * does is insufficient, and one that forbids no more than a sufficient one is sufficient.
 */
final class PremiseTrials {
  private record Tried(Bdd forbidden, boolean sufficient) {}

  private final Trials trials;
  private final Encoding encoding;
  private final BddManager bdds;
  private final PremiseTemplate template;
  private final List<Candidate> context;
  private final List<Constraint> others;
  private final List<Constraint> waived;

  /** The game in which the place asks for nothing. */
  private final Game base;

  /** Contains the winning region of that game, and so that of every premise. Null if it is lost. */
  private final @Nullable Bdd bound;

  private final List<Tried> tried = new ArrayList<>();
  private @Nullable Bdd moves;

  /** The context is the changes to other guarantees. */
  PremiseTrials(
      Trials trials, PremiseTemplate template, Statement guarantee, List<Candidate> context) {
    this.trials = trials;
    this.template = template;
    this.context = context;
    encoding = trials.encoding();
    bdds = encoding.bdds();
    others = trials.constraints(context, Set.of(guarantee.span()));
    waived = template.opened(Expr.Truth.FALSE);
    base = Game.of(encoding, Lists.concat(template.with(waived), others));
    bound =
        context.isEmpty() && template.place().isWhole()
            ? trials.winningBoundWithout(List.of(guarantee))
            : trials.winningBound(base);
  }

  /** Whether it is enough that the place asks for nothing. If not, no premise can help. */
  boolean isPromising() {
    return bound != null;
  }

  /** The first states if the place is an initial condition, and else the environment's moves. */
  private Bdd moves() {
    if (moves == null) {
      moves =
          bdds.compute(
              () ->
                  isInitial() ? base.initial() : base.environment().allowed(Plays.reachable(base)));
    }
    return moves;
  }

  private boolean isInitial() {
    return template.kinds().equals(Set.of(Constraint.Kind.INITIAL));
  }

  /** Where the guarantee with the premise differs from one that asks for nothing at the place. */
  private Bdd forbidden(List<Constraint> opened) {
    Bdd possible = moves();
    return bdds.compute(
        () -> {
          Bdd differs = bdds.constant(false);
          for (int i = 0; i < opened.size(); i++) {
            if (isInitial() || opened.get(i).kind() != Constraint.Kind.INITIAL) {
              differs =
                  differs.or(
                      encoding
                          .encode(opened.get(i).formula())
                          .xor(bdds.and(encoding.parts(waived.get(i)))));
            }
          }
          return differs.and(possible);
        });
  }

  /** Whether the other guarantees allow something in the set. */
  private boolean canHappen(Bdd set) {
    return !set.isFalse()
        && (isInitial() || bdds.scoped(() -> !base.system().possible(set).isFalse()));
  }

  /** What a premise achieves. */
  enum Result {
    SUFFICIENT,
    INSUFFICIENT,
    /** It leaves nothing of the place, or comes to the same as an earlier one. */
    POINTLESS
  }

  Result decide(Candidate candidate, List<Constraint> opened) {
    Bdd forbidden = forbidden(opened);
    if (tried.stream().anyMatch(each -> each.forbidden().sameAs(forbidden))
        || !canHappen(forbidden)) {
      return Result.POINTLESS;
    } else if (tried.stream()
        .anyMatch(each -> !each.sufficient() && each.forbidden().implies(forbidden))) {
      return Result.INSUFFICIENT;
    }
    boolean sufficient =
        tried.stream().anyMatch(each -> each.sufficient() && forbidden.implies(each.forbidden()))
            || (staysSafe(opened) && trials.suffice(Lists.concat(context, List.of(candidate))));
    tried.add(new Tried(forbidden, sufficient));
    return sufficient ? Result.SUFFICIENT : Result.INSUFFICIENT;
  }

  /** Whether the system can keep the safety constraints and stay within the bound. */
  private boolean staysSafe(List<Constraint> opened) {
    return template.isWatched()
        || bdds.scoped(
            () -> {
              Bdd step =
                  bdds.and(
                      opened.stream()
                          .filter(each -> each.kind() == Constraint.Kind.SAFETY)
                          .map(each -> encoding.encode(each.formula()))
                          .toList());
              Predicate<Bdd> lost = z -> !base.lostInputs(z).isFalse();
              UnaryOperator<Bdd> unanswered = z -> base.system().possible(z.next().and(step)).not();
              return step.isTrue()
                  || !lost.test(
                      bdds.fixpoint(
                          Objects.requireNonNull(bound),
                          z ->
                              lost.test(z)
                                  ? z
                                  : z.minus(base.environment().possible(unanswered.apply(z)))));
            });
  }

  /** Whether the first forbids all that the second does, and more that could happen. */
  boolean keepsMore(List<Constraint> first, List<Constraint> second) {
    moves();
    return bdds.scoped(
        () -> {
          Bdd more = forbidden(first);
          Bdd less = forbidden(second);
          return less.implies(more) && canHappen(more.minus(less));
        });
  }

  /** Whether the system can win and see to it that the premise never binds it. */
  boolean isAvoidable(GuaranteePremises.Premise premise) {
    List<Constraint> avoiding = List.of(template.avoidance(premise));
    return staysSafe(avoiding)
        && trials.isRealizable(Lists.concat(template.with(Lists.concat(waived, avoiding)), others));
  }
}
