package elea.engine.query;

import elea.engine.input.Options;
import elea.engine.plan.Engine;
import elea.engine.plan.LazyChoice;
import elea.engine.plan.Planner;
import elea.engine.plan.Question;
import elea.engine.plan.ResourceMonitor;
import elea.engine.plan.StateSpace;
import elea.frontend.network.Condition;
import elea.frontend.network.Network;
import elea.product.QueryConditions;
import elea.product.analysis.ClockUse;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets queries share a search. Those that compare no clock need the same abstraction as each other, apart from the
 * finer one for deadlocks. The others have a search of their own, since their constants would enlarge everyone's.
 */
final class StateSpaces {
    /** A search that has filled more of the memory is kept only while one query after another uses it. */
    private static final int KEPT_SHARE = 4;

    private final Network network;
    private final Options options;
    private final Map<Boolean, Booking> shared = new HashMap<>();

    private boolean empty;

    StateSpaces(Network network, Options options) {
        this.network = network;
        this.options = options;
    }

    /** Announces one use of a search that observes some conditions, and refuses options that are unsound for them. */
    Booking book(List<Condition> observed) {
        boolean deadlock = observed.stream().anyMatch(QueryConditions::mentionsDeadlock);
        Booking booking = observed.stream().anyMatch(QueryConditions::comparesClocks)
                ? alone(observed)
                : shared.computeIfAbsent(deadlock, key -> alone(observed));
        booking.uses++;
        booking.booked++;
        booking.observed.addAll(observed);
        return booking;
    }

    /** As {@link #book}, for a use that ends at the first state that meets a goal. */
    Booking bookUntil(Condition goal) {
        Booking booking = book(List.of(goal));
        booking.goals.add(goal);
        return booking;
    }

    /** As {@link #book}, for a search that nothing shares. */
    Booking alone(List<Condition> observed) {
        return new Booking(observed);
    }

    /** Whether a search has shown that the model has no initial state. */
    boolean areEmpty() {
        return empty;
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

        /** The goals of those uses that have one. */
        private final List<Condition> goals = new ArrayList<>();

        private Planner planner;
        private @Nullable StateSpace space;
        private int booked;
        private int uses;

        private Booking(List<Condition> observed) {
            planner = planner(observed);
        }

        private Planner planner(List<Condition> conditions) {
            return new Planner(Question.states(new ClockUse(network, List.copyOf(conditions))), options);
        }

        /** A constant beyond which the search tells no clock values apart. */
        long largestConstant(ResourceMonitor monitor) {
            return planner.clockBounds(monitor.uncounted(Long.MAX_VALUE)).largestConstant();
        }

        private StateSpace begin(ResourceMonitor monitor) {
            if (observed.size() > planner.question().use().conditions().size()) {
                planner = planner(observed);
            }
            Optional<StateSpace> better = LazyChoice.isOpen(planner)
                    ? LazyChoice.ifBetter(
                            planner,
                            goals.size() == booked ? goals : List.of(),
                            chosen -> space(chosen, monitor),
                            monitor)
                    : Optional.empty();
            return better.orElseGet(() -> space(planner, monitor));
        }

        private static StateSpace space(Planner chosen, ResourceMonitor monitor) {
            return StateSpace.of(Engine.withoutAutomaton(chosen, monitor, monitor.uncounted(Long.MAX_VALUE)));
        }

        <T> T use(ResourceMonitor monitor, Function<StateSpace, T> work) {
            makeRoom(this);
            // A search that a limit cuts off is left half-way through a state, and must not be taken up again.
            StateSpace kept = space;
            space = null;
            uses--;
            StateSpace current = kept == null ? begin(monitor) : kept;
            current.engine().resume(monitor);
            monitor.announce(current.engine().plan);
            empty = current.nodes().size() == 0;
            T result = current.engine().run(() -> work.apply(current));
            space = uses > 0 ? current : null;
            return result;
        }
    }
}
