package elea.tests.oracle;

import elea.tests.semantics.Clocks;
import java.util.BitSet;

/**
 * What a node of a {@link RegionGraph} knows of the clocks. Each answer holds for all the valuations that it stands for;
 * where it would not, it throws {@link Ceilings.TooLow}. A set named {@code stopped} has the clocks that stand still.
 */
public sealed interface ClockState extends Clocks<ClockState> permits Region, GridPoint {
    /** The next one that a delay enters, or this one if there is no other. */
    ClockState later(BitSet stopped);

    /** Whether every delay leaves it. */
    boolean isInstant(BitSet stopped);

    /** Whether the graph stays finite if clocks are set here. */
    boolean mayBranch(BitSet stopped);

    /** Whether no constraint tells it from another that a delay leads to. */
    boolean isAlike(ClockState later);

    boolean isBeyondCeiling(int clock);

    /** {@code 2k} if a clock is {@code k} grains, and {@code 2k + 1} if it lies between that and the next. */
    int code(int clock);

    /** Puts a clock that is in no difference beyond its ceiling. */
    ClockState forget(int clock);
}
