package gr1.core.encoding;

import gr1.core.limit.Budget;
import gr1.core.spec.Constraint;
import gr1.core.spec.Expr;
import gr1.core.spec.Operator;
import gr1.core.spec.Player;
import gr1.core.spec.Specification;
import gr1.core.spec.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * The first order of the bits: FORCE (Aloul, Markov and Sakallah, 2003) draws together the
 * variables that share a constraint, and wide integers that meet in arithmetic are interleaved.
 */
final class InitialOrder {
  /** A variable of at most this many bits moves as one block: interleaving it gains little. */
  private static final int NARROW = 3;

  /** FORCE settles in logarithmically many rounds, or else cycles. */
  private static final int ROUNDS = 40;

  /** A hub is in this many constraints at least, so that a small file has none. */
  private static final int HUB_DEGREE = 6;

  /** It is also in this many times more than the median, and so would pull all parts together. */
  private static final double HUB_FACTOR = 2.5;

  /** Each bit that is moved away from its constraints may double a BDD, so only a few are. */
  private static final int MOST_SUNK_BITS = 24;

  private final List<Variable> variables;
  private final BitLayout layout;
  private final Map<Variable, Integer> index = new HashMap<>();
  private final Map<Expr, BitSet> supports = new IdentityHashMap<>();
  private final int[] leader;
  private final List<int[]> edges = new ArrayList<>();

  private InitialOrder(Specification specification, BitLayout layout) {
    this.variables = specification.variables();
    this.layout = layout;
    variables.forEach(variable -> index.put(variable, index.size()));
    leader = IntStream.range(0, variables.size()).toArray();
  }

  /** The blocks from the top down, in the remembered order as far as it names them. */
  static List<int[]> of(
      Specification specification, BitLayout layout, List<String> remembered, Budget budget) {
    InitialOrder order = new InitialOrder(specification, layout);
    Set<BitSet> edges = new LinkedHashSet<>();
    BitSet frozen = new BitSet();
    for (Constraint constraint : specification.constraints()) {
      for (Expr conjunct : Conjuncts.of(constraint.formula())) {
        budget.check();
        BitSet support = order.support(conjunct);
        if (constraint.is(Player.ENVIRONMENT, Constraint.Kind.SAFETY) && freezes(conjunct)) {
          frozen.or(support);
        }
        if (constraint.kind() != Constraint.Kind.INITIAL && support.cardinality() > 1) {
          edges.add(support);
        }
      }
    }
    edges.forEach(edge -> order.edges.add(edge.stream().map(order::leader).distinct().toArray()));
    BitSet hubs = order.removeHubs();
    int[] position = order.force();
    // Control signals go on top, where they select among the parts below.
    hubs.stream().forEach(hub -> position[hub] -= position.length);
    return order.sink(order.recall(order.blocks(position), remembered), frozen);
  }

  /**
   * Inputs that never change go to the bottom, where a step need not descend to them. That holds
   * for a remembered order too: sifting counts nodes, and does not see what a step costs.
   */
  private List<int[]> sink(List<int[]> blocks, BitSet frozen) {
    if (frozen.stream().map(this::width).sum() > MOST_SUNK_BITS) {
      return blocks;
    }
    BitSet leaders = new BitSet();
    frozen.stream().map(this::leader).forEach(leaders::set);
    BitSet sunk = new BitSet();
    IntStream.range(0, variables.size())
        .filter(v -> leaders.get(leader(v)))
        .flatMap(v -> Arrays.stream(layout.bits(variables.get(v))))
        .forEach(sunk::set);
    return blocks.stream().sorted(Comparator.comparing(block -> sunk.get(block[0]))).toList();
  }

  /** Whether a conjunct has the form {@code next(x) = x}. */
  private static boolean freezes(Expr conjunct) {
    return conjunct instanceof Expr.Binary binary
        && (binary.operator() == Operator.EQUAL || binary.operator() == Operator.IFF)
        && (isNextOf(binary.left(), binary.right()) || isNextOf(binary.right(), binary.left()));
  }

  private static boolean isNextOf(Expr next, Expr current) {
    return current instanceof Expr.Read && next.equals(new Expr.Next(current));
  }

  private BitSet support(Expr expr) {
    BitSet known = supports.get(expr);
    if (known != null) {
      return known;
    }
    BitSet support = new BitSet();
    if (expr instanceof Expr.Read read) {
      support.set(Objects.requireNonNull(index.get(read.variable()), read.variable().name()));
    }
    expr.operands().forEach(operand -> support.or(support(operand)));
    if (expr instanceof Expr.Binary binary && binary.operator().isComparison()) {
      int[] wide = support.stream().filter(v -> width(v) > NARROW).toArray();
      for (int variable : wide) {
        leader[leader(variable)] = leader(wide[0]);
      }
    }
    supports.put(expr, support);
    return support;
  }

