package elea.tests.logic;

import elea.tests.semantics.Fraction;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An infinite word, on which formulas are evaluated by their definition.
 *
 * @param letters the atoms that are true at each position
 * @param gaps the time from each position to the next; for time bounds, those of the loop must not all be 0
 * @param loopStart the position that follows the last
 */
public record LassoWord(List<Predicate<String>> letters, List<Fraction> gaps, int loopStart) {
    public boolean satisfies(Formula formula) {
        return truth(formula).get(0);
    }

    private BitSet truth(Formula formula) {
        List<BitSet> operands = formula.operands().stream().map(this::truth).toList();
        IntPredicate f = position -> operands.get(0).get(position);
        IntPredicate g = position -> operands.get(1).get(position);
        IntPredicate always = position -> true;
        Bound bound = formula.bound();
        BitSet truth = new BitSet();
        for (int i = 0; i < letters.size(); i++) {
            truth.set(
                    i,
                    switch (formula.kind()) {
                        case ATOM -> letters.get(i).test(formula.atom());
                        case TRUE -> true;
                        case FALSE -> false;
                        case NOT -> !f.test(i);
                        case AND -> f.test(i) && g.test(i);
                        case OR -> f.test(i) || g.test(i);
                        case XOR -> f.test(i) != g.test(i);
                        case IMPLIES -> !f.test(i) || g.test(i);
                        case IFF -> f.test(i) == g.test(i);
                        case NEXT -> f.test(next(i));
                        case EVENTUALLY -> until(i, always, bound, f);
                        case ALWAYS -> !until(i, always, bound, f.negate());
                        case UNTIL -> until(i, f, bound, g);
                        case RELEASE -> !until(i, f.negate(), bound, g.negate());
                        case WEAK_UNTIL -> until(i, f, null, g) || !until(i, always, null, f.negate());
                        case STRONG_RELEASE -> until(i, g, null, f.and(g));
                    });
        }
        return truth;
    }

    private boolean until(int start, IntPredicate hold, @Nullable Bound bound, IntPredicate goal) {
        Fraction elapsed = Fraction.ZERO;
        int position = start;
        for (int walked = 0; walked < letters.size(); walked++) {
            if (goal.test(position) && (bound == null || bound.admits(elapsed))) {
                return true;
            }
            if (!hold.test(position)) {
                return false;
            }
            if (bound != null) {
                elapsed = elapsed.plus(gaps.get(position));
            }
            position = next(position);
        }
        // The walk has covered the loop, so `hold` lasts for ever, and a goal in the loop returns at ever later times.
        return bound != null
                && !bound.relation().isUpperBound()
                && IntStream.range(loopStart, letters.size()).anyMatch(goal);
    }

    private int next(int position) {
        return position + 1 < letters.size() ? position + 1 : loopStart;
    }
}
