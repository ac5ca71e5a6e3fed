package elea.product.code;

/** A compiled condition which, for any values of the integers, is false or a conjunction of clock constraints. */
public final class Guard {
    /** The constraints that are the same in every state. */
    final long[] fixed;

    /** Where the code for the rest starts, or {@link Compiler#NO_CODE}. */
    final int entry;

    Guard(long[] fixed, int entry) {
        this.fixed = fixed;
        this.entry = entry;
    }

    /** Whether it asks nothing at all. */
    public boolean isTrue() {
        return fixed.length == 0 && entry == Compiler.NO_CODE;
    }
}
