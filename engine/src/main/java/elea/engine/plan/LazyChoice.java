package elea.engine.plan;

import elea.emptiness.Outcome;
import elea.emptiness.Thresholds;
import elea.emptiness.search.Reachability;
import elea.emptiness.store.FaultOnRun;
import elea.emptiness.store.Nodes;
import elea.engine.input.Options;
import elea.engine.result.RunTimeError;
import elea.frontend.network.Condition;
import elea.product.StateFormula;
import elea.storage.Budget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Chooses between a search for reachable states as it stands and a depth-first one with lazy clock bounds. A lazy visit
 * costs many static ones, and depth first is a poor order if zones matter. So the latter wins only where a trial shows
 * that zones hardly matter to it, and another that they do to the former.
 */
public final class LazyChoice {
    // Visits for each discrete state.
    private static final double MANY = 1.5;
    private static final double FEW = 1.1;

    /** A trial gives up after so many transitions for each node that it may have. */
    private static final int TRANSITIONS_PER_NODE = 32;

    /** Lazy bounds have an entry for each declared clock. */
    private static final int MOST_CLOCKS = 1_000;

    private enum Trial {
        REVISITS,
        HARDLY_REVISITS,
        MEETS_GOALS,
        TOO_COSTLY
    }

    private static final class TooCostly extends RuntimeException {
        private static final long serialVersionUID = 1;

        TooCostly() {
            super(null, null, false, false);
        }
    }

    private LazyChoice() {}

    /** Whether the user has left the choice open, or has asked for adaptive bounds and for no order. */
    public static boolean isOpen(Planner asked) {
        Options options = asked.options();
        return asked.asksForAdaptiveBounds()
                ? options.order().isEmpty() && options.algorithm().isEmpty()
                : asked.hasFreeHand();
    }

    /** Whether lazy bounds preserve all that a question needs. */
    public static boolean suits(Question question) {
        return Abstractions.bounds(Options.Bounds.LAZY, question)
                .shortfall(question)
                .isEmpty();
    }

    /** The planner of the lazy search. Bounds and an order that the user has named are kept. */
    public static Planner lazy(Planner asked) {
        Options options = asked.options();
        return new Planner(
                asked.question(),
                options.withBounds(options.bounds().orElse(Options.Bounds.LAZY))
                        .withOrder(options.order().orElse(Options.Order.DFS)),
                options.bounds().isPresent()
                        ? Choices.ASKED
                        : "trials show that static bounds revisit discrete states, and that lazy ones hardly do");
    }

    /**
     * The lazy search, as far as its trial has come, if it is the better one. Or the plain search, if its trial has already done just what that would do.
     *
     * @param goals the search may end once it has met each of them; none if it must see every state
     */
    public static Optional<StateSpace> ifBetter(
            Planner asked, List<Condition> goals, Function<Planner, StateSpace> spaces, ResourceMonitor monitor) {
        Question question = asked.question();
        int clocks = question.use().network().clocks().size();
        if (!suits(question) || clocks == 0 || clocks > MOST_CLOCKS) {
            return Optional.empty();
        }
        // With bounds found during the search, revisits may begin only after the trial has ended.
        Planner plain = asked.asksForAdaptiveBounds()
                ? new Planner(question, asked.options().withBounds(Options.Bounds.LOCAL))
                : asked;
        try {
            StateSpace first = spaces.apply(plain);
            Trial found = trial(first, false, goals, monitor);
            if (found != Trial.REVISITS) {
                boolean done = found == Trial.MEETS_GOALS
                        && goals.size() == 1
                        && !asked.asksForAdaptiveBounds()
                        && first.nodes().size()
                                < first.engine().context.thresholds().guidedFrom();
                return done ? Optional.of(first) : Optional.empty();
            }
            StateSpace space = spaces.apply(lazy(asked));
            Trial lazy = trial(space, true, goals, monitor);
            return lazy == Trial.HARDLY_REVISITS || lazy == Trial.MEETS_GOALS ? Optional.of(space) : Optional.empty();
        } catch (FaultOnRun | RunTimeError fault) {
            // The real search will report it, unless it ends first.
            return Optional.empty();
        }
    }

    private static Trial trial(StateSpace space, boolean lazy, List<Condition> goals, ResourceMonitor monitor) {
        Thresholds thresholds = space.engine().context.thresholds();
        int maxNodes = lazy ? thresholds.lazyTrial() : thresholds.plainTrial();
        Nodes nodes = space.nodes();
        Budget budget = space.engine().budget;
        budget.watchWith(watched -> {
            monitor.watch();
            if (watched.transitions() > (long) TRANSITIONS_PER_NODE * maxNodes) {
                throw new TooCostly();
            }
        });
        List<StateFormula> unmet = new ArrayList<>();
        for (Condition goal : goals) {
            unmet.add(space.compile(goal));
        }
        Reachability trial = Reachability.of(space.exploration(), node -> {
            budget.look();
            for (int i = unmet.size() - 1; i >= 0; i--) {
                if (space.meets(unmet.get(i), nodes, node)) {
                    unmet.remove(i);
                }
            }
            return unmet.isEmpty() && !goals.isEmpty();
        });
        try {
            for (int size = thresholds.firstPause(); size <= maxNodes; size += size / 2) {
                Outcome outcome = trial.runUntil(size);
                if (outcome.isDecided()) {
                    return outcome instanceof Outcome.Found ? Trial.MEETS_GOALS : Trial.HARDLY_REVISITS;
                } else if (budget.visited() > (lazy ? FEW : MANY) * discreteStates(nodes)) {
                    return Trial.REVISITS;
                }
            }
            return Trial.HARDLY_REVISITS;
        } catch (TooCostly stopped) {
            return Trial.TOO_COSTLY;
        }
    }

    private static int discreteStates(Nodes nodes) {
        BitSet states = new BitSet();
        for (int node = 0; node < nodes.size(); node++) {
            states.set(nodes.state(node));
        }
        return states.cardinality();
    }
}
