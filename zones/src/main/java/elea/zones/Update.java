package elea.zones;

/** {@code clock = source + offset}, in one long. An array of them names each clock once and takes effect at once. */
public final class Update {
    private Update() {}

    public static long of(int clock, int source, long offset) {
        return Constraint.of(clock, source, offset);
    }

    public static long reset(int clock) {
        return of(clock, 0, 0);
    }

    public static int clock(long update) {
        return Constraint.x(update);
    }

    public static int source(long update) {
        return Constraint.y(update);
    }

    public static long offset(long update) {
        return Constraint.bound(update);
    }
}
