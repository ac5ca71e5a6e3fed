package elea.emptiness.portfolio;

import elea.emptiness.Outcome;
import elea.emptiness.PausableSearch;
import elea.emptiness.Search;
import elea.emptiness.Thresholds;
import elea.emptiness.search.SubsumptionSearch;
import elea.emptiness.store.Nodes;
import elea.emptiness.store.Waiting;
import elea.product.TimedSystem;
import elea.product.analysis.Relevance;
import elea.product.graph.Run;
import elea.storage.Ints;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The default search for an accepting run. Beside the {@link SubsumptionSearch} it guesses in three ways: by exact
 * tests of loops in the graph so far, by probes, and by a second graph that favours the named processes.
 */
public final class CyclePortfolio implements Search {
    /** How much more the probes get if a run is likely. */
    private static final int HEAD_START = 32;

    /** Makes a subsumption search of the graph. */
    public interface Searches {
        SubsumptionSearch create(Function<Nodes, Waiting> order, SubsumptionSearch.Listener listener);
    }

    private final TimedSystem system;
    private final Searches searches;
    private final Probes probes;
    private final Relevance relevance;
    private final boolean likely;
    private final SubsumptionSearch complete;
    private final Thresholds thresholds;
    private @Nullable SubsumptionSearch guided;
    private long nextLook;

    /** @param likely whether a run is the expected answer, so that the probes should start at once */
    public CyclePortfolio(
            TimedSystem system,
            Searches searches,
            Function<Nodes, Waiting> order,
            Probes probes,
            Relevance relevance,
            boolean likely) {
        this.system = system;
        this.searches = searches;
        this.probes = probes;
        this.relevance = relevance;
        this.likely = likely;
        complete = searches.create(order, new SureStates());
        thresholds = complete.nodes().context().thresholds();
    }

    @Override
    public Outcome run() {
        List<Portfolio.Guess> guesses = List.of(this::look, this::probe, this::guide);
        return new Portfolio(complete, guesses, likely ? 1 : thresholds.firstPause(), thresholds).run();
    }

    private long effort(long size) {
        return thresholds.sideEffort(likely ? HEAD_START * size : size);
    }

    private Outcome look(long size) {
        if (size < nextLook) {
            return PausableSearch.PAUSED;
        }
        nextLook = size * (size < thresholds.smallGraph() ? 4 : 16);
        return Outcome.ofGuess(complete.tryLoops());
    }

    private Outcome probe(long size) {
        return Outcome.ofGuess(probes.fromAny(complete, complete.promising(), effort(size)));
    }

    private Outcome guide(long size) {
        if (!relevance.isSelective() || !thresholds.guides(size)) {
            return PausableSearch.PAUSED;
        }
        if (guided == null) {
            guided = searches.create(nodes -> new FewProcessesFirst(nodes, relevance), new SureStates());
        }
        return Outcome.ofGuess(guided.growBy(effort(size)).or(guided::tryLoops));
    }

    /** An automaton that is sure to accept needs only one divergent continuation, which is seldom hard to find. */
    private final class SureStates implements SubsumptionSearch.Listener {
        private boolean metTerminal;

        @Override
        public Optional<Run> found(SubsumptionSearch search, int node) {
            Nodes nodes = search.nodes();
            if (system.idlesToAcceptance(nodes.state(node))) {
                return probes.from(search.seed(node), Long.MAX_VALUE);
            } else if (metTerminal || !system.isTerminal(nodes.state(node))) {
                return Optional.empty();
            }
            metTerminal = true;
            Ints start = new Ints(nodes.budget());
            start.add(node);
            return probes.fromAny(search, start, thresholds.terminalEffort() + thresholds.sideEffort(nodes.size()));
        }
    }
}
