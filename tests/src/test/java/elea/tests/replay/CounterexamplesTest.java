package elea.tests.replay;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import elea.api.Options;
import elea.api.Rational;
import elea.api.Trace;
import elea.frontend.Models;
import elea.frontend.network.Relation;
import elea.frontend.source.Source;
import elea.tests.logic.Bound;
import elea.tests.logic.Formula;
import elea.tests.oracle.Regions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The replay accepts a right trace, and notices each way of getting one wrong. */
class CounterexamplesTest {
    private static final String MODEL = """
            system:s
            event:t
            clock:1:x
            clock:1:y
            process:A
            location:A:l{initial: : invariant:x<=2}
            edge:A:l:l:t{provided:x>=1 : do:x=0}
            edge:A:l:l:t{provided:y<=9 : do:x=0}
            """;
    private static final int ENDLESS = 0;
    private static final int EXHAUSTIBLE = 1;
    private static final Formula STEPS = Formula.atom("A@t").eventually().always();
    private static final Options ZENO = Options.defaults().withZeno(Options.Zeno.ALLOW);

    @Test
    void acceptsARunThatBreaksTheFormula() {
        assertThatCode(() -> check(loop(ENDLESS, 1, 1, Trace.Ending.LOOP, true), STEPS.not(), Options.defaults()))
                .doesNotThrowAnyException();
        assertThatCode(() -> check(loop(EXHAUSTIBLE, 0, 0, Trace.Ending.ZENO_LOOP, true), STEPS.not(), ZENO))
                .doesNotThrowAnyException();
    }

    @Test
    void refusesARunThatSatisfiesTheFormula() {
        assertRefused(loop(ENDLESS, 1, 1, Trace.Ending.LOOP, true), STEPS, "satisfies the formula");
        Formula soon = Formula.atom("A@t").eventually().within(new Bound(Relation.AT_MOST, 1));
        assertRefused(loop(ENDLESS, 1, 1, Trace.Ending.LOOP, true), soon, "satisfies the formula");
        assertRefused(loop(ENDLESS, 1, 1, Trace.Ending.LOOP, false), soon, "cannot go on");
    }

    @Test
    void refusesAnImpossibleStep() {
        assertRefused(loop(ENDLESS, 0, 0, Trace.Ending.LOOP, false), Formula.FALSE, "is no step");
        assertRefused(loop(ENDLESS, 3, 3, Trace.Ending.LOOP, false), Formula.FALSE, "breaks an invariant");
        assertRefused(loop(ENDLESS, 1, 2, Trace.Ending.LOOP, false), Formula.FALSE, "it enters");
    }

    @Test
    void refusesALoopThatRunsOut() {
        assertRefused(loop(EXHAUSTIBLE, 1, 1, Trace.Ending.LOOP, true), Formula.FALSE, "a later turn");
    }

    @Test
    void refusesAWrongEnding() {
        assertRefused(loop(EXHAUSTIBLE, 0, 0, Trace.Ending.ZENO_LOOP, true), Formula.FALSE, "no run ends in");
        assertRefused(loop(EXHAUSTIBLE, 0, 0, Trace.Ending.LOOP, true), Formula.FALSE, "do not fit its ending");
        assertRefused(
                new Trace(state(0), List.of(), 0, Trace.Ending.IDLE, whole(0), false, List.of()),
                Formula.FALSE,
                "may not idle");
        assertThatThrownBy(() -> check(loop(ENDLESS, 1, 1, Trace.Ending.ZENO_LOOP, false), Formula.FALSE, ZENO))
                .hasMessageContaining("cannot go on");
    }

    private static void assertRefused(Trace trace, Formula formula, String fault) {
        assertThatThrownBy(() -> check(trace, formula, Options.defaults()))
                .isInstanceOf(BadTrace.class)
                .hasMessageContaining(fault);
    }

    private static void check(Trace trace, Formula formula, Options options) {
        Regions regions = new Regions(Models.parse(new Source("case.tck", MODEL), Map.of()), 1, 10_000);
        Counterexamples.check(regions, trace, formula, options);
    }

    /** A loop of one step, which claims to end with this value of y. */
    private static Trace loop(int edge, int delay, int y, Trace.Ending ending, boolean periodic) {
        Trace.Move move = new Trace.Move("A", "l", "l", "t", edge);
        Trace.Step step = new Trace.Step(whole(delay), whole(delay), List.of(move), List.of("x"), state(y));
        return new Trace(state(0), List.of(step), 0, ending, whole(0), periodic, List.of());
    }

    private static Trace.State state(int y) {
        return new Trace.State(Map.of("A", "l"), Map.of(), Map.of("x", whole(0), "y", whole(y)));
    }

    private static Rational whole(int value) {
        return new Rational(value, 1);
    }
}
