package elea.engine.plan;

import elea.emptiness.search.Reachability;
import elea.emptiness.search.UnfoldingSearch;
import elea.emptiness.store.Exploration;
import elea.emptiness.store.Nodes;
import elea.frontend.network.Condition;
import elea.product.StateFormula;
import elea.product.graph.Run;
import elea.product.timing.Concretiser;
import elea.product.timing.TimedRun;
import elea.storage.Undecided;
import elea.zones.Dbm;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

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

    /**
     * Times a path so that it ends where a formula holds. With stopwatches that may fail, and then another path is
     * timed.
     *
     * @throws Undecided if no real one is found
     */
    public TimedRun time(Run found, StateFormula end) {
        return tryToTime(found, end, path -> true)
                .orElseThrow(
                        () -> new Undecided("the approximation of the stopwatches reaches a state that would decide"
                                + " the property, but no real run to one was found"));
    }

    /** As {@link #time}, for a path that also passes a test. */
    public Optional<TimedRun> tryToTime(Run found, StateFormula end, Predicate<Run> wanted) {
        Predicate<Run> reaches = path -> along(path, end) != null && wanted.test(path);
        if (!engine.system.hasStopwatches() || reaches.test(found)) {
            return Optional.ofNullable(along(found, end));
        }
        long[] allowance = {engine.context.thresholds().unfoldingEffort()};
        Optional<Run> known = search(node -> {
            if (!meets(end, nodes(), node)) {
                return false;
            }
            Run path = nodes().runTo(node);
            return (allowance[0] -= 1 + path.steps()) < 0 || reaches.test(path);
        });
        return known.filter(reaches)
                .or(() -> UnfoldingSearch.forPath(
                                engine.graph,
                                engine::isReal,
                                (nodes, node) -> meets(end, nodes, node),
                                reaches,
                                engine.context)
                        .run()
                        .asGuess())
                .map(path -> along(path, end));
    }

    /** Times one path so that it ends where a formula holds; null if stopwatches rule that out. */
    public @Nullable TimedRun along(Run found, StateFormula end) {
        Run path = engine.lift(found);
        return new Concretiser(engine.product, engine.budget)
                .finite(path, zone -> end.within(path.state(path.steps()), zone));
    }
}
