package gr1.core.repair.weakening;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.RetainedBdds;
import gr1.core.diagnosis.Entailment;
import gr1.core.encoding.Encoding;
import gr1.core.encoding.OrderMemory;
import gr1.core.game.Game;
import gr1.core.game.Solver;
import gr1.core.limit.Budget;
import gr1.core.spec.Constraint;
import gr1.core.spec.Span;
import gr1.core.spec.Specification;
import gr1.core.spec.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides sets of candidates: in the file's own encoding where it can, and else from the text. */
final class Trials {
  /** What reading an edited text has shown, if it is realizable and asks for no more. */
  record Proven(boolean blockable) {}

  private final Encoding encoding;
  private final GuaranteeEditor editor;
  private final Budget budget;
  private final OrderMemory order = new OrderMemory();
  private final RetainedBdds retained;
  private final Map<Set<Span>, Optional<Bdd>> bounds = new HashMap<>();
  private Set<Span> suspects = Set.of();
  private final Map<List<Relaxation.Edit>, Optional<Proven>> proofs = new HashMap<>();
  private final Map<List<Relaxation.Edit>, Boolean> weakerAlone = new HashMap<>();
  private int games;

  Trials(Encoding encoding, GuaranteeEditor editor, Budget budget) {
    this.encoding = encoding;
    this.editor = editor;
    this.budget = budget;
    retained = encoding.bdds().retained();
  }

  /** Their goals are put first in each game, so that the solver meets a starved one soonest. */
  void suspect(List<Statement> guarantees) {
    suspects = guarantees.stream().map(Statement::span).collect(Collectors.toSet());
  }

  Encoding encoding() {
    return encoding;
  }

  GuaranteeEditor editor() {
    return editor;
  }

  Budget budget() {
    return budget;
  }

  int games() {
    return games;
  }

  Candidate drop(Statement guarantee, double weight) {
    return new Candidate(editor.drop(guarantee), List.of(), null, weight);
  }

  /**
   * The constraints after some changes. A guarantee whose change is known only as text is left out.
   */
  List<Constraint> constraints(List<Candidate> changes, Set<Span> omitted) {
    Set<Span> replaced = new HashSet<>(omitted);
    changes.forEach(change -> replaced.add(change.place()));
    Stream<Constraint> kept =
        encoding.specification().constraints().stream()
            .filter(c -> !c.source().bindsSystem() || !replaced.contains(c.source().span()));
    Stream<Constraint> changed =
        changes.stream()
            .flatMap(change -> Stream.ofNullable(change.constraints()))
            .flatMap(List::stream);
    return Stream.concat(kept, changed)
        .sorted(
            Comparator.comparing(
                c -> c.kind() == Constraint.Kind.JUSTICE && !suspects.contains(c.source().span())))
        .toList();
  }

  boolean isRealizable(List<Constraint> constraints) {
    return encoding.bdds().scoped(() -> isRealizable(Game.of(encoding, constraints)));
  }

  private boolean isRealizable(Game game) {
    games++;
    return Solver.isRealizable(game);
  }

  /** A set that contains the winning region; null if the game is unrealizable. */
  @Nullable Bdd winningBound(Game game) {
    games++;
    try (RetainedBdds latest = encoding.bdds().retained()) {
      List<Bdd> bound = new ArrayList<>(List.of(game.invariant()));
      boolean wins =
          Solver.isRealizable(
              game, layer -> bound.set(0, latest.replaceWith(List.of(layer.winning())).get(0)));
      return wins ? encoding.bdds().compute(() -> bound.get(0)) : null;
    }
  }

  /**
   * The same for the specification without some of its guarantees. It lives as long as the
   * encoding.
   */
  @Nullable Bdd winningBoundWithout(List<Statement> dropped) {
    Set<Span> omitted = dropped.stream().map(Statement::span).collect(Collectors.toSet());
    Supplier<Optional<Bdd>> solve =
        () ->
            Optional.ofNullable(winningBound(Game.of(encoding, constraints(List.of(), omitted))))
                .map(retained::keep);
    return bounds.computeIfAbsent(omitted, key -> encoding.bdds().scoped(solve)).orElse(null);
  }

  boolean suffice(List<Candidate> changes) {
    return changes.stream().allMatch(change -> change.constraints() != null)
        ? isRealizable(constraints(changes, Set.of()))
        : prove(changes).isPresent();
  }

  /** Reads the edited text, solves it, and checks that the original guarantees imply its own. */
  Optional<Proven> prove(List<Candidate> changes) {
    List<Relaxation> relaxations = inTextOrder(changes);
    return proofs.computeIfAbsent(edits(relaxations), key -> read(relaxations));
  }

  static List<Relaxation.Edit> edits(List<Relaxation> relaxations) {
    return relaxations.stream().flatMap(each -> each.edits().stream()).toList();
  }

  static List<Relaxation> inTextOrder(List<Candidate> changes) {
    return changes.stream()
        .sorted(Comparator.comparingInt(change -> change.place().offset()))
        .map(Candidate::relaxation)
        .toList();
  }

  private Optional<Proven> read(List<Relaxation> relaxations) {
    budget.check();
    Specification edited = editor.read(relaxations);
    if (edited == null) {
      return Optional.empty();
    }
    encoding.rememberOrder(order);
    try (Encoding own = new Encoding(edited, budget, order)) {
      Game game = Game.of(own);
      return isRealizable(game)
              && (relaxations.size() == 1
                  ? isWeaker(edited)
                  : relaxations.stream().allMatch(this::isWeakerAlone))
          ? Optional.of(new Proven(Solver.isRealizable(game.blocking())))
          : Optional.empty();
    }
  }

  /** Together, old guarantees that contradict each other would imply any edit. */
  private boolean isWeakerAlone(Relaxation relaxation) {
    return relaxation.kind() == Relaxation.Kind.DROP
        || weakerAlone.computeIfAbsent(
            relaxation.edits(),
            key -> {
              Specification edited = editor.read(List.of(relaxation));
              return edited != null && isWeaker(edited);
            });
  }

  boolean isWeaker(Specification edited) {
    return Entailment.guaranteesImply(encoding.specification(), edited, budget);
  }

  /** Whether the first change leaves something of the guarantee that the second gives up. */
  boolean keepsMore(Relaxation change, Relaxation other) {
    Specification changed = editor.read(List.of(change));
    Specification without = editor.read(List.of(other));
    return changed != null
        && without != null
        && !Entailment.guaranteesImply(without, changed, budget);
  }
}
