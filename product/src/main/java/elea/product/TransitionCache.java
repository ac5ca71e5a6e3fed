package elea.product;

import elea.product.step.Action;
import elea.product.step.Actions;
import elea.product.step.Scope;
import elea.storage.Arena;
import elea.storage.Budget;
import elea.storage.Ints;
import elea.storage.Longs;
import elea.storage.Pair;
import elea.storage.Words;
import elea.storage.Worker;

/**
 * The transitions of each discrete state, for products in which many zones share one. The steps of a state are listed
 * once, and the updates of each step run once: when a zone first admits it. All threads share it. Two of them may do
 * the same work at once, and then write the same.
 *
 * <p>It keeps nothing of a wide state, whose steps are too many to list without a zone.
 */
final class TransitionCache {
    // In place of a target.
    private static final int NO_OUTCOME = -2;
    private static final int SEVERAL_OUTCOMES = -3;

    /** In place of a block. */
    private static final int WIDE = -1;

    /** For each state, its block or 0. */
    private final Ints blocks;

    /** Each block is a count and then as many transitions. */
    private final Arena arena;

    TransitionCache(Budget budget) {
        blocks = Ints.shared(budget);
        arena = new Arena(budget);
    }

    /** Returns false, with nothing reported, for a wide state. */
    boolean forEach(int state, Composition composition, Actions actions, Worker worker, TimedAutomaton.Sink sink) {
        int block = blocks.acquire(state);
        if (block == 0) {
            block = composition.isWide(state) ? WIDE : arena.store(composition.list(state, Scope.EVERYWHERE), worker);
            blocks.publish(state, block);
        }
        if (block == WIDE) {
            return false;
        }
        long[] page = arena.page(block);
        int start = Arena.offset(block) + 1;
        for (int at = start, end = start + (int) page[start - 1]; at < end; at++) {
            long entry = Words.acquire(page, at);
            if (Pair.second(entry) == Composition.UNFIRED) {
                Action step = actions.get(Pair.first(entry));
                if (!sink.admits(step.guard())) {
                    continue;
                }
                entry = entry(composition.fire(state, step), worker);
                Words.publish(page, at, entry);
            }
            boolean several = Pair.second(entry) == SEVERAL_OUTCOMES;
            long[] outcomes = several ? arena.page(Pair.first(entry)) : page;
            int first = several ? Arena.offset(Pair.first(entry)) + 1 : 0;
            long count = several ? outcomes[first - 1] : Pair.second(entry) == NO_OUTCOME ? 0 : 1;
            // One call serves both cases, since the compiler copies all that follows it into each.
            for (int i = 0; i < count; i++) {
                long outcome = several ? outcomes[first + i] : entry;
                sink.transition(actions.get(Pair.first(outcome)), Pair.second(outcome));
            }
        }
        return true;
    }

    private long entry(Longs outcomes, Worker worker) {
        return switch (outcomes.size()) {
            case 0 -> Pair.of(0, NO_OUTCOME);
            case 1 -> outcomes.get(0);
            default -> Pair.of(arena.store(outcomes, worker), SEVERAL_OUTCOMES);
        };
    }
}
