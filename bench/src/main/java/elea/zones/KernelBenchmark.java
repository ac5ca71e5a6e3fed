package elea.zones;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Each kernel on one whole matrix, in scalar and in vector form. It lies in the kernels' package, which alone sees them. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "--add-modules=jdk.incubator.vector")
public class KernelBenchmark {
    /** So many that no branch predictor learns them. */
    private static final int SAMPLES = 256;

    private static final int LARGEST_CONSTANT = 1000;
    private static final Lanes LANES = Lanes.of(1);

    @Param({"11", "19"})
    public int clocks;

    @Param({"false", "true"})
    public boolean vector;

    private final long[][] matrices = new long[SAMPLES][];
    private final long[][] packed = new long[SAMPLES][];

    // Given one array twice, the compiler may tell the answer of a comparison without reading it.
    private final long[][] copies = new long[SAMPLES][];
    private final long[][] packedCopies = new long[SAMPLES][];

    private Kernels kernels = Kernels.SCALAR;
    private long[] work = {};
    private long[] caps = {};
    private long[] leasts = {};
    private int dim;
    private int turn;

    @Setup
    public void drawMatrices() {
        kernels = vector ? Kernels.vector() : Kernels.SCALAR;
        if (vector && kernels == Kernels.SCALAR) {
            throw new IllegalStateException("this processor has no vector kernels");
        }
        dim = clocks + 1;
        SplittableRandom random = new SplittableRandom(1);
        for (int s = 0; s < SAMPLES; s++) {
            matrices[s] =
                    random.longs((long) dim * dim, 1, 2 * LARGEST_CONSTANT).toArray();
            copies[s] = matrices[s].clone();
            packed[s] = new long[LANES.words(dim * dim)];
            kernels.pack(LANES, matrices[s], dim * dim, packed[s]);
            packedCopies[s] = packed[s].clone();
        }
        work = new long[dim * dim];
        caps = new long[dim];
        Arrays.fill(caps, Bound.NONE);
        leasts = random.longs(dim, -LARGEST_CONSTANT, 0).toArray();
    }

    private int next() {
        return turn++ & (SAMPLES - 1);
    }

    private long[] freshCopy() {
        System.arraycopy(matrices[next()], 0, work, 0, work.length);
        return work;
    }

    @Benchmark
    public long[] closure() {
        long[] matrix = freshCopy();
        for (int via = 0; via < dim; via++) {
            for (int row = 0; row < matrix.length; row += dim) {
                kernels.relax(matrix, row, matrix[row + via], via * dim, dim);
            }
        }
        return matrix;
    }

    @Benchmark
    public boolean extrapolation() {
        long[] matrix = freshCopy();
        boolean changed = false;
        for (int row = 0; row < matrix.length; row += dim) {
            changed |= kernels.loosen(matrix, row, LARGEST_CONSTANT, caps, leasts, 0, dim);
        }
        return changed;
    }

    /** A zone covers itself, so this test and the next read every entry. */
    @Benchmark
    public boolean alu() {
        int sample = next();
        long[] matrix = matrices[sample];
        boolean covers = true;
        for (int row = 0; row < matrix.length && covers; row += dim) {
            covers = kernels.reaches(matrix, copies[sample], row, LARGEST_CONSTANT, leasts, 0, dim);
        }
        return covers;
    }

    @Benchmark
    public int inclusion() {
        int sample = next();
        long[] words = packed[sample];
        return kernels.firstBelow(words, 0, packedCopies[sample], 0, 0, words.length, LANES.tops);
    }

    @Benchmark
    public boolean packing() {
        return kernels.pack(LANES, matrices[next()], dim * dim, work);
    }
}
