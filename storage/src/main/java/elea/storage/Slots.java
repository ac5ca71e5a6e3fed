package elea.storage;

import java.util.Arrays;

/**
 * Open addressing on an array whose length is a power of two. A slot is 0, or a {@link Pair} that starts with a hash.
 */
public final class Slots {
    private Slots() {}

    /** Where an entry with this hash goes. Requires an empty slot. */
    public static int free(long[] slots, int hash) {
        assert Arrays.stream(slots).anyMatch(slot -> slot == 0);
        int mask = slots.length - 1;
        int i = hash & mask;
        while (slots[i] != 0) {
            i = (i + 1) & mask;
        }
        return i;
    }

    /** The same entries in twice the room. The hashes in the slots spare it a look at what they stand for. */
    public static long[] grown(long[] slots, Budget budget) {
        int length = Math.max(8, Growth.doubled(slots.length));
        budget.claim(8L * (length - slots.length));
        long[] larger = new long[length];
        for (long slot : slots) {
            if (slot != 0) {
                larger[free(larger, Pair.first(slot))] = slot;
            }
        }
        return larger;
    }
}
