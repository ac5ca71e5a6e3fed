package elea.tests.differential;

import static org.assertj.core.api.Assertions.assertThat;

import elea.api.Options;
import elea.tests.generate.Family;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * The engine on networks with stopwatches. A run on the oracle's grid refutes a wrong claim about all runs, and the replay
 * refutes a wrong witness.
 */
@Tag("differential")
class StopwatchDifferentialTest {
    private static final int CASES = Integer.getInteger("elea.cases", 400);

    /** The grid cannot tell that no behaviour needs an atom. */
    private static final List<Topic> TOPICS = Stream.of(Topic.values())
            .filter(topic -> topic != Topic.PARTIAL_ATOMS)
            .toList();

    private static Campaign campaign;

    @BeforeAll
    static void run() throws Exception {
        campaign = Campaigns.run(
                "With stopwatches", () -> new Campaign(Judge.ORACLE, List.of(Family.STOPWATCH), TOPICS), CASES);
    }

    @Test
    void theEngineAgreesWithTheGridAndTheReplay() {
        assertThat(campaign.faults()).isEmpty();
    }

    @Test
    void eachTopicMeetsBothVerdicts() {
        assertThat(TOPICS).allMatch(topic -> campaign.tally().cases(Family.STOPWATCH, topic, true) > 0);
        assertThat(TOPICS)
                .allMatch(
                        topic -> topic == Topic.EXTREMA || campaign.tally().cases(Family.STOPWATCH, topic, false) > 0);
    }

    @Test
    void eachKindOfRunAndEachSearchGivesBothVerdicts() {
        Stream.of(
                        Stream.of(Options.Zeno.values()),
                        Stream.of(Options.Idle.values()),
                        Configurations.algorithms(Topic.LTL).stream())
                .flatMap(values -> values)
                .map(Configurations::flag)
                .forEach(flag -> assertThat(List.of(true, false))
                        .as(flag)
                        .allMatch(holds -> campaign.tally().checks(true, flag, holds, Trial.Outcome.AGREED) > 0));
    }

    @Test
    void theApproximationLeavesFewChecksOpen() {
        assertThat(campaign.tally().share(Tally.DEFAULT, Trial.Outcome.AGREED)).isGreaterThan(0.85);
        assertThat(campaign.tally().share(Tally.DEFAULT, Trial.Outcome.APPROXIMATE))
                .isLessThan(0.03);
        assertThat(campaign.tally().share(Tally.DEFAULT, Trial.Outcome.ABANDONED))
                .isLessThan(0.01);
    }
}
