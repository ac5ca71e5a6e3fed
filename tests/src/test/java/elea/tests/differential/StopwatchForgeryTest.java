package elea.tests.differential;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import elea.api.Checker;
import elea.api.Model;
import elea.api.Options;
import elea.api.Property;
import elea.certify.Certifier;
import elea.certify.Rejection;
import elea.certify.evidence.Case;
import elea.certify.evidence.Certificate;
import elea.certify.evidence.Constraint;
import elea.certify.evidence.EvidenceReader;
import elea.certify.evidence.Witness;
import elea.frontend.Models;
import elea.frontend.network.Relation;
import elea.frontend.source.Source;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** For each rule of the checker that depends on whether a clock runs, false evidence that only that rule stops. */
class StopwatchForgeryTest {
    private static final long AT_MOST_0 = 1;
    private static final long AT_MOST_1 = 3;

    @TempDir
    Path folder;

    /** The evidence is true where {@code x} has the first rate, and its verdict is false under the other. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            a delay of a trace      | 1 | a { RATE }, b           | a -> b { guard x >= 1; }               | E<> P.b                     | NEVER    | step
            the first delay         | 1 | a { RATE }              | a -> a {}                              | E<> y >= 1 && x <= 0        | NEVER    | initial
            the delay after a step  | 1 | a, b { RATE }           | a -> b {}                              | E<> y >= 1 && x <= 0        | NEVER    | closure
            a blocked clock         | 1 | a { x <= 3 && RATE }    | a -> a {}                              | false                       | NEVER    | rank
            idling below a bound    | 1 | a { x <= 3 && RATE }, b | b -> b {}                              | false                       | ANYWHERE | closure
            idling past a bound     | 0 | a { x <= 3 && RATE }, b | b -> b {}                              | false                       | ANYWHERE | step
            stuck below a guard     | 1 | a { RATE }, b           | a -> b { guard x >= 1; }               | F P.b                       | STUCK    | closure
            stuck past a guard      | 1 | a { RATE }, b           | a -> b { guard x <= 1; }               | F P.b                       | STUCK    | step
            a hidden deadlock       | 1 | a { RATE }              | a -> a { guard x >= 1; }               | A[] !deadlock               | NEVER    | goal
            an invented deadlock    | 0 | a { RATE }              | a -> a { guard x >= 1; }               | E<> deadlock                | NEVER    | goal
            deadlock and a diagonal | 1 | a { RATE }              | a -> a { guard y - x <= 0 && y >= 1; } | E<> !deadlock               | NEVER    | goal
            a diagonal that drifts  | 1 | a { RATE }, b           | a -> b { guard y - x >= 1; }           | E<> P.b                     | NEVER    | bounds
            a loop that runs out    | 0 | a { x <= 9 && y <= 1 && RATE && z' == 0 } | a -> a { guard y == 1; assign y = 0; } | false | NEVER    | repetition
            """)
    void evidenceForTheOtherRateBreaksItsRule(
            String what, int rate, String states, String edges, String property, Options.Idle idle, String rule)
            throws IOException {
        Case evidence = prove(model(states.replace("RATE", "x' == " + rate), edges), property, idle);
        assertRejected(evidence, model(states.replace("RATE", "x' == " + (1 - rate)), edges), rule);
    }

    @ParameterizedTest
    @CsvSource(
            quoteCharacter = '"',
            value = {"x' == n + 1", "x' == n && x' == 0"})
    void aFaultyRateIsAnError(String rates) throws IOException {
        String edges = "a -> b { assign n = 1; }";
        Case evidence = prove(model("a, b", edges), "A[] true", Options.Idle.NEVER);
        assertRejected(evidence, model("a, b { " + rates + " }", edges), "error");
    }

    /** The first turn lives on the value that the clock brings along, and zones would let it grow again. */
    @Test
    void aLoopCannotWaitForAStoppedClock() throws IOException {
        String edges = "a -> b { guard x == 1; }, b -> b { guard x >= 1; assign x = 0; }";
        Case real = prove(model("a, b", edges), "false", Options.Idle.NEVER);
        Witness trace = Objects.requireNonNull(real.trace());
        int state = trace.steps().get(trace.loopStart()).state();
        List<Witness.Step> steps = List.of(
                new Witness.Step(1, List.of(new Witness.Move(0, 0)), state, List.of(), List.of()),
                new Witness.Step(
                        1,
                        List.of(new Witness.Move(0, 1)),
                        state,
                        List.of(),
                        List.of(Constraint.of(1, 0, Relation.AT_LEAST, 1))));
        Witness once = new Witness(
                Witness.Ending.LOOP, 0, trace.automaton(), 1, List.of(0), trace.state(), steps, 1, 0, true, List.of());
        Case forged = new Case(real.claim(), real.outcome(), once, List.of());
        assertThat(checker(model("a, b", edges)).certifies(forged)).isTrue();
        assertRejected(forged, model("a, b { x' == 0 }", edges), "repetition");
    }

