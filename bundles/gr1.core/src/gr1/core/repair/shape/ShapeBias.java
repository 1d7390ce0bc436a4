package gr1.core.repair.shape;

import gr1.core.collect.Lists;
import gr1.core.repair.candidate.CandidateAssumption;
import gr1.core.repair.candidate.RefinementContext;
import gr1.core.repair.oracle.GameOracle;
import gr1.core.spec.Assumption;
import gr1.core.spec.Expr;
import gr1.core.spec.Variable;
import gr1.core.spec.VariablesRead;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Applies the sources of shapes to a counterstrategy, as one bias of Algorithm 2. It hands out the
 * likeliest candidates first, and only those that eliminate every counterstrategy seen so far.
 *
 * <p>A demand first comes out as a probe. Only if that is sufficient are premises sought for it.
 */
public final class ShapeBias {
  /** A demand is probed when the likeliest of its lines could be due. */
  private static final double BEST_PREMISE = 0.25;

  /** How much later a proposal is tried if the paper's biases found no fault with its inputs. */
  private static final double UNSUSPECTED = 0.05;

  /** The candidates whose games may start early. It is fixed, as it affects their order. */
  private static final int LOOKAHEAD = 3;

  /** A refinement that has an assumption gets this many candidates, so that others get a turn. */
  private static final int MOST_FURTHER = 3;

  /** The first few sufficient goals are joined with each later one, at this share of its chance. */
  private static final int MOST_JOINED = 2;

  private static final double EITHER = 0.2;

  /** A line, or a demand that is to be probed or to be given pairs of premises. */
  private record Entry(
      double priority,
      int number,
      Supplier<CandidateAssumption> candidate,
      @Nullable Demand demand,
      boolean pairs) {}

  private record Ready(Entry entry, CandidateAssumption candidate) {}

  private final RefinementContext context;
  private final GameOracle oracle;
  private final ShapePrior prior;
  private final PremiseSearch premises;
  private final Set<Variable> suspects;
  private final DoubleSupplier floor;
  private final int threads;

  /**
   * @param suspects the inputs that the environment seems to win by
   * @param floor no candidate that is less likely than this is worth a game any more
   */
  public ShapeBias(
      RefinementContext context,
      GameOracle oracle,
      ShapePrior prior,
      Set<Variable> suspects,
      DoubleSupplier floor,
      int threads) {
    this.context = context;
    this.oracle = oracle;
    this.prior = prior;
    this.suspects = suspects;
    this.floor = floor;
    this.threads = threads;
    premises = new PremiseSearch(context, oracle, prior.file, prior.conditions);
  }

  /**
   * The candidates to add to an insufficient refinement. Each is worked out when it is asked for.
   */
  public Iterable<CandidateAssumption> candidates(List<CandidateAssumption> refinement) {
    boolean hopeless =
        refinement.stream().anyMatch(CandidateAssumption::isProbe)
            || (!refinement.isEmpty() && prior.of(refinement) < floor.getAsDouble());
    return () ->
        hopeless
            ? Collections.emptyIterator()
            : Stream.generate(new Agenda(refinement)::next)
                .takeWhile(Objects::nonNull)
                .limit(refinement.isEmpty() ? Long.MAX_VALUE : MOST_FURTHER)
                .iterator();
  }

  /** What is left to try for one refinement. */
  private final class Agenda {
    private final List<CandidateAssumption> refinement;
    private final double scale;
    private final Queue<Entry> entries =
        new PriorityQueue<>(
            Comparator.comparingDouble((Entry entry) -> -entry.priority())
                .thenComparingInt(Entry::number));
    private final Deque<Ready> ready = new ArrayDeque<>();
    private final Set<CandidateAssumption> seen = new HashSet<>();
    private final Distribution<Expr> goals = new Distribution<>();
    private @Nullable Ready last;
    private boolean begun;
    private int count;

    Agenda(List<CandidateAssumption> refinement) {
      this.refinement = refinement;
      scale = refinement.isEmpty() ? 1 : prior.of(refinement);
    }

