package elea.zones;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import elea.storage.Budget;
import elea.storage.Undecided;
import elea.storage.Worker;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** Each packed value at the edge of its range: it stays exact, or it is refused. */
class PackingTest {
    private static final long CONSTANT = 1L << 30;
    private static final int LAST_CLOCK = Constraint.CLOCK_LIMIT - 1;
    private static final long LARGEST_PACKED = (1L << 35) - 2;

    @Test
    void constraintsAndUpdatesKeepTheirExtremes() {
        for (long bound : new long[] {LARGEST_PACKED, 1 - LARGEST_PACKED}) {
            long constraint = Constraint.of(LAST_CLOCK, LAST_CLOCK - 1, bound);
            assertThat(Constraint.x(constraint)).isEqualTo(LAST_CLOCK);
            assertThat(Constraint.y(constraint)).isEqualTo(LAST_CLOCK - 1);
            assertThat(Constraint.bound(constraint)).isEqualTo(bound);
            assertThat(Constraint.bound(Constraint.negate(constraint))).isEqualTo(1 - bound);
            assertThat(Update.offset(Update.of(LAST_CLOCK, LAST_CLOCK, bound))).isEqualTo(bound);
        }
    }

    @Test
    void whatDoesNotFitBreaksTheContract() {
        assertThatThrownBy(() -> Constraint.of(LAST_CLOCK + 1, 0, 0)).isInstanceOf(AssertionError.class);
        assertThatThrownBy(() -> Constraint.of(0, -1, 0)).isInstanceOf(AssertionError.class);
        assertThatThrownBy(() -> Constraint.of(1, 0, 1L << 35)).isInstanceOf(AssertionError.class);
        assertThatThrownBy(() -> Update.of(1, 0, -(1L << 35) - 1)).isInstanceOf(AssertionError.class);
        assertThatThrownBy(() -> new ActiveClocksBuilder(LAST_CLOCK + 1, ActiveClocksBuilder.Shape.LU))
                .isInstanceOf(AssertionError.class);
    }

    @Test
    void theMostClocksKeepTheirNamesAndBounds() {
        ZonePool pool = new ZonePool(1, Budget.unlimited());
        ActiveClocksBuilder builder = new ActiveClocksBuilder(LAST_CLOCK, ActiveClocksBuilder.Shape.M);
        for (int x = 1; x <= LAST_CLOCK; x++) {
            builder.respect(Constraint.of(x, 0, Bound.of(Integer.MAX_VALUE, false)));
        }
        ActiveClocks active = new ActiveClocks(pool).view(builder.intern(pool, Worker.MAIN));
        assertThat(new int[] {active.rows(), active.columns()}).containsOnly(LAST_CLOCK + 1);
        assertThat(new int[] {active.rowClock(LAST_CLOCK), active.columnClock(LAST_CLOCK)})
                .containsOnly(LAST_CLOCK);
        assertThat(active.layout().lower(LAST_CLOCK)).isEqualTo(Integer.MAX_VALUE);
    }

    @Test
    void aClockBoundBeyondAnIntIsRefused() {
        ActiveClocksBuilder builder = new ActiveClocksBuilder(1, ActiveClocksBuilder.Shape.LU);
        long upper = Constraint.of(1, 0, Bound.of(2 * CONSTANT, false));
        for (long constraint : new long[] {upper, Constraint.negate(upper)}) {
            assertThatThrownBy(() -> builder.respect(constraint))
                    .isInstanceOf(Undecided.class)
                    .hasMessageContaining("beyond 2^31");
        }
    }

    @Test
    void eachWidthOfLanesIsExactOrDeclines() {
        for (int width = 0; width < Lanes.WIDTHS - 1; width++) {
            Lanes lanes = Lanes.of(width);
            for (long distance = -3; distance <= 3; distance++) {
                for (long bound : new long[] {lanes.bias + distance, -lanes.bias - distance}) {
                    long[] words = new long[1];
                    boolean packed = lanes.pack(new long[] {bound}, 0, 1, words);
                    assertThat(packed ? lanes.get(words, 0, 0) == bound : !lanes.fits(Math.abs(bound)))
                            .as("%d in %d bits", bound, lanes.bits)
                            .isTrue();
                }
            }
        }
    }

    @Test
    void aMatrixOutgrowsAConstraint() {
        long[] subtract = {Update.of(1, 1, -CONSTANT)};
        Dbm zone = Dbm.universe();
        for (int step = 0; step < 3000; step++) {
            assertThat(zone.undo(subtract)).isTrue();
        }
        assertThat(zone.get(0, 1)).isEqualTo(Bound.of(-3000 * CONSTANT, false));
        assertThatThrownBy(zone::constraints).isInstanceOf(Undecided.class).hasMessageContaining("beyond 2^34");
    }

    @Test
    void aMatrixRefusesBoundsThatWouldPassForNone() {
        Dbm zone = Dbm.zero(new int[] {0, 1});
        zone.future();
        zone.constrain(1, 0, Bound.LARGEST - 1);
        assertThatThrownBy(() -> zone.update(new long[] {Update.of(1, 1, CONSTANT)}))
                .isInstanceOf(Undecided.class)
                .hasMessageContaining("64 bits");
    }

    @Test
    void aSearchStoresNoBoundsThatItsKernelsCouldOverflow() {
        Walk walk = new Walk(new Samples(1, 1), Extrapolation.NONE);
        long limit = Bound.LARGEST / walk.active.rows();
        assertThat(walk.plain(store(walk, -limit)).get(0, 1)).isEqualTo(-limit);
        assertThatThrownBy(() -> store(walk, -limit - 1))
                .isInstanceOf(Undecided.class)
                .hasMessageContaining("64 bits");
    }

    private static int store(Walk walk, long floor) {
        Zone zone = walk.held.blank(walk.active);
        Arrays.fill(zone.bounds, Bound.NONE);
        zone.bounds[1] = floor;
        return walk.held.intern();
    }
}
