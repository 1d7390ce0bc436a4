package gr1.core.diagnosis;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import gr1.core.collect.Lists;
import gr1.core.encoding.Encoding;
import gr1.core.game.Game;
import gr1.core.game.Plays;
import gr1.core.limit.Budget;
import gr1.core.spec.Constraint;
import gr1.core.spec.Expr;
import gr1.core.spec.ExprRewriter;
import gr1.core.spec.Player;
import gr1.core.spec.Specification;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import gr1.core.spec.VariablesRead;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Whether every infinite play that meets some constraints meets a statement too. */
public final class Entailment {
  private Entailment() {}

  /**
   * The claim is all the constraints of a statement. The answer is no if the claim has variables of
   * its own, as a pattern has, whose constraints can be left without a move.
   */
  public static boolean holds(Encoding encoding, List<Constraint> given, List<Constraint> claim) {
    Map<Boolean, List<Constraint>> split =
        claim.stream().collect(Collectors.partitioningBy(Entailment::watches));
    List<Constraint> watchers = split.getOrDefault(true, List.of());
    BddManager bdds = encoding.bdds();
    return bdds.scoped(
        () -> {
          Game game = Game.of(encoding, Lists.concat(given, watchers));
          Bdd reachable = Plays.reachable(game);
          Bdd live = Plays.fair(bdds, game::pre, reachable, Plays.bothJustice(game), Bdd::isFalse);
          return split.getOrDefault(false, List.of()).stream()
                  .noneMatch(each -> bdds.scoped(() -> canBreak(game, live, each)))
              && neverBlock(encoding, watchers, reachable);
        });
  }

  /**
   * Whether the guarantees and monitors of one reading of a file imply those of another. The two
   * have the same declarations, and most of their guarantees read the same.
   */
  public static boolean guaranteesImply(Specification first, Specification second, Budget budget) {
    return implies(first, second, false, budget);
  }

  /** The same, on the plays that keep the assumptions and the guarantees that the two share. */
  public static boolean impliesInContext(Specification first, Specification second, Budget budget) {
    return implies(first, second, true, budget);
  }

  private static boolean implies(
      Specification first, Specification second, boolean inContext, Budget budget) {
    Set<String> firstTexts = texts(first);
    Set<String> secondTexts = texts(second);
    ExprRewriter apart = ExprRewriter.substituting(variable -> new Expr.Read(copy(variable)));
    Function<Constraint, Constraint> copied =
        c -> new Constraint(c.player(), c.kind(), apart.rewrite(c.formula()), c.source());
    Map<Statement, List<Constraint>> claims =
        second.constraints().stream()
            .filter(c -> c.source().bindsSystem() && !firstTexts.contains(text(c.source())))
            .map(copied)
            .collect(
                Collectors.groupingBy(Constraint::source, LinkedHashMap::new, Collectors.toList()));
    List<Constraint> claimed = claims.values().stream().flatMap(List::stream).toList();
    List<Constraint> given =
        new ArrayList<>(
            first.constraints().stream()
                .filter(
                    c ->
                        inContext
                            || (c.source().bindsSystem()
                                && !secondTexts.contains(text(c.source()))))
                .toList());
    List<Constraint> past =
        Stream.concat(first.constraints().stream(), second.constraints().stream().map(copied))
            .filter(c -> c.source().role() == Statement.Role.PAST)
            .toList();
    Set<Variable> read = read(Lists.concat(given, claimed));
    // The past formulas that they read, and those that these read in turn.
    Set<Constraint> added = Collections.newSetFromMap(new IdentityHashMap<>());
    for (int known = -1; known < read.size(); ) {
      known = read.size();
      for (Constraint each : past) {
        if (read.contains(pastBit(each)) && added.add(each)) {
          given.add(each);
          read.addAll(read(List.of(each)));
        }
      }
    }
    Specification both = new Specification("", List.copyOf(read), Lists.concat(given, claimed));
    try (Encoding encoding = new Encoding(both, budget)) {
      return claims.values().stream().allMatch(claim -> holds(encoding, given, claim));
    }
  }

  /** A past formula's constraints are equivalences with its bit on the left. */
  private static Variable pastBit(Constraint constraint) {
    Expr left = constraint.formula();
    while (!(left instanceof Expr.Read)) {
      left = left.operands().get(0);
    }
    return ((Expr.Read) left).variable();
  }

  private static Variable copy(Variable v) {
    return v.isHidden()
        ? new Variable(v.name() + "#copy", v.owner(), v.domain(), v.origin(), v.span())
        : v;
  }

  private static Set<String> texts(Specification specification) {
    return specification.constraints().stream()
        .filter(constraint -> constraint.source().bindsSystem())
        .map(constraint -> text(constraint.source()))
        .collect(Collectors.toSet());
  }

  private static String text(Statement statement) {
    return statement.name() + ": " + statement.text();
  }

  private static Set<Variable> read(List<Constraint> constraints) {
    Set<Variable> read = new LinkedHashSet<>();
    constraints.forEach(each -> read.addAll(VariablesRead.of(each.formula()).all()));
    return read;
  }

  /** Whether the constraint drives a hidden variable of its own statement. */
  public static boolean watches(Constraint constraint) {
    return constraint.player() == Player.SYSTEM
        && constraint.kind() != Constraint.Kind.JUSTICE
        && own(constraint).findAny().isPresent();
  }

  private static Stream<Variable> own(Constraint constraint) {
    return VariablesRead.of(constraint.formula()).all().stream()
        .filter(
            variable -> variable.isHidden() && variable.span().equals(constraint.source().span()));
  }

  /** The live states are those on the plays of the game. */
  private static boolean canBreak(Game game, Bdd live, Constraint constraint) {
    Bdd broken = game.encoding().encode(constraint.formula()).not();
    return switch (constraint.kind()) {
      case INITIAL -> game.initial().and(live).intersects(broken);
      case SAFETY -> canStep(game, live, broken);
      case JUSTICE ->
          !Plays.fair(
                  game.bdds(), game::pre, live.and(broken), Plays.bothJustice(game), Bdd::isFalse)
              .isFalse();
    };
  }

  /** Whether the game has such a step between two of the states. */
  static boolean canStep(Game game, Bdd states, Bdd step) {
    return game.environment()
        .possible(game.system().possible(step.and(states.next())))
        .intersects(states);
  }

  private static boolean neverBlock(Encoding encoding, List<Constraint> watchers, Bdd reachable) {
    Set<Variable> own = watchers.stream().flatMap(Entailment::own).collect(Collectors.toSet());
    BddManager bdds = encoding.bdds();
    for (boolean next : own.isEmpty() ? List.<Boolean>of() : List.of(false, true)) {
      Constraint.Kind kind = next ? Constraint.Kind.SAFETY : Constraint.Kind.INITIAL;
      List<Bdd> parts = new ArrayList<>(encoding.domains(own::contains, next));
      watchers.stream()
          .filter(each -> each.kind() == kind)
          .forEach(each -> parts.addAll(encoding.parts(each)));
      Bdd blocked = bdds.and(parts).exists(encoding.slots(own::contains, next)).not();
      Bdd valid = bdds.and(encoding.domains(variable -> !own.contains(variable), next));
      if (blocked.and(valid).intersects(next ? reachable : valid)) {
        return false;
      }
    }
    return true;
  }
}
