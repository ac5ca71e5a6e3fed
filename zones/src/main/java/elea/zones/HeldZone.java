package elea.zones;

import elea.storage.Worker;

/**
 * The one zone that a thread has in hand: a stored one, or one that has just been computed. Most of the latter are
 * covered, so extrapolation waits until a zone is stored or is to cover others.
 */
public final class HeldZone {
    /**
     * The entries of large zones to compute before vector code repays its warm-up. Tests lower it, and then any zone
     * counts.
     */
    private static final long VECTOR_FROM = Long.getLong("elea.vector.from", 200_000_000);

    private static final long LARGE_ZONE = Math.min(144, VECTOR_FROM / 1000);

    private final ZonePool pool;
    private final Worker worker;
    private final Extrapolation extrapolation;
    private final Zone zone = new Zone();
    private final MatrixLayout layout = new MatrixLayout();
    private final Covering covering = new Covering();
    private final Packed own = new Packed();
    private final Packed other = new Packed();
    private long[] words = new long[16];
    private int layoutAddress;
    private int stored;
    private boolean widened;
    private boolean packed;
    private long work;

    public HeldZone(ZonePool pool, Extrapolation extrapolation, Worker worker) {
        this.pool = pool;
        this.worker = worker;
        this.extrapolation = extrapolation;
    }

    /**
     * Takes a stored zone. Requires the active clocks that it had when it was stored, or others with the same layout.
     */
    public void recall(int storedZone, ActiveClocks active) {
        assert suits(storedZone, active);
        layoutAddress = active.layoutAddress();
        stored = storedZone;
        widened = true;
        packed = false;
    }

    /** A matrix does not name its layout. Under its own, though, each clock's bound on itself is 0. */
    private boolean suits(int storedZone, ActiveClocks active) {
        MatrixLayout shape = active.layout();
        boolean suits = true;
        for (int i = 0; suits && storedZone != 0 && i < shape.rows(); i++) {
            suits = shape.twin(i) == MatrixLayout.NO_TWIN
                    || pool.view(storedZone, new Packed()).get(i * shape.columns() + shape.twin(i))
                            == Bound.AT_MOST_ZERO;
        }
        return suits;
    }

    /** Takes the zone that time reaches from a value for each clock, within the invariant; false if there is none. */
    public boolean start(ActiveClocks active, int[] values) {
        return blank(active).start(active, values);
    }

    /** Takes a zone that the caller is to fill in. */
    Zone blank(ActiveClocks active) {
        recall(0, active);
        widened = false;
        zone.reshape(layout());
        if (work < VECTOR_FROM && zone.size() >= LARGE_ZONE && (work += zone.size()) >= VECTOR_FROM) {
            zone.kernels = Kernels.vector();
            covering.kernels = zone.kernels;
        }
        return zone;
    }

    private MatrixLayout layout() {
        return layout.view(pool.layouts, layoutAddress);
    }

    /** Stores the zone, extrapolated. */
    public int intern() {
        if (stored == 0) {
            widen();
            Lanes lanes = packed().lanes;
            zone.refuseHugeBounds(lanes);
            stored = pool.matrices.intern(words, lanes.words(layout.size()), lanes.width, worker);
        }
        return stored;
    }

    private void widen() {
        if (!widened && extrapolation != Extrapolation.NONE) {
            zone.extrapolate(extrapolation);
            packed = false;
        }
        widened = true;
    }

    private Packed packed() {
        if (packed) {
            return own;
        }
        packed = true;
        if (stored != 0) {
            return pool.view(stored, own);
        }
        if (words.length < layout.size()) {
            words = new long[2 * layout.size()];
        }
        int width = pool.narrowest;
        while (!zone.kernels.pack(Lanes.of(width), zone.bounds, layout.size(), words)) {
            width++;
        }
        return own.view(words, 0, Lanes.of(width));
    }

    /** Whether a stored zone of the same layout includes this one, or simulates it. */
    public boolean isCoveredBy(int large, boolean simulation) {
        return large == stored || covering.covers(pool.view(large, other), packed(), layout(), simulation);
    }

    public boolean covers(int small, boolean simulation) {
        widen();
        return small == stored || covering.covers(packed(), pool.view(small, other), layout(), simulation);
    }

    /**
     * One bit for each entry, folded into a word: whether it lies above the entry of a stored zone, the pivot. A zone
     * can cover another only if its bits as the larger include the other's bits as the smaller.
     */
    public long signature(int pivot, boolean asSmaller, boolean simulation) {
        if (!asSmaller) {
            widen();
        }
        Packed self = packed();
        Packed base = pool.view(pivot, other);
        MatrixLayout shape = layout();
        long bits = 0;
        for (int entry = 0; entry < shape.size(); entry++) {
            long level = base.get(entry);
            // No entry lies above a missing bound, so there the bit says that this one is missing too.
            level = Bound.isFinite(level) ? level : Bound.NONE / 2;
            if (self.get(entry) > level && !(asSmaller && simulation && Alu.threshold(self, entry, shape) <= level)) {
                bits |= 1L << entry;
            }
        }
        return bits;
    }

    /** Equal for zones of one layout that simulate each other, since those have the same thresholds. */
    public int behaviourHash() {
        Packed self = packed();
        MatrixLayout shape = layout();
        long hash = 0;
        for (int entry = 0; entry < shape.size(); entry++) {
            hash = (Long.rotateLeft(hash, 23) ^ Alu.threshold(self, entry, shape)) * 0x9E3779B97F4A7C15L;
        }
        return (int) (hash >>> 32);
    }

    /** Whether the extrapolated zone asks nothing of its clocks, and so covers every other of its layout. */
    public boolean isUnconstrained() {
        widen();
        Packed self = packed();
        MatrixLayout shape = layout();
        for (int i = 0, at = 0; i < shape.rows(); i++) {
            for (int j = 0, twin = shape.twin(i); j < shape.columns(); j++, at++) {
                if (self.get(at) < (i == 0 || j == twin ? Bound.AT_MOST_ZERO : Bound.NONE)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The bound on {@code 0 - x} for the clock of a column. */
    public long floor(int column) {
        return packed().get(column);
    }
}
