package elea.tests.differential;

import static org.assertj.core.api.Assertions.assertThat;

import elea.frontend.parsing.DeepStack;
import elea.tests.generate.Dice;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The checker of evidence against a {@link Forger}. The properties {@code elea.networks} and {@code elea.seed} prolong it. */
class ForgeryTest {
    private static final int NETWORKS = Integer.getInteger("elea.networks", 120);
    private static final long SEED = Long.getLong("elea.seed", 1);

    private static Map<Forger.Offer, Integer> offers;

    @BeforeAll
    static void forge(@TempDir Path folder) {
        Forger forger = new Forger(folder.resolve("evidence"));
        Dice seeds = new Dice(SEED);
        offers = DeepStack.call(() -> {
            try {
                for (int i = 0; i < NETWORKS; i++) {
                    forger.tryNetwork(new Dice(seeds.seed()));
                }
                return forger.offers();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
        if (System.getProperty("elea.networks") != null) {
            offers.forEach((offer, count) -> System.out.println(count + "\t" + offer.what() + "\t" + offer.answer()));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "certificate for other network",
                "certificate for other options",
                "trace for other network",
                "trace for other options"
            })
    void evidenceForAFalseVerdictIsRejected(String what) {
        assertThat(count(offer -> offer.what().equals(what))).isGreaterThan(3);
        assertThat(count(offer -> offer.what().startsWith(what) && isAccepted(offer)))
                .isZero();
    }

    @ParameterizedTest
    @EnumSource
    void eachKindOfDamageIsNoticed(Damage damage) {
        assertThat(count(offer -> offer.what().equals(damage.name()) && !isAccepted(offer)))
                .isPositive();
    }

    @Test
    void eachRejectionNamesItsRuleAndEachRuleHasWork() {
        assertThat(offers.keySet().stream().map(Forger.Offer::answer).distinct())
                .doesNotContain("unnamed", "none")
                .contains(
                        "form", "initial", "closure", "bounds", "goal", "rank", "delay", "step", "loop", "repetition");
    }

    private static boolean isAccepted(Forger.Offer offer) {
        return offer.answer().equals(Forger.ACCEPTED);
    }

    private static int count(Predicate<Forger.Offer> wanted) {
        return offers.keySet().stream().filter(wanted).mapToInt(offers::get).sum();
    }
}
