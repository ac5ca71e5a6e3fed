package elea.product.graph;

import elea.product.step.Action;
import elea.storage.Worker;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/** The part of a graph that some states reach within some discrete states. */
public final class SeededSubgraph extends Layer {
    /** A reachable state of a graph, and how to get there. */
    public record Seed(ProductGraph graph, int state, int zone, Supplier<Run> approach) {}

    private final ProductGraph graph;
    private final List<Seed> seeds;
    private final IntPredicate allowed;

    /** @param graph has the seeds' discrete states, and their clocks or more */
    public SeededSubgraph(ProductGraph graph, List<Seed> seeds, IntPredicate allowed) {
        super(graph);
        this.graph = graph;
        this.seeds = seeds;
        this.allowed = allowed;
    }

    @Override
    public SeededSubgraph fork(Worker worker) {
        return new SeededSubgraph(graph.fork(worker), seeds, allowed);
    }

    @Override
    int origin(int state) {
        return state;
    }

    @Override
    public void forEachInitial(Sink sink) {
        for (int i = 0; i < seeds.size(); i++) {
            Seed seed = seeds.get(i);
            sink.successor(i, seed.state(), graph.adopt(seed.graph(), seed.state(), seed.zone()));
        }
    }

    @Override
    public void forEachSuccessor(int state, int zone, Sink sink) {
        graph.forEachSuccessor(state, zone, new Sink() {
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
