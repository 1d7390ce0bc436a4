package gr1.core.graph;

import gr1.core.bdd.Bdd;
import gr1.core.game.Encoding;
import gr1.core.game.Minimal;
import gr1.core.spec.Statement;
import gr1.core.spec.Variable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;

/** Draws the first sketch: a node for each thing that the environment does in each phase. */
final class Sketcher {
  /** A phase or a dead end with more cases than this stays whole. */
  private static final int CASES = 8;

  private final Encoding encoding;
  private final Arena arena;
  private final Rules rules;
  private final Set<Variable> cone;
  private final Bdd currentSlots;
  private final Bdd nextOutputs;
  private final Bdd unseen;

  Sketcher(Encoding encoding, Arena arena, Rules rules, Set<Variable> cone) {
    this.encoding = encoding;
    this.arena = arena;
    this.rules = rules;
    this.cone = cone;
    currentSlots = encoding.slots(variable -> true, false);
    nextOutputs = encoding.slots(variable -> !variable.isInput(), true);
    unseen = encoding.slots(variable -> !isSeen(variable), false);
  }

  Sketch sketch(List<Phase.Goal> goals) {
    Region initial = arena.initial();
    if (initial.isEmpty()) {
      Node end = new Node(State.Kind.DEAD_END, initial, arena.firstInput());
      end.initial = true;
      end.failing = rules.conflict(arena.firstInput().next(), true);
      return new Sketch(List.of(end));
    }
    List<Node> nodes = new ArrayList<>();
    for (Phase phase : Phase.split(arena, goals, this::inputs)) {
      List<Region> cases =
          phase.steps() > 1 ? List.of(phase.region()) : byInputs(phase.region(), false);
      for (Region region : cases) {
        Node node = new Node(State.Kind.PASSING, region, region.flat());
        node.initial = region.intersects(initial);
        node.starved = phase.starved();
        node.steps = phase.steps();
        nodes.add(node);
      }
    }
    List<Node> ends = new ArrayList<>();
    for (int i = 0; i < nodes.size(); i++) {
      connect(nodes, i);
      ends.addAll(deadEnds(nodes.get(i)));
    }
    Sketch sketch = new Sketch(Minimal.join(nodes, ends));
    sketch.components().forEach(Sketcher::markLoop);
    return sketch;
  }

  private void connect(List<Node> nodes, int index) {
    Node from = nodes.get(index);
    Region rest = arena.post(from.region);
    // Most steps lead to a node close after their own, so the search starts there.
    for (int i = 0; i < nodes.size() && !rest.isEmpty(); i++) {
      Node to = nodes.get((index + i) % nodes.size());
      if (rest.intersects(to.region)) {
        from.next.put(to, arena.moves(from.region, to.region));
        rest = rest.minus(to.region);
      }
    }
  }

  private static void markLoop(List<Node> component) {
    for (Node node : component) {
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
  private List<Node> deadEnds(Node from) {
    List<Node> ends = new ArrayList<>();
    Region rest = arena.stuck(from.region);
    for (int reasons = 1; !rest.isEmpty(); reasons++) {
      Bdd moves = rest.flat();
      List<Statement> conflict = rules.conflict(reasons < CASES ? first(moves) : moves, false);
      Bdd escaping = rules.escapes(conflict, moves, false).exists(nextOutputs);
      for (Region region : byInputs(rest.and(escaping.not()), true)) {
        Node end =
            new Node(State.Kind.DEAD_END, region, region.flat().exists(currentSlots).current());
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
    return arena.bdds().cube(slots, encoding.first(moves));
  }

  private List<Region> byInputs(Region region, boolean next) {
    BitSet slots = encoding.layout().slots(this::isSeen, next);
    List<Region> cases = new ArrayList<>();
    Region rest = region;
    while (!rest.isEmpty()) {
      if (cases.size() == CASES) {
        return List.of(region);
      }
      Bdd inputs = arena.bdds().cube(slots, encoding.first(rest.flat()));
      cases.add(rest.and(inputs));
      rest = rest.and(inputs.not());
    }
    return cases;
  }

  private Bdd inputs(Region region) {
    return arena.bdds().compute(() -> region.flat().exists(unseen));
  }

  private boolean isSeen(Variable variable) {
    return variable.isInput() && cone.contains(variable);
  }
}
