package elea.zones;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Seeded random zones and constraints over three clocks, and the points to test them on. */
final class Samples {
    static final int CLOCKS = 3;
    static final int LARGEST = 3;

    /** Points are multiples of 1/4, which meet every region of three clocks. */
    static final int SCALE = CLOCKS + 1;

    final Random random;
    private final long unit;

    /** All constants are multiples of the unit. */
    Samples(long seed, long unit) {
        random = new Random(seed);
        this.unit = unit;
    }

    int clock() {
        return 1 + random.nextInt(CLOCKS);
    }

    long constant() {
        return unit * random.nextInt(LARGEST + 1);
    }

    long constraint(boolean diagonals) {
        int x = clock();
        boolean strict = random.nextBoolean();
        if (diagonals && random.nextInt(3) == 0) {
            return Constraint.of(x, x % CLOCKS + 1, Bound.of(constant() - unit, strict));
        }
        return random.nextBoolean()
                ? Constraint.of(x, 0, Bound.of(constant(), strict))
                : Constraint.of(0, x, Bound.of(-constant(), strict));
    }

    long[] guard(boolean diagonals) {
        return LongStream.generate(() -> constraint(diagonals))
                .limit(random.nextInt(3))
                .toArray();
    }

    long[] updates() {
        return IntStream.rangeClosed(1, CLOCKS)
                .filter(x -> random.nextInt(3) == 0)
                .mapToLong(x ->
                        Update.of(x, random.nextInt(4) == 0 ? clock() : 0, random.nextInt(4) == 0 ? constant() : 0))
                .toArray();
    }

    Dbm zone() {
        Dbm zone = random.nextBoolean()
                ? Dbm.universe()
                : Dbm.zero(IntStream.rangeClosed(0, CLOCKS).toArray());
        for (int step = random.nextInt(5); step > 0; step--) {
            zone.future();
            Dbm cut = zone.copy();
            zone = cut.constrain(guard(true)) ? cut : zone;
            zone.update(updates());
        }
        return zone;
    }

    /** A delay relates only the clocks that a zone holds. */
    static void holdAll(Dbm zone) {
        zone.constrain(IntStream.rangeClosed(1, CLOCKS)
                .mapToLong(x -> Constraint.of(0, x, Bound.AT_MOST_ZERO))
                .toArray());
    }

    /** The numerators of all points up to a constant, with clock 0 first. */
    static List<long[]> points(int upTo) {
        List<long[]> points = new ArrayList<>();
        int side = upTo * SCALE + 1;
        for (int i = 0; i < side * side * side; i++) {
            points.add(new long[] {0, i % side, i / side % side, i / side / side});
        }
        return points;
    }

    static boolean satisfies(long[] point, long... constraints) {
        return Arrays.stream(constraints).allMatch(constraint -> {
            long bound = Constraint.bound(constraint);
            long slack =
                    SCALE * Bound.constant(bound) - (point[Constraint.x(constraint)] - point[Constraint.y(constraint)]);
            return slack > 0 || (slack == 0 && !Bound.isStrict(bound));
        });
    }

    static boolean equal(Dbm a, Dbm b) {
        return a.includes(b) && b.includes(a);
    }
}
