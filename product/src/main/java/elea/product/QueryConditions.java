package elea.product;

import elea.frontend.network.Condition;
import java.util.List;

/** Questions about the state formula of a query, and changes to it, that need no state. */
public final class QueryConditions {
    private QueryConditions() {}

    /** Whether a condition asks for the absence of a step, which L and U bounds do not preserve. */
    public static boolean mentionsDeadlock(Condition condition) {
        return condition.accept(new Mentions(false, true));
    }

    public static boolean comparesClocks(Condition condition) {
        return condition.accept(new Mentions(true, false));
    }

    /** The condition as it reads in a state from which a step is possible. */
    static Condition withoutDeadlock(Condition condition) {
        return condition.accept(new WithoutDeadlock());
    }

    private record Mentions(boolean clocks, boolean deadlocks) implements Condition.Visitor<Boolean> {
        @Override
        public Boolean test(Condition.Test test) {
            return false;
        }

        @Override
        public Boolean clockComparison(Condition.ClockComparison comparison) {
            return clocks;
        }

        @Override
        public Boolean all(Condition.All all) {
            return inAny(all.parts());
        }

        @Override
        public Boolean any(Condition.Any any) {
            return inAny(any.parts());
        }

        @Override
        public Boolean rate(Condition.Rate rate) {
            throw new IllegalArgumentException("a rate stands only in an invariant");
        }

        @Override
        public Boolean deadlock(Condition.Deadlock deadlock) {
            return deadlocks;
        }

        private boolean inAny(List<Condition> parts) {
            for (Condition part : parts) {
                if (part.accept(this)) {
                    return true;
                }
            }
            return false;
        }
    }

    private static final class WithoutDeadlock implements Condition.Visitor<Condition> {
        @Override
        public Condition test(Condition.Test test) {
            return test;
        }

        @Override
        public Condition clockComparison(Condition.ClockComparison comparison) {
            return comparison;
        }

        @Override
        public Condition all(Condition.All all) {
            return new Condition.All(each(all.parts()));
        }

        @Override
        public Condition any(Condition.Any any) {
            return new Condition.Any(each(any.parts()));
        }

        @Override
        public Condition rate(Condition.Rate rate) {
            throw new IllegalArgumentException("a rate stands only in an invariant");
        }

        @Override
        public Condition deadlock(Condition.Deadlock deadlock) {
            return deadlock.negated() ? Condition.TRUE : Condition.TRUE.negate();
        }

        private List<Condition> each(List<Condition> parts) {
            return parts.stream().map(part -> part.accept(this)).toList();
        }
    }
}
