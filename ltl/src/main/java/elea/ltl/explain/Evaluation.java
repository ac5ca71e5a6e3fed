package elea.ltl.explain;

import elea.ltl.formula.Formula;
import elea.ltl.formula.TimeBound;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** Evaluates formulas at every position of a lasso, in linear time for each subformula. */
public final class Evaluation {
    private static final double NEVER = Double.NaN;

    private final TimedLasso lasso;
    private final IdentityHashMap<Formula, Truth[]> known = new IdentityHashMap<>();

    public Evaluation(TimedLasso lasso) {
        this.lasso = lasso;
    }

    public TimedLasso lasso() {
        return lasso;
    }

    public Truth at(Formula formula, int position) {
        return values(formula)[position];
    }

    private Truth[] values(Formula formula) {
        Truth[] values = known.get(formula);
        if (values == null) {
            values = formula.accept(new Formula.Visitor<Truth[]>() {
                @Override
                public Truth[] atom(Formula.Atom atom) {
                    return each(i -> lasso.atom(atom.proposition(), i));
                }

                @Override
                public Truth[] apply(Formula.Apply apply) {
                    return values(apply);
                }
            });
            known.put(formula, values);
        }
        return values;
    }

    private Truth[] values(Formula.Apply apply) {
        List<Truth[]> operands = apply.operands().stream().map(this::values).toList();
        Truth[] all = each(i -> Truth.TRUE);
        Truth[] f = operands.isEmpty() ? all : operands.get(0);
        Truth[] g = operands.isEmpty() ? all : operands.get(operands.size() - 1);
        TimeBound bound = apply.bound();
        return switch (apply.connective()) {
            case NOT -> not(f);
            case AND -> fold(operands, Truth.TRUE, Truth::and);
            case OR -> fold(operands, Truth.FALSE, Truth::or);
            case XOR -> fold(operands, Truth.FALSE, Truth::xor);
            case IMPLIES -> each(i -> f[i].not().or(g[i]));
            case IFF -> each(i -> f[i].xor(g[i]).not());
            case NEXT -> each(i -> f[lasso.next(i)]);
            case FINALLY -> until(all, g, bound);
            case GLOBALLY -> not(until(all, not(g), bound));
            case UNTIL -> until(f, g, bound);
            case RELEASE -> not(until(not(f), not(g), bound));
            case WEAK_UNTIL -> not(until(not(g), each(i -> f[i].or(g[i]).not()), null));
            case STRONG_RELEASE -> until(g, each(i -> f[i].and(g[i])), null);
        };
    }

    private Truth[] each(IntFunction<Truth> value) {
        Truth[] values = new Truth[lasso.length()];
        Arrays.setAll(values, value);
        return values;
    }

    private Truth[] not(Truth[] operand) {
        return each(i -> operand[i].not());
    }

    private Truth[] fold(List<Truth[]> operands, Truth neutral, BinaryOperator<Truth> operator) {
        return each(i -> {
            Truth value = neutral;
            for (Truth[] operand : operands) {
                value = operator.apply(value, operand[i]);
            }
            return value;
        });
    }

    private Truth[] until(Truth[] hold, Truth[] goal, @Nullable TimeBound bound) {
        double[] surely = waits(hold, goal, bound, Truth.TRUE);
        double[] possibly = waits(hold, goal, bound, Truth.UNKNOWN);
        return each(
                i -> meets(surely[i], bound) ? Truth.TRUE : meets(possibly[i], bound) ? Truth.UNKNOWN : Truth.FALSE);
    }

    /** Whether a time satisfies a bound. Without a bound, any time does but NaN. */
    boolean meets(double time, @Nullable TimeBound bound) {
        if (bound == null) {
            return !Double.isNaN(time);
        }
        double limit = bound.constant() * lasso.unit();
        return switch (bound.relation()) {
            case LESS -> time < limit;
            case AT_MOST -> time <= limit;
            case AT_LEAST -> time >= limit;
            case GREATER -> time > limit;
        };
    }

    /**
     * For each position, the time to the goal that suits the bound best: the first under an upper bound, and the last
     * under a lower one. Going twice through the loop finds it, unless there is no last.
     *
     * @param enough TRUE to take all that is open against the formula, and UNKNOWN to take it in its favour
     */
    private double[] waits(Truth[] hold, Truth[] goal, @Nullable TimeBound bound, Truth enough) {
        boolean first = bound == null || bound.relation().isUpperBound();
        double open = first == (enough == Truth.TRUE) ? Double.POSITIVE_INFINITY : 0;
        double[] waits = new double[lasso.length()];
        Arrays.fill(waits, NEVER);
        boolean holdsThroughout = true;
        boolean recurs = false;
        for (int i = lasso.loopStart(); i < lasso.length(); i++) {
            holdsThroughout &= hold[i].compareTo(enough) >= 0;
            recurs |= goal[i].compareTo(enough) >= 0;
        }
        if (!first && holdsThroughout && recurs) {
            waits[lasso.loopStart()] = Double.POSITIVE_INFINITY;
        }
        for (int end : new int[] {lasso.loopStart(), 0}) {
            for (int i = lasso.length() - 1; i >= end; i--) {
                double delay = Double.isNaN(lasso.delay(i)) ? open : lasso.delay(i);
                double later = hold[i].compareTo(enough) >= 0 ? delay + waits[lasso.next(i)] : NEVER;
                waits[i] = goal[i].compareTo(enough) >= 0 && (first || Double.isNaN(later)) ? 0 : later;
            }
        }
        return waits;
    }
}
