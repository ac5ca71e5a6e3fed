package elea.tests.generate;

import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;

/** What a network may contain. Each one draws its own subset, so that no feature is always hidden by the others. */
public enum Feature {
    ZERO_CHECKS(35),
    STRICT_BOUNDS(70),
    INVARIANTS(75),
    LOWER_BOUND_INVARIANTS(15),
    URGENT_LOCATIONS(20),
    COMMITTED_LOCATIONS(20),
    SEVERAL_INITIAL_LOCATIONS(15),
    NON_ZERO_RESETS(20),
    /** A reset leaves a clock just above zero, so that no loop owes its progress to a plain reset. */
    NO_PLAIN_RESETS(20),
    CONDITIONAL_RESETS(30),
    COPIES(20),
    SHIFTED_COPIES(12),
    INTEGERS(45),
    VARIABLE_BOUNDS(40),
    VARIABLE_INDICES(25),
    SHARED_CLOCKS(55),
    WEAK_SYNCHRONISATION(55),
    /** One process broadcasts to all others, which listen within windows of time, so that a zone admits few subsets. */
    LISTENING_WINDOWS(15),
    /** A loop that needs time on one clock while another, which it leaves alone, runs out. */
    EXHAUSTIBLE_LOOPS(25),
    /** A clock that is seldom set, so that its upper bounds stop time. */
    BLOCKING_CLOCK(25),
    /** Every clock is reset before it passes the largest constant, which keeps regions exact under any update. */
    BOUNDED_CLOCKS(0),
    DIAGONALS(0),
    SUBTRACTION(0),
    /** The second process is the first on other clocks, so that the engine meets the same zones under other names. */
    TWINS(15),
    URGENT_CHANNELS(40),
    CHANNEL_PRIORITIES(30),
    PROCESS_PRIORITIES(25),
    /** An update that may leave a variable's range. */
    FAULTS(12),
    FUNCTIONS(0),
    RECORDS(0),
    SELECT(0),
    /** Steps write {@code meta} variables, and mostly before they read them, so that a state need not hold them. */
    META(0),
    /** Any label may read them. */
    META_READS(0),
    /** Run-time errors that only the data language can have. */
    DATA_FAULTS(0),
    /** Of two clocks, one runs at a time, and few are reset. So a third is often their sum, which no zone can say. */
    ALTERNATING_STOPWATCHES(0);

    private final int percent;

    Feature(int percent) {
        this.percent = percent;
    }

    static Set<Feature> draw(Family family, Dice dice) {
        Set<Feature> features = EnumSet.noneOf(Feature.class);
        for (Feature feature : values()) {
            if (feature != ALTERNATING_STOPWATCHES && dice.chance(feature.percent)) {
                features.add(feature);
            }
        }
        switch (family) {
            case PLAIN, UNTIMED -> {}
            case DIAGONAL -> {
                features.add(DIAGONALS);
                if (dice.chance(features.contains(SHIFTED_COPIES) ? 60 : 10)) {
                    features.add(BOUNDED_CLOCKS);
                }
            }
            case SUBTRACTING -> {
                features.add(SUBTRACTION);
                if (dice.chance(40)) {
                    features.add(DIAGONALS);
                }
                if (dice.chance(features.contains(DIAGONALS) ? 80 : 30)) {
                    features.add(BOUNDED_CLOCKS);
                }
            }
            case STOPWATCH -> {
                features.removeAll(EnumSet.of(COPIES, SHIFTED_COPIES, LOWER_BOUND_INVARIANTS));
                if (dice.chance(45)) {
                    features.addAll(EnumSet.of(ALTERNATING_STOPWATCHES, SHARED_CLOCKS));
                }
                if (dice.chance(12)) {
                    features.add(DIAGONALS);
                    if (dice.chance(50)) {
                        features.add(BOUNDED_CLOCKS);
                    }
                }
            }
            case UPPAAL, DATA, UNTIMED_DATA -> {
                features.removeAll(EnumSet.of(COPIES, SHIFTED_COPIES, LOWER_BOUND_INVARIANTS));
                if (dice.chance(10)) {
                    features.add(DIAGONALS);
                }
            }
        }
        if (family.hasData()) {
            features.add(INTEGERS);
            Stream.of(FUNCTIONS, RECORDS, SELECT, META)
                    .filter(any -> dice.chance(60))
                    .forEach(features::add);
            if (dice.chance(20)) {
                features.add(DATA_FAULTS);
            }
            if (features.contains(META) && dice.chance(35)) {
                features.add(META_READS);
            }
        }
        if (!family.hasClocks()) {
            features.add(INTEGERS);
            features.removeAll(EnumSet.of(INVARIANTS, LOWER_BOUND_INVARIANTS, EXHAUSTIBLE_LOOPS, DIAGONALS, TWINS));
        }
        if (!features.contains(INTEGERS)) {
            features.removeAll(EnumSet.of(CONDITIONAL_RESETS, VARIABLE_BOUNDS, VARIABLE_INDICES, FAULTS));
        }
        return features;
    }
}
