package elea.emptiness.store;

import elea.product.code.ModelFault;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * The one loop behind every search that is not depth-first: take waiting nodes, and offer their successors to a store.
 *
 * <p>With several threads it works in rounds. The threads share out a batch of nodes, and all have finished when {@link
 * #advance} returns. So the order, the goals and the analysis of the graph need not know of threads.
 */
public final class Exploration {
    /**
     * Until so many nodes are known, or a second has passed, the other cores are better left to the compiler. Tests lower it, so that small models
     * are searched in parallel too.
     */
    private static final int PARALLEL_FROM = Integer.getInteger("elea.parallel.from", 100_000);

    private static final long PARALLEL_FROM_NANOS = 1_000_000_000;
    private static final int ADVANCES_PER_LOOK = 64;
    private static final int BATCH_PER_THREAD = Math.min(1 << 13, 1 + PARALLEL_FROM);
    private static final int BATCH_SHARE = 64;
    private static final int CHUNK = Math.min(32, 1 + PARALLEL_FROM);

    private final Nodes nodes;
    private final Store store;
    private final Waiting waiting;
    private final int threads;
    private final @Nullable Expansion[] expansions;
    private final Expansion own;
    private final long began = System.nanoTime();
    private int[] batch = new int[1];
    private boolean shared;
    private int advances;

    public Exploration(Nodes nodes, Store store, Waiting waiting) {
        this.nodes = nodes;
        this.store = store;
        this.waiting = waiting;
        threads =
                store.isConcurrent() && waiting.allowsBatches() ? nodes.budget().threads() : 1;
        expansions = new Expansion[threads];
        own = new Expansion(nodes.graph(), nodes, store);
        expansions[0] = own;
    }

    /** Admits the initial states. */
    public void start() {
        nodes.graph().forEachInitial(own);
        own.flush(waiting);
    }

    /** Expands at least one node, unless none is left. */
    public boolean advance() {
        int wanted = batchSize();
        if (batch.length < wanted) {
            batch = new int[2 * wanted];
        }
        int count = 0;
        for (int node; count < wanted && (node = next(count == 0)) != Nodes.NONE; ) {
            if (store.claim(node)) {
                batch[count++] = node;
            }
        }
        try {
            if (count > CHUNK) {
                expandTogether(count);
            } else {
                expand(own, 0, count);
                own.flush(waiting);
            }
        } catch (FaultAtNode fault) {
            throw nodes.faultAt(fault.node, fault.fault);
        }
        return count > 0;
    }

    /** A batch disturbs the order, so it stays a small share of the graph. */
    private int batchSize() {
        if (threads > 1 && !shared) {
            shared = nodes.size() >= PARALLEL_FROM
                    || (++advances % ADVANCES_PER_LOOK == 0 && System.nanoTime() - began > PARALLEL_FROM_NANOS);
        }
        return shared ? Math.min(threads * BATCH_PER_THREAD, 2 * threads + nodes.size() / BATCH_SHARE) : 1;
    }

    private int next(boolean mayReopen) {
        int node = waiting.next();
        if (node == Nodes.NONE && mayReopen) {
            store.reopen(again -> waiting.add(again, false));
            node = waiting.next();
        }
        return node;
    }

    private void expandTogether(int count) {
        AtomicInteger taken = new AtomicInteger();
        WorkerPool.run(Math.min(threads, (count + CHUNK - 1) / CHUNK), nodes.budget(), seat -> {
            Expansion expansion = expansions[seat];
            if (expansion == null) {
                // Made by its own thread, it lies in that thread's memory.
                expansion = new Expansion(nodes.graph().fork(), nodes, store);
                expansions[seat] = expansion;
            }
            // Neighbours in a batch share successors, so each thread takes long stretches, and shorter ones towards the
            // end.
            for (int first; (first = taken.get()) < count; ) {
                int end = Math.min(count, first + Math.max(CHUNK, (count - first) / (2 * threads)));
                if (taken.compareAndSet(first, end)) {
                    expand(expansion, first, end);
                }
            }
        });
        for (Expansion expansion : expansions) {
            if (expansion != null) {
                expansion.flush(waiting);
            }
        }
    }

    private void expand(Expansion expansion, int from, int to) {
        for (int i = from; i < to; i++) {
            try {
                expansion.expand(batch[i]);
            } catch (ModelFault fault) {
                throw new FaultAtNode(fault, batch[i]);
            }
        }
    }

    /** Carries a fault to the thread that can build the path to it. */
    private static final class FaultAtNode extends RuntimeException {
        private static final long serialVersionUID = 1;

        final ModelFault fault;
        final int node;

        FaultAtNode(ModelFault fault, int node) {
            super(null, null, false, false);
            this.fault = fault;
            this.node = node;
        }
    }
}
