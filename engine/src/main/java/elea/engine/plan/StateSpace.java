package elea.engine.plan;

import elea.emptiness.search.Reachability;
import elea.emptiness.store.Exploration;
import elea.emptiness.store.Nodes;
import elea.frontend.network.Condition;
import elea.product.StateFormula;
import elea.product.graph.Run;
import elea.product.timing.Concretiser;
import elea.product.timing.TimedRun;
import elea.zones.Dbm;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/** The reachable states of a network, explored as far as some queries have needed. */
public record StateSpace(Engine engine, Exploration exploration) {
    public static StateSpace of(Engine engine) {
        Nodes nodes = new Nodes(engine.graph, engine.context);
        return new StateSpace(
                engine, engine.run(() -> new Exploration(nodes, engine.store(nodes), engine.waiting(nodes))));
    }

    public Nodes nodes() {
        return exploration.nodes();
    }

    /** The path to the first node that meets a goal, or nothing if none does. The goal sees each node once. */
    public Optional<Run> search(IntPredicate goal) {
        return Reachability.of(exploration, goal).run().decide();
    }

    public StateFormula compile(Condition condition) {
        return new StateFormula(engine.product, condition, engine.budget);
    }

    /** The parts of a node's zone in which a formula holds. */
    public List<Dbm> within(StateFormula formula, Nodes nodes, int node) {
        int state = nodes.state(node);
        return formula.mayHold(state) ? formula.within(state, engine.graph.toDbm(state, nodes.zone(node))) : List.of();
    }

    public boolean meets(StateFormula formula, Nodes nodes, int node) {
        return formula.isDiscrete()
                ? formula.mayHold(nodes.state(node))
                : !within(formula, nodes, node).isEmpty();
    }

    /** Times a path so that it ends where a formula holds. */
    public TimedRun time(Run found, StateFormula end) {
        Run path = engine.lift(found);
        return new Concretiser(engine.product, engine.budget)
                .finite(path, zone -> end.within(path.state(path.steps()), zone));
    }
}
