package gr1.export.picture;

import gr1.core.explain.graph.Move;
import gr1.core.explain.graph.State;
import gr1.core.explain.graph.StateGraph;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.FixedAlignment;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Runs ELK's layered algorithm. */
final class LayeredLayout {
  static {
    // Under OSGi the service loader does not see other bundles, so ELK cannot find this itself.
    LayoutMetaDataService.getInstance()
        .registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
  }

  private LayeredLayout() {}

  static Layout layOut(StateGraph graph, Direction direction) {
    ElkNode root = createRoot(direction);
    List<ElkNode> nodes = new ArrayList<>();
    Map<Integer, ElkEdge> entries = new LinkedHashMap<>();
    for (State state : graph.states()) {
      ElkNode node = ElkGraphUtil.createNode(root);
      List<Captions.Line> lines = Captions.of(state);
      node.setDimensions(
          width(lines) + 2 * GraphSymbols.PADDING,
          lines.size() * Figure.Text.ROW + 2 * GraphSymbols.PADDING);
      nodes.add(node);
      if (state.initial()) {
        ElkNode dot = ElkGraphUtil.createNode(root);
        dot.setDimensions(1, 1);
        entries.put(state.id(), ElkGraphUtil.createSimpleEdge(dot, node));
      }
    }
    Map<Move, ElkEdge> edges = new LinkedHashMap<>();
    for (Move move : graph.moves()) {
      ElkEdge edge = ElkGraphUtil.createSimpleEdge(nodes.get(move.from()), nodes.get(move.to()));
      List<Captions.Line> lines = Captions.of(move);
      if (!lines.isEmpty()) {
        ElkGraphUtil.createLabel(lines.get(0).text(), edge)
            .setDimensions(width(lines), lines.size() * Figure.Text.ROW);
      }
      edges.put(move, edge);
    }
    new LayeredLayoutProvider().layout(root, new NullElkProgressMonitor());
    return new Layout(
        graph,
        root.getWidth(),
        root.getHeight(),
        nodes.stream().map(n -> new Box(n.getX(), n.getY(), n.getWidth(), n.getHeight())).toList(),
        edges.entrySet().stream().map(e -> route(e.getKey(), e.getValue())).toList(),
        entries.entrySet().stream()
            .map(e -> new Layout.Entry(e.getKey(), points(e.getValue())))
            .toList());
  }

  private static ElkNode createRoot(Direction direction) {
    ElkNode root = ElkGraphUtil.createGraph();
    root.setProperty(LayeredOptions.DIRECTION, direction);
    root.setProperty(LayeredOptions.PADDING, new ElkPadding(16));
    root.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST);
    root.setProperty(LayeredOptions.NODE_PLACEMENT_BK_FIXED_ALIGNMENT, FixedAlignment.BALANCED);
    root.setProperty(LayeredOptions.SPACING_NODE_NODE, 28.0);
    root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 34.0);
    root.setProperty(LayeredOptions.SPACING_EDGE_NODE, 16.0);
    root.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 18.0);
    root.setProperty(LayeredOptions.SPACING_NODE_SELF_LOOP, 22.0);
    root.setProperty(LayeredOptions.SPACING_EDGE_LABEL, 5.0);
    return root;
  }

  private static double width(List<Captions.Line> lines) {
    return lines.stream().mapToDouble(line -> Figure.Text.width(line.text())).max().orElse(0);
  }

  private static Layout.Route route(Move move, ElkEdge edge) {
    List<Point> points = points(edge);
    if (edge.getLabels().isEmpty()) {
      return new Layout.Route(move, points, points.get(0));
    }
    ElkLabel label = edge.getLabels().get(0);
    return new Layout.Route(move, points, new Point(label.getX(), label.getY()));
  }

  private static List<Point> points(ElkEdge edge) {
    ElkEdgeSection section = edge.getSections().get(0);
    List<Point> points = new ArrayList<>();
    points.add(new Point(section.getStartX(), section.getStartY()));
    section.getBendPoints().forEach(bend -> points.add(new Point(bend.getX(), bend.getY())));
    points.add(new Point(section.getEndX(), section.getEndY()));
    return List.copyOf(points);
  }
}
