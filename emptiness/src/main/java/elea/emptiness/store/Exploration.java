package elea.emptiness.store;

import elea.emptiness.SearchContext;
import elea.product.code.ModelFault;
import elea.product.graph.StateGraph;
import elea.storage.WorkerPool;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * The one loop behind every search that is not depth-first: take waiting nodes, and offer their successors to a store.
 *
 * <p>With several threads it works in rounds. The threads share out a batch of nodes, and all have finished when {@link
 * #advance} returns. So the order, the goals and the analysis of the graph need not know of threads.
 */
public final class Exploration {
    private static final long PARALLEL_FROM_NANOS = 1_000_000_000;
    private static final int ADVANCES_PER_LOOK = 64;
    private static final int MOST_PER_THREAD = 1 << 13;
    private static final int BATCH_SHARE = 64;
    private static final int CHUNK = 32;

    private final Nodes nodes;
    private final Store store;
    private final Waiting waiting;
    private final int threads;
    private final int parallelFrom;
    private final int batchPerThread;
    private final int chunk;
    private final @Nullable Expansion[] expansions;
    private final Expansion own;
    private final long began = System.nanoTime();
    private int[] batch = new int[1];
    private boolean shared;
    private int advances;

    /** Admits the initial states. */
    public Exploration(Nodes nodes, Store store, Waiting waiting) {
        this.nodes = nodes;
        this.store = store;
        this.waiting = waiting;
        threads =
                store.isConcurrent() && waiting.allowsBatches() ? nodes.budget().threads() : 1;
        expansions = new Expansion[threads];
        own = new Expansion(nodes.graph(), nodes, store, nodes.budget());
        expansions[0] = own;
        parallelFrom = nodes.context().thresholds().parallelFrom();
        batchPerThread = Math.min(MOST_PER_THREAD - 1, parallelFrom) + 1;
        chunk = Math.min(CHUNK - 1, parallelFrom) + 1;
        nodes.graph().forEachInitial(own);
        own.flush(waiting);
    }

    /** A breadth-first exploration with subsumption, whose paths are short. */
    public static Exploration shortest(StateGraph graph, SearchContext context) {
        Nodes nodes = new Nodes(graph, context);
        return new Exploration(nodes, Store.withoutEdges(nodes, true), Waiting.breadthFirst(false, context.budget()));
    }

    public Nodes nodes() {
        return nodes;
    }

    /** Expands nodes until none is left. */
    public void finish() {
        while (advance()) {
            nodes.budget().poll();
        }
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
            if (count > chunk) {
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
            shared = nodes.size() >= parallelFrom
                    || (++advances % ADVANCES_PER_LOOK == 0 && System.nanoTime() - began > PARALLEL_FROM_NANOS);
        }
        return shared ? Math.min(threads * batchPerThread, 2 * threads + nodes.size() / BATCH_SHARE) : 1;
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
        WorkerPool.run(Math.min(threads, (count + chunk - 1) / chunk), nodes.budget(), worker -> {
            Expansion expansion = expansions[worker.index()];
            if (expansion == null) {
                // Made by its own thread, it lies in that thread's memory.
                expansion = new Expansion(
                        nodes.graph().fork(worker), nodes, store, nodes.budget().of(worker));
                expansions[worker.index()] = expansion;
            }
            // Neighbours in a batch share successors, so each thread takes long stretches, and shorter ones towards the
            // end.
            for (int first; (first = taken.get()) < count; ) {
                int end = Math.min(count, first + Math.max(chunk, (count - first) / (2 * threads)));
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
