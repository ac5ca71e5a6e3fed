package elea.engine.limits;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

/** Holds work that makes ordinary objects, which no budget counts, to a memory limit. */
public final class HeapGrowth {
    /** What any work may take beside the limit, so that a limit meant for a small search does not refuse its model. */
    private static final long FREE_BYTES = 48L << 20;

    private final long maxBytes;
    private long before = used();
    private long nextCollection;

    public HeapGrowth(long maxBytes) {
        this.maxBytes = maxBytes;
    }

    /** Whether the heap has grown beyond the limit, and neither garbage nor other threads can account for that. */
    public boolean isExceededBy(Thread worker) {
        before = Math.min(before, used());
        if (growth() <= Math.max(maxBytes, nextCollection) || allocatedBy(worker) - FREE_BYTES <= maxBytes) {
            return false;
        }
        System.gc();
        // Work that stays just below the limit must not spend its time in collections.
        nextCollection = growth() + (maxBytes + FREE_BYTES) / 4;
        return growth() > maxBytes;
    }

    private long growth() {
        return used() - before - FREE_BYTES;
    }

    private static long used() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    private static long allocatedBy(Thread worker) {
        return ManagementFactory.getThreadMXBean() instanceof ThreadMXBean threads
                        && threads.isThreadAllocatedMemorySupported()
                        && threads.isThreadAllocatedMemoryEnabled()
                ? threads.getThreadAllocatedBytes(worker.getId())
                : Long.MAX_VALUE;
    }

    public String reason() {
        return "the memory limit of " + (maxBytes < 1 << 20 ? maxBytes + " bytes" : (maxBytes >> 20) + " MB")
                + " was reached";
    }
}
