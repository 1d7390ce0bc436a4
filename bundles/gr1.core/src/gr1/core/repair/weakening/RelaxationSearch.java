package gr1.core.repair.weakening;

import gr1.core.collect.Lists;
import gr1.core.repair.ConditionWords;
import gr1.core.repair.shape.GuaranteePremises;
import gr1.core.spec.Constraint;
import gr1.core.spec.Expr;
import gr1.core.spec.Span;
import gr1.core.spec.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds the changes to one of some guarantees that are sufficient, the likeliest first. It lives in
 * the scope that made it.
 */
final class RelaxationSearch {

  /** Each place is a reading of the text and a game. */
  private static final int MOST_PLACES = 24;

  /** The likeliest premises of a place that are tried, and of those that fail, tried in pairs. */
  private static final int MOST_PREMISES = 250;

  private static final int MOST_PAIRED = 8;

  /** So many premises that need no game cost about as much as one game. */
  private static final int SCREENED_PER_GAME = 6;

  private record Pending(double weight, int serial, Supplier<List<Candidate>> trial) {}

  private final Trials trials;
  private final GuaranteePremises premises;
  private final List<Candidate> context;
  private final Consumer<Candidate> early;
  private final PriorityQueue<Pending> queue =
      new PriorityQueue<>(
          Comparator.comparingDouble(Pending::weight).reversed().thenComparingInt(Pending::serial));
  private final List<Place> places = new ArrayList<>();
  private int serial;
  private int work;

  /**
   * Prepares a search.
   *
   * @param context the changes to other guarantees
   * @param early hears of a sufficient premise before the games that settle its weight
   */
  RelaxationSearch(
      Trials trials,
      GuaranteePremises premises,
      List<Candidate> context,
      Consumer<Candidate> early) {
    this.early = early;
    this.trials = trials;
    this.premises = premises;
    this.context = context;
  }

  /** Dropping the guarantee must be sufficient. */
  void add(Statement guarantee) {
    for (PremisePlace place :
        trials.editor().places(guarantee).stream().limit(MOST_PLACES).toList()) {
      trials.budget().check();
      PremiseTemplate template = PremiseTemplate.of(place, guarantee, trials);
      if (template != null) {
        Place opened = new Place(guarantee, template);
        places.add(opened);
        opened.likely.forEach(opened::enqueue);
      }
    }
    for (List<Relaxation> series : trials.editor().series(guarantee)) {
      enqueue(weight(series.get(0).kind()), () -> mildest(series));
    }
  }

  /** On the scale of the premises, where one that the file hints at weighs about 1. */
  private static double weight(Relaxation.Kind kind) {
    return switch (kind) {
      case BOUND -> 4;
      case DIRECTION, DELAY -> 1;
      case RESPONSE -> 0.5;
      case PREMISE, RECURRENCE, PART, DROP -> 0.02;
    };
  }

  private void enqueue(double weight, Supplier<List<Candidate>> trial) {
    queue.add(new Pending(weight, serial++, trial));
  }

