package elea.zones;

/** The inner loops of the zone operations, in scalar form. A subclass does the same with the Vector API. */
class Kernels {
    static final Kernels SCALAR = new Kernels();

    /**
     * The vector form, or the scalar one on a JVM that cannot have {@code jdk.incubator.vector}. Vector code is slow until
     * it is compiled, so only a long search should ask for it.
     */
    static Kernels vector() {
        return Loaded.VECTOR;
    }

    private static final class Loaded {
        static final Kernels VECTOR = load();

        /**
         * {@code --add-modules} would print a warning that no flag turns off, and keep the JVM from using most of its
         * start-up archive. So the module is added to the running JVM, as the JDK does for its own agents. The launcher
         * and the jar's manifest give access to that.
         */
        private static Kernels load() {
            String module = "jdk.incubator.vector";
            try {
                if (ModuleLayer.boot().findModule(module).isEmpty()) {
                    Class.forName("jdk.internal.module.Modules")
                            .getMethod("loadModule", String.class)
                            .invoke(null, module);
                }
                return Class.forName("elea.zones.VectorKernels")
                        .asSubclass(Kernels.class)
                        .getDeclaredConstructor()
                        .newInstance();
            } catch (ReflectiveOperationException | LinkageError unavailable) {
                return SCALAR;
            }
        }
    }

    /** Closure: lowers each bound of the row at {@code row} to {@code step} plus that of the row at {@code via}. */
    void relax(long[] matrix, int row, long step, int via, int columns) {
        long base = Bound.base(step);
        long mask = Bound.mask(step);
        for (int j = 0; j < columns; j++) {
            matrix[row + j] = Bound.min(matrix[row + j], base + (matrix[via + j] & mask));
        }
    }

    /**
     * Extrapolation, on the columns from {@code from} on: drops each finite bound of a row that lies above {@code most} or
     * above its column's cap, and raises the others to their column's least value.
     *
     * @return whether any bound changed
     */
    boolean loosen(long[] matrix, int row, long most, long[] caps, long[] leasts, int from, int columns) {
        boolean changed = false;
        for (int j = from; j < columns; j++) {
            long bound = matrix[row + j];
            if (Bound.isFinite(bound)) {
                long loose = bound > most || bound > caps[j] ? Bound.NONE : Math.max(bound, leasts[j]);
                matrix[row + j] = loose;
                changed |= loose != bound;
            }
        }
        return changed;
    }

    /** The aLU test, on the columns from {@code from} on: whether a row of {@code large} reaches each threshold. */
    boolean reaches(long[] large, long[] small, int row, long lower, long[] cuts, int from, int columns) {
        for (int j = from; j < columns; j++) {
            if (large[row + j] < Alu.threshold(small[row + j], cuts[j], lower)) {
                return false;
            }
        }
        return true;
    }

    /**
     * Inclusion: compares words of packed lanes, whose top bits are {@code tops} and are all clear.
     *
     * @return the first word from {@code from} on in which a lane of {@code large} is below that of {@code small}; or
     *     {@code words}
     */
    int firstBelow(long[] large, int largeAt, long[] small, int smallAt, int from, int words, long tops) {
        for (int i = from; i < words; i++) {
            if ((((large[largeAt + i] | tops) - small[smallAt + i]) & tops) != tops) {
                return i;
            }
        }
        return words;
    }

    /** See {@link Lanes#pack}. */
    boolean pack(Lanes lanes, long[] bounds, int count, long[] words) {
        return lanes.pack(bounds, 0, count, words);
    }
}