    @Nullable CandidateAssumption next() {
      if (!begun) {
        begun = true;
        prior.lines.forEach(this::addLine);
        prior.demands.forEach((demand, chance) -> addDemand(demand, chance * BEST_PREMISE, false));
      }
      Ready probed = last;
      if (probed != null && probed.candidate().isProbe() && oracle.isSufficient(with(probed))) {
        complete(Objects.requireNonNull(probed.entry().demand()), false);
      } else if (probed != null
          && isSingleGoal(probed.candidate().assumption())
          && oracle.isSufficient(with(probed))
          && !oracle.isBlockable(with(probed))) {
        join(probed.entry().priority(), probed.candidate().assumption().written());
      }
      do {
        fill();
        last = ready.poll();
      } while (last != null && oracle.isRefuted(with(last)));
      if (last != null && threads > 1) {
        oracle.prepare(Stream.concat(Stream.of(last), ready.stream()).map(this::with), threads + 1);
      }
      return last == null ? null : last.candidate();
    }

    private boolean isSingleGoal(Assumption line) {
      return line.form() == Assumption.Form.FAIRNESS
          && line.repetition() == null
          && line.literals() == 1;
    }

    /** Where either of two goals would do, the author may have asked for just that. */
    private void join(double chance, Expr goal) {
      Set<Variable> read = prior.file.variablesOf(goal).all();
      goals.forEach(
          (other, otherChance) -> {
            if (Collections.disjoint(prior.file.variablesOf(other).all(), read)) {
              Assumption either =
                  new Assumption(Assumption.Form.FAIRNESS, Expr.or(List.of(other, goal)));
              double joint = EITHER * Math.min(chance, otherChance);
              prior.complete(either, joint);
              addLine(either, joint);
            }
          });
      if (goals.size() < MOST_JOINED) {
        goals.add(goal, chance);
      }
    }

    private void fill() {
      while (ready.size() < LOOKAHEAD
          && !entries.isEmpty()
          && entries.element().priority() * scale >= floor.getAsDouble()) {
        Entry entry = entries.remove();
        if (entry.pairs()) {
          complete(Objects.requireNonNull(entry.demand()), true);
        } else {
          Ready next = new Ready(entry, entry.candidate().get());
          if (isUsable(next.candidate()) && !oracle.isRefuted(with(next))) {
            ready.add(next);
          }
        }
      }
    }

    private boolean isUsable(CandidateAssumption candidate) {
      VariablesRead read = candidate.variables();
      boolean initial = candidate.assumption().form() == Assumption.Form.INITIAL;
      return read.isAssumable()
          && !read.bound().isEmpty()
          && (!initial || (read.onlyInputs() && !read.isStep()))
          && !(candidate.assumption().form() == Assumption.Form.FAIRNESS && read.isStep())
          && context.mayOffer(candidate)
          && (!candidate.isResponse()
              || (prior.file.ourLanguage()
                  && refinement.stream().noneMatch(CandidateAssumption::isResponse)))
          && (candidate.isProbe() || seen.add(candidate));
    }

    private List<CandidateAssumption> with(Ready next) {
      return Lists.concat(refinement, List.of(next.candidate()));
    }

    private void addLine(Assumption line, double chance) {
      double priority = chance * suspicion(line.instances());
      entries.add(new Entry(priority, count++, () -> CandidateAssumption.of(line), null, false));
    }

    private void addDemand(Demand demand, double chance, boolean pairs) {
      Assumption strongest = repeatedIfAsked(demand, demand.strongest());
      if (strongest != null) {
        double priority = chance * suspicion(strongest.instances());
        entries.add(
            new Entry(
                priority, count++, () -> CandidateAssumption.probe(strongest), demand, pairs));
      }
    }

    private double suspicion(List<Expr> formulas) {
      return formulas.stream()
              .allMatch(f -> Collections.disjoint(prior.file.variablesOf(f).bound(), suspects))
          ? UNSUSPECTED
          : 1;
    }

    private @Nullable Assumption repeatedIfAsked(Demand demand, Assumption line) {
      return demand.everyIndex() ? prior.repetition.overAll(line) : line;
    }

    /** The probe has shown that the demand is worth its premises. */
    private void complete(Demand demand, boolean pairs) {
      double chance = prior.demands.weight(demand);
      premises
          .lines(demand, refinement, pairs)
          .forEach(
              (single, share) -> {
                Assumption line = repeatedIfAsked(demand, single);
                if (line != null) {
                  prior.complete(line, chance * share);
                  Supplier<CandidateAssumption> candidate = () -> CandidateAssumption.of(line);
                  entries.add(new Entry(chance * share, count++, candidate, null, false));
                }
              });
      if (!pairs) {
        addDemand(demand, chance * PremiseSearch.PAIR * BEST_PREMISE * BEST_PREMISE, true);
      }
    }
  }
}
