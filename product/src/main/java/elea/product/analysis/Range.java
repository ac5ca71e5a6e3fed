package elea.product.analysis;

/** The integers from {@code min} to {@code max}. */
record Range(long min, long max) {
    static final Range ANY = new Range(Integer.MIN_VALUE, Integer.MAX_VALUE);
    static final Range TRUTH = new Range(0, 1);

    static Range of(long value) {
        return new Range(value, value);
    }

    Range hull(Range other) {
        return new Range(Math.min(min, other.min), Math.max(max, other.max));
    }

    /** This range with each end moved into the other. */
    Range clamp(Range other) {
        return new Range(Math.min(Math.max(min, other.min), other.max), Math.max(Math.min(max, other.max), other.min));
    }

    long magnitude() {
        return Math.max(Math.abs(min), Math.abs(max));
    }
}
