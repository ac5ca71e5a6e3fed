package elea.emptiness.store;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import elea.storage.Budget;
import elea.storage.Undecided;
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
            assertThatThrownBy(() -> WorkerPool.run(THREADS, budget, seat -> {
                        if (seat == culprit) {
                            throw new OutOfMemoryError("seat " + seat);
                        }
                        spin(budget);
                    }))
                    .isInstanceOf(OutOfMemoryError.class)
                    .hasMessage("seat " + culprit);
        }
    }

    @Test
    void aLimitEndsTheOthersAfterTheCallerHasFinished() {
        Budget budget = new Budget(Long.MAX_VALUE, THREADS, unused -> {
            throw new Undecided("time is up");
        });
        assertThatThrownBy(() -> WorkerPool.run(THREADS, budget, seat -> {
                    if (seat > 0) {
                        spin(budget);
                    }
                }))
                .hasMessage("time is up");
    }
}
