package elea.zones;

/** The inner loops of the zone operations, in scalar form. A subclass does the same with the Vector API. */
public class Kernels {
    public static final Kernels SCALAR = new Kernels();

    protected Kernels() {}

    /**
     * The vector form, or the scalar one on a JVM that was started without {@code jdk.incubator.vector}. Vector code is
     * slow until it is compiled, so only a long search should ask for it.
     */
    public static Kernels vector() {
        try {
            return Class.forName("elea.zones.VectorKernels")
                    .asSubclass(Kernels.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | LinkageError unavailable) {
            return SCALAR;
        }
    }

    /** Lowers each bound of the row at {@code row} to {@code step} plus that of the row at {@code via}. */
    public void relax(long[] matrix, int row, long step, int via, int columns) {
        for (int j = 0; j < columns; j++) {
            matrix[row + j] = Bound.min(matrix[row + j], Bound.add(step, matrix[via + j]));
        }
    }

    /**
     * Compares words of packed lanes, whose top bits are {@code tops} and are all clear.
     *
     * @return the first word from {@code from} on in which a lane of {@code large} is below that of {@code small}; or
     *     {@code words}
     */
    public int firstBelow(long[] large, int largeAt, long[] small, int smallAt, int from, int words, long tops) {
        for (int i = from; i < words; i++) {
            if ((((large[largeAt + i] | tops) - small[smallAt + i]) & tops) != tops) {
                return i;
            }
        }
        return words;
    }
}
