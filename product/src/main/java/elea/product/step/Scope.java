package elea.product.step;

/** The clock values for which steps are wanted. */
public interface Scope {
    Scope EVERYWHERE = new Scope() {
        @Override
        public boolean admits(long[] guard) {
            return true;
        }
    };

    /** False only if none of the values satisfies a conjunction. It must not use the machine that lists the steps. */
    boolean admits(long[] guard);
}
