package elea.certify;

import elea.certify.evidence.Witness;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A step from one discrete state.
 *
 * @param moves none for a step of idling, or for the start of a run
 * @param guard exactly where it is possible, so with the invariants before and after it
 * @param marks a bit for each acceptance set that it belongs to
 * @param fault if set, to take it is a run-time error, and it has no meaningful target
 */
record Step(
        List<Witness.Move> moves,
        Guard guard,
        Update update,
        State target,
        long marks,
        @Nullable String fault) {
    static Step failing(List<Witness.Move> moves, Guard guard, State source, Fault fault) {
        return new Step(moves, guard, Update.NONE, source, 0, fault.getMessage());
    }

    Step under(Guard other) {
        return new Step(moves, other, update, target, marks, fault);
    }
}
