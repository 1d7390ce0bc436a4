package gr1.core.explain;

import gr1.core.bdd.Bdd;
import gr1.core.bdd.BddManager;
import gr1.core.encoding.Encoding;
import gr1.core.explain.graph.Fact;
import gr1.core.explain.graph.Loop;
import gr1.core.explain.graph.Move;
import gr1.core.explain.graph.State;
import gr1.core.explain.graph.StateGraph;
import gr1.core.spec.Statement;
import gr1.core.strategy.Counterstrategy;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Numbers and labels the finished draft, and cuts it off if it is too large. */
final class StateGraphBuilder {
  private final Encoding encoding;
  private final FactFinder facts;
  private final List<DraftState> nodes;
  private final Map<Move, Bdd> moves = new LinkedHashMap<>();
  private final Map<Loop, Region> loops = new LinkedHashMap<>();
  private final StateGraph graph;

  StateGraphBuilder(Encoding encoding, DraftGraph draft, FactFinder facts, List<Statement> core) {
    this.encoding = encoding;
    this.facts = facts;
    // Loops are found before the cut: one that the cut opens still starves its guarantee.
    List<List<DraftState>> components = draft.components();
    int omitted = draft.cutOff(StateGraph.LIMIT);
    nodes = draft.inReadingOrder();
    components.forEach(this::addLoop);
    nodes.forEach(this::addMoves);
    graph =
        new StateGraph(
            encoding.specification().name(),
            core,
            nodes.stream().map(this::state).toList(),
            List.copyOf(moves.keySet()),
            List.copyOf(loops.keySet()),
            omitted);
  }

  StateGraph graph() {
    return graph;
  }

  GraphRegions regions(Counterstrategy strategy) {
    BddManager bdds = encoding.bdds();
    return new GraphRegions(
        strategy.export(),
        bdds.export(nodes.stream().flatMap(node -> node.region.modes().stream()).toList()),
        bdds.export(List.copyOf(moves.values())),
        bdds.export(loops.values().stream().flatMap(loop -> loop.modes().stream()).toList()));
  }

  private void addLoop(List<DraftState> component) {
    List<DraftState> shown =
        nodes.stream()
            .filter(node -> node.kind == State.Kind.LOOP && component.contains(node))
            .toList();
    if (!shown.isEmpty()) {
      loops.put(
          new Loop(shown.stream().map(nodes::indexOf).toList(), shown.get(0).failing.get(0)),
          component.stream().map(node -> node.region).reduce(Region::or).orElseThrow());
    }
  }

  private void addMoves(DraftState from) {
    Bdd nextSlots = encoding.slots(variable -> true, true);
    for (DraftState to : nodes) {
      Bdd along = from.next.get(to);
      if (along != null) {
        List<Fact> when =
            facts.distinguishing(along.exists(nextSlots), from.values, from.mattering::contains);
        moves.put(new Move(nodes.indexOf(from), nodes.indexOf(to), when), along);
      }
    }
  }

  private State state(DraftState node) {
    boolean shown = node.kind != State.Kind.CUT_OFF;
    List<Fact> label = shown ? facts.of(node.values, node.mattering::contains) : List.of();
    List<Fact> all = shown ? facts.of(node.values, variable -> true) : List.of();
    return new State(
        nodes.indexOf(node),
        node.initial,
        node.kind,
        label.stream().filter(Fact::isInput).toList(),
        label.stream().filter(fact -> !fact.isInput()).toList(),
        all.stream().filter(fact -> !label.contains(fact)).toList(),
        node.failing,
        node.kind == State.Kind.PASSING ? node.steps : 1);
  }
}