  /**
   * The next sufficient changes. There are none once all that are left weigh no more than the
   * floor, or the search has done the work of so many games.
   */
  List<Candidate> next(double floor, int allowance) {
    while (!queue.isEmpty()
        && queue.element().weight() > floor
        && work < allowance * SCREENED_PER_GAME) {
      trials.budget().check();
      int before = trials.games();
      List<Candidate> found = queue.remove().trial().get();
      work += (trials.games() - before) * SCREENED_PER_GAME;
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  int gamesSpent() {
    return work / SCREENED_PER_GAME;
  }

  /** The first of a series that suffices, by doubling and then halving. */
  private List<Candidate> mildest(List<Relaxation> series) {
    IntFunction<Candidate> at =
        i -> new Candidate(series.get(i), null, null, weight(series.get(i).kind()));
    IntPredicate suffices = i -> trials.suffice(Lists.concat(context, List.of(at.apply(i))));
    int last = series.size() - 1;
    if (series.get(last).kind() != Relaxation.Kind.DROP && !suffices.test(last)) {
      return List.of();
    }
    int fails = -1;
    int holds = 0;
    while (holds < last && !suffices.test(holds)) {
      fails = holds;
      holds = holds == last - 1 ? last : Math.min(2 * holds + 1, last - 1);
    }
    while (holds - fails > 1) {
      int middle = (fails + holds) / 2;
      if (suffices.test(middle)) {
        holds = middle;
      } else {
        fails = middle;
      }
    }
    return holds < last && trials.keepsMore(series.get(holds), series.get(last))
        ? List.of(at.apply(holds))
        : List.of();
  }

  /** The premises of one place. */
  private final class Place {
    private final Statement guarantee;
    private final PremiseTemplate template;
    private final List<GuaranteePremises.Premise> likely;
    private final List<GuaranteePremises.Premise> failed = new ArrayList<>();
    private @Nullable PremiseTrials decider;

    Place(Statement guarantee, PremiseTemplate template) {
      this.guarantee = guarantee;
      this.template = template;
      likely = premises.of(template.rule(guarantee)).stream().limit(MOST_PREMISES).toList();
    }

    void enqueue(GuaranteePremises.Premise premise) {
      RelaxationSearch.this.enqueue(premise.weight(), () -> attempt(premise));
    }

    private List<Candidate> attempt(GuaranteePremises.Premise premise) {
      if (decider == null) {
        if (places.stream().anyMatch(this::isRuledOutBy)) {
          return List.of();
        }
        decider = new PremiseTrials(trials, template, guarantee, context);
      }
      PremiseTrials known = decider;
      Candidate found = known.isPromising() ? sufficient(known, premise) : null;
      if (found == null) {
        return List.of();
      }
      early.accept(found.weighing(found.weight() * Candidate.AVOIDABLE));
      Candidate weighed = judged(known, found);
      Candidate tighter = tightest(known, premise);
      return tighter == null
          ? List.of(weighed)
          : List.of(judged(known, tighter).weighing(Math.nextUp(weighed.weight())), weighed);
    }

    private Candidate judged(PremiseTrials known, Candidate found) {
      return known.isAvoidable(Objects.requireNonNull(found.premise())) ? found.avoidable() : found;
    }

    private boolean isRuledOutBy(Place outer) {
      Span own = template.place().span();
      Span around = outer.template.place().span();
      return outer.decider != null
          && !outer.decider.isPromising()
          && template.place().role() != PremisePlace.Role.ARGUMENT
          && around.offset() <= own.offset()
          && own.end() <= around.end();
    }

    private @Nullable Candidate sufficient(PremiseTrials known, GuaranteePremises.Premise premise) {
      work++;
      List<Constraint> opened = template.opened(premise);
      Candidate candidate = candidate(template, premise, opened);
      PremiseTrials.Result result =
          candidate == null ? PremiseTrials.Result.POINTLESS : known.decide(candidate, opened);
      if (result == PremiseTrials.Result.INSUFFICIENT
          && failed.size() < MOST_PAIRED
          && premise.isSingle()) {
        failed.forEach(other -> other.and(premise).ifPresent(this::enqueue));
        failed.add(premise);
      }
      return result == PremiseTrials.Result.SUFFICIENT ? candidate : null;
    }

    /** A premise on the same variables that is no longer, and keeps as much more as it can. */
    private @Nullable Candidate tightest(PremiseTrials known, GuaranteePremises.Premise premise) {
      Candidate tightest = null;
      GuaranteePremises.Premise best = premise;
      for (GuaranteePremises.Premise other : likely) {
        if (other.isLike(premise)
            && known.keepsMore(template.opened(other), template.opened(best))) {
          Candidate found = sufficient(known, other);
          if (found != null) {
            tightest = found;
            best = other;
          }
        }
      }
      return tightest;
    }
  }

  /** Null if the premise cannot be written. */
  static @Nullable Candidate candidate(
      PremiseTemplate template, GuaranteePremises.Premise premise, List<Constraint> opened) {
    Expr written = premise.written();
    Relaxation relaxation =
        template.place().with(written, ConditionWords.now(ConditionWords.negation(written)));
    return relaxation == null
        ? null
        : new Candidate(relaxation, template.with(opened), premise, premise.weight());
  }
}
