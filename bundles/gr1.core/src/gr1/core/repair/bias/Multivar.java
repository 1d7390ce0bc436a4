package gr1.core.repair.bias;

import gr1.core.bdd.Bdd;
import gr1.core.encoding.Encoding;
import gr1.core.repair.candidate.CandidateAssumption;
import gr1.core.repair.candidate.Cube;
import gr1.core.repair.candidate.Literal;
import gr1.core.repair.candidate.Primes;
import gr1.core.repair.candidate.RefinementContext;
import gr1.core.repair.candidate.Values;
import gr1.core.spec.Constraint;
import gr1.core.spec.Domain;
import gr1.core.spec.Variable;
import gr1.core.strategy.Counterstrategy;
import gr1.core.strategy.CounterstrategyAnalysis;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Multivarbias, after Alur, Moarref and Topcu (FMCAD 2013): what the counterstrategy's plays do,
 * seen through a few variables, and negated. The subsets are drawn at random, around the inputs
 * that the environment cannot do without.
 */
public final class Multivar {
  // Each candidate may cost a game, and these bounds give a counterstrategy a few dozen.

  /** The decisive moves that are explained, on the loops and again off them. */
  private static final int MOVES = 4;

  /** The premises drawn for each move: half of one variable, and half of two. */
  private static final int SUBSETS = 6;

  /** A fairness condition of more cubes than this is hard to read. */
  private static final int MOST_CUBES = 3;

  /** The most-read inputs that are each tried alone. */
  private static final int SINGLE_INPUTS = 3;

  private final RefinementContext context;
  private final Encoding encoding;
  private final Primes primes;
  private final CounterstrategyAnalysis analysis;
  private final Random random;
  private final Bdd loops;
  private final Set<CandidateAssumption> candidates = new LinkedHashSet<>();

  private Multivar(RefinementContext context, CounterstrategyAnalysis analysis, Random random) {
    this.context = context;
    this.encoding = context.encoding();
    this.primes = new Primes(encoding);
    this.analysis = analysis;
    this.random = random;
    loops = analysis.loops(context.game());
  }

  public static List<CandidateAssumption> candidates(
      RefinementContext context, CounterstrategyAnalysis analysis, Random random) {
    return context.bdds().scoped(() -> new Multivar(context, analysis, random).candidates());
  }

  private List<CandidateAssumption> candidates() {
    if (!loops.isFalse()) {
      // An input that many constraints read can stall the system without any one move mattering.
      Cube inputs = Cube.of(encoding, encoding.first(loops), Variable::isInput, false);
      inputs
          .sorted(Comparator.comparingInt(l -> -context.neighbours(l.variable()).size()))
          .literals()
          .stream()
          .limit(SINGLE_INPUTS)
          .forEach(literal -> staysIn(new Cube(List.of(literal))));
    }
    Bdd nextInputs = encoding.slots(Variable::isInput, true);
    Bdd moves = context.bdds().or(analysis.resisted().perMode(Counterstrategy.Mode::moves));
    Bdd decisive = moves.and(analysis.blunders().exists(nextInputs));
    for (Bdd sample : List.of(decisive.and(loops), decisive.minus(loops))) {
      Bdd rest = sample;
      for (int i = 0; i < MOVES && !rest.isFalse(); i++) {
        rest = rest.minus(explain(encoding.first(rest)));
      }
    }
    Cube first =
        Cube.of(
            encoding, encoding.first(analysis.resisted().firstInput()), Variable::isInput, false);
    Cube needed = primes.expand(first, analysis.firstBlunders());
    if (!needed.isEmpty()) {
      candidates.add(CandidateAssumption.of(Constraint.Kind.INITIAL, needed));
      candidates.add(CandidateAssumption.of(Constraint.Kind.SAFETY, needed));
    }
    return List.copyOf(candidates);
  }

  /** Draws candidates from one move, and returns the moves that are like it. */
  private Bdd explain(BitSet move) {
    Cube state = Cube.of(encoding, move, variable -> true, false);
    Bdd here = state.bdd(encoding);
    Bdd blunders = analysis.blunders().and(here).exists(encoding.slots(variable -> true, false));
    Cube q = primes.expand(Cube.of(encoding, move, Variable::isInput, true), blunders);
    boolean looping = here.intersects(loops);
    List<Literal> premises = premises(state.visible(), q);
    if (looping) {
      staysIn(q.at(false));
      candidates.add(CandidateAssumption.of(Constraint.Kind.JUSTICE, q.at(false)));
      // The blunders are what the system is waiting for.
      Cube blunder = Cube.of(encoding, encoding.first(blunders), Variable::isInput, true);
      Bdd legal = context.legal().and(here).exists(encoding.slots(variable -> true, false));
      Cube wanted = primes.expand(blunder, legal.minus(blunders));
      if (!wanted.isEmpty()) {
        candidates.add(CandidateAssumption.recurring(wanted.at(false)));
      }
    }
    candidates.add(CandidateAssumption.of(Constraint.Kind.SAFETY, q.at(false)));
    candidates.add(CandidateAssumption.of(Constraint.Kind.SAFETY, q));
    for (int i = 0; i < SUBSETS && !premises.isEmpty(); i++) {
      Cube p = draw(premises, i < SUBSETS / 2 ? 1 : 2);
      candidates.add(CandidateAssumption.of(Constraint.Kind.SAFETY, p.and(q)));
      if (looping) {
        staysIn(p.and(q.at(false)));
      }
    }
    return q.bdd(encoding);
  }

  /** The state's literals that bear on when the move matters, or else all of them. */
  private List<Literal> premises(Cube state, Cube move) {
    Set<Variable> related = new HashSet<>();
    move.literals().forEach(literal -> related.addAll(context.neighbours(literal.variable())));
    Cube near = state.only(literal -> related.contains(literal.variable()));
    return new ArrayList<>((near.isEmpty() ? state : near).literals());
  }

  private Cube draw(List<Literal> literals, int count) {
    Collections.shuffle(literals, random);
    return new Cube(literals.stream().limit(count).map(this::blur).toList());
  }

  /** A number stands for itself, or for all that lie on one side of it. */
  private Literal blur(Literal literal) {
    long code = literal.values().first();
    long top = literal.variable().domain().size() - 1;
    if (!(literal.variable().domain() instanceof Domain.Range) || code == 0 || code == top) {
      return literal;
    }
    List<Values> options =
        List.of(literal.values(), Values.between(0, code), Values.between(code, top));
    return literal.with(options.get(random.nextInt(options.size())));
  }

  /** The plays end up in p, the loops seen through the cube's variables: {@code GF !p}. */
  private void staysIn(Cube subset) {
    Set<Variable> seen =
        subset.literals().stream().map(Literal::variable).collect(Collectors.toSet());
    Bdd unseen = encoding.slots(variable -> !seen.contains(variable), false);
    Bdd p = loops.exists(unseen);
    Bdd elsewhere = context.reachable().exists(unseen).minus(p);
    List<Cube> cubes = elsewhere.isFalse() ? null : primes.cover(p, elsewhere, MOST_CUBES);
    if (cubes != null) {
      candidates.add(CandidateAssumption.of(Constraint.Kind.JUSTICE, cubes));
    }
  }
}
