package elea.certify;

import elea.certify.evidence.Constraint;
import elea.frontend.network.Condition;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a guard or an invariant of the model asks of the clocks, in the state that an interpreter holds. */
final class Guards {
    private Guards() {}

    /** A guard, and with it a condition; null if the integers make that false. May throw {@link Fault}. */
    static @Nullable Guard and(Guard guard, Condition condition, Interpreter interpreter) {
        return condition.accept(new Conjunction(guard, interpreter)).orElse(null);
    }

    /** Where the error in a condition matters: as far as its conjuncts have a value, their clock constraints hold. */
    static Guard despiteFault(Guard guard, Condition condition, Interpreter interpreter) {
        return condition.accept(new DespiteFault(guard, interpreter));
    }

    private record Conjunction(Guard guard, Interpreter interpreter) implements Condition.Visitor<Optional<Guard>> {
        @Override
        public Optional<Guard> test(Condition.Test test) {
            return interpreter.holds(test.expr()) ? Optional.of(guard) : Optional.empty();
        }

        @Override
        public Optional<Guard> clockComparison(Condition.ClockComparison comparison) {
            Constraint constraint = interpreter.constraint(comparison);
            return constraint.isUnsatisfiable() ? Optional.empty() : Optional.of(guard.and(constraint));
        }

        @Override
        public Optional<Guard> all(Condition.All all) {
            Guard rest = guard;
            for (int i = 0; i < all.parts().size() && rest != null; i++) {
                rest = and(rest, all.parts().get(i), interpreter);
            }
            return Optional.ofNullable(rest);
        }

        @Override
        public Optional<Guard> any(Condition.Any any) {
            Condition timed = null;
            for (Condition part : any.parts()) {
                if (part.accept(new IsTimed())) {
                    timed = part;
                } else if (part.accept(this).isPresent()) {
                    return Optional.of(guard);
                }
            }
            return timed == null ? Optional.empty() : timed.accept(this);
        }

        @Override
        public Optional<Guard> rate(Condition.Rate rate) {
            interpreter.give(rate);
            return Optional.of(guard);
        }

        @Override
        public Optional<Guard> deadlock(Condition.Deadlock deadlock) {
            throw new IllegalArgumentException("`deadlock` is no guard");
        }
    }

    private record DespiteFault(Guard guard, Interpreter interpreter) implements Condition.Visitor<Guard> {
        @Override
        public Guard test(Condition.Test test) {
            return guard;
        }

        @Override
        public Guard clockComparison(Condition.ClockComparison comparison) {
            try {
                return guard.and(interpreter.constraint(comparison));
            } catch (Fault fault) {
                return guard;
            }
        }

        @Override
        public Guard all(Condition.All all) {
            Guard known = guard;
            for (Condition part : all.parts()) {
                known = despiteFault(known, part, interpreter);
            }
            return known;
        }

        @Override
        public Guard any(Condition.Any any) {
            return guard;
        }

        @Override
        public Guard rate(Condition.Rate rate) {
            return guard;
        }

        @Override
        public Guard deadlock(Condition.Deadlock deadlock) {
            throw new IllegalArgumentException("`deadlock` is no guard");
        }
    }

    private static final class IsTimed implements Condition.Visitor<Boolean> {
        @Override
        public Boolean test(Condition.Test test) {
            return false;
        }

        @Override
        public Boolean clockComparison(Condition.ClockComparison comparison) {
            return true;
        }

        @Override
        public Boolean all(Condition.All all) {
            return all.parts().stream().anyMatch(part -> part.accept(this));
        }

        @Override
        public Boolean any(Condition.Any any) {
            return any.parts().stream().anyMatch(part -> part.accept(this));
        }

        @Override
        public Boolean rate(Condition.Rate rate) {
            return true;
        }

        @Override
        public Boolean deadlock(Condition.Deadlock deadlock) {
            throw new IllegalArgumentException("`deadlock` is no guard");
        }
    }
}