  /** Takes out of the edges the variables that are in far more of them than most. */
  private BitSet removeHubs() {
    int[] degree = new int[variables.size()];
    edges.stream()
        .filter(edge -> edge.length > 2)
        .flatMapToInt(Arrays::stream)
        .forEach(v -> degree[v]++);
    int[] sorted = Arrays.stream(degree).filter(d -> d > 0).sorted().toArray();
    double least =
        sorted.length == 0 ? 1 : Math.max(HUB_DEGREE, HUB_FACTOR * sorted[sorted.length / 2]);
    BitSet hubs = new BitSet();
    IntStream.range(0, degree.length).filter(v -> degree[v] >= least).forEach(hubs::set);
    edges.replaceAll(edge -> Arrays.stream(edge).filter(v -> !hubs.get(v)).toArray());
    edges.removeIf(edge -> edge.length < 2);
    return hubs;
  }

  private int width(int variable) {
    return layout.bits(variables.get(variable)).length;
  }

  private int leader(int variable) {
    int at = variable;
    while (leader[at] != at) {
      leader[at] = leader[leader[at]];
      at = leader[at];
    }
    return at;
  }

  /** The position of each variable, from whichever start ends with the shortest edges. */
  private int[] force() {
    int[] best = force(IntStream.range(0, variables.size()).toArray());
    int[] other = force(byFirstUse());
    return span(other) < span(best) ? other : best;
  }

  private int[] byFirstUse() {
    int[] position = new int[variables.size()];
    IntStream used =
        edges.stream().sorted(Comparator.comparingInt(e -> e.length)).flatMapToInt(Arrays::stream);
    int[] order = IntStream.concat(used, IntStream.range(0, position.length)).distinct().toArray();
    for (int i = 0; i < order.length; i++) {
      position[order[i]] = i;
    }
    return position;
  }

  private int[] force(int[] start) {
    int[] best = start;
    double shortest = span(start);
    int[] position = start;
    for (int round = 0; round < ROUNDS; round++) {
      int[] pulled = pull(position);
      if (Arrays.equals(pulled, position)) {
        break;
      }
      position = pulled;
      double span = span(position);
      if (span < shortest) {
        shortest = span;
        best = position;
      }
    }
    return best;
  }

  /** Moves each variable to the mean centre of its edges. Small edges pull hardest. */
  private int[] pull(int[] position) {
    double[] sum = new double[position.length];
    double[] weights = new double[position.length];
    for (int[] edge : edges) {
      double centre = 0;
      for (int variable : edge) {
        centre += (double) position[variable] / edge.length;
      }
      for (int variable : edge) {
        sum[variable] += centre * weight(edge);
        weights[variable] += weight(edge);
      }
    }
    Integer[] order = IntStream.range(0, position.length).boxed().toArray(Integer[]::new);
    Arrays.sort(
        order,
        Comparator.comparingDouble(v -> weights[v] == 0 ? position[v] : sum[v] / weights[v]));
    int[] pulled = new int[position.length];
    for (int i = 0; i < order.length; i++) {
      pulled[order[i]] = i;
    }
    return pulled;
  }

  private static double weight(int[] edge) {
    return 1.0 / edge.length;
  }

  private double span(int[] position) {
    double total = 0;
    for (int[] edge : edges) {
      int low = Integer.MAX_VALUE;
      int high = 0;
      for (int variable : edge) {
        low = Math.min(low, position[variable]);
        high = Math.max(high, position[variable]);
      }
      total += (high - low) * weight(edge);
    }
    return total;
  }

  private List<int[]> blocks(int[] position) {
    Map<Integer, List<int[]>> groups = new TreeMap<>();
    for (int v = 0; v < variables.size(); v++) {
      groups
          .computeIfAbsent(position[leader(v)], key -> new ArrayList<>())
          .add(layout.bits(variables.get(v)));
    }
    List<int[]> blocks = new ArrayList<>();
    for (List<int[]> group : groups.values()) {
      int widest = group.stream().mapToInt(bits -> bits.length).max().orElse(0);
      if (widest > NARROW) {
        for (int weight = widest; weight > 0; weight--) {
          for (int[] bits : group) {
            if (bits.length >= weight) {
              blocks.add(new int[] {bits[bits.length - weight]});
            }
          }
        }
      } else if (widest > 0) {
        blocks.addAll(group);
      }
    }
    return blocks;
  }

  /** A new block follows the one that FORCE put before it. */
  private List<int[]> recall(List<int[]> blocks, List<String> remembered) {
    Map<String, Integer> ranks = new HashMap<>();
    remembered.forEach(name -> ranks.put(name, ranks.size()));
    Map<Integer, List<int[]>> ranked = new TreeMap<>();
    int rank = -1;
    for (int[] block : blocks) {
      rank = ranks.getOrDefault(layout.name(block[0]), rank);
      ranked.computeIfAbsent(rank, key -> new ArrayList<>()).add(block);
    }
    return ranked.values().stream().flatMap(List::stream).toList();
  }
}
