package gr1.core.diagnosis;

import gr1.core.bdd.Bdd;
import gr1.core.collect.MinimalSubset;
import gr1.core.encoding.Encoding;
import gr1.core.game.Game;
import gr1.core.game.Plays;
import gr1.core.game.Solver;
import gr1.core.spec.Constraint;
import gr1.core.spec.Expr;
import gr1.core.spec.ExprPrinter;
import gr1.core.spec.Player;
import gr1.core.spec.Statement;
import gr1.core.spec.VariablesRead;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Finds the statements of a realizable specification that add nothing. The instances of a statement
 * with parameters count as one, as they are written and deleted as one.
 */
final class Redundancies {
  /** A premise with more parts is not quoted. */
  private static final int MOST_QUOTED = 30;

  private final Encoding encoding;
  private final List<Constraint> constraints;
  private final Consumer<Advice> found;

  /** The instances of each written assumption and guarantee. */
  private final List<List<Statement>> written;

  Redundancies(Encoding encoding, Consumer<Advice> found) {
    this.encoding = encoding;
    this.found = found;
    constraints = encoding.specification().constraints();
    Map<Statement, List<Statement>> instances = new LinkedHashMap<>();
    constraints.stream()
        .map(Constraint::source)
        .filter(s -> s.role() == Statement.Role.ASSUMPTION || s.role() == Statement.Role.GUARANTEE)
        .distinct()
        .forEach(s -> instances.computeIfAbsent(s.asWritten(), key -> new ArrayList<>()).add(s));
    written = List.copyOf(instances.values());
  }

  /** Returns the statements that it has reported. With no play at all, there are none. */
  Set<Statement> idlePremises() {
    return encoding
        .bdds()
        .scoped(
            () -> {
              Game game = Game.of(encoding);
              Bdd live = Plays.reachable(game).and(Plays.cooperative(game));
              Set<Statement> idle = new HashSet<>();
              for (List<Statement> instances :
                  live.isFalse() ? List.<List<Statement>>of() : written) {
                idlePremise(game, live, instances)
                    .ifPresent(
                        advice -> {
                          idle.addAll(instances);
                          found.accept(advice);
                        });
              }
              return idle;
            });
  }

  private Optional<Advice> idlePremise(Game game, Bdd live, List<Statement> instances) {
    for (Constraint constraint : of(instances)) {
      for (Expr premise : Premises.of(constraint)) {
        if (!encoding
            .bdds()
            .scoped(() -> Entailment.canStep(game, live, encoding.encode(premise)))) {
          return Optional.of(
              new Advice(
                  Advice.Kind.IDLE_PREMISE, constraint.source(), List.of(), quoted(premise)));
        }
      }
    }
    return Optional.empty();
  }

  private String quoted(Expr premise) {
    Expr folded = encoding.specification().vocabulary().folding().rewrite(premise);
    Deque<Expr> open = new ArrayDeque<>(List.of(folded));
    for (int parts = 0; !open.isEmpty(); parts++) {
      Expr part = open.pop();
      if (parts > MOST_QUOTED || part instanceof Expr.Choice) {
        return "";
      }
      open.addAll(part.operands());
    }
    return ExprPrinter.print(folded);
  }

  void unneededAssumptions() {
    List<List<Statement>> removable = new ArrayList<>();
    for (List<Statement> assumption : written) {
      if (assumption.get(0).role() != Statement.Role.ASSUMPTION) {
        continue;
      }
      Predicate<List<List<Statement>>> needed =
          others -> {
            Set<Statement> gone = new HashSet<>(assumption);
            others.forEach(gone::addAll);
            return !Cores.test(encoding, c -> !gone.contains(c.source()), Solver::isRealizable);
          };
      if (!needed.test(List.of())) {
        boolean alone = !removable.isEmpty() && needed.test(removable);
        report(
            Advice.Kind.UNNEEDED,
            assumption,
            alone ? MinimalSubset.of(removable, needed) : List.of());
        if (!alone) {
          removable.add(assumption);
        }
      }
    }
  }

  /** Statements in the set are passed over. */
  void impliedStatements(Set<Statement> reported) {
    // Where there is no play, everything follows from anything.
    if (!Cores.test(encoding, constraint -> true, Plays::exists)) {
      return;
    }
    for (List<Statement> claim : written) {
      boolean assumed = claim.get(0).role() == Statement.Role.ASSUMPTION;
      List<List<Statement>> others =
          written.stream()
              .filter(other -> !other.equals(claim))
              .filter(other -> !assumed || other.get(0).role() == Statement.Role.ASSUMPTION)
              .toList();
      if (!reported.contains(claim.get(0))
          && of(claim).stream().noneMatch(Redundancies::namesFirstOutput)
          && follows(claim, others)) {
        report(
            Advice.Kind.IMPLIED, claim, MinimalSubset.of(others, given -> follows(claim, given)));
      }
    }
  }

  /** An initial assumption does not bind the outputs that it names, and has a warning for that. */
  private static boolean namesFirstOutput(Constraint constraint) {
    return constraint.is(Player.ENVIRONMENT, Constraint.Kind.INITIAL)
        && !VariablesRead.of(constraint.formula()).onlyInputs();
  }

  private boolean follows(List<Statement> claim, List<List<Statement>> others) {
    Set<Statement> chosen = others.stream().flatMap(List::stream).collect(Collectors.toSet());
    List<Constraint> given =
        constraints.stream()
            .filter(
                c ->
                    chosen.contains(c.source())
                        || c.source().role() == Statement.Role.MONITOR
                        || c.source().role() == Statement.Role.PAST)
            .toList();
    return claim.stream().allMatch(each -> Entailment.holds(encoding, given, of(List.of(each))));
  }

  private List<Constraint> of(List<Statement> statements) {
    return constraints.stream().filter(each -> statements.contains(each.source())).toList();
  }

  private void report(Advice.Kind kind, List<Statement> instances, List<List<Statement>> related) {
    List<Statement> named = related.stream().map(each -> each.get(0).asWritten()).toList();
    found.accept(new Advice(kind, instances.get(0).asWritten(), named, ""));
  }
}
