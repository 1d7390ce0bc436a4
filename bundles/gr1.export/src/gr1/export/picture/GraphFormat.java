package gr1.export.picture;

import gr1.core.explain.StateGraph;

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
      case SVG -> SvgFormat.write(graph);
      case JSON -> JsonFormat.write(graph);
    };
  }
}
