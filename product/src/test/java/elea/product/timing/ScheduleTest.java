package elea.product.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import elea.frontend.source.Limit;
import elea.ltl.symbolic.Limits;
import elea.product.graph.Run;
import elea.storage.Budget;
import elea.storage.Undecided;
import elea.zones.Bound;
import elea.zones.Constraint;
import elea.zones.Update;
import org.junit.jupiter.api.Test;

/** Times and clock numbers at the edges of their ranges. */
class ScheduleTest {
    private static final long CONSTANT = 1L << 30;

    /** Steps that each wait for the largest constant. */
    private static Schedule waits(int steps, long scale) {
        Schedule schedule = new Schedule(1, scale, Budget.unlimited());
        for (int step = 0; step < steps; step++) {
            schedule.advance(true);
            schedule.constrain(new long[] {Constraint.of(0, 1, Bound.of(-CONSTANT, false))});
            schedule.update(new long[] {Update.reset(1)});
        }
        return schedule;
    }

    private static TimedRun timed(int steps, long scale) {
        Run run = new Run(new int[steps + 1], new int[steps], steps);
        return new TimedRun(run, waits(steps, scale).solve(), scale, false, false);
    }

    @Test
    void timesAreExactUpToTheirLimit() {
        assertThat(timed(256, 1 << 20).time(256)).isEqualTo(1L << 58);
        assertThatThrownBy(() -> timed(257, 1 << 20)).isInstanceOf(Undecided.class);
        assertThatThrownBy(() -> timed(0, 1 << 29)).isInstanceOf(Undecided.class);
    }

    @Test
    void anOverflowIsRefused() {
        assertThatThrownBy(() -> waits(10_000, 1 << 20))
                .isInstanceOf(Undecided.class)
                .hasMessageContaining("64 bits");
        assertThatThrownBy(() -> waits(1, 1L << 34)).isInstanceOf(Undecided.class);
    }

    @Test
    void offsetsThatAddUpTooFarAreRefused() {
        Schedule schedule = new Schedule(1, 1 << 28, Budget.unlimited());
        long[] add = {Update.of(1, 1, CONSTANT)};
        schedule.update(add);
        assertThatThrownBy(() -> schedule.update(add)).isInstanceOf(Undecided.class);
    }

    @Test
    void copiesMayLieBeyondThePackedClocks() {
        int copy = Constraint.CLOCK_LIMIT + 1;
        Schedule schedule = new Schedule(copy, 1, Budget.unlimited());
        schedule.advance(true);
        schedule.atMost(0, 1, -5);
        schedule.copy(copy, 0);
        schedule.advance(true);
        schedule.atMost(0, copy, -7);
        assertThat(schedule.solve()).containsExactly(0, 5, 12);
    }

    @Test
    void theClocksOfANetworkAndAnAutomatonLeaveRoomForThoseOfTheSearches() {
        int tickAndTurnClocks = 2;
        assertThat(Limit.CLOCKS.maximum() + Limits.CLOCKS + tickAndTurnClocks).isLessThan(Constraint.CLOCK_LIMIT);
    }
}
