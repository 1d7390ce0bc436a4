package gr1.core.explain;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import gr1.core.encoding.Encoding;
import gr1.core.spec.Variable;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/**
 * Finds the variables that matter in each node. One does not matter if, with any value of it, the
 * same moves still drive the system to the same nodes, dead ends and starved guarantees. This only
 * chooses among true facts, so the graph's truth does not rest on it.
 */
final class Relevance {
  private final Encoding encoding;
  private final BddManager bdds;
  private final Rules rules;
  private final Sketch sketch;
  private final Bdd firstInput;
  private final Bdd currentSlots;
  private final Bdd domains;

  /** Takes the rules of the cone alone. */
  Relevance(Encoding encoding, Rules rules, Sketch sketch, Bdd firstInput) {
    this.encoding = encoding;
    this.bdds = encoding.bdds();
    this.rules = rules;
    this.sketch = sketch;
    this.firstInput = firstInput.next();
    currentSlots = encoding.slots(variable -> true, false);
    domains = bdds.and(encoding.domains(variable -> true, false));
  }

  void narrow(Set<Variable> cone) {
    // An input can go only after the outputs that follow from it.
    List<Variable> candidates =
        encoding.specification().variables().stream()
            .filter(cone::contains)
            .sorted(Comparator.comparing(Variable::isInput))
            .toList();
    sketch.nodes().forEach(node -> node.mattering.addAll(cone));
    for (List<Node> component : sketch.components()) {
      boolean dropped = true;
      while (dropped) {
        dropped = false;
        for (Variable variable : candidates) {
          dropped |= drop(variable, component);
        }
        dropped &= component.get(0).kind == State.Kind.LOOP;
      }
      if (component.size() > 1) {
        component.forEach(node -> candidates.forEach(variable -> drop(variable, List.of(node))));
      }
    }
  }

  private boolean drop(Variable variable, List<Node> nodes) {
    List<Node> changed =
        nodes.stream()
            .filter(node -> node.kind != State.Kind.CUT_OFF && node.mattering.remove(variable))
            .toList();
    boolean harmless =
        changed.stream()
            .allMatch(node -> leavesAlike(node) && (!variable.isInput() || entersAlike(node)));
    if (!harmless) {
      changed.forEach(node -> node.mattering.add(variable));
    }
    return harmless && !changed.isEmpty();
  }

  private boolean leavesAlike(Node node) {
    Phase.Goal goal = node.starved;
    return (goal == null || bdds.scoped(() -> !widened(node).intersects(goal.condition())))
        && node.next.entrySet().stream().allMatch(e -> stepsAlike(node, e.getKey(), e.getValue()));
  }

  private boolean entersAlike(Node node) {
    for (Node from : sketch.nodes()) {
      Bdd moves = from.next.get(node);
      if (moves != null && !stepsAlike(from, node, moves)) {
        return false;
      }
    }
    List<Node> starts = sketch.nodes().stream().filter(start -> start.initial).toList();
    return !node.initial || bdds.scoped(() -> arrives(firstInput, true, node, starts));
  }

  private boolean stepsAlike(Node from, Node to, Bdd moves) {
    return bdds.scoped(
        () -> arrives(moves.exists(free(from, false)).and(domains), false, to, from.next.keySet()));
  }

  private boolean arrives(Bdd moves, boolean first, Node to, Collection<Node> targets) {
    Bdd wide = moves.exists(free(to, true));
    if (to.kind == State.Kind.DEAD_END) {
      return rules.escapes(to.failing, wide, first).isFalse();
    }
    List<Bdd> allowed =
        targets.stream().filter(n -> n.kind != State.Kind.DEAD_END).map(this::widened).toList();
    return rules.answers(wide, first).exists(currentSlots).current().implies(bdds.or(allowed));
  }

  private Bdd widened(Node node) {
    return node.values.exists(free(node, false)).and(domains);
  }

  private Bdd free(Node node, boolean next) {
    return encoding.slots(variable -> !node.mattering.contains(variable), next);
  }
}
