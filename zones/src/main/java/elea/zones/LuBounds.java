package elea.zones;

/** The shape of a matrix, with the clock bounds that the aLU test reads. A bound may be {@link ActiveClocks#UNTESTED}. */
interface LuBounds {
    int rows();

    int columns();

    /** L: the largest constant that the row's clock is compared with from below. */
    int lower(int row);

    /** U: the largest constant that the column's clock is compared with from above. */
    int upper(int column);
}
