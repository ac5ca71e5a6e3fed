package elea.report;

import elea.frontend.drawing.Drawing;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.SelfLoopDistributionStrategy;
import org.eclipse.elk.alg.layered.options.SelfLoopOrderingStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** Places a drawing whose file has no coordinates, with the layered algorithm of the Eclipse Layout Kernel. */
final class AutomaticLayout {
    // The page's monospaced font.
    private static final double CHARACTER = 7.3;
    private static final int LINE = 15;

    private static final int PADDING = 8;
    private static final int WRAP = 28;

    static {
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    private AutomaticLayout() {}

    /** Each node is a box around its captions, and the bends of an arrow include its two ends. */
    static Drawing of(Drawing drawing, int initial) {
        ElkNode graph = graph();
        List<ElkNode> boxes = new ArrayList<>();
        for (Drawing.Node node : drawing.nodes()) {
            ElkNode box = ElkGraphUtil.createNode(graph);
            fit(box, node.captions(), PADDING);
            boxes.add(box);
        }
        // Cycles are broken by a search from the first node.
        graph.getChildren().move(0, initial);
        List<ElkEdge> edges = new ArrayList<>();
        for (Drawing.Arrow arrow : drawing.arrows()) {
            ElkEdge edge = ElkGraphUtil.createSimpleEdge(boxes.get(arrow.source()), boxes.get(arrow.target()));
            fit(ElkGraphUtil.createLabel("captions", edge), arrow.captions(), 0);
            edges.add(edge);
        }
        new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor());

        List<Drawing.Node> nodes = new ArrayList<>();
        for (int n = 0; n < boxes.size(); n++) {
            ElkNode box = boxes.get(n);
            nodes.add(new Drawing.Node(
                    point(box.getX() + box.getWidth() / 2, box.getY() + box.getHeight() / 2),
                    point(box.getWidth(), box.getHeight()),
                    stack(drawing.nodes().get(n).captions(), box, PADDING)));
        }
        List<Drawing.Arrow> arrows = new ArrayList<>();
        for (int a = 0; a < edges.size(); a++) {
            Drawing.Arrow arrow = drawing.arrows().get(a);
            ElkLabel label = edges.get(a).getLabels().get(0);
            arrows.add(new Drawing.Arrow(
                    arrow.source(),
                    arrow.target(),
                    arrow.span(),
                    arrow.edges(),
                    stack(arrow.captions(), label, 0),
                    route(edges.get(a).getSections().get(0))));
        }
        return new Drawing(nodes, arrows);
    }

    private static ElkNode graph() {
        ElkNode graph = ElkGraphUtil.createGraph();
        graph.setProperty(LayeredOptions.DIRECTION, Direction.DOWN);
        graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 12.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_LABEL, 5.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 14.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, 16.0);
        graph.setProperty(LayeredOptions.SPACING_NODE_SELF_LOOP, 16.0);
        return graph;
    }

    private static void fit(ElkShape shape, List<Drawing.Caption> captions, int padding) {
        List<String> lines =
                captions.stream().flatMap(caption -> wrapped(caption).lines()).toList();
        int widest = lines.stream().mapToInt(String::length).max().orElse(1);
        shape.setDimensions(widest * CHARACTER + 2 * padding, Math.max(1, lines.size()) * LINE + padding);
        shape.setProperty(LayeredOptions.EDGE_ROUTING_SELF_LOOP_DISTRIBUTION, SelfLoopDistributionStrategy.NORTH_SOUTH);
        shape.setProperty(LayeredOptions.EDGE_ROUTING_SELF_LOOP_ORDERING, SelfLoopOrderingStrategy.STACKED);
    }

    private static List<Drawing.Caption> stack(List<Drawing.Caption> captions, ElkShape shape, int padding) {
        List<Drawing.Caption> placed = new ArrayList<>();
        double y = shape.getY() + padding / 2.0;
        for (Drawing.Caption caption : captions) {
            String text = wrapped(caption);
            placed.add(new Drawing.Caption(caption.role(), text, point(shape.getX() + padding, y)));
            y += (double) (LINE * text.lines().count());
        }
        return placed;
    }

    /** Breaks a long text after its operators and separators. */
    private static String wrapped(Drawing.Caption caption) {
        StringBuilder text = new StringBuilder();
        int lineStart = 0;
        for (String piece : caption.text().replaceAll("\\s+", " ").split("(?<=[,;]|&&|\\|\\|)", -1)) {
            if (text.length() > lineStart && text.length() - lineStart + piece.length() > WRAP) {
                lineStart = text.append('\n').length();
            }
            text.append(text.length() == lineStart ? piece.stripLeading() : piece);
        }
        return text.toString().strip();
    }

    private static List<Drawing.Point> route(ElkEdgeSection section) {
        List<Drawing.Point> points = new ArrayList<>(List.of(point(section.getStartX(), section.getStartY())));
        section.getBendPoints().forEach(bend -> points.add(point(bend.getX(), bend.getY())));
        points.add(point(section.getEndX(), section.getEndY()));
        return points;
    }

    private static Drawing.Point point(double x, double y) {
        return new Drawing.Point((int) Math.round(x), (int) Math.round(y));
    }
}
