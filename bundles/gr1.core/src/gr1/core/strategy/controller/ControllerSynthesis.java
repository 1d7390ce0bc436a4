package gr1.core.strategy.controller;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import gr1.core.bdd.RetainedBdds;
import gr1.core.collect.Lists;
import gr1.core.encoding.Encoding;
import gr1.core.encoding.OrderMemory;
import gr1.core.game.Game;
import gr1.core.game.Solver;
import gr1.core.limit.Budget;
import gr1.core.spec.Constraint;
import gr1.core.spec.Player;
import gr1.core.spec.Specification;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Builds a controller after Bloem, Jobstmann, Piterman, Pnueli and Sa'ar (2012). It pursues one
 * justice guarantee at a time, and turns to the next unmet one once that is met. Of the answers of
 * the lowest {@link GoalRanks rank} it gives the least, in the order of declaration.
 */
public final class ControllerSynthesis {

  private final Encoding encoding;
  private final BddManager bdds;
  private final Game game;
  private final List<Statement> goals = new ArrayList<>();

  /** That of each goal, or just true if there is no goal. */
  private final List<Bdd> conditions = new ArrayList<>();

  private final GoalRanks ranks;
  private final Bdd winning;
  private final CircuitBuilder circuit;
  private final BitSet determined = new BitSet();
  private final BitSet chosen;

  private ControllerSynthesis(Game game, Bdd winning) {
    this.encoding = game.encoding();
    this.bdds = game.bdds();
    this.game = game;
    this.winning = winning;
    for (Constraint constraint : encoding.specification().constraints()) {
      if (constraint.is(Player.SYSTEM, Constraint.Kind.JUSTICE)) {
        Bdd condition = encoding.parts(constraint).get(0);
        if (!condition.isTrue() && conditions.stream().noneMatch(condition::sameAs)) {
          conditions.add(condition);
          goals.add(constraint.source());
        }
      }
    }
    if (conditions.isEmpty()) {
      conditions.add(bdds.constant(true));
    }
    ranks = new GoalRanks(game, winning, conditions);
    circuit = new CircuitBuilder(encoding);
    chosen = encoding.layout().slots(variable -> !variable.isInput(), true);
    game.system().deterministic().clusters().forEach(cluster -> determined.or(cluster.support()));
    determined.and(chosen);
    chosen.andNot(determined);
  }

  /** Null if the specification is unrealizable. */
  public static @Nullable Controller of(Specification specification, Budget budget) {
    // No remembered order is used, as the circuit would then depend on earlier checks.
    try (Encoding encoding = new Encoding(specification, budget)) {
      Game game = Game.of(encoding);
      Bdd winning = Solver.winningRegion(game);
      if (!game.lostInputs(winning).isFalse()) {
        return null;
      }

      return new ControllerSynthesis(game, winning).build();
    }
  }

  private Controller build() {
    int started = circuit.latch("@started", circuit.define(circuit.signal(), 1));
    List<Integer> goal = defineGoal(started);
    // The other outputs may depend on the deterministic ones, so those come first.
    List<Integer> order = IntStream.concat(determined.stream(), chosen.stream()).boxed().toList();
    List<Bdd> opening = ranks.towards(conditions.get(0));
    List<Integer> first = bdds.scoped(() -> firstAnswer(opening, order));
    List<Integer> fixed =
        bdds.scoped(
            () ->
                least(
                    game.system().deterministic().clusters(),
                    order.subList(0, determined.cardinality()),
                    winning));
    List<List<Integer>> pursuing = new ArrayList<>();
    for (Bdd condition : conditions) {
      pursuing.add(
          bdds.scoped(() -> answer(pursuing.isEmpty() ? opening : ranks.towards(condition))));
    }
    for (int i = 0; i < order.size(); i++) {
      int free = i - fixed.size();
      int later =
          free < 0
              ? fixed.get(i)
              : circuit.select(goal, pursuing.stream().map(nodes -> nodes.get(free)).toList());
      circuit.define(
          order.get(i), withinDomain(order.get(i), circuit.node(started, first.get(i), later)));
    }
    Bdd lastingFirst = game.firstInputs().minus(game.lostInputs(ranks.lasting())).next();
    Bdd lastingLater = ranks.hasDeadEnds() ? game.answerable(ranks.lasting()) : bdds.constant(true);
    OrderMemory memory = new OrderMemory();
    encoding.rememberOrder(memory);
    return new Controller(
        encoding.specification(),
        circuit.build(goal),
        List.copyOf(goals),
        ranks.needsDeadEnds(),
        bdds.export(List.of(lastingFirst, lastingLater)),
        memory);
  }

