package elea.storage;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/**
 * Hashes longs, and passes them between threads without a lock: whole, and together with all that the writer wrote
 * before.
 */
public final class Words {
    private static final VarHandle ELEMENT = MethodHandles.arrayElementVarHandle(long[].class);

    private Words() {}

    /** Mixes some words, so that every bit of the result depends on all of them. */
    static long hash(long[] words, int start, int length, long seed) {
        long mixed = seed;
        for (int i = start; i < start + length; i++) {
            mixed = (Long.rotateLeft(mixed, 29) ^ words[i]) * 0x9E3779B97F4A7C15L;
        }
        mixed = (mixed ^ (mixed >>> 32)) * 0xD6E8FEB86659FD93L;
        return mixed ^ (mixed >>> 32);
    }

    public static void publish(long[] array, int index, long value) {
        ELEMENT.setRelease(array, index, value);
    }

    public static long acquire(long[] array, int index) {
        return (long) ELEMENT.getAcquire(array, index);
    }
}
