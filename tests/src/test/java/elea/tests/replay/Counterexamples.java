package elea.tests.replay;

import elea.api.Options;
import elea.api.Trace;
import elea.frontend.network.Condition;
import elea.tests.logic.Formula;
import elea.tests.logic.LassoWord;
import elea.tests.oracle.Regions;
import elea.tests.semantics.Evaluator;
import elea.tests.semantics.Fraction;
import elea.tests.semantics.Valuation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Checks the counterexamples of formulas. */
public final class Counterexamples {
    private Counterexamples() {}

    /** Throws {@link BadTrace} unless the trace is a run under the options that breaks the formula. */
    public static void check(Regions regions, Trace trace, Formula formula, Options options) {
        Trace.Ending ending = trace.ending();
        BadTrace.unless(
                ending == Trace.Ending.LOOP
                        || ending == Trace.Ending.IDLE
                        || (ending == Trace.Ending.ZENO_LOOP && options.zeno() == Options.Zeno.ALLOW),
                "no run ends in " + ending);
        Replay replay = new Replay(regions.interpreter(), trace);
        // Only a periodic loop fixes the times of all positions. For the others, some choice of times must do.
        if (!formula.isTimed() || (ending == Trace.Ending.LOOP && trace.periodic())) {
            BadTrace.unless(!word(regions, replay).satisfies(formula), "its word satisfies the formula");
        }
        Continuation.check(
                regions, replay, options.idle(), formula.isTimed() ? formula.not() : Formula.TRUE, Condition.TRUE);
    }

    private static LassoWord word(Regions regions, Replay replay) {
        List<Replay.Position> positions = new ArrayList<>(replay.positions());
        if (replay.loop().isEmpty()) {
            positions.add(new Replay.Position(Fraction.of(1), List.of(), replay.last()));
        }
        int loopStart = replay.trace().loopStart() + 1;
        List<Predicate<String>> letters = new ArrayList<>();
        List<Fraction> gaps = new ArrayList<>();
        for (int i = 0; i < positions.size(); i++) {
            Replay.Position position = positions.get(i);
            Evaluator<Valuation> evaluator =
                    new Evaluator<>(regions.interpreter().network(), position.state(), position.moves());
            letters.add(atom -> evaluator.value(regions.atom(atom)) != 0);
            gaps.add(positions.get(i + 1 < positions.size() ? i + 1 : loopStart).delay());
        }
        return new LassoWord(letters, gaps, loopStart);
    }
}
