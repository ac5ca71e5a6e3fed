package elea.product.linear;

import static org.assertj.core.api.Assertions.assertThat;

import elea.storage.Budget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the solver against Fourier and Motzkin's elimination. */
class SimplexTest {
    private static final int UNKNOWNS = 3;

    /** A row has a coefficient for each unknown, a constant, and 1 if their sum must be below 0, or 0 if at most. */
    private static boolean isSolvable(List<long[]> rows, int eliminated) {
        if (eliminated == UNKNOWNS) {
            return rows.stream().allMatch(row -> row[UNKNOWNS] + row[UNKNOWNS + 1] <= 0);
        }
        List<long[]> rest = new ArrayList<>(
                rows.stream().filter(row -> row[eliminated] == 0).toList());
        for (long[] up : rows) {
            for (long[] down : rows) {
                if (up[eliminated] > 0 && down[eliminated] < 0) {
                    long[] sum = new long[up.length];
                    Arrays.setAll(sum, i -> up[i] * -down[eliminated] + down[i] * up[eliminated]);
                    sum[UNKNOWNS + 1] = Math.max(up[UNKNOWNS + 1], down[UNKNOWNS + 1]);
                    rest.add(sum);
                }
            }
        }
        return isSolvable(rest, eliminated + 1);
    }

    @Test
    void findsASolutionExactlyWhereThereIsOne() {
        int solvable = 0;
        for (int seed = 0; seed < 5_000; seed++) {
            Random random = new Random(seed);
            Simplex solver = new Simplex(Budget.unlimited());
            List<Sum> unknowns =
                    Stream.generate(solver::unknown).limit(UNKNOWNS).toList();
            List<long[]> rows = new ArrayList<>(
                    List.of(new long[] {-1, 0, 0, 0, 0}, new long[] {0, -1, 0, 0, 0}, new long[] {0, 0, -1, 0, 0}));
            for (int count = 1 + random.nextInt(7); count > 0; count--) {
                long[] row = random.longs(UNKNOWNS + 2, -2, 3).toArray();
                row[UNKNOWNS + 1] = random.nextInt(2);
                Sum sum = Sum.ZERO.plus(row[UNKNOWNS]);
                for (int i = 0; i < UNKNOWNS; i++) {
                    for (int k = 0; k < Math.abs(row[i]); k++) {
                        sum = row[i] > 0 ? sum.plus(unknowns.get(i)) : sum.minus(unknowns.get(i));
                    }
                }
                solver.require(sum, row[UNKNOWNS + 1] == 1);
                rows.add(row);
            }
            Optional<List<Fraction>> solution = solver.solve();
            assertThat(solution.isPresent()).as("seed %d", seed).isEqualTo(isSolvable(rows, 0));
            for (long[] row : solution.isPresent() ? rows : List.<long[]>of()) {
                Fraction value = Fraction.of(row[UNKNOWNS]);
                for (int i = 0; i < UNKNOWNS; i++) {
                    value = value.plus(solution.get().get(i).times(Fraction.of(row[i])));
                }
                assertThat(value.signum() + row[UNKNOWNS + 1])
                        .as("seed %d", seed)
                        .isNotPositive();
            }
            solvable += solution.isPresent() ? 1 : 0;
        }
        assertThat(solvable).isBetween(1_000, 4_000);
    }
}
