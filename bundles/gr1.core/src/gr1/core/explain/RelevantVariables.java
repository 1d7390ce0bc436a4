package gr1.core.explain;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import gr1.core.encoding.Encoding;
import gr1.core.explain.graph.State;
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
final class RelevantVariables {
  private final Encoding encoding;
  private final BddManager bdds;
  private final LegalAnswers rules;
  private final DraftGraph draft;
  private final Bdd firstInput;
  private final Bdd currentSlots;
  private final Bdd domains;

  /** Takes the rules of the cone alone. */
  RelevantVariables(Encoding encoding, LegalAnswers rules, DraftGraph draft, Bdd firstInput) {
    this.encoding = encoding;
    this.bdds = encoding.bdds();
    this.rules = rules;
    this.draft = draft;
    this.firstInput = firstInput.next();
    currentSlots = encoding.slots(variable -> true, false);
    domains = bdds.and(encoding.domains(variable -> true, false));
  }

  void narrow(Set<Variable> cone) {
    // Outputs first: an input still matters while an output that it determines does.
    List<Variable> candidates =
        encoding.specification().variables().stream()
            .filter(cone::contains)
            .sorted(Comparator.comparing(Variable::isInput))
            .toList();
    draft.nodes().forEach(node -> node.mattering.addAll(cone));
    for (List<DraftState> component : draft.components()) {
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

  private boolean drop(Variable variable, List<DraftState> nodes) {
    List<DraftState> changed =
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

  private boolean leavesAlike(DraftState node) {
    Phase.Goal goal = node.starved;
    return (goal == null || bdds.scoped(() -> !widened(node).intersects(goal.condition())))
        && node.next.entrySet().stream().allMatch(e -> stepsAlike(node, e.getKey(), e.getValue()));
  }

  private boolean entersAlike(DraftState node) {
    for (DraftState from : draft.nodes()) {
      Bdd moves = from.next.get(node);
      if (moves != null && !stepsAlike(from, node, moves)) {
        return false;
      }
    }
    List<DraftState> starts = draft.nodes().stream().filter(start -> start.initial).toList();
    return !node.initial || bdds.scoped(() -> arrives(firstInput, true, node, starts));
  }

  private boolean stepsAlike(DraftState from, DraftState to, Bdd moves) {
    return bdds.scoped(
        () -> arrives(moves.exists(free(from, false)).and(domains), false, to, from.next.keySet()));
  }

  private boolean arrives(Bdd moves, boolean first, DraftState to, Collection<DraftState> targets) {
    Bdd wide = moves.exists(free(to, true));
    if (to.kind == State.Kind.DEAD_END) {
      return rules.escapes(to.failing, wide, first).isFalse();
    }
    List<Bdd> allowed =
        targets.stream().filter(n -> n.kind != State.Kind.DEAD_END).map(this::widened).toList();
    return rules.answers(wide, first).exists(currentSlots).current().implies(bdds.or(allowed));
  }

  private Bdd widened(DraftState node) {
    return node.values.exists(free(node, false)).and(domains);
  }

  private Bdd free(DraftState node, boolean next) {
    return encoding.slots(variable -> !node.mattering.contains(variable), next);
  }
}
