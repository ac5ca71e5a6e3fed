package elea.zones;

import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The kernels on the Vector API. {@link Kernels#vector} loads this class by its name. */
final class VectorKernels extends Kernels {
    private static final VectorSpecies<Long> SPECIES = LongVector.SPECIES_PREFERRED;

    @Override
    public void relax(long[] matrix, int row, long step, int via, int columns) {
        int j = 0;
        for (; j <= columns - SPECIES.length(); j += SPECIES.length()) {
            LongVector next = LongVector.fromArray(SPECIES, matrix, via + j);
            LongVector sum = next.add(step).sub(next.or(step).and(1));
            LongVector.fromArray(SPECIES, matrix, row + j).min(sum).intoArray(matrix, row + j);
        }
        super.relax(matrix, row + j, step, via + j, columns - j);
    }

    @Override
    public int firstBelow(long[] large, int largeAt, long[] small, int smallAt, int from, int words, long tops) {
        int i = from;
        for (; i <= words - SPECIES.length(); i += SPECIES.length()) {
            LongVector difference = LongVector.fromArray(SPECIES, large, largeAt + i)
                    .or(tops)
                    .sub(LongVector.fromArray(SPECIES, small, smallAt + i));
            if (difference.and(tops).compare(VectorOperators.NE, tops).anyTrue()) {
                break;
            }
        }
        return super.firstBelow(large, largeAt, small, smallAt, i, words, tops);
    }
}
