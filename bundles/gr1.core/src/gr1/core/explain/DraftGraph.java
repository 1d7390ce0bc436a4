package gr1.core.explain;

import gr1.core.bdd.Bdd;
import gr1.core.explain.graph.State;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The graph while it is being built, whose states can still be merged. */
final class DraftGraph {
  private final List<DraftState> nodes;

  DraftGraph(List<DraftState> nodes) {
    this.nodes = new ArrayList<>(nodes);
  }

  List<DraftState> nodes() {
    return List.copyOf(nodes);
  }

  int size() {
    return nodes.size();
  }

  /** Lets one node stand for another too. */
  void merge(DraftState kept, DraftState gone) {
    nodes.remove(gone);
    kept.region = kept.region.or(gone.region);
    kept.values = kept.values.or(gone.values);
    kept.initial |= gone.initial;
    kept.mattering.addAll(gone.mattering);
    gone.next.forEach((target, moves) -> kept.next.merge(target, moves, Bdd::or));
    for (DraftState node : nodes) {
      Bdd moves = node.next.remove(gone);
      if (moves != null) {
        node.next.merge(kept, moves, Bdd::or);
      }
    }
  }

  /** Keeps the nodes nearest to the start, lets one stand for the others, and counts those. */
  int cutOff(int limit) {
    List<DraftState> order = new ArrayList<>(breadthFirst());
    order.sort(Comparator.comparing(node -> node.kind == State.Kind.CUT_OFF));
    if (order.size() <= limit) {
      DraftState last = order.get(order.size() - 1);
      return last.kind == State.Kind.CUT_OFF ? last.weight : 0;
    }
    DraftState rest = order.get(limit - 1);
    // The region of a dead end holds moves, which are no positions.
    order.stream()
        .skip(limit - 1)
        .filter(node -> node.kind == State.Kind.DEAD_END)
        .forEach(end -> end.region = end.region.minus(end.region));
    order.subList(limit, order.size()).forEach(gone -> merge(rest, gone));
    rest.kind = State.Kind.CUT_OFF;
    rest.failing = List.of();
    rest.starved = null;
    rest.next.clear();
    return order.stream().skip(limit - 1).mapToInt(node -> node.weight).sum();
  }

  /** An initial state first, and each state before those that it reaches with no way back. */
  List<DraftState> inReadingOrder() {
    return breadthFirst().stream()
        .sorted(Comparator.comparingInt(node -> -reachable(List.of(node)).size()))
        .toList();
  }

  private List<DraftState> breadthFirst() {
    return List.copyOf(reachable(nodes.stream().filter(node -> node.initial).toList()));
  }

  /** The nodes given, and all that follow them, nearest first. */
  static Set<DraftState> reachable(Collection<DraftState> from) {
    Set<DraftState> seen = new LinkedHashSet<>(from);
    Deque<DraftState> open = new ArrayDeque<>(seen);
    while (!open.isEmpty()) {
      open.remove().next.keySet().stream().filter(seen::add).forEach(open::add);
    }
    return seen;
  }

  /** The strongly connected components, each after all those that follow it. */
  List<List<DraftState>> components() {
    Map<Set<DraftState>, List<DraftState>> byFuture = new LinkedHashMap<>();
    for (DraftState node : nodes) {
      byFuture.computeIfAbsent(reachable(List.of(node)), key -> new ArrayList<>()).add(node);
    }
    return byFuture.entrySet().stream()
        .sorted(Comparator.comparingInt(entry -> entry.getKey().size()))
        .map(Map.Entry::getValue)
        .toList();
  }
}
