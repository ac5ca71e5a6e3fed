package elea.engine.query;

import elea.engine.input.Options;
import elea.engine.plan.Engine;
import elea.engine.plan.LazyChoice;
import elea.engine.plan.ResourceMonitor;
import elea.engine.plan.Soundness;
import elea.engine.plan.StateSpace;
import elea.frontend.network.Condition;
import elea.frontend.network.Network;
import elea.product.StateFormula;
import elea.product.analysis.ClockBounds;
import elea.product.analysis.ClockUse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets queries share a search. Those that compare no clock need the same abstraction as each other, apart from the finer
 * one for deadlocks. The others have a search of their own, since their constants would enlarge everyone's.
 */
final class StateSpaces {
    /** A search that has filled more of the memory is kept only while one query after another uses it. */
    private static final int KEPT_SHARE = 4;

    private final Network network;
    private final Options options;
    private final Map<Boolean, Booking> shared = new HashMap<>();

    StateSpaces(Network network, Options options) {
        this.network = network;
        this.options = options;
    }

    /** Announces one use of a search that observes some conditions, and refuses options that are unsound for them. */
    Booking book(List<Condition> observed) {
        boolean deadlock = observed.stream().anyMatch(StateFormula::mentionsDeadlock);
        Booking booking = observed.stream().anyMatch(StateFormula::comparesClocks)
                ? alone(observed)
                : shared.computeIfAbsent(deadlock, key -> alone(observed));
        booking.uses++;
        booking.observed.addAll(observed);
        return booking;
    }

    /** As {@link #book}, for a search that nothing shares. */
    Booking alone(List<Condition> observed) {
        return new Booking(observed, observed.stream().anyMatch(StateFormula::mentionsDeadlock));
    }

    /** Drops the large searches that a property with another booking, or with none, is about to compete with. */
    void makeRoom(@Nullable Booking next) {
        for (Booking booking : shared.values()) {
            if (booking != next
                    && booking.space != null
                    && booking.space.engine().budget.exceedsShare(KEPT_SHARE)) {
                booking.space = null;
            }
        }
    }

    /** A search, which is made at its first use and dropped after its last. */
    final class Booking {
        private final List<Condition> observed = new ArrayList<>();
        private ClockUse use;
        private final Set<ClockBounds.Need> needs;
        private @Nullable StateSpace space;
        private int uses;

        private Booking(List<Condition> observed, boolean deadlock) {
            if (deadlock) {
                Soundness.requireStaticBounds(options, "deadlocks");
            }
            use = new ClockUse(network, observed);

            needs = deadlock ? Set.of(ClockBounds.Need.NEGATIONS) : Set.of();
            Soundness.checkAbstraction(options, use);
        }

        /** A constant beyond which the search tells no clock values apart. */
        long largestConstant(ResourceMonitor monitor) {
            return new ClockBounds(use, needs, monitor.uncounted(Long.MAX_VALUE)).largestConstant();
        }

        private StateSpace begin(ResourceMonitor monitor) {
            if (observed.size() > use.conditions().size()) {
                use = new ClockUse(network, List.copyOf(observed));
            }
            boolean free = Soundness.isAdaptive(options)
                    ? options.order().isEmpty() && options.algorithm().isEmpty()
                    : needs.isEmpty() && use.obstacleToExtrapolation() == null && Engine.choosesItsSearch(options);
            Optional<StateSpace> better =
                    free ? LazyChoice.ifBetter(options, chosen -> space(chosen, monitor)) : Optional.empty();
            return better.orElseGet(() -> space(options, monitor));
        }

        private StateSpace space(Options chosen, ResourceMonitor monitor) {
            return StateSpace.of(Engine.unwatched(use, needs, chosen, monitor, monitor.uncounted(Long.MAX_VALUE)));
        }

        <T> T use(ResourceMonitor monitor, Function<StateSpace, T> work) {
            makeRoom(this);
            // A search that a limit cuts off is left half-way through a state, and must not be taken up again.
            StateSpace kept = space;
            space = null;
            uses--;
            StateSpace current = kept == null ? begin(monitor) : kept;
            current.engine().resume(monitor);
            T result = current.engine().run(() -> work.apply(current));
            space = uses > 0 ? current : null;
            return result;
        }
    }
}
