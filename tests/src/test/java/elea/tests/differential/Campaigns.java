package elea.tests.differential;

import elea.frontend.parsing.DeepStack;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Runs campaigns. The properties {@code elea.cases}, {@code elea.seed} and {@code elea.workers} make them long. */
final class Campaigns {
    private static final long SEED = Long.getLong("elea.seed", 1);
    private static final int WORKERS = Integer.getInteger("elea.workers", 1);
    private static final boolean REPORTING = System.getProperty("elea.cases") != null;
    private static final int MAX_FAULTS = 3;

    /** A campaign is cut into slices of this many cases, each with a seed of its own, which the workers share out. */
    private static final int SLICE = 2_500;

    private Campaigns() {}

    /** Half of the cases have each sizing. No two slices share a seed. */
    static Campaign run(String title, Supplier<Campaign> fresh, int cases) throws Exception {
        Campaign whole = fresh.get();
        for (Sizing sizing : Sizing.values()) {
            long seed = sizing == Sizing.USUAL ? SEED : SEED + Integer.MAX_VALUE;
            whole.absorb(sizing.during(() -> run(fresh, seed, cases / Sizing.values().length)));
        }
        report(title + "\n" + whole.tally() + "\n");
        return whole;
    }

    private static Campaign run(Supplier<Campaign> fresh, long seed, int cases)
            throws InterruptedException, ExecutionException {
        Campaign whole = fresh.get();
        ExecutorService workers = Executors.newFixedThreadPool(WORKERS);
        try {
            List<Future<Campaign>> slices = IntStream.range(0, (cases + SLICE - 1) / SLICE)
                    .mapToObj(i ->
                            workers.submit(() -> slice(fresh.get(), seed + i, Math.min(SLICE, cases - i * SLICE))))
                    .toList();
            for (Future<Campaign> slice : slices) {
                whole.absorb(slice.get());
                slice.get().faults().forEach(Campaigns::report);
                report(whole.tally().cases() + " cases, " + whole.faults().size() + " faults");
            }
        } finally {
            workers.shutdownNow();
        }
        return whole;
    }

    /** On one deep stack, where each model, atom and formula would otherwise start a thread to be read on. */
    private static Campaign slice(Campaign campaign, long seed, int cases) {
        return DeepStack.call(() -> {
            campaign.run(seed, cases, MAX_FAULTS);
            return campaign;
        });
    }

    private static void report(Object news) {
        if (REPORTING) {
            System.out.println(news);
        }
    }
}
