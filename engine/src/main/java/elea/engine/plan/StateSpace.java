package elea.engine.plan;

import elea.emptiness.Reachability;
import elea.emptiness.store.Nodes;
import elea.emptiness.store.Waiting;
import elea.engine.input.Options;
import elea.frontend.network.Condition;
import elea.product.StateFormula;
import elea.product.graph.Run;
import elea.product.timing.Concretiser;
import elea.product.timing.TimedRun;
import elea.zones.Dbm;
import java.util.List;
import java.util.Optional;

/** The reachable states of a network, explored as far as some queries have needed. */
public record StateSpace(Engine engine, Reachability search) {
    public static StateSpace of(Engine engine) {
        Nodes nodes = new Nodes(engine.graph, engine.budget);
        Waiting waiting = isRandom(engine.options)
                ? Waiting.deepRandom(engine.options.seed(), engine.budget)
                : engine.waiting(nodes);
        return new StateSpace(engine, engine.run(() -> new Reachability(nodes, engine.store(nodes), waiting)));
    }

    public static boolean isRandom(Options options) {
        return options.algorithm().equals(Optional.of(Options.Algorithm.RANDOM));
    }

    public StateFormula compile(Condition condition) {
        return new StateFormula(engine.product, condition, engine.budget);
    }

    /** The parts of a node's zone in which a formula holds. */
    public List<Dbm> within(StateFormula formula, Nodes nodes, int node) {
        int location = nodes.location(node);
        return formula.mayHold(location)
                ? formula.within(location, engine.graph.toDbm(location, nodes.zone(node)))
                : List.of();
    }

    public boolean meets(StateFormula formula, Nodes nodes, int node) {
        return formula.isDiscrete()
                ? formula.mayHold(nodes.location(node))
                : !within(formula, nodes, node).isEmpty();
    }

    /** Times a path so that it ends where a formula holds. */
    public TimedRun time(Run path, StateFormula end) {
        return new Concretiser(engine.product, engine.budget)
                .finite(path, zone -> end.within(path.location(path.steps()), zone));
    }
}
