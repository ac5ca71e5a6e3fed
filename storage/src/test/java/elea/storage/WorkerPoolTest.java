package elea.storage;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class WorkerPoolTest {
    private static final int THREADS = 5;

    private static void spin(Budget budget) {
        while (true) {
            budget.poll();
        }
    }

    @Test
    void aFailureInOneThreadEndsAll() {
        for (int failing = 0; failing < THREADS; failing++) {
            int culprit = failing;
            Budget budget = new Budget(Long.MAX_VALUE, THREADS, unused -> {});
            assertThatThrownBy(() -> WorkerPool.run(THREADS, budget, worker -> {
                        if (worker.index() == culprit) {
                            throw new OutOfMemoryError("worker " + worker.index());
                        }
                        spin(budget.of(worker));
                    }))
                    .isInstanceOf(OutOfMemoryError.class)
                    .hasMessage("worker " + culprit);
        }
    }

    @Test
    void aLimitEndsTheOthersAfterTheCallerHasFinished() {
        Budget budget = new Budget(Long.MAX_VALUE, THREADS, unused -> {
            throw new Undecided("time is up");
        });
        assertThatThrownBy(() -> WorkerPool.run(THREADS, budget, worker -> {
                    if (worker != Worker.MAIN) {
                        spin(budget.of(worker));
                    }
                }))
                .hasMessage("time is up");
    }
}
