package elea.certify;

import elea.certify.evidence.Constraint;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * A conjunction of clock constraints. It is handled by syntax alone, so that it never holds a constraint that is not
 * the model's own, or the negation of one, or one pulled back through an update.
 */
record Guard(List<Constraint> constraints) {
    static final Guard TRUE = new Guard(List.of());

    /** A list of so few alternatives is not worth the test of which are wanted. */
    static final int FEW = 4;

    /** A sufficient test. */
    boolean implies(Constraint wanted) {
        for (Constraint constraint : constraints) {
            if (constraint.implies(wanted)) {
                return true;
            }
        }
        return wanted.isValid();
    }

    /** A sufficient test. */
    boolean isFalse() {
        return implies(Constraint.FALSE);
    }

    /** It keeps even a constraint that another implies, since a search may have cut a step in two there. */
    Guard and(Constraint constraint) {
        if (constraint.isValid() || constraints.contains(constraint)) {
            return this;
        }
        List<Constraint> all = new ArrayList<>(constraints.size() + 1);
        all.addAll(constraints);
        all.add(constraint);
        if (implies(constraint.negate())) {
            all.add(Constraint.FALSE);
        }
        return new Guard(all);
    }

    /** The same valuations, without the constraints that another one implies. */
    Guard reduced() {
        return new Guard(constraints.stream()
                .filter(own -> constraints.stream().noneMatch(other -> !other.equals(own) && other.implies(own)))
                .toList());
    }

    /** This guard, and that another one holds after an update. */
    Guard andAfter(Update update, Guard after) {
        Guard both = this;
        for (Constraint constraint : after.constraints) {
            both = both.and(update.before(constraint));
        }
        return both;
    }

    /** The least constant that bounds a clock from above; {@link Long#MAX_VALUE} if there is none. */
    long ceiling(int clock) {
        long least = Long.MAX_VALUE;
        for (Constraint constraint : constraints) {
            if (constraint.x() == clock && constraint.y() == 0) {
                least = Math.min(least, constraint.constant());
            }
        }
        return least;
    }

    /** Whether a long wait breaks it. */
    boolean endsWithTime(Rates rates) {
        return constraints.stream().anyMatch(rates::breaks);
    }

    /**
     * The part of some guards in which a conjunction fails. Each piece settles every constraint of the conjunction, and
     * so lies within one piece of whichever way a search has cut it up. */
    static List<Guard> minus(List<Guard> guards, List<Constraint> conjunction) {
        return minus(guards, conjunction, guard -> true);
    }

    /** The same, but pieces that are not wanted may be missing. */
    static List<Guard> minus(List<Guard> guards, List<Constraint> conjunction, Predicate<Guard> wanted) {
        List<Guard> inside = guards;
        List<Guard> outside = List.of();
        for (Constraint constraint : conjunction) {
            List<Guard> next = cut(outside, constraint);
            next.addAll(cut(outside, constraint.negate()));
            next.addAll(cut(inside, constraint.negate()));
            if (next.size() > Math.max(FEW, outside.size())) {
                next.removeIf(wanted.negate());
            }
            outside = next;
            inside = cut(inside, constraint);
        }
        return outside;
    }

    private static List<Guard> cut(List<Guard> guards, Constraint constraint) {
        List<Guard> parts = new ArrayList<>();
        for (Guard guard : guards) {
            Guard part = guard.and(constraint);
            if (!part.isFalse()) {
                parts.add(part);
            }
        }
        return parts;
    }
}
