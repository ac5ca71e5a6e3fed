package elea.tests.differential;

import static org.assertj.core.api.Assertions.assertThat;

import elea.api.Checker;
import elea.api.Model;
import elea.api.Options;
import elea.api.Property;
import elea.tests.generate.Family;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The engine against its judges, on random cases. The properties {@code elea.cases}, {@code elea.seed} and
 * {@code elea.workers} turn the quick campaign into a long one.
 */
@Tag("differential")
class DifferentialTest {
    private static final int CASES = Integer.getInteger("elea.cases", 1_200);

    /** For each case on a large network there are this many on small ones. */
    private static final int SMALL_PER_LARGE = 20;

    private static final List<Family> FAMILIES = List.of(
            Family.PLAIN,
            Family.PLAIN,
            Family.PLAIN,
            Family.DIAGONAL,
            Family.SUBTRACTING,
            Family.UPPAAL,
            Family.UPPAAL,
            Family.DATA,
            Family.DATA,
            Family.UNTIMED,
            Family.UNTIMED_DATA);
    private static final List<Topic> TOPICS = Stream.concat(
                    Stream.of(Topic.values()), Stream.of(Topic.LTL, Topic.LTL, Topic.REACHABILITY))
            .toList();

    /** The plainest search cannot tell where a formula needs an atom. */
    private static final List<Topic> TOPICS_OF_LARGE =
            TOPICS.stream().filter(topic -> topic != Topic.PARTIAL_ATOMS).toList();

    private static Campaign small;
    private static Campaign large;

    @BeforeAll
    static void run() throws Exception {
        small = run(Judge.ORACLE, CASES);
        large = run(Judge.PLAINEST_SEARCH, CASES / SMALL_PER_LARGE);
    }

    private static Campaign run(Judge judge, int cases) throws Exception {
        List<Topic> topics = judge == Judge.ORACLE ? TOPICS : TOPICS_OF_LARGE;
        return Campaigns.run("Judged by " + judge, () -> new Campaign(judge, FAMILIES, topics), cases);
    }

    @Test
    void theEngineAgreesWithTheOracle() {
        assertThat(small.faults()).isEmpty();
    }

    @Test
    void theBackEndsAgreeOnLargerNetworks() {
        assertThat(large.faults()).isEmpty();
        assertThat(large.tally().share(Tally.ANY, Trial.Outcome.AGREED)).isGreaterThan(0.5);
    }

    @ParameterizedTest
    @EnumSource
    void eachFamilyMeetsBothVerdicts(Topic topic) {
        for (Family family : FAMILIES) {
            assertThat(small.tally().cases(family, topic, true))
                    .as("%s holds", family)
                    .isPositive();
            if (topic != Topic.EXTREMA) {
                assertThat(small.tally().cases(family, topic, false))
                        .as("%s is violated", family)
                        .isPositive();
            }
        }
    }

    @Test
    void eachOptionOfACycleSearchGivesBothVerdicts() {
        Stream.of(
                        Stream.of(Options.Zeno.values()),
                        Stream.of(Options.Idle.values()),
                        Configurations.algorithms(Topic.LTL).stream(),
                        Stream.of(Options.NonZeno.values()),
                        Stream.of(Options.Bounds.GLOBAL, Options.Bounds.LOCAL))
                .flatMap(values -> values)
                .forEach(value -> assertBothVerdicts(true, Configurations.flag(value)));
        commonFlags().forEach(flag -> assertBothVerdicts(true, flag));
    }

    @Test
    void eachOptionOfAStateSearchGivesBothVerdicts() {
        Stream.concat(Configurations.algorithms(Topic.REACHABILITY).stream(), Stream.of(Options.Bounds.values()))
                .forEach(value -> assertBothVerdicts(false, Configurations.flag(value)));
        commonFlags().forEach(flag -> assertBothVerdicts(false, flag));
    }

    @Test
    void smallThresholdsChangeTheSearch() throws Exception {
        Checker checker = new Checker(
                Model.load(Path.of("../examples/fischer.tck")),
                Options.defaults().withThreads(1));
        Callable<Long> visits = () -> checker.check(List.of(Property.ltl("G(P1.req -> F P1.wait)")))
                .get(0)
                .statistics()
                .visited();
        assertThat(Sizing.SMALL.during(visits)).isGreaterThan(Sizing.USUAL.during(visits));
    }

    @Test
    void fewChecksEndWithoutAVerdict() {
        Tally tally = small.tally();
        assertThat(tally.share(Tally.DEFAULT, Trial.Outcome.AGREED)).isGreaterThan(0.97);
        assertThat(tally.share(Tally.ANY, Trial.Outcome.AGREED)).isGreaterThan(0.85);
        // One hard network abandons dozens of checks, which is a hundredth of a short campaign.
        assertThat(tally.share(Tally.ANY, Trial.Outcome.ABANDONED)).isLessThan(0.02);
        assertThat(tally.share(Tally.ANY, Trial.Outcome.REFUSED)).isStrictlyBetween(0.0, 0.1);
    }

    @Test
    void theRareKindsOfCaseOccur() {
        for (Tally.Note note : List.of(
                Tally.Note.SCALED_NETWORKS,
                Tally.Note.FAULTY_NETWORKS,
                Tally.Note.BORDERLINE_CASES,
                Tally.Note.CASES_WITHOUT_INITIAL_STATE,
                Tally.Note.NEEDED_ATOMS_WITHOUT_VALUE,
                Tally.Note.UNNEEDED_ATOMS_WITHOUT_VALUE,
                Tally.Note.VACUOUS_FORMULAS,
                Tally.Note.TIMELOCK_WARNINGS)) {
            assertThat(small.tally().noted(note)).as("%s", note).isPositive();
        }
        assertThat(small.tally().noted(Tally.Note.QUESTIONS_TOO_LARGE)).isLessThan(CASES / 10);
    }

    private static Stream<String> commonFlags() {
        Stream<String> values = Stream.of(
                        Options.Subsumption.values(), Options.Extrapolation.values(), Options.Order.values())
                .flatMap(Stream::of)
                .map(Configurations::flag);
        return Stream.concat(values, Stream.of("--reduce none", "--threads 2", Tally.DEFAULT));
    }

    private static void assertBothVerdicts(boolean seeksCycles, String flag) {
        for (boolean holds : List.of(true, false)) {
            assertThat(small.tally().checks(seeksCycles, flag, holds, Trial.Outcome.AGREED))
                    .as("the checks with %s that end in `%s`", flag, holds ? "holds" : "violated")
                    .isPositive();
        }
    }
}