  /** The bits of the goal's index: the first, from the last one on, that the last step missed. */
  private List<Integer> defineGoal(int started) {
    int count = conditions.size();
    int width = Integer.SIZE - Integer.numberOfLeadingZeros(count - 1);
    if (width == 0) {
      return List.of();
    }
    List<Integer> met =
        conditions.stream().map(c -> circuit.define(circuit.signal(), circuit.node(c))).toList();
    List<Integer> bits = Stream.generate(circuit::signal).limit(width).toList();
    List<Integer> before =
        IntStream.range(0, width)
            .mapToObj(i -> circuit.latch(DecisionCircuit.bitName("@goal", i, width), bits.get(i)))
            .toList();
    for (int i = 0; i < width; i++) {
      // The scans from all starts are the tails of one scan that goes round twice.
      Integer[] scans = new Integer[2 * count + 1];
      scans[2 * count] = 0;
      for (int at = 2 * count - 1; at >= 0; at--) {
        int bit = (at % count) >> (width - 1 - i) & 1;
        scans[at] = circuit.node(met.get(at % count), bit, scans[at + 1]);
      }
      circuit.define(
          bits.get(i),
          circuit.node(started, 0, circuit.select(before, List.of(scans).subList(0, count))));
    }
    return bits;
  }

  /** A node for each output bit of the first step, which pursues the first goal. */
  private List<Integer> firstAnswer(List<Bdd> targets, List<Integer> order) {
    Bdd starts =
        game.system()
            .initial()
            .and(ranks.lasting().or(winning.and(game.lostInputs(ranks.lasting()))));
    Bdd best =
        lowest(
            targets,
            starts,
            (target, above) -> game.lostInputs(starts.and(target)).ite(above, starts.and(target)));
    return least(List.of(best.next()), order, game.firstInputs().next());
  }

  /**
   * A node for each bit that the system chooses, while it pursues the goal that has these ranks.
   */
  private List<Integer> answer(List<Bdd> targets) {
    Bdd best =
        lowest(
            targets,
            winning.next(),
            (target, above) -> ranks.answerable(target).ite(target.next(), above));
    return least(
        Lists.concat(game.system().choices().clusters(), List.of(best)),
        chosen.stream().boxed().toList(),
        winning);
  }

  /**
   * The answers in the lowest rank that any answer is in.
   *
   * @param all the answers of the highest rank
   * @param preferring gives the answers in a rank where there are any, and elsewhere the others
   */
  private Bdd lowest(List<Bdd> targets, Bdd all, BinaryOperator<Bdd> preferring) {
    try (RetainedBdds retained = bdds.retained()) {
      Bdd best = all;
      for (int rank = targets.size() - 2; rank >= 0; rank--) {
        Bdd target = targets.get(rank);
        Bdd above = best;
        best =
            bdds.scoped(
                () -> retained.replaceWith(List.of(preferring.apply(target, above))).get(0));
      }
      Bdd result = best;
      return bdds.compute(() -> result);
    }
  }

  /**
   * For each slot, the node of its value in the least solution of a conjunction, given the slots
   * before it. The slots are quantified from the last, each over only the parts that read it.
   *
   * @param care where the result must be right
   */
  private List<Integer> least(List<Bdd> conjuncts, List<Integer> slots, Bdd care) {
    Deque<Integer> nodes = new ArrayDeque<>();
    try (RetainedBdds retained = bdds.retained()) {
      List<Bdd> parts = conjuncts;
      for (int i = slots.size() - 1; i >= 0; i--) {
        int slot = slots.get(i);
        List<Bdd> reading = parts.stream().filter(part -> part.support().get(slot)).toList();
        List<Bdd> others = parts.stream().filter(part -> !reading.contains(part)).toList();
        parts =
            bdds.scoped(
                () -> {
                  Bdd relation = bdds.and(reading);
                  Bdd bit = bdds.literal(slot, true);
                  Bdd needed = relation.andExists(bit.not(), bit).not();
                  Bdd solvable = relation.exists(bit);
                  // The assumptions as a further care set give smaller circuits, but take far
                  // longer.
                  nodes.push(circuit.node(simplified(simplified(needed, solvable), care)));
                  return retained.replaceWith(Lists.concat(others, List.of(solvable)));
                });
      }
    }
    return List.copyOf(nodes);
  }

  private static Bdd simplified(Bdd function, Bdd care) {
    Bdd other = function.simplify(care);
    return other.size() < function.size() ? other : function;
  }

  /** Keeps an output off its spare codes even after the environment has broken an assumption. */
  private int withinDomain(int slot, int node) {
    Variable variable = encoding.layout().variableAt(slot);
    int[] slots = encoding.layout().slots(variable, true).stream().toArray();
    long most = variable.domain().size() - 1;
    int at = Arrays.binarySearch(slots, slot);
    if ((most >> (slots.length - 1 - at) & 1) == 1) {
      return node;
    }
    int guarded = 0;
    for (int i = at - 1; i >= 0; i--) {
      if ((most >> (slots.length - 1 - i) & 1) == 1) {
        guarded = circuit.node(slots[i], node, guarded);
      }
    }
    return guarded;
  }
}
