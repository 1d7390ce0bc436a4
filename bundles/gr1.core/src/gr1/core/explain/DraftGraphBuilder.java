package gr1.core.explain;

import gr1.core.bdd.Bdd;
import gr1.core.collect.Lists;
import gr1.core.encoding.Encoding;
import gr1.core.explain.graph.State;
import gr1.core.explain.graph.StateGraph;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Set;

/** Builds the first draft: a state for each choice of inputs in each phase, and the dead ends. */
final class DraftGraphBuilder {
  /** A phase or dead end with more choices of inputs is not split, as it would crowd the graph. */
  private static final int CASES = 8;

  /** Merging takes more than linear time, so the phases past so many states are cut off early. */
  private static final int NODES = 5 * StateGraph.LIMIT;

  private final Encoding encoding;
  private final CounterstrategyPositions positions;
  private final LegalAnswers rules;
  private final Set<Variable> cone;
  private final Bdd currentSlots;
  private final Bdd nextOutputs;
  private final Bdd unseen;

  DraftGraphBuilder(
      Encoding encoding,
      CounterstrategyPositions positions,
      LegalAnswers rules,
      Set<Variable> cone) {
    this.encoding = encoding;
    this.positions = positions;
    this.rules = rules;
    this.cone = cone;
    currentSlots = encoding.slots(variable -> true, false);
    nextOutputs = encoding.slots(variable -> !variable.isInput(), true);
    unseen = encoding.slots(variable -> !isSeen(variable), false);
  }

  DraftGraph build(Bdd firstInput, List<Phase.Goal> goals) {
    Region initial = positions.initial();
    if (initial.isEmpty()) {
      DraftState end = new DraftState(State.Kind.DEAD_END, initial, firstInput);
      end.initial = true;
      end.failing = rules.conflict(firstInput.next(), true);
      return new DraftGraph(List.of(end));
    }
    List<DraftState> nodes = new ArrayList<>();
    Deque<Phase> phases = new ArrayDeque<>(Phase.split(positions, goals, this::inputs));
    while (!phases.isEmpty() && nodes.size() < NODES) {
      Phase phase = phases.remove();
      List<Region> cases =
          phase.steps() > 1 ? List.of(phase.region()) : byInputs(phase.region(), false);
      for (Region region : cases) {
        DraftState node = new DraftState(State.Kind.PASSING, region, region.flat());
        node.initial = region.intersects(initial);
        node.starved = phase.starved();
        node.steps = phase.steps();
        nodes.add(node);
      }
    }
    int drawn = nodes.size();
    if (!phases.isEmpty()) {
      Region region = phases.stream().map(Phase::region).reduce(Region::or).orElseThrow();
      DraftState rest = new DraftState(State.Kind.CUT_OFF, region, region.flat());
      rest.initial = region.intersects(initial);
      rest.weight = phases.size();
      nodes.add(rest);
    }
    List<DraftState> ends = new ArrayList<>();
    for (int i = 0; i < drawn; i++) {
      connect(nodes, i);
      ends.addAll(deadEnds(nodes.get(i)));
    }
    DraftGraph draft = new DraftGraph(Lists.concat(nodes, ends));
    draft.components().forEach(DraftGraphBuilder::markLoop);
    return draft;
  }

  private void connect(List<DraftState> nodes, int index) {
    DraftState from = nodes.get(index);
    Region rest = positions.post(from.region);
    // Most steps lead to a node close after their own, so the search starts there.
    for (int i = 0; i < nodes.size() && !rest.isEmpty(); i++) {
      DraftState to = nodes.get((index + i) % nodes.size());
      if (rest.intersects(to.region)) {
        from.next.put(to, positions.moves(from.region, to.region));
        rest = rest.minus(to.region);
      }
    }
  }

  private static void markLoop(List<DraftState> component) {
    for (DraftState node : component) {
      Phase.Goal goal = node.starved;
      if (goal != null && (component.size() > 1 || node.next.containsKey(node))) {
        node.kind = State.Kind.LOOP;
        node.failing = List.of(goal.source());
      } else {
        node.starved = null;
      }
    }
  }

  /** One for each reason and each choice of inputs. */
  private List<DraftState> deadEnds(DraftState from) {
    List<DraftState> ends = new ArrayList<>();
    Region rest = positions.stuck(from.region);
    for (int reasons = 1; !rest.isEmpty(); reasons++) {
      Bdd moves = rest.flat();
      List<Statement> conflict = rules.conflict(reasons < CASES ? first(moves) : moves, false);
      Bdd escaping = rules.escapes(conflict, moves, false).exists(nextOutputs);
      for (Region region : byInputs(rest.and(escaping.not()), true)) {
        DraftState end =
            new DraftState(
                State.Kind.DEAD_END, region, region.flat().exists(currentSlots).current());
        end.failing = conflict;
        from.next.put(end, region.flat());
        ends.add(end);
      }
      rest = rest.and(escaping);
    }
    return ends;
  }

  private Bdd first(Bdd moves) {
    BitSet slots = encoding.layout().slots(variable -> true, false);
    slots.or(encoding.layout().slots(Variable::isInput, true));
    return encoding.bdds().cube(slots, encoding.first(moves));
  }

  private List<Region> byInputs(Region region, boolean next) {
    BitSet slots = encoding.layout().slots(this::isSeen, next);
    List<Region> cases = new ArrayList<>();
    Region rest = region;
    while (!rest.isEmpty()) {
      if (cases.size() == CASES) {
        return List.of(region);
      }
      Bdd inputs = encoding.bdds().cube(slots, encoding.first(rest.flat()));
      cases.add(rest.and(inputs));
      rest = rest.and(inputs.not());
    }
    return cases;
  }

  private Bdd inputs(Region region) {
    return encoding.bdds().compute(() -> region.flat().exists(unseen));
  }

  private boolean isSeen(Variable variable) {
    return variable.isInput() && cone.contains(variable);
  }
}
