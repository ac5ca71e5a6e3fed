package elea.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class TablesTest {
    private static final int THREADS = 6;
    private static final int KEYS = 30_000;

    private final Budget budget = new Budget(Long.MAX_VALUE, THREADS, unused -> {});

    private void together(Consumer<Worker> work) {
        WorkerPool.run(THREADS, budget, work);
    }

    @Test
    void wideStatesKeepTheirNumbersAndTheirWords() {
        for (int width : new int[] {1, 3, 9_000}) {
            StateTable table = new StateTable(width, budget);
            long[] words = new long[width];
            int count = 300_000 / width;
            for (int turn = 0; turn < 2 * count; turn++) {
                words[width - 1] = turn % count;
                int number = table.intern(words, Worker.MAIN);
                if (number != turn % count || table.page(number)[table.start(number) + width - 1] != number) {
                    fail("width %d: record %d has the number %d", width, turn % count, number);
                }
            }
        }
    }

    @Test
    void aQueueKeepsItsOrderInLittleRoom() {
        IntQueue queue = new IntQueue(new Budget(1 << 16, 1, unused -> {}));
        IntStream.range(0, 1_000).forEach(queue::add);
        int[] removed = new int[100_000];
        for (int i = 0; i < removed.length; i++) {
            removed[i] = queue.remove();
            queue.add(i + 1_000);
        }
        assertThat(removed).isEqualTo(IntStream.range(0, removed.length).toArray());
    }

    @Test
    void aThreadMayNotPoseAsAnotherWorker() {
        PairTable table = new PairTable(budget);
        assertThatThrownBy(() -> together(worker -> table.intern(1, 2, Worker.MAIN)))
                .isInstanceOf(AssertionError.class);
    }

    @Test
    void threadsAgreeOnEachNumberWhileTheTableGrows() {
        PairTable table = new PairTable(budget);
        int[][] numbers = new int[THREADS][KEYS];
        together(worker -> Arrays.setAll(numbers[worker.index()], key -> table.intern(key, -key, worker)));
        for (int[] seen : numbers) {
            assertThat(seen).isEqualTo(numbers[0]);
        }
        assertThat(IntStream.range(0, KEYS)
                        .filter(key -> table.first(numbers[0][key]) != key || table.second(numbers[0][key]) != -key))
                .isEmpty();
    }

    @Test
    void threadsLoseNothingOfTheirOwnLists() {
        LongLists lists = new LongLists(budget);
        together(worker -> {
            for (int key = worker.index(); key < KEYS; key += THREADS) {
                for (int i = 0; i < key % 11; i++) {
                    lists.add(key, 100L * key + i, worker);
                }
            }
        });
        assertThat(IntStream.range(0, KEYS)
                        .filter(key -> lists.size(key) != key % 11
                                || IntStream.range(0, key % 11).anyMatch(i -> lists.get(key, i) != 100L * key + i)))
                .isEmpty();
    }

    @Test
    void aRecordMayBeLongerThanAPage() {
        RecordTable table = new RecordTable(budget);
        long[] words = LongStream.range(0, 20_000).toArray();
        int whole = table.intern(words, words.length, Worker.MAIN);
        int part = table.intern(words, 3, Worker.MAIN);
        assertThat(table.intern(words, words.length, Worker.MAIN))
                .isEqualTo(whole)
                .isNotEqualTo(part);
        assertThat(table.page(whole)[RecordTable.start(whole) + 19_999]).isEqualTo(19_999);
    }

    @Test
    void aTableStopsAtTheMemoryLimit() {
        Ints ints = new Ints(new Budget(1 << 20, 1, unused -> {}));
        assertThatThrownBy(() -> IntStream.range(0, 1 << 20).forEach(ints::add))
                .isInstanceOf(Undecided.class)
                .hasMessageContaining("1 MB");
    }
}
