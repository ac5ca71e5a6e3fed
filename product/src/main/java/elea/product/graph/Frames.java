package elea.product.graph;

import elea.zones.FrameContents;

/** Shows the frames of a graph to those who export its states. */
public final class Frames {
    private Frames() {}

    /** Requires a location that has a node. */
    public static FrameContents of(SimulationGraph graph, int location) {
        return FrameContents.of(graph.frame(location));
    }
}
