package gr1.export.picture;

import gr1.core.explain.graph.Move;
import gr1.core.explain.graph.State;
import gr1.core.explain.graph.StateGraph;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a graph for Graphviz, with the symbols of the picture. */
final class DotFormat {
  private DotFormat() {}

  static String write(StateGraph graph) {
    List<String> notes = new ArrayList<>();
    if (graph.omitted() > 0) {
      notes.add(graph.cutOffNotice());
    }
    notes.add("Arrow from a dot: initial. Double border: loop. Octagon: dead end.");
    notes.add(TextFormat.heading(graph));
    graph.core().forEach(statement -> notes.add(Captions.describe(statement)));

    List<String> lines = new ArrayList<>();
    lines.add("graph [fontname=monospace, fontsize=11, labeljust=l, label=" + quote(notes) + "]");
    lines.add("node [fontname=monospace, fontsize=11, shape=box, style=\"rounded,filled\"]");
    lines.add("edge [fontname=monospace, fontsize=11]");
    for (State state : graph.states()) {
      lines.add(node(state));
      if (state.initial()) {
        lines.add("start" + state.id() + " [shape=point, width=0.1, label=\"\"]");
        lines.add("start" + state.id() + " -> " + state.name());
      }
    }
    graph.moves().forEach(move -> lines.add(edge(move, graph.isInLoop(move))));
    return lines.stream()
        .collect(Collectors.joining(";\n  ", "digraph counterstrategy {\n  ", ";\n}\n"));
  }

  private static String node(State state) {
    String symbol =
        switch (state.kind()) {
          case PASSING -> "";
          case LOOP -> ", peripheries=2";
          case DEAD_END -> ", shape=octagon, style=\"filled,bold\"";
          case CUT_OFF -> ", style=\"rounded,dashed\"";
        };
    return "%s [label=%s, color=\"%s\", fillcolor=\"%s\"%s]"
        .formatted(
            state.name(),
            label(Captions.of(state)),
            ColorRole.of(state.kind()).hex(),
            ColorRole.fillOf(state.kind()).hex(),
            symbol);
  }

  private static String edge(Move move, boolean inLoop) {
    return "%s -> %s [label=%s%s]"
        .formatted(
            State.name(move.from()),
            State.name(move.to()),
            label(Captions.of(move)),
            inLoop ? ", penwidth=2, color=\"" + ColorRole.LOOP.hex() + "\"" : "");
  }

  private static String label(List<Captions.Line> lines) {
    return quote(lines.stream().map(Captions.Line::text).toList());
  }

  /** Graphviz reads backslashes and character entities inside quotes. */
  private static String quote(List<String> lines) {
    return lines.stream()
        .map(Captions::printable)
        .map(s -> s.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;") + "\\l")
        .collect(Collectors.joining("", "\"", "\""));
  }
}
