package elea.certify;

import static org.assertj.core.api.Assertions.assertThat;

import elea.certify.evidence.Certificate;
import elea.certify.evidence.Constraint;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The checker's zones and simulations against their definitions, on a grid of valuations of two clocks. */
class SimulationTest {
    private static final int ROWS = 3;
    private static final int LARGEST = 2;

    /** Thirds reach every region of two clocks, and ninths lie between them in every order. */
    private static final int NINTHS = 9;

    private static final List<Valuation> COARSE = grid(3, 2 * LARGEST + 1);
    private static final List<Valuation> FINE = grid(1, 4 * LARGEST + 3);

    private final SplittableRandom random = new SplittableRandom(1);

    @Test
    void aZoneCoversWhatItsValuationsSimulate() {
        int properlyCovered = 0;
        for (int i = 0; i < 400; i++) {
            Certificate.Bounds bounds = bounds();
            Zone large = zone();
            Zone small = zone();
            List<Valuation> simulating = within(FINE, large);
            boolean expected = within(COARSE, small).stream()
                    .allMatch(v -> simulating.stream().anyMatch(w -> simulates(w, v, bounds)));
            assertThat(new Simulation(bounds).covers(large, small)).isEqualTo(expected);
            properlyCovered += expected && !large.includes(small) ? 1 : 0;
        }
        assertThat(properlyCovered).isGreaterThan(20);
    }

    @Test
    void aSimulatingValuationKeepsTheRespectedPartOfAGuardAndThenTheNextSimulation() {
        int carried = 0;
        for (int i = 0; i < 1_500; i++) {
            Certificate.Bounds before = bounds();
            Certificate.Bounds after = bounds();
            Guard guard = new Guard(List.of(constraint(), constraint()));
            Update update = update();
            Guard known = new Simulation(before).respectedPart(guard);
            boolean carries = new Simulation(before).carriesOver(known, update, new Simulation(after));
            carried += carries ? 1 : 0;
            for (int pair = 0; pair < 400; pair++) {
                Valuation v = COARSE.get(random.nextInt(COARSE.size()));
                Valuation w = COARSE.get(random.nextInt(COARSE.size()));
                if (v.satisfies(guard.constraints()) && simulates(w, v, before)) {
                    assertThat(w.satisfies(known.constraints())).isTrue();
                    assertThat(!carries || simulates(w.after(update), v.after(update), after))
                            .isTrue();
                }
            }
        }
        assertThat(carried).isGreaterThan(100);
    }

    @Test
    void theOperationsThatGoBackwardsAreExact() {
        for (int i = 0; i < 100; i++) {
            Zone zone = zone();
            Update update = update().then(1, 2, 0);
            Zone before = zone.before(update);
            List<Constraint> constraints = zone.constraints();
            List<Constraint> past = zone.past().constraints();
            for (Valuation v : COARSE) {
                Valuation next = v.after(update);
                assertThat(before != null && v.satisfies(before.constraints())).isEqualTo(next.satisfies(constraints));
                assertThat(v.satisfies(past))
                        .isEqualTo(Stream.iterate(v, earlier -> earlier.delayed(1, Rates.NONE))
                                .limit(NINTHS * (2 * LARGEST + 1))
                                .anyMatch(later -> later.satisfies(constraints)));
            }
        }
    }

    private static boolean simulates(Valuation w, Valuation v, Certificate.Bounds bounds) {
        for (int x = 1; x < ROWS; x++) {
            long own = v.values()[x];
            long other = w.values()[x];
            if (other < 0
                    || (other < own && other <= NINTHS * (long) bounds.lower()[x])
                    || (other > own && own <= NINTHS * (long) bounds.upper()[x])) {
                return own < 0;
            }
        }
        return bounds.diagonals().stream()
                .allMatch(diagonal -> !v.satisfies(List.of(diagonal)) || w.satisfies(List.of(diagonal)));
    }

    private static List<Valuation> grid(int step, int last) {
        List<Valuation> all = new ArrayList<>();
        for (int x = 0; x <= last * NINTHS; x += step) {
            for (int y = 0; y <= last * NINTHS; y += step) {
                all.add(new Valuation(new long[] {0, x, y}, NINTHS));
            }
        }
        return all;
    }

    private static List<Valuation> within(List<Valuation> grid, Zone zone) {
        List<Constraint> constraints = zone.constraints();
        return grid.stream().filter(v -> v.satisfies(constraints)).toList();
    }

    private Certificate.Bounds bounds() {
        int[] lower = {0, random.nextInt(-1, LARGEST + 1), random.nextInt(-1, LARGEST + 1)};
        int[] upper = {0, random.nextInt(-1, LARGEST + 1), random.nextInt(-1, LARGEST + 1)};
        List<Constraint> diagonals = Stream.generate(this::constraint)
                .limit(2)
                .filter(Constraint::isDiagonal)
                .toList();
        return new Certificate.Bounds(false, new int[] {0, 1, 2}, lower, upper, diagonals);
    }

    private Constraint constraint() {
        int x = random.nextInt(ROWS);
        int y = (x + random.nextInt(1, ROWS)) % ROWS;
        return new Constraint(x, y, random.nextInt(y == 0 ? 1 : -2 * LARGEST, x == 0 ? 1 : 2 * LARGEST + 2));
    }

    private Update update() {
        int source = random.nextInt(ROWS);
        return random.nextBoolean()
                ? Update.NONE
                : Update.NONE.then(1, source, random.nextInt(source == 0 ? 0 : -1, 2));
    }

    private Zone zone() {
        while (true) {
            Zone zone = Zone.everything(ROWS)
                    .and(Stream.generate(this::constraint)
                            .limit(random.nextInt(1, 4))
                            .toList());
            if (zone != null) {
                return zone;
            }
        }
    }
}
