package gr1.core.explain;

import gr1.core.bdd.BddManager;
import gr1.core.explain.graph.Fact;
import gr1.core.explain.graph.State;
import gr1.core.explain.graph.StateGraph;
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
 * Makes a draft smaller. A merge may add a cycle only inside a loop, or from a passing state to
 * itself, whose steps are counted. So every other cycle of the graph still starves its guarantee.
 */
final class StateMerger {
  /** About as many states as a reader takes in at once. Above it, merges may hide outputs. */
  private static final int COMFORTABLE = 10;

  private final BddManager bdds;
  private final DraftGraph draft;
  private final FactFinder facts;
  private final Map<DraftState, List<Fact>> labels = new HashMap<>();
  private final Map<DraftState, Set<DraftState>> futures = new HashMap<>();

  StateMerger(BddManager bdds, DraftGraph draft, FactFinder facts) {
    this.bdds = bdds;
    this.draft = draft;
    this.facts = facts;
  }

  void run() {
    mergeBisimilar(this::label);
    mergeWhile(0, this::onlyLeadsInto);
    mergeWhile(0, (a, b) -> label(a).equals(label(b)) && canJoin(a, b));
    if (draft.size() > COMFORTABLE) {
      mergeBisimilar(this::pattern);
    }
    mergeWhile(COMFORTABLE, (a, b) -> inputs(a).equals(inputs(b)) && canJoin(a, b));
    mergeWhile(COMFORTABLE, (a, b) -> a.kind == State.Kind.DEAD_END && canJoin(a, b));
    mergeWhile(StateGraph.LIMIT, (a, b) -> a.kind == State.Kind.LOOP && canJoin(a, b));
  }

  /** Merges the states that are bisimilar when labelled by the given function. */
  private void mergeBisimilar(Function<DraftState, List<?>> reading) {
    Collection<List<DraftState>> blocks =
        group(node -> List.of(node.kind, node.failing, node.steps, reading.apply(node)));
    for (int count = 0; count < blocks.size(); ) {
      count = blocks.size();
      Map<DraftState, DraftState> leader = new HashMap<>();
      blocks.forEach(block -> block.forEach(node -> leader.put(node, block.get(0))));
      blocks =
          group(
              node ->
                  Arrays.asList(
                      leader.get(node),
                      node.next.keySet().stream().map(leader::get).collect(Collectors.toSet())));
    }
    for (List<DraftState> block : blocks) {
      if (block.stream()
          .anyMatch(a -> block.stream().anyMatch(b -> !a.equals(b) && a.next.containsKey(b)))) {
        block.get(0).steps *= block.size();
      }
      block.subList(1, block.size()).forEach(gone -> merge(block.get(0), gone));
    }
  }

  private Collection<List<DraftState>> group(Function<DraftState, List<?>> key) {
    return draft.nodes().stream()
        .collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private void mergeWhile(int largerThan, BiPredicate<DraftState, DraftState> mergeable) {
    for (int before = Integer.MAX_VALUE; draft.size() < before && draft.size() > largerThan; ) {
      before = draft.size();
      Set<DraftState> left = new HashSet<>(draft.nodes());
      for (DraftState kept : draft.nodes()) {
        bdds.poll();
        for (DraftState gone : draft.nodes()) {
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
  private boolean onlyLeadsInto(DraftState loop, DraftState node) {
    Phase.Goal goal = loop.starved;
    return goal != null
        && node.kind == State.Kind.PASSING
        && node.next.keySet().stream().allMatch(n -> n.equals(node) || loop.next.containsKey(n))
        && label(node).equals(label(loop))
        && !node.values.intersects(goal.condition())
        && !leadsTo(loop, node);
  }

  private boolean canJoin(DraftState a, DraftState b) {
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

  private boolean leadsTo(DraftState from, DraftState to) {
    return futures.computeIfAbsent(from, key -> DraftGraph.reachable(List.of(from))).contains(to);
  }

  /** Whether a path leads there by way of a third node. */
  private boolean leadsRoundTo(DraftState from, DraftState to) {
    return from.next.keySet().stream()
        .anyMatch(third -> !third.equals(from) && !third.equals(to) && leadsTo(third, to));
  }

  private void merge(DraftState kept, DraftState gone) {
    draft.merge(kept, gone);
    labels.remove(kept);
    futures.clear();
  }

  private List<Fact> label(DraftState node) {
    return labels.computeIfAbsent(node, key -> facts.of(node.values, node.mattering::contains));
  }

  /** The label without enumeration and integer values, so that symmetric cases merge. */
  private List<String> pattern(DraftState node) {
    return label(node).stream()
        .map(
            fact ->
                fact instanceof Fact.Values of
                        && !(of.set().variable().domain() instanceof Domain.Bool)
                    ? fact.subject()
                    : fact.text())
        .toList();
  }

  private List<Fact> inputs(DraftState node) {
    return label(node).stream().filter(Fact::isInput).toList();
  }
}
