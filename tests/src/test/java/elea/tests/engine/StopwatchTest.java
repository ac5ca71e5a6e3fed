package elea.tests.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import elea.api.Checker;
import elea.api.EleaException;
import elea.api.Model;
import elea.api.Options;
import elea.api.Property;
import elea.api.Result;
import elea.api.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the engine makes of paths that the zones have and the stopwatches do not. */
class StopwatchTest {
    /** In {@code b}, always {@code t == x + y}, which no zone can say. The edges to {@code goal} are to be filled in. */
    private static final String SUM = """
            clock x, y, t;
            int[0, 1] n;
            process P() {
                state a { y' == 0 && x <= 2 }, b { x' == 0 && y <= 2 }, c, d, e, goal;
                init a;
                trans a -> b {}, %s;
            }
            system P;
            """;

    private static final String SPURIOUS = "guard x <= 1 && y <= 1 && t >= 3;";

    /** Two sporadic tasks, of which the first pre-empts the second whenever it likes, at most once in 7. */
    private static final String SPORADIC = """
            clock gap, high, age, used;
            bool preempted;
            process High() {
                state idle, busy { high <= 2 };
                init idle;
                trans idle -> busy { guard gap >= 7; assign gap = 0, high = 0, preempted = true; },
                    busy -> idle { assign preempted = false; };
            }
            process Low() {
                state idle, busy { used <= 3 && used' == !preempted };
                init idle;
                trans idle -> busy { guard !preempted; assign age = 0, used = 0; }, busy -> idle { guard used == 3; };
            }
            system High, Low;
            """;

    private static Result check(String model, Property property) {
        return new Checker(Model.parse("m.xta", model), Options.defaults())
                .certifying()
                .check(List.of(property))
                .get(0);
    }

    private static void assertCertified(Result result, Verdict verdict) {
        assertThat(result.verdict()).as("%s", result.reason()).isEqualTo(verdict);
        assertThat(result.certified()).contains(true);
    }

    @Test
    void aStoppedClockStaysOnTheBorderOfAStrictBound() {
        String model =
                "clock x, y; process P() { state A { x' == 0 && y <= 6 }, B; init A; trans A -> B { guard y >= 6; }; } system P;";
        List<Property> properties = List.of(
                Property.query("E[] y <= 3 || x > 0 || y >= 5"),
                Property.query("A<> y > 3 && x <= 0 && y < 5"),
                Property.query("P.A && y == 0 --> y > 3 && x == 0 && y < 5"));
        assertThat(new Checker(Model.parse("m.xta", model), Options.defaults()).check(properties))
                .extracting(Result::verdict)
                .containsExactly(Verdict.VIOLATED, Verdict.HOLDS, Verdict.HOLDS);
    }

    @Test
    void aSpuriousPathIsNoWitness() {
        String model = SUM.formatted("b -> goal { " + SPURIOUS + " }");
        assertThat(check(model, Property.query("E<> P.goal")).verdict()).isEqualTo(Verdict.UNKNOWN);
        assertThat(check(model, Property.ltl("G !P.goal")).verdict()).isEqualTo(Verdict.UNKNOWN);
    }

    @Test
    void aRealPathIsFoundBehindASpuriousOneThatCoversIt() {
        String model = SUM.formatted("b -> e { " + SPURIOUS + " }, b -> c {}, c -> d {}, d -> e {}, e -> goal {}");
        assertCertified(check(model, Property.query("E<> P.goal")), Verdict.HOLDS);
        assertCertified(check(model, Property.ltl("G !P.goal")), Verdict.VIOLATED);
    }

    @Test
    void anExtremumThatIsNotExactGivesBothBounds() {
        Result result = check(SUM.formatted("b -> c {}"), Property.query("sup{P.b && x <= 1 && y <= 1}: t"));
        assertThat(result.verdict()).isEqualTo(Verdict.UNKNOWN);
        assertThat(result.reason().orElseThrow()).contains("it is <=3", "a real run reaches 2");
    }

    @Test
    void aClockThatGrowsOnlyThroughEverShorterSlicesEndsAsUnknown() {
        String model = """
                clock s, t, age;
                process P() {
                    state run { s <= 1 }, wait { s' == 0 && t <= 1 }, done;
                    init run;
                    trans run -> wait { guard t > 0; assign t = 0; }, wait -> run { guard t == 1; assign t = 0; },
                        run -> done { guard s == 1; };
                }
                system P;
                """;
        Result result = check(model, Property.query("sup{!P.done}: age"));
        assertThat(result.verdict()).isEqualTo(Verdict.UNKNOWN);
        assertThat(result.reason().orElseThrow()).contains("a real run passes");
    }

    @Test
    void aStrictExtremumIsExactIfRealRunsApproachIt() {
        assertThat(check(SUM.formatted("b -> c {}"), Property.query("sup{P.b && y < 2}: t"))
                        .value())
                .contains("<4");
    }

    @Test
    void aRunTimeErrorCountsOnlyOnARealPath() {
        Property all = Property.query("A[] true");
        Result result = check(SUM.formatted("b -> goal { " + SPURIOUS + " assign n = n + 2; }"), all);
        assertThat(result.verdict()).isEqualTo(Verdict.UNKNOWN);
        assertThat(result.reason().orElseThrow()).contains("`n` is assigned 2");
        assertThatThrownBy(() -> check(SUM.formatted("b -> goal { guard t >= 3; assign n = n + 2; }"), all))
                .isInstanceOf(EleaException.class)
                .hasMessageContaining("`n` is assigned 2");
    }

    @Test
    void zonesRememberHowLongAJobWasPreempted() {
        assertThat(check(SPORADIC, Property.query("sup{Low.busy}: age")).value())
                .contains("<=5");
        assertCertified(check(SPORADIC, Property.query("A[] Low.busy imply age <= 5")), Verdict.HOLDS);
    }

    @Test
    void aLoopOfHundredsOfStepsGetsItsDelays() throws IOException {
        String model = Files.readString(Path.of("../examples/uppaal/preemption.xta"))
                .replace("{1, 2, 3}", "{2, 3, 4}")
                .replace("{4, 6, 12}", "{7, 11, 13}")
                .replace("H = 12", "H = 1001")
                .replace(
                        "trans",
                        "trans pending -> done { guard used >= 1 && used < C[id]; assign ready[id] = false; },");
        Result result = check(model, Property.ltl("G(Task(2).pending -> F[<=9] Task(2).done)"));
        assertCertified(result, Verdict.VIOLATED);
        assertThat(result.trace().orElseThrow().steps()).hasSizeGreaterThan(600);
    }
}