    /** A small {@code y} simulates a large one before the step, but would end the wait after it too soon. */
    @Test
    void anInvariantOnAStopwatchBindsNoSimulatingValuation() throws IOException {
        Case real = prove(model("a, b", "b -> b {}"), "E<> P.b && x >= 4", Options.Idle.NEVER);
        List<long[]> zones = List.of(new long[] {AT_MOST_0, AT_MOST_0, AT_MOST_1, AT_MOST_0}, new long[] {
            AT_MOST_0, AT_MOST_0, AT_MOST_0, AT_MOST_1, AT_MOST_0, AT_MOST_1, AT_MOST_1, AT_MOST_1, AT_MOST_0
        });
        Certificate certificate = new Certificate(
                0,
                0,
                zones,
                List.of(
                        state(0, new int[] {0, 2}, new int[] {0, 0}, new int[] {0, -1}),
                        state(1, new int[] {0, 1, 2}, new int[] {0, 4, -1}, new int[] {0, -1, -1})));
        assertRejected(
                new Case(real.claim(), real.outcome(), null, List.of(certificate)),
                model("a, b { x - y <= 0 && y' == 0 }", "a -> b { assign x = 0; }"),
                "closure");
    }

    /** Its one node has the zone with the number of its location. */
    private static Certificate.DiscreteState state(int location, int[] clocks, int[] lower, int[] upper) {
        Certificate.Bounds bounds = new Certificate.Bounds(false, clocks, lower, upper, List.of());
        return new Certificate.DiscreteState(
                new int[] {location, 0, 0},
                List.of(new Certificate.Group(bounds, List.of(new Certificate.Node(location, null)), List.of())));
    }

    private static String model(String states, String edges) {
        return "clock x, y, z; %s process P() { state %s; init a; trans %s; } system P;"
                .formatted(edges.contains("n = ") ? "int n;" : "", states, edges);
    }

    private Case prove(String model, String property, Options.Idle idle) throws IOException {
        Path file = folder.resolve("evidence");
        boolean isQuery = property.startsWith("E<>") || property.startsWith("A[]");
        new Checker(Model.parse("model.xta", model), Options.defaults().withIdle(idle))
                .savingEvidence(file)
                .check(List.of(isQuery ? Property.query(property) : Property.ltl(property)));
        try (EvidenceReader reader = new EvidenceReader(file)) {
            Case evidence = Objects.requireNonNull(reader.next());
            assertThat(checker(model).certifies(evidence)).isTrue();
            return evidence;
        }
    }

    private static Certifier checker(String model) {
        return new Certifier(Models.parse(new Source("model.xta", model), Map.of()), 1, () -> {});
    }

    private static void assertRejected(Case evidence, String model, String rule) {
        assertThatThrownBy(() -> checker(model).certifies(evidence))
                .isInstanceOf(Rejection.class)
                .hasMessageStartingWith("rule `" + rule + "` fails");
    }
}
