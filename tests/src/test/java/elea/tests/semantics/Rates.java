package elea.tests.semantics;

import elea.frontend.network.Condition;
import java.util.BitSet;

/** Collects the rates that the invariants of one state give. No clock's value has a say in them. */
final class Rates {
    final BitSet stopped = new BitSet();
    private final BitSet running = new BitSet();
    private final Evaluator<?> evaluator;

    Rates(Evaluator<?> evaluator) {
        this.evaluator = evaluator;
    }

    static boolean occurIn(Condition condition) {
        return condition instanceof Condition.Rate
                || (condition instanceof Condition.All all
                        && all.parts().stream().anyMatch(Rates::occurIn))
                || (condition instanceof Condition.Any any
                        && any.parts().stream().anyMatch(Rates::occurIn));
    }

    /** Returns false if the integers break the invariant. */
    boolean read(Condition invariant) {
        if (invariant instanceof Condition.Test test) {
            return evaluator.value(test.expr()) != 0;
        } else if (invariant instanceof Condition.All all) {
            return all.parts().stream().allMatch(this::read);
        } else if (invariant instanceof Condition.Any any) {
            return any.parts().stream().anyMatch(this::read);
        } else if (invariant instanceof Condition.Rate rate) {
            int clock = evaluator.cell(rate.clock());
            int value = evaluator.value(rate.value());
            (value == 0 ? stopped : running).set(clock);
            if (value < 0 || value > 1 || stopped.intersects(running)) {
                throw new ModelError("a clock has no rate of 0 or 1");
            }
        }
        return true;
    }
}
