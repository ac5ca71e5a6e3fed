package elea.product.graph;

import elea.product.Action;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/** The part of a graph that some states reach within some locations. */
public final class SeededSubgraph extends Layer {
    /** A reachable state of a graph, and how to get there. */
    public record Seed(SimulationGraph graph, int location, int zone, Supplier<Run> approach) {}

    private final SimulationGraph graph;
    private final List<Seed> seeds;
    private final IntPredicate allowed;

    /** @param graph has the seeds' locations, and their clocks or more */
    public SeededSubgraph(SimulationGraph graph, List<Seed> seeds, IntPredicate allowed) {
        super(graph);
        this.graph = graph;
        this.seeds = seeds;
        this.allowed = allowed;
    }

    @Override
    public SeededSubgraph fork() {
        return new SeededSubgraph(graph.fork(), seeds, allowed);
    }

    @Override
    int origin(int location) {
        return location;
    }

    @Override
    public void forEachInitial(Sink sink) {
        for (int i = 0; i < seeds.size(); i++) {
            Seed seed = seeds.get(i);
            sink.successor(i, seed.location(), graph.adopt(seed.graph(), seed.location(), seed.zone()));
        }
    }

    @Override
    public void forEachSuccessor(int location, int zone, Sink sink) {
        graph.forEachSuccessor(location, zone, new Sink() {
            @Override
            public boolean wants(Action action, int target) {
                return allowed.test(target) && sink.wants(action, target);
            }

            @Override
            public void successor(int action, int target, Candidate candidate) {
                sink.successor(action, target, candidate);
            }
        });
    }

    @Override
    public Run complete(Run run) {
        return seeds.get(run.action(0)).approach().get().then(run);
    }
}
