package gr1.core.repair.weakening;

import gr1.core.collect.Lists;
import gr1.core.collect.MinimalSubset;
import gr1.core.encoding.Encoding;
import gr1.core.repair.shape.GuaranteePremises;
import gr1.core.spec.Constraint;
import gr1.core.spec.Expr;
import gr1.core.spec.Player;
import gr1.core.spec.Span;
import gr1.core.spec.Statement;
import gr1.core.spec.VariablesRead;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Searches one encoded specification for weakenings.
 *
 * <p>A change to one guarantee can be enough only if that guarantee is in every core. Otherwise a
 * minimal set is sought whose removal is enough, and each of its guarantees in turn is put back as
 * strong as it can be. As the set is minimal, none of the changes can be left out.
 */
final class WeakeningSearch {
  /** The games of a search are this many divided by the bits of the file, within two limits. */
  private static final int GAME_BITS = 5000;

  private static final int FEWEST_GAMES = 40;
  private static final int MOST_GAMES = 250;

  /** A search that has found nothing, or has no limit on its offers, goes on so much longer. */
  private static final int PATIENCE = 4;

  /** The games that one guarantee gets before the next is looked at. */
  private static final int GLANCE = 6;

  /** How many sets of guarantees are tried where there are several conflicts. */
  private static final int MOST_SETS = 3;

  private final Trials trials;
  private final WeakeningList list;
  private final Runnable changed;
  private final GuaranteePremises premises;
  private final List<Statement> core;

  /** The guarantees, and the monitors too if those are unrealizable by themselves. */
  private final List<Statement> changeable;

  private final int allowance;

  WeakeningSearch(
      Trials trials, List<Statement> core, WeakeningList list, boolean longer, Runnable changed) {
    this.trials = trials;
    this.list = list;
    this.changed = changed;
    Encoding encoding = trials.encoding();
    boolean monitors = core.stream().noneMatch(each -> each.role() == Statement.Role.GUARANTEE);
    changeable =
        encoding.specification().constraints().stream()
            .map(Constraint::source)
            .filter(
                each -> each.role() == Statement.Role.GUARANTEE || (monitors && each.bindsSystem()))
            .map(Statement::asWritten)
            .distinct()
            .filter(
                each -> each.role() == Statement.Role.GUARANTEE || trials.editor().canChange(each))
            .toList();
    this.core =
        core.stream().map(Statement::asWritten).distinct().filter(changeable::contains).toList();
    trials.suspect(core);
    premises = new GuaranteePremises(encoding.specification(), this.core);
    int bits = Math.max(1, encoding.layout().slots(variable -> true, false).cardinality());
    allowance =
        Math.max(FEWEST_GAMES, Math.min(MOST_GAMES, GAME_BITS / bits)) * (longer ? PATIENCE : 1);
  }

  /** Whether the specification is unrealizable whatever is dropped. */
  boolean isHopeless() {
    return !isEnoughToDrop(changeable);
  }

  /** Looks briefly for one weakening. The core need be no more than a guess for this. */
  void glance() {
    trials.encoding().bdds().scoped(() -> open(true));
  }

  void run() {
    List<Statement> alone = trials.encoding().bdds().scoped(this::changeOne);
    List<List<Statement>> sets = new ArrayList<>(alone.stream().map(List::of).toList());
    if (!list.hasSound()) {
      changeSeveral(sets);
    }
    for (Statement guarantee : alone) {
      for (Relaxation part : trials.editor().partDrops(guarantee)) {
        if (!list.isFull()) {
          offer(List.of(new Candidate(part, null, null, 1)));
        }
      }
    }
    for (List<Statement> set : sets) {
      if (!list.isFull()) {
        offer(drops(set));
      }
    }
    // In the text, a counter or monitor goes with the last guarantee that reads it.
    Predicate<List<Statement>> serves =
        set -> !set.isEmpty() && trials.prove(drops(set)).isPresent();
    if (list.isEmpty() && serves.test(changeable)) {
      offer(drops(MinimalSubset.of(changeable, serves)));
    }
  }

  private boolean isEnoughToDrop(List<Statement> guarantees) {
    return trials.winningBoundWithout(guarantees) != null;
  }

  private List<Candidate> drops(List<Statement> guarantees) {
    return guarantees.stream().map(each -> trials.drop(each, 1)).toList();
  }

  private void offer(List<Candidate> changes) {
    if (list.add(changes, trials)) {
      changed.run();
    }
  }

