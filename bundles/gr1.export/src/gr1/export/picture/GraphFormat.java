package gr1.export.picture;

import gr1.core.explain.graph.Forbidden;
import gr1.core.explain.graph.StateGraph;

/** The ways to write a graph. */
public enum GraphFormat {
  TEXT,
  DOT,
  SVG,
  JSON;

  /** The whole document, ending in a line feed. */
  public String write(StateGraph graph) {
    return switch (this) {
      case TEXT -> TextFormat.write(graph);
      case DOT -> DotFormat.write(graph);
      case SVG -> SvgFormat.write(Pictures.page(Layout.of(graph, 1), Forbidden.NOTHING));
      case JSON -> JsonFormat.write(graph);
    };
  }
}
