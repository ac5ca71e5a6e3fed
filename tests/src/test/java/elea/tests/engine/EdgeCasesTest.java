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
import elea.api.Warning;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Atoms that have no value where nothing needs them, models that cannot start, and models without clocks. */
class EdgeCasesTest {
    /** The index leaves the array at time 2, and at time 3 it returns. */
    private static final Model CELLS = Model.parse("cells.tck", """
            system:cells
            event:e
            int:1:0:2:0:i
            int:2:0:1:0:a
            clock:1:x
            process:P
            location:P:l{initial: : invariant: x<=1}
            location:P:end{}
            edge:P:l:l:e{provided: x==1 && i<2 : do: x=0; i=i+1}
            edge:P:l:end:e{provided: x==1 && i==2 : do: i=0}
            """);

    /** Time may pass for ever in each state, and a step is possible in each. */
    private static final Model RING = Model.parse("ring.tck", """
            system:ring
            event:e
            int:1:0:2:0:i
            int:2:0:1:0:a
            process:P
            location:P:l{initial:}
            edge:P:l:l:e{do: i=(i+1)%3}
            """);

    private static Result check(Model model, Options options, Property property) {
        return new Checker(model, options).certifying().check(List.of(property)).get(0);
    }

    private static void assertHolds(Model model, Options options, String formula) {
        Result result = check(model, options, Property.ltl(formula));
        assertThat(result.verdict()).isEqualTo(Verdict.HOLDS);
        assertThat(result.certified()).contains(true);
    }

    @Test
    void anAtomWithoutAValueIsAnErrorWhileIdlingUnderADiagonalInvariant() {
        Model model = Model.parse(
                "m.xta",
                "clock x, z; int n; process P() { state A { x - z <= 5 }, B; init A; trans B -> B { assign n = 1; }; } system P;");
        assertThatThrownBy(() -> check(model, Options.defaults(), Property.ltl("X X (1 / n == 1)")))
                .isInstanceOf(EleaException.class)
                .hasMessageContaining("division by zero");
    }

    @Test
    void idlingAsksOnlyForTheAtomsOfStatesThatTheAutomatonReaches() {
        assertHolds(RING, Options.defaults(), "G(i == 0 -> X a[i] == 0)");
    }

    @Test
    void aStateThatIsNotStuckIsNotReadTwice() {
        assertHolds(RING, Options.defaults().withIdle(Options.Idle.STUCK), "G(i == 2 -> X a[i] == 0)");
    }

    @Test
    void anAtomIsNotReadBeyondItsTimeBound() {
        assertHolds(CELLS, Options.defaults(), "G[<2] a[i] == 0");
    }

    @Test
    void anAtomIsNotNeededWhereALaterOneSettlesTheLabel() {
        assertHolds(RING, Options.defaults(), "G((i < 2 & a[i % 2] == 1) -> F a[i] == 1)");
        assertHolds(RING, Options.defaults(), "G(i == 2 -> (a[i] == 1 W a[i % 2] == 0))");
    }

    @Test
    void manyAtomsWithoutAValueAreNotTriedInEveryCombination() {
        Model model = Model.parse("many.xta", """
                int a[40];
                int[0, 40] i;
                process P() { state l, k; init l; trans l -> k { assign i = 40, a[0] = 0; }; }
                system P;
                """);
        assertHolds(model, Options.defaults(), "G forall (k : int[0,33]) (X a[i+k] == 0 | X i + k >= 40)");
    }

    /** The subtraction keeps the analysis of the clocks from converging. */
    @ParameterizedTest
    @CsvSource({"x <= 1, <=10", "true, unbounded"})
    void aSupremumIsUnboundedOnlyIfARunCanBeDrawnOut(String invariant, String value) {
        Model model = Model.parse("drain.xta", """
                clock x, y;
                int[0, 20] n;
                process P() {
                    state l { %s }; init l;
                    trans l -> l { guard x == 1 && n < 9; assign x = 0, n++; },
                        l -> l { guard y >= 1 && n == 5; assign y = y - 1, n++; };
                }
                system P;
                """.formatted(invariant));
        assertThat(check(model, Options.defaults(), Property.query("sup: y")).value())
                .contains(value);
    }

    @Test
    void anAtomThatIsNeededStillFaults() {
        assertThatThrownBy(() -> check(RING, Options.defaults(), Property.ltl("G(i == 2 -> X a[i] == 0)")))
                .isInstanceOf(EleaException.class)
                .hasMessageContaining("index 2 is outside the array `a`");
        assertThatThrownBy(() -> check(CELLS, Options.defaults(), Property.ltl("G[<=2] a[i] == 0")))
                .isInstanceOf(EleaException.class)
                .hasMessageContaining("index 2 is outside the array `a`");
    }

    @ParameterizedTest
    @ValueSource(strings = {"A[] false", "E<> true", "A<> false", "E[] true", "true --> false", "sup: i", "inf: x"})
    void everyQueryWarnsIfAndOnlyIfThereIsNoInitialState(String query) {
        for (String invariant : List.of("x>=1", "i==1", "x>=0")) {
            Model model = Model.parse("start.tck", """
                    system:start
                    int:1:0:1:0:i
                    clock:1:x
                    process:P
                    location:P:l{initial: : invariant: %s}
                    """.formatted(invariant));
            Result result = new Checker(model, Options.defaults())
                    .check(List.of(Property.query(query)))
                    .get(0);
            assertThat(result.warnings().stream().map(Warning::code))
                    .as(invariant)
                    .isEqualTo(invariant.equals("x>=0") ? List.of() : List.of("vacuous"));
        }
    }

    @Test
    void aFormulaThatReadsOutsideTheStateIsUnsupportedAndTheOthersRun() {
        Model model = Model.parse("meta.xta", """
                meta int seen[2];
                int zero[2];
                process P() { state a, b; init a; trans a -> b { assign seen[1] = 1; }; }
                system P;
                """);
        List<Property> formulas = List.of(Property.ltl("G(seen == zero)"), Property.ltl("G P.a"));
        assertThat(new Checker(model, Options.defaults()).certifying().check(formulas))
                .extracting(Result::verdict)
                .containsExactly(Verdict.UNSUPPORTED, Verdict.VIOLATED);
    }

    @Test
    void aStateWithoutClocksTakesFewBytes() {
        Model counters = Model.parse("counters.tck", """
                system:counters
                event:e
                int:2:0:499:0:n
                process:P
                location:P:l{initial:}
                edge:P:l:l:e{do: n[0]=(n[0]+1)%500}
                edge:P:l:l:e{do: n[1]=(n[1]+1)%500}
                """);
        Result result = new Checker(counters, Options.defaults().withThreads(1))
                .check(List.of(Property.query("A[] n[0] + n[1] >= 0")))
                .get(0);
        assertThat(result.statistics().stored()).isEqualTo(250_000);
        assertThat(result.statistics().bytes()).isLessThan(32 * 250_000);
    }
}