  /**
   * A search of the guarantees that are in every core. The first offer does not wait for them all.
   */
  private RelaxationSearch open(boolean untilFirst) {
    RelaxationSearch search =
        new RelaxationSearch(
            trials,
            premises,
            List.of(),
            found -> {
              if (list.isEmpty()) {
                offer(List.of(found));
              }
            });
    for (Statement guarantee : core) {
      if ((list.isEmpty() || !untilFirst) && isEnoughToDrop(List.of(guarantee))) {
        search.add(guarantee);
        if (list.isEmpty()) {
          search.next(0, search.gamesSpent() + GLANCE).forEach(each -> offer(List.of(each)));
        }
      }
    }
    return search;
  }

  /** Returns the guarantees that are in every core. */
  private List<Statement> changeOne() {
    RelaxationSearch search = open(false);
    while (true) {
      List<Candidate> found =
          search.next(list.floor(), allowance * (list.hasSound() ? 1 : PATIENCE));
      if (found.isEmpty()) {
        return core.stream().filter(each -> isEnoughToDrop(List.of(each))).toList();
      }
      found.stream()
          .filter(each -> each.weight() > list.floor())
          .forEach(each -> offer(List.of(each)));
    }
  }

  /** Adds the sets that it tries to those that are known. */
  private void changeSeveral(List<List<Statement>> known) {
    Set<Span> live =
        trials.encoding().specification().constraints().stream()
            .filter(constraint -> constraint.is(Player.SYSTEM, Constraint.Kind.JUSTICE))
            .map(constraint -> constraint.source().span())
            .collect(Collectors.toSet());
    boolean starved = core.stream().anyMatch(each -> live.contains(each.span()));
    // A guarantee that is starved is seldom the only one, and these games are the cheaper.
    List<Statement> order =
        new ArrayList<>(
            changeable.stream()
                .filter(each -> !known.contains(List.of(each)))
                .sorted(
                    Comparator.comparing((Statement each) -> live.contains(each.span()) != starved)
                        .thenComparing(each -> !core.contains(each)))
                .toList());
    for (int round = 0; round < MOST_SETS && isEnoughToDrop(order); round++) {
      List<Statement> set = MinimalSubset.of(order, this::isEnoughToDrop);
      known.add(set);
      offer(restore(set));
      order.remove(set.get(0));
    }
  }

  /** Puts each guarantee back, while those after it are still dropped. */
  private List<Candidate> restore(List<Statement> set) {
    List<Candidate> chosen = new ArrayList<>();
    Set<Expr> shared = new HashSet<>();
    for (int i = 0; i < set.size(); i++) {
      List<Statement> later = set.subList(i + 1, set.size());
      Statement guarantee = set.get(i);
      List<Candidate> context = Lists.concat(chosen, drops(later));
      Candidate best = trials.encoding().bdds().scoped(() -> best(guarantee, context));
      chosen.add(best);
      GuaranteePremises.Premise premise = best.premise();
      // Conflicts that have one cause have one cure, which then takes one game.
      if (premise != null
          && later.size() > 1
          && premise.index().isEmpty()
          && shared.add(premise.written())) {
        List<Candidate> alike =
            later.stream().flatMap(each -> under(premise, each).stream()).toList();
        if (alike.size() == later.size() && trials.suffice(Lists.concat(chosen, alike))) {
          return Lists.concat(chosen, alike);
        }
      }
    }
    return chosen;
  }

  /** The whole guarantee under a premise, unless that leaves nothing of it. */
  private Optional<Candidate> under(GuaranteePremises.Premise premise, Statement guarantee) {
    return trials.editor().places(guarantee).stream()
        .findFirst()
        .map(place -> PremiseTemplate.of(place, guarantee, trials))
        .filter(
            template ->
                template.rule(guarantee).steps() || !VariablesRead.of(premise.written()).isStep())
        .map(template -> RelaxationSearch.candidate(template, premise, template.opened(premise)))
        .filter(found -> trials.keepsMore(found.relaxation(), trials.editor().drop(guarantee)));
  }

  private Candidate best(Statement guarantee, List<Candidate> context) {
    RelaxationSearch search = new RelaxationSearch(trials, premises, context, early -> {});
    search.add(guarantee);
    Candidate best = trials.drop(guarantee, 0);
    for (List<Candidate> found = search.next(0, allowance);
        !found.isEmpty();
        found = search.next(best.weight(), allowance)) {
      best = found.get(0).weight() > best.weight() ? found.get(0) : best;
    }
    if (best.weight() > 0) {
      return best;
    }
    return trials.editor().partDrops(guarantee).stream()
        .map(part -> new Candidate(part, null, null, 0))
        .filter(part -> trials.suffice(Lists.concat(context, List.of(part))))
        .findFirst()
        .orElse(best);
  }
}
