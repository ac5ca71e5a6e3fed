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
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Builds flat conditions, without the parts that constants decide. */
public final class Conditions {
    public static final Condition FALSE = new Condition.Test(Expr.FALSE);

    private static final Condition.Visitor<Condition> NOT = new Negation();
    private static final Condition.Visitor<List<Condition>> PARTS = new Parts();
    private static final Condition.Visitor<Optional<Condition>> FIRST_TIMED = new FirstTimed();
    private static final Condition.Visitor<Expr> VALUE = new TruthValue();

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
        return condition.accept(NOT);
    }

    /** The parts of a conjunction or a disjunction; none for any other condition. */
    public static List<Condition> parts(Condition condition) {
        return condition.accept(PARTS);
    }

    /** The first clock comparison, rate or deadlock test, or null if the integers alone decide the condition. */
    public static @Nullable Condition firstTimed(Condition condition) {
        return condition.accept(FIRST_TIMED).orElse(null);
    }

    /** The truth value. Requires that the integers alone decide it. */
    public static Expr value(Condition condition) {
        assert firstTimed(condition) == null;
        return condition.accept(VALUE);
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

    private static final class Negation implements Condition.Visitor<Condition> {

        @Override
        public Condition test(Condition.Test test) {
            return Conditions.test(Exprs.not(test.expr()));
        }

        @Override
        public Condition clockComparison(Condition.ClockComparison comparison) {
            return comparison.negate();
        }

        @Override
        public Condition all(Condition.All all) {
            return junction(false, each(all.parts(), this));
        }

        @Override
        public Condition any(Condition.Any any) {
            return junction(true, each(any.parts(), this));
        }

        @Override
        public Condition rate(Condition.Rate rate) {
            return rate.negate();
        }

        @Override
        public Condition deadlock(Condition.Deadlock deadlock) {
            return deadlock.negate();
        }
    }

    private static final class Parts implements Condition.Visitor<List<Condition>> {

        @Override
        public List<Condition> test(Condition.Test test) {
            return List.of();
        }

        @Override
        public List<Condition> clockComparison(Condition.ClockComparison comparison) {
            return List.of();
        }

        @Override
        public List<Condition> all(Condition.All all) {
            return all.parts();
        }

        @Override
        public List<Condition> any(Condition.Any any) {
            return any.parts();
        }

        @Override
        public List<Condition> rate(Condition.Rate rate) {
            return List.of();
        }

        @Override
        public List<Condition> deadlock(Condition.Deadlock deadlock) {
            return List.of();
        }
    }

    private static final class FirstTimed implements Condition.Visitor<Optional<Condition>> {

        @Override
        public Optional<Condition> test(Condition.Test test) {
            return Optional.empty();
        }

        @Override
        public Optional<Condition> clockComparison(Condition.ClockComparison comparison) {
            return Optional.of(comparison);
        }

        @Override
        public Optional<Condition> all(Condition.All all) {
            return among(all.parts());
        }

        @Override
        public Optional<Condition> any(Condition.Any any) {
            return among(any.parts());
        }

        @Override
        public Optional<Condition> rate(Condition.Rate rate) {
            return Optional.of(rate);
        }

        @Override
        public Optional<Condition> deadlock(Condition.Deadlock deadlock) {
            return Optional.of(deadlock);
        }

        private Optional<Condition> among(List<Condition> parts) {
            for (Condition part : parts) {
                Optional<Condition> timed = part.accept(this);
                if (timed.isPresent()) {
                    return timed;
                }
            }
            return Optional.empty();
        }
    }

    private static final class TruthValue implements Condition.Visitor<Expr> {

        @Override
        public Expr test(Condition.Test test) {
            return Exprs.truth(test.expr());
        }

        @Override
        public Expr clockComparison(Condition.ClockComparison comparison) {
            throw new IllegalArgumentException("the integers do not decide a clock comparison");
        }

        @Override
        public Expr all(Condition.All all) {
            return Exprs.junction(true, each(all.parts(), this));
        }

        @Override
        public Expr any(Condition.Any any) {
            return Exprs.junction(false, each(any.parts(), this));
        }

        @Override
        public Expr rate(Condition.Rate rate) {
            throw new IllegalArgumentException("the integers do not decide a rate");
        }

        @Override
        public Expr deadlock(Condition.Deadlock deadlock) {
            throw new IllegalArgumentException("the integers do not decide a deadlock");
        }
    }

    private static <R> List<R> each(List<Condition> parts, Condition.Visitor<R> visitor) {
        List<R> results = new ArrayList<>();
        for (Condition part : parts) {
            results.add(part.accept(visitor));
        }
        return results;
    }
}
