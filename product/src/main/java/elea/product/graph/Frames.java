package elea.product.graph;

import elea.zones.ClockBoundsView;

/** Shows the active clocks of a graph to those who export its states. */
public final class Frames {
    private Frames() {}

    /** Requires a location that has a node. */
    public static ClockBoundsView of(SimulationGraph graph, int location) {
        return ClockBoundsView.of(graph.active(location));
    }
}
