package elea.product.step;

import elea.product.code.Layout;
import elea.product.code.Machine;
import elea.product.code.ModelFault;
import elea.storage.Longs;
import elea.zones.Constraint;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * One thread's means of taking steps in a {@link CompiledModel}. All methods speak of the discrete state that the
 * {@link #machine} holds, and throw {@link ModelFault} at a run-time error of the model. None reads or changes the
 * {@linkplain Layout#propertyCell property's cell}.
 */
public interface NextState {
    /** Holds the packed state, and evaluates atoms in it. */
    Machine machine();

    /** Puts each candidate for an initial state into the machine, until the action returns false. */
    void forEachInitial(BooleanSupplier action);

    /**
     * The steps whose guards the integers satisfy, each with its edges and its clock guard, in the same order on every
     * call. Their updates have not run. The list is valid until the next call.
     *
     * <p>Within the scope they are exactly the model's. Outside it steps may be missing, but none is added.
     */
    List<Action> steps(Scope scope);

    /**
     * Whether so many participants of one synchronisation have guards on clocks. The steps may then be exponentially
     * many, and should be asked for within a narrow scope.
     */
    boolean isWide(int participants);

    /**
     * Runs a step. The machine then holds its target, its events and its clock updates.
     *
     * @return what takes the real target to the state that the machine holds, which only a reduction makes differ
     */
    Renaming fire(Action step);

    /**
     * Whether the integers satisfy the invariant. If so, the machine's constraints and rates are what it says of the
     * clocks.
     */
    boolean testInvariant();

    /** Whether nothing urgent stops time. Leaves the machine's constraints undefined. */
    boolean letsTimePass();

    /** Whether time can pass without end. Requires a state whose integers satisfy the invariant. */
    default boolean waitsForEver() {
        boolean exists = testInvariant();
        assert exists;
        Longs invariant = machine().constraints();
        for (int i = 0; i < invariant.size(); i++) {
            if (Constraint.endsWithTime(invariant.get(i), machine().rates().stopped())) {
                return false;
            }
        }
        return letsTimePass();
    }
}
