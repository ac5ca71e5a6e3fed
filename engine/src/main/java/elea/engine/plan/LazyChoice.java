package elea.engine.plan;

import elea.emptiness.Thresholds;
import elea.emptiness.search.Reachability;
import elea.emptiness.store.FaultOnRun;
import elea.emptiness.store.Nodes;
import elea.engine.input.Options;
import elea.engine.result.RunTimeError;
import java.util.BitSet;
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

    /** The lazy search, as far as its trial has come, if it is the better one. */
    public static Optional<StateSpace> ifBetter(Planner asked, Function<Planner, StateSpace> spaces) {
        Question question = asked.question();
        if (!suits(question) || question.use().network().clocks().isEmpty()) {
            return Optional.empty();
        }
        // With bounds found during the search, revisits may begin only after the trial has ended.
        Planner plain = asked.asksForAdaptiveBounds()
                ? new Planner(question, asked.options().withBounds(Options.Bounds.LOCAL))
                : asked;
        try {
            if (!revisits(spaces.apply(plain), false)) {
                return Optional.empty();
            }
            StateSpace trial = spaces.apply(lazy(asked));
            return revisits(trial, true) ? Optional.empty() : Optional.of(trial);
        } catch (FaultOnRun | RunTimeError fault) {
            // The real search will report it, unless it ends first.
            return Optional.empty();
        }
    }

    private static boolean revisits(StateSpace space, boolean lazy) {
        Thresholds thresholds = space.engine().context.thresholds();
        int maxNodes = lazy ? thresholds.lazyTrial() : thresholds.plainTrial();
        Reachability trial = Reachability.of(space.exploration(), node -> false);
        Nodes nodes = space.nodes();
        for (int size = thresholds.firstPause();
                size <= maxNodes && !trial.runUntil(size).isDecided();
                size += size / 2) {
            BitSet states = new BitSet();
            for (int node = 0; node < nodes.size(); node++) {
                states.set(nodes.state(node));
            }
            if (nodes.budget().visited() > (lazy ? FEW : MANY) * states.cardinality()) {
                return true;
            }
        }
        return false;
    }
}
