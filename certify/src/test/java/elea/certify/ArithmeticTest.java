package elea.certify;

import static elea.certify.evidence.Constraint.AT_MOST_ZERO;
import static elea.certify.evidence.Constraint.NO_BOUND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import elea.certify.evidence.Constraint;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The checker's numbers are exact, or it throws. */
class ArithmeticTest {
    private static final long LARGEST = 1L << 61;

    @Test
    void theRegionOfALateValuationIsExact() {
        long late = 1L << 58;
        Zone region = new Valuation(new long[] {0, late, 0}, 1).region();
        assertThat(region.get(1, 2)).isEqualTo(2 * late + 1);
        assertThat(region.get(0, 1)).isEqualTo(-2 * late + 1);
        assertThatThrownBy(new Valuation(new long[] {0, Long.MAX_VALUE}, 1)::region)
                .isInstanceOf(ArithmeticException.class);
    }

    @Test
    void aChainOfBoundsDoesNotWrap() {
        List<Constraint> chain = List.of(new Constraint(0, 1, -LARGEST), new Constraint(1, 2, -LARGEST));
        assertThatThrownBy(() -> Zone.everything(3).and(chain)).isInstanceOf(ArithmeticException.class);
    }

    @Test
    void anOffsetDoesNotTakeABoundOutOfRange() {
        Zone zone = Zone.of(2, new long[] {AT_MOST_ZERO, -LARGEST, NO_BOUND, AT_MOST_ZERO});
        assertThat(zone).isNotNull();
        assertThatThrownBy(() -> zone.image(new int[] {0, 1}, new long[] {0, 1}))
                .isInstanceOf(ArithmeticException.class);
    }
}
