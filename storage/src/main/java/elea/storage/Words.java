package elea.storage;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;

/** Passes longs between threads without a lock: whole, and together with all that the writer wrote before. */
public final class Words {
    private static final VarHandle ELEMENT = MethodHandles.arrayElementVarHandle(long[].class);

    private Words() {}

    public static void publish(long[] array, int index, long value) {
        ELEMENT.setRelease(array, index, value);
    }

    public static long acquire(long[] array, int index) {
        return (long) ELEMENT.getAcquire(array, index);
    }
}
