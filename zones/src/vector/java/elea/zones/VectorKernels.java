package elea.zones;

import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The kernels on the Vector API. Each leaves the tail of a row to the scalar form. {@link Kernels#vector} loads it by name. */
final class VectorKernels extends Kernels {
    /** Rows are short, and one word of 16-bit lanes holds four bounds. */
    private static final VectorSpecies<Long> SPECIES = LongVector.SPECIES_256;

    private static final int LENGTH = 4;
    private static final long[] POSITIONS = {0, 1, 2, 3};

    VectorKernels() {
        // The API would emulate what the processor lacks, a hundred times slower than scalar code.
        if (LongVector.SPECIES_PREFERRED.length() < LENGTH) {
            throw new UnsupportedOperationException("this processor has no vectors of 256 bits");
        }
    }

    private static LongVector load(long[] array, int at) {
        return LongVector.fromArray(SPECIES, array, at);
    }

    @Override
    void relax(long[] matrix, int row, long step, int via, int columns) {
        long base = Bound.base(step);
        long mask = Bound.mask(step);
        int j = 0;
        for (; j <= columns - LENGTH; j += LENGTH) {
            load(matrix, via + j).and(mask).add(base).min(load(matrix, row + j)).intoArray(matrix, row + j);
        }
        super.relax(matrix, row + j, step, via + j, columns - j);
    }

    @Override
    boolean loosen(long[] matrix, int row, long most, long[] caps, long[] leasts, int from, int columns) {
        boolean changed = false;
        int j = from;
        for (; j <= columns - LENGTH; j += LENGTH) {
            LongVector bounds = load(matrix, row + j);
            VectorMask<Long> dropped = load(caps, j).min(most).lt(bounds);
            LongVector loose =
                    bounds.blend(bounds.max(load(leasts, j)).blend(Bound.NONE, dropped), bounds.lt(Bound.NONE / 2));
            loose.intoArray(matrix, row + j);
            changed |= !loose.eq(bounds).allTrue();
        }
        return super.loosen(matrix, row, most, caps, leasts, j, columns) || changed;
    }

    @Override
    boolean reaches(long[] large, long[] small, int row, long lower, long[] cuts, int from, int columns) {
        int j = from;
        for (; j <= columns - LENGTH; j += LENGTH) {
            if (load(large, row + j)
                    .lt(load(cuts, j).add(2 * lower).min(load(small, row + j)))
                    .anyTrue()) {
                return false;
            }
        }
        return super.reaches(large, small, row, lower, cuts, j, columns);
    }

    @Override
    int firstBelow(long[] large, int largeAt, long[] small, int smallAt, int from, int words, long tops) {
        int i = from;
        for (; i <= words - LENGTH; i += LENGTH) {
            if (!load(large, largeAt + i)
                    .or(tops)
                    .sub(load(small, smallAt + i))
                    .and(tops)
                    .eq(tops)
                    .allTrue()) {
                break;
            }
        }
        return super.firstBelow(large, largeAt, small, smallAt, i, words, tops);
    }

    @Override
    boolean pack(Lanes lanes, long[] bounds, int count, long[] words) {
        if (lanes.perWord < LENGTH) {
            return super.pack(lanes, bounds, count, words);
        }
        LongVector shifts = load(POSITIONS, 0).lanewise(VectorOperators.LSHL, 3 + lanes.width);
        LongVector outside = LongVector.zero(SPECIES);
        int whole = count & -lanes.perWord;
        long word = 0;
        for (int i = 0, at = 0, w = 0; i < whole; i += LENGTH) {
            LongVector next = load(bounds, i);
            LongVector lane = next.add(lanes.bias);
            VectorMask<Long> finite = next.lt(Bound.NONE / 2);
            outside = outside.blend(outside.or(lane.sub(1)).or(lane.neg().add(lanes.none - 1)), finite);
            LongVector value = LongVector.broadcast(SPECIES, lanes.none).blend(lane, finite);
            word |= value.lanewise(VectorOperators.LSHL, shifts).reduceLanes(VectorOperators.OR) << at;
            if ((at += LENGTH * lanes.bits) == Long.SIZE) {
                words[w++] = word;
                word = 0;
                at = 0;
            }
        }
        return !outside.lt(0).anyTrue() && lanes.pack(bounds, whole, count, words);
    }
}
