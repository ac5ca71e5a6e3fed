package elea.certify;

import static elea.certify.evidence.Constraint.AT_MOST_ZERO;
import static elea.certify.evidence.Constraint.NO_BOUND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import elea.certify.evidence.Constraint;
import elea.frontend.network.Relation;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The checker's numbers are exact, or it throws. */
class ArithmeticTest {
    private static final long LARGEST = 1L << 61;

    @Test
    void theWaitOfALateValuationIsExact() {
        long late = 1L << 58;
        Rates rates = Rates.NONE;
        Valuation valuation = new Valuation(new long[] {0, late, 0}, 1);
        Constraint afterOne = Constraint.of(2, 0, Relation.GREATER, 1);
        assertThat(valuation.canWaitFor(List.of(afterOne, Constraint.of(1, 0, Relation.LESS, late + 2)), rates))
                .isTrue();
        assertThat(valuation.canWaitFor(List.of(afterOne, Constraint.of(1, 0, Relation.AT_MOST, late + 1)), rates))
                .isFalse();
        assertThatThrownBy(() ->
                        new Valuation(new long[] {0, 0, Long.MAX_VALUE}, 1).canWaitFor(List.of(afterOne), rates))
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
