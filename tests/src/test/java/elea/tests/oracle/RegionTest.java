package elea.tests.oracle;

import static org.assertj.core.api.Assertions.assertThat;

import elea.api.Rational;
import elea.frontend.network.Relation;
import elea.tests.generate.Dice;
import elea.tests.semantics.Clocks;
import elea.tests.semantics.Fraction;
import elea.tests.semantics.Valuation;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Regions against the exact valuations that they stand for. */
class RegionTest {
    private static final int CLOCKS = 3;
    private static final int PARTS = 8;
    private static final int ROUNDS = 3_000;

    private final Dice dice = new Dice(1);

    @Test
    void aRegionAnswersAsItsValuationsDoOrNotAtAll() {
        int answered = 0;
        for (int round = 0; round < ROUNDS; round++) {
            Valuation valuation = valuation();
            int x = dice.between(0, CLOCKS - 1);
            int y = dice.between(Clocks.ZERO, CLOCKS - 1);
            Relation relation = dice.among(List.of(Relation.values()));
            int bound = dice.between(-2, 4);
            try {
                assertThat(Region.of(valuation, ceilings()).satisfies(x, y, relation, bound))
                        .isEqualTo(valuation.satisfies(x, y, relation, bound));
                answered++;
            } catch (Ceilings.TooLow refusal) {
                // Allowed, but not for most questions.
            }
        }
        assertThat(answered).isStrictlyBetween(ROUNDS / 2, ROUNDS);
    }

    @Test
    void anAssignmentLeadsToTheRegionOfTheAssignedValuation() {
        int answered = 0;
        for (int round = 0; round < ROUNDS; round++) {
            Valuation valuation = valuation();
            Ceilings ceilings = ceilings();
            int x = dice.between(0, CLOCKS - 1);
            int y = dice.between(Clocks.ZERO, CLOCKS - 1);
            int offset = dice.between(valuation.satisfies(y, Clocks.ZERO, Relation.AT_LEAST, 1) ? -1 : 0, 2);
            try {
                assertThat(Region.of(valuation, ceilings).assign(x, y, offset))
                        .isEqualTo(Region.of(valuation.assign(x, y, offset), ceilings));
                answered++;
            } catch (Ceilings.TooLow refusal) {
                // Allowed, but not for most assignments.
            }
        }
        assertThat(answered).isStrictlyBetween(ROUNDS / 2, ROUNDS);
    }

    @Test
    void aDelayPassesThroughTheLaterRegionsInTurn() {
        for (int round = 0; round < ROUNDS / 10; round++) {
            Valuation valuation = valuation();
            Ceilings ceilings = ceilings();
            Region region = Region.of(valuation, ceilings);
            for (int i = 0; i < 8 * PARTS; i++) {
                valuation = valuation.after(Fraction.of(new Rational(1, 2 * PARTS)));
                Region next = Region.of(valuation, ceilings);
                assertThat(next)
                        .isEqualTo(
                                next.equals(region) && !region.isInstant(new BitSet())
                                        ? region
                                        : region.later(new BitSet()));
                region = next;
            }
            assertThat(region.later(new BitSet())).isEqualTo(region);
        }
    }

    private Valuation valuation() {
        return new Valuation(Stream.generate(() -> Fraction.of(new Rational(dice.between(0, 4 * PARTS), PARTS)))
                .limit(CLOCKS)
                .toList());
    }

    private Ceilings ceilings() {
        Ceilings ceilings = new Ceilings(CLOCKS, 1);
        for (int i = 1; i <= CLOCKS; i++) {
            for (int j = 0; j < i; j++) {
                if (dice.chance(j == 0 ? 90 : 30)) {
                    ceilings = ceilings.raised(new Ceilings.TooLow(i, j, dice.between(0, 3)));
                }
            }
        }
        return ceilings;
    }
}
