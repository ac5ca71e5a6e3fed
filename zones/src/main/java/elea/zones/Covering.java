package elea.zones;

/**
 * Compares zones of one layout, for one thread. A zone covers another by inclusion, or by simulation: each valuation of the
 * smaller is simulated by one of the larger. The zones are unpacked only if they pass the {@link Alu} test, and there are
 * diagonals to respect.
 */
final class Covering {
    private final DiagonalSimulation diagonals = new DiagonalSimulation(this);
    private final Zone unpackedLarge = new Zone();
    private final Zone unpackedSmall = new Zone();
    private long[] cuts = {};
    Kernels kernels = Kernels.SCALAR;

    boolean covers(Packed large, Packed small, MatrixLayout layout, boolean simulation) {
        if (!Alu.covers(large, small, layout, simulation, kernels)) {
            return false;
        }
        if (!simulation || layout.diagonals() == 0) {
            return true;
        }
        large.unpack(layout, unpackedLarge);
        small.unpack(layout, unpackedSmall);
        return diagonals.simulates(unpackedLarge, unpackedSmall);
    }

    /** The aLU test on two working zones of one layout. */
    boolean simulates(Zone large, Zone small) {
        if (cuts.length < small.layout.columns()) {
            cuts = new long[2 * small.layout.columns()];
        }
        return Alu.simulates(large.bounds, small.bounds, small.layout, cuts, kernels);
    }
}
