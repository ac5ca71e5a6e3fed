package elea.frontend.lowering;

import elea.frontend.network.Condition;
import elea.frontend.network.Expr;
import elea.frontend.network.Operator;
import elea.frontend.network.Place;
import elea.frontend.network.Relation;
import elea.frontend.source.Limit;
import elea.frontend.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds flat conditions, without the parts that constants decide. */
public final class Conditions {
    public static final Condition FALSE = new Condition.Test(Expr.FALSE);

    private Conditions() {}

    public static Condition test(Expr expr) {
        if (expr instanceof Expr.Constant constant) {
            return constant.value() != 0 ? Condition.TRUE : FALSE;
        }
        return new Condition.Test(expr);
    }

    public static boolean is(Condition condition, boolean value) {
        return value
                ? condition instanceof Condition.All all && all.parts().isEmpty()
                : condition instanceof Condition.Test test && Exprs.is(test.expr(), 0);
    }

    public static Condition all(List<Condition> parts) {
        return junction(true, parts);
    }

    /** The conjunction or disjunction. Parts before a deciding constant stay, since reading them may fault. */
    public static Condition junction(boolean all, List<Condition> parts) {
        List<Condition> flat = new ArrayList<>();
        for (Condition part : parts) {
            if (all && part instanceof Condition.All inner) {
                flat.addAll(inner.parts());
            } else if (!all && part instanceof Condition.Any inner) {
                flat.addAll(inner.parts());
            } else if (!is(part, all)) {
                flat.add(part);
            }
            if (is(part, !all)) {
                break;
            }
        }
        if (flat.size() <= 1) {
            return flat.isEmpty() ? test(Exprs.of(all)) : flat.get(0);
        }
        return all ? new Condition.All(List.copyOf(flat)) : new Condition.Any(List.copyOf(flat));
    }

    /** The negation, with its constants folded. */
    public static Condition not(Condition condition) {
        if (condition instanceof Condition.Test test) {
            return test(Exprs.not(test.expr()));
        }
        if (!(condition instanceof Condition.All || condition instanceof Condition.Any)) {
            return condition.negate();
        }
        List<Condition> negated = new ArrayList<>();
        for (Condition part : parts(condition)) {
            negated.add(not(part));
        }
        return junction(condition instanceof Condition.Any, negated);
    }

    /** The parts of a conjunction or a disjunction; none for any other condition. */
    public static List<Condition> parts(Condition condition) {
        if (condition instanceof Condition.All all) {
            return all.parts();
        }
        return condition instanceof Condition.Any any ? any.parts() : List.of();
    }

    /** The first clock comparison or deadlock test, or null if the integers alone decide the condition. */
    public static @Nullable Condition firstTimed(Condition condition) {
        if (condition instanceof Condition.ClockComparison || condition instanceof Condition.Deadlock) {
            return condition;
        }
        for (Condition part : parts(condition)) {
            Condition timed = firstTimed(part);
            if (timed != null) {
                return timed;
            }
        }
        return null;
    }

    /** The truth value. Requires that the integers alone decide it. */
    public static Expr value(Condition condition) {
        if (condition instanceof Condition.Test test) {
            return Exprs.truth(test.expr());
        }
        List<Expr> values = new ArrayList<>();
        for (Condition part : parts(condition)) {
            values.add(value(part));
        }
        return Exprs.junction(condition instanceof Condition.All, values);
    }

    /**
     * {@code clock - minus ~ bound}, for a comparison operator.
     *
     * @param mirrored whether the bound was written on the left
     */
    public static Condition compare(
            Place clock, @Nullable Place minus, Operator operator, boolean mirrored, Expr bound, Span span) {
        checkClockConstant(bound, span);
        List<Relation> relations =
                switch (operator) {
                    case LESS -> List.of(mirrored ? Relation.GREATER : Relation.LESS);
                    case AT_MOST -> List.of(mirrored ? Relation.AT_LEAST : Relation.AT_MOST);
                    case AT_LEAST -> List.of(mirrored ? Relation.AT_MOST : Relation.AT_LEAST);
                    case GREATER -> List.of(mirrored ? Relation.LESS : Relation.GREATER);
                    case EQUAL -> List.of(Relation.AT_MOST, Relation.AT_LEAST);
                    case NOT_EQUAL -> List.of(Relation.LESS, Relation.GREATER);
                    default -> throw new IllegalArgumentException(operator + " is no comparison");
                };
        List<Condition> parts = new ArrayList<>();
        for (Relation relation : relations) {
            parts.add(new Condition.ClockComparison(clock, minus, relation, bound, span));
        }
        return junction(operator != Operator.NOT_EQUAL, parts);
    }

    static void checkClockConstant(Expr value, Span span) {
        if (value instanceof Expr.Constant constant) {
            Limit.CLOCK_CONSTANT.check(Math.abs((long) constant.value()), span);
        }
    }
}
