package gr1.export.picture;

import gr1.core.explain.graph.Move;
import gr1.core.explain.graph.State;
import gr1.core.explain.graph.StateGraph;
import gr1.core.spec.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a graph for a terminal, a paragraph to a state. */
final class TextFormat {
  private TextFormat() {}

  static String heading(StateGraph graph) {
    String name = graph.name().isEmpty() ? "" : " of " + graph.name();
    boolean guarantees = graph.core().stream().allMatch(s -> s.role() == Statement.Role.GUARANTEE);
    String noun = guarantees ? "guarantee" : "statement";
    String these = graph.core().size() == 1 ? "this " + noun : "these " + noun + "s";
    return "The environment wins against " + these + name + ":";
  }

  static String write(StateGraph graph) {
    List<String> lines = new ArrayList<>();
    lines.add(heading(graph));
    graph.core().forEach(statement -> lines.add("  " + Captions.describe(statement)));
    for (State state : graph.states()) {
      lines.add("");
      lines.add(state.name() + (state.initial() ? " (initial)" : ""));
      row(lines, "environment", Captions.join(state.inputs()));
      row(lines, "system", Captions.join(state.outputs()));
      row(lines, outcomeHeading(state.kind()), state.outcome());
      for (Move move : graph.movesFrom(state.id())) {
        String when = move.when().isEmpty() ? "" : " if " + Captions.join(move.when());
        row(lines, "next", State.name(move.to()) + when);
      }
    }
    if (graph.omitted() > 0) {
      lines.add("");
      lines.add(graph.cutOffNotice());
    }
    return lines.stream().map(Captions::printable).collect(Collectors.joining("\n", "", "\n"));
  }

  private static String outcomeHeading(State.Kind kind) {
    return switch (kind) {
      case PASSING -> "stays";
      case LOOP -> "loop";
      case DEAD_END -> "dead end";
      case CUT_OFF -> "the rest";
    };
  }

  private static void row(List<String> lines, String heading, String text) {
    if (!text.isEmpty()) {
      lines.add("  %-12s %s".formatted(heading, text));
    }
  }
}
