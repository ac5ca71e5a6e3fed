package elea.certify;

import elea.certify.evidence.Constraint;
import java.util.ArrayList;
import java.util.List;

/** Assignments to different clocks, which take effect at once. */
record Update(List<Assignment> assignments) {
    static final Update NONE = new Update(List.of());

    /** {@code clock := source + offset} */
    record Assignment(int clock, int source, long offset) {}

    /** What becomes of a clock. One that is not assigned is its own source. */
    Assignment of(int clock) {
        for (Assignment assignment : assignments) {
            if (assignment.clock() == clock) {
                return assignment;
            }
        }
        return new Assignment(clock, clock, 0);
    }

    boolean changes(int clock) {
        Assignment assignment = of(clock);
        return assignment.source() != clock || assignment.offset() != 0;
    }

    /** This update, and after it {@code clock := source + offset}. */
    Update then(int clock, int source, long offset) {
        Assignment earlier = of(source);
        List<Assignment> all = new ArrayList<>(assignments);
        all.removeIf(assignment -> assignment.clock() == clock);
        all.add(new Assignment(clock, earlier.source(), earlier.offset() + offset));
        return new Update(all);
    }

    /** What holds before this update exactly if a constraint holds after it. */
    Constraint before(Constraint after) {
        Assignment x = of(after.x());
        Assignment y = of(after.y());
        return new Constraint(x.source(), y.source(), after.bound() - 2 * x.offset() + 2 * y.offset());
    }
}
