package elea.engine.plan;

import elea.emptiness.Reachability;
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
    private static final int FIRST_LOOK = 64;
    private static final int PLAIN_TRIAL = 512;
    private static final int LAZY_TRIAL = 4096;

    // Visits for each location.
    private static final double MANY = 1.5;
    private static final double FEW = 1.1;

    private LazyChoice() {}

    /** The options of the lazy search. Bounds and an order that the user has named are kept. */
    public static Options lazy(Options asked) {
        return asked.withBounds(asked.bounds().orElse(Options.Bounds.LAZY))
                .withOrder(asked.order().orElse(Options.Order.DFS));
    }

    /** The lazy search, as far as its trial has come, if it is the better one. */
    public static Optional<StateSpace> ifBetter(Options asked, Function<Options, StateSpace> spaces) {
        // With bounds found during the search, revisits may begin only after the trial has ended.
        Options plain = Soundness.isAdaptive(asked) ? asked.withBounds(Options.Bounds.LOCAL) : asked;
        try {
            if (!revisits(spaces.apply(plain), PLAIN_TRIAL, MANY)) {
                return Optional.empty();
            }
            StateSpace trial = spaces.apply(lazy(asked));
            return revisits(trial, LAZY_TRIAL, FEW) ? Optional.empty() : Optional.of(trial);
        } catch (FaultOnRun | RunTimeError fault) {
            // The real search will report it, unless it ends first.
            return Optional.empty();
        }
    }

    private static boolean revisits(StateSpace space, int maxNodes, double visitsPerLocation) {
        Reachability.Hunt hunt = space.search().hunt(node -> false);
        Nodes nodes = space.search().nodes();
        for (int size = FIRST_LOOK; size <= maxNodes && !hunt.advanceTo(size); size += size / 2) {
            BitSet locations = new BitSet();
            for (int node = 0; node < nodes.size(); node++) {
                locations.set(nodes.location(node));
            }
            if (nodes.budget().visited() > visitsPerLocation * locations.cardinality()) {
                return true;
            }
        }
        return false;
    }
}
