package elea.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class TablesTest {
    private static final int THREADS = 6;
    private static final int KEYS = 30_000;

    private final Budget budget = new Budget(Long.MAX_VALUE, THREADS, unused -> {});

    private static void together(IntConsumer work) throws InterruptedException {
        List<Worker> workers = IntStream.range(1, THREADS)
                .mapToObj(seat -> new Worker(seat, () -> work.accept(seat)))
                .toList();
        workers.forEach(Thread::start);
        work.accept(0);
        for (Worker worker : workers) {
            worker.join();
        }
    }

    @Test
    void threadsAgreeOnEachNumberWhileTheTableGrows() throws InterruptedException {
        PairTable table = new PairTable(budget);
        int[][] numbers = new int[THREADS][KEYS];
        together(seat -> Arrays.setAll(numbers[seat], key -> table.intern(key, -key)));
        for (int[] seen : numbers) {
            assertThat(seen).isEqualTo(numbers[0]);
        }
        assertThat(IntStream.range(0, KEYS)
                        .filter(key -> table.first(numbers[0][key]) != key || table.second(numbers[0][key]) != -key))
                .isEmpty();
    }

    @Test
    void threadsLoseNothingOfTheirOwnLists() throws InterruptedException {
        LongLists lists = new LongLists(budget);
        together(seat -> {
            for (int key = seat; key < KEYS; key += THREADS) {
                for (int i = 0; i < key % 11; i++) {
                    lists.add(key, 100L * key + i);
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
        int whole = table.intern(words, words.length);
        int part = table.intern(words, 3);
        assertThat(table.intern(words, words.length)).isEqualTo(whole).isNotEqualTo(part);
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
