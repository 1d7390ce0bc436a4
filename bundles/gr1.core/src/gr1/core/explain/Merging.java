package gr1.core.explain;

import gr1.core.bdd.BddManager;
import gr1.core.spec.Domain;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Makes a sketch smaller. No merge closes a cycle but within a loop or on a passing node, whose
 * steps are counted, so what the graph says of its cycles stays true.
 */
final class Merging {
  /** Above this size, nodes are merged even if that hides what the system does in them. */
  private static final int COMFORTABLE = 10;

  private final BddManager bdds;
  private final Sketch sketch;
  private final Facts facts;
  private final Map<Node, List<Fact>> labels = new HashMap<>();
  private final Map<Node, Set<Node>> futures = new HashMap<>();

  Merging(BddManager bdds, Sketch sketch, Facts facts) {
    this.bdds = bdds;
    this.sketch = sketch;
    this.facts = facts;
  }

  void run() {
    mergeBisimilar(this::label);
    mergeWhile(0, this::onlyLeadsInto);
    mergeWhile(0, (a, b) -> label(a).equals(label(b)) && canJoin(a, b));
    if (sketch.size() > COMFORTABLE) {
      mergeBisimilar(this::pattern);
    }
    mergeWhile(COMFORTABLE, (a, b) -> inputs(a).equals(inputs(b)) && canJoin(a, b));
    mergeWhile(COMFORTABLE, (a, b) -> a.kind == State.Kind.DEAD_END && canJoin(a, b));
    mergeWhile(StateGraph.LIMIT, (a, b) -> a.kind == State.Kind.LOOP && canJoin(a, b));
  }

  /** Merges the nodes that read alike and whose futures do. */
  private void mergeBisimilar(Function<Node, List<?>> reading) {
    Collection<List<Node>> blocks =
        group(node -> List.of(node.kind, node.failing, node.steps, reading.apply(node)));
    for (int count = 0; count < blocks.size(); ) {
      count = blocks.size();
      Map<Node, Node> leader = new HashMap<>();
      blocks.forEach(block -> block.forEach(node -> leader.put(node, block.get(0))));
      blocks =
          group(
              node ->
                  Arrays.asList(
                      leader.get(node),
                      node.next.keySet().stream().map(leader::get).collect(Collectors.toSet())));
    }
    for (List<Node> block : blocks) {
      if (block.stream()
          .anyMatch(a -> block.stream().anyMatch(b -> !a.equals(b) && a.next.containsKey(b)))) {
        block.get(0).steps *= block.size();
      }
      block.subList(1, block.size()).forEach(gone -> merge(block.get(0), gone));
    }
  }

  private Collection<List<Node>> group(Function<Node, List<?>> key) {
    return sketch.nodes().stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private void mergeWhile(int largerThan, BiPredicate<Node, Node> mergeable) {
    for (int before = Integer.MAX_VALUE; sketch.size() < before && sketch.size() > largerThan; ) {
      before = sketch.size();
      Set<Node> left = new HashSet<>(sketch.nodes());
      for (Node kept : sketch.nodes()) {
        bdds.poll();
        for (Node gone : sketch.nodes()) {
          if (left.contains(kept) && !kept.equals(gone) && mergeable.test(kept, gone)) {
            boolean inARow = kept.next.containsKey(gone) || gone.next.containsKey(kept);
            kept.steps = inARow ? kept.steps + gone.steps : Math.max(kept.steps, gone.steps);
            left.remove(gone);
            merge(kept, gone);
          }
        }
      }
    }
  }

  /** Whether a passing node is just the first round of a loop. */
  private boolean onlyLeadsInto(Node loop, Node node) {
    Phase.Goal goal = loop.starved;
    return goal != null
        && node.kind == State.Kind.PASSING
        && node.next.keySet().stream().allMatch(n -> n.equals(node) || loop.next.containsKey(n))
        && label(node).equals(label(loop))
        && !node.values.intersects(goal.condition())
        && !leadsTo(loop, node);
  }

  private boolean canJoin(Node a, Node b) {
    if (a.kind != b.kind || !a.failing.equals(b.failing)) {
      return false;
    }
    return switch (a.kind) {
      case LOOP -> leadsTo(a, b) && leadsTo(b, a);
      case PASSING -> !leadsRoundTo(a, b) && !leadsRoundTo(b, a);
      case DEAD_END -> true;
      case CUT_OFF -> false;
    };
  }

  private boolean leadsTo(Node from, Node to) {
    return futures.computeIfAbsent(from, key -> Sketch.reachable(List.of(from))).contains(to);
  }

  /** Whether a path leads there by way of a third node. */
  private boolean leadsRoundTo(Node from, Node to) {
    return from.next.keySet().stream()
        .anyMatch(third -> !third.equals(from) && !third.equals(to) && leadsTo(third, to));
  }

  private void merge(Node kept, Node gone) {
    sketch.merge(kept, gone);
    labels.remove(kept);
    futures.clear();
  }

  private List<Fact> label(Node node) {
    return labels.computeIfAbsent(node, key -> facts.of(node.values, node.mattering::contains));
  }

  /** The label without the values of enumerations and integers: the same story for each colour. */
  private List<String> pattern(Node node) {
    return label(node).stream()
        .map(
            fact ->
                fact instanceof Fact.Values of && !(of.variable().domain() instanceof Domain.Bool)
                    ? fact.subject()
                    : fact.text())
        .toList();
  }

  private List<Fact> inputs(Node node) {
    return label(node).stream().filter(Fact::isInput).toList();
  }
}
