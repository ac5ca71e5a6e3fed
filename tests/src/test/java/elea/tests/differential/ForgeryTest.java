package elea.tests.differential;

import static org.assertj.core.api.Assertions.assertThat;

import elea.frontend.parsing.DeepStack;
import elea.tests.generate.Dice;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The checker of evidence against a {@link Forger}. The properties {@code elea.networks} and {@code elea.seed} prolong it. */
class ForgeryTest {
    private static final int NETWORKS = Integer.getInteger("elea.networks", 120);
    private static final long SEED = Long.getLong("elea.seed", 1);
    private static final List<String> RULES =
            words("form automaton initial closure bounds error goal rank delay step loop acceptance repetition");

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
    @CsvSource(delimiter = '|', textBlock = """
            certificate for other network | closure    | form initial bounds error goal rank
            certificate for other options | rank       | form initial closure bounds
            trace for other network       | step       | initial delay goal loop acceptance repetition error
            trace for other options       | repetition | step
            """)
    void evidenceForAFalseVerdictBreaksItsRule(String what, String usual, String possible) {
        assertThat(answers(what)).contains(usual).isSubsetOf(words(usual + " " + possible));
        assertThat(answers(what + ", damaged")).isNotEmpty().isSubsetOf(RULES);
    }

    /** Damage may leave evidence valid. Otherwise it breaks a rule about the part that it changes. */
    @ParameterizedTest
    @EnumSource
    void eachKindOfDamageBreaksItsRules(Damage damage) {
        Rules rules =
                switch (damage) {
                    case DROP_STATE, DROP_NODE -> new Rules("initial closure", "bounds rank");
                    case SHRINK_ZONE -> new Rules("form initial closure", "bounds rank");
                    case WIDEN_ZONE -> new Rules("closure", "form bounds error goal rank");
                    case CHANGE_BOUND -> new Rules("form bounds", "initial closure error goal rank");
                    case FORGET_CLOCKS -> new Rules("bounds closure", "error goal rank");
                    case CHANGE_RANK, LEVEL_RANKS -> new Rules("rank", "form");
                    case CHANGE_DELAY -> new Rules("delay step", "goal repetition");
                    case CHANGE_EDGE -> new Rules("step", "delay goal loop acceptance repetition error");
                    case DROP_STEP -> new Rules("step goal loop", "delay acceptance repetition error");
                    case MOVE_LOOP -> new Rules("step loop", "acceptance repetition");
                };
        assertThat(answers(damage.name()))
                .containsAll(words(rules.usual()))
                .isSubsetOf(words(rules.usual() + " " + rules.possible() + " " + Forger.ACCEPTED));
    }

    @Test
    void intactEvidenceIsAccepted() {
        assertThat(answers("intact")).containsExactly(Forger.ACCEPTED);
    }

    /** Each of the usual rules must reject something, and no rule but those and the possible ones may. */
    private record Rules(String usual, String possible) {}

    private static List<String> answers(String what) {
        return offers.keySet().stream()
                .filter(offer -> offer.what().equals(what))
                .map(Forger.Offer::answer)
                .toList();
    }

    private static List<String> words(String text) {
        return List.of(text.split(" "));
    }
}
