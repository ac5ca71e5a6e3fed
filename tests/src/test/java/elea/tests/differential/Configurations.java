package elea.tests.differential;

import elea.api.Options;
import elea.api.Options.Algorithm;
import elea.api.Options.Bounds;
import elea.api.Options.Extrapolation;
import elea.api.Options.NonZeno;
import elea.api.Options.Order;
import elea.api.Options.Subsumption;
import elea.tests.generate.Dice;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** Draws the options that steer a search, and knows which combinations the engine may refuse. */
final class Configurations {
    private static final List<Algorithm> FOR_CYCLES =
            List.of(Algorithm.SCC, Algorithm.NDFS, Algorithm.ITERATIVE, Algorithm.DFS, Algorithm.FULL_DFS);
    private static final List<Algorithm> FOR_STATES = List.of(Algorithm.REACH, Algorithm.RANDOM);

    private Configurations() {}

    /** Mostly a sound combination, since a refusal tests little. */
    static Options draw(Options base, Topic topic, Traits traits, Dice dice) {
        while (true) {
            Options options = base.withSeed(dice.between(0, 999)).withReductions(dice.chance(70));
            options = maybe(options, Options::withAlgorithm, algorithms(topic), 80, dice);
            options = maybe(options, Options::withNonZeno, List.of(NonZeno.values()), 60, dice);
            options = maybe(options, Options::withSubsumption, List.of(Subsumption.values()), 55, dice);
            options = maybe(options, Options::withExtrapolation, List.of(Extrapolation.values()), 45, dice);
            options = maybe(options, Options::withBounds, List.of(Bounds.values()), 50, dice);
            options = maybe(options, Options::withOrder, List.of(Order.values()), 45, dice);
            options = maybe(options, Options::withThreads, List.of(2, 3), 15, dice);
            if (!isUnsound(options, topic, traits) || dice.chance(5)) {
                return options;
            }
        }
    }

    /** No subsumption, no reductions, and the finest abstraction. */
    static Options plainest(Options base, Traits traits) {
        Options options = base.withAlgorithm(Algorithm.SCC)
                .withNonZeno(NonZeno.SNZ)
                .withSubsumption(Subsumption.NONE)
                .withReductions(false);
        return traits.diagonals() || traits.subtraction() ? options : options.withExtrapolation(Extrapolation.M);
    }

    /** Whether any choice is taken away from the engine. */
    static boolean steers(Options options) {
        return !flags(options).equals(List.of(flag(options.zeno()), flag(options.idle())));
    }

    private static <T> Options maybe(
            Options options, BiFunction<Options, T, Options> setter, List<T> values, int percent, Dice dice) {
        return dice.chance(percent) ? setter.apply(options, dice.among(values)) : options;
    }

    static List<Algorithm> algorithms(Topic topic) {
        return topic.seeksCycles() ? FOR_CYCLES : FOR_STATES;
    }

    /** Whether the engine may refuse. If it answers all the same, the answer is checked like any other. */
    static boolean isUnsound(Options options, Topic topic, Traits traits) {
        boolean adaptive = is(options.bounds(), Bounds.LAZY, Bounds.ON_THE_FLY);
        boolean needsPlainClocks = adaptive
                || is(options.subsumption(), Subsumption.INCLUSION, Subsumption.CLOSURE, Subsumption.ALU)
                || isOtherThan(options.extrapolation(), Extrapolation.NONE);
        return (needsPlainClocks && (traits.diagonals() || traits.subtraction()))
                || (is(options.subsumption(), Subsumption.INCLUSION) && is(options.extrapolation(), Extrapolation.NONE))
                || (adaptive && is(options.subsumption(), Subsumption.NONE, Subsumption.INCLUSION))
                || (adaptive && (topic.seeksCycles() || traits.deadlock()))
                || (topic.seeksCycles() && isUnsoundForCycles(options))
                || (traits.stopwatches() && (adaptive || isUnsoundForStopwatches(options, topic)));
    }

    private static boolean isUnsoundForStopwatches(Options options, Topic topic) {
        return topic.seeksCycles()
                && ((options.zeno() == Options.Zeno.EXCLUDE && is(options.nonZeno(), NonZeno.GUESS))
                        || (is(options.algorithm(), Algorithm.NDFS)
                                && isOtherThan(options.subsumption(), Subsumption.NONE)));
    }

    private static boolean isUnsoundForCycles(Options options) {
        boolean guesses = options.zeno() == Options.Zeno.EXCLUDE && is(options.nonZeno(), NonZeno.GUESS);
        boolean subsumes = isOtherThan(options.subsumption(), Subsumption.NONE);
        return (guesses && isOtherThan(options.algorithm(), Algorithm.SCC))
                || (subsumes && (isIncomplete(options) || (guesses && is(options.algorithm(), Algorithm.SCC))));
    }

    private static boolean is(Optional<?> option, Object... values) {
        return option.isPresent() && List.of(values).contains(option.get());
    }

    private static boolean isOtherThan(Optional<?> option, Object value) {
        return option.isPresent() && !is(option, value);
    }

    /** Whether the search may answer {@code unknown} in place of {@code holds}. */
    static boolean isIncomplete(Options options) {
        return is(options.algorithm(), Algorithm.DFS, Algorithm.FULL_DFS);
    }

    /** Each option that is set, as on a command line. */
    static List<String> flags(Options options) {
        List<String> flags = new ArrayList<>(List.of(flag(options.zeno()), flag(options.idle())));
        Stream.of(
                        options.algorithm(),
                        options.nonZeno(),
                        options.subsumption(),
                        options.extrapolation(),
                        options.bounds(),
                        options.order())
                .forEach(value -> value.ifPresent(set -> flags.add(flag(set))));
        if (!options.reductions()) {
            flags.add("--reduce none");
        }
        options.threads().ifPresent(threads -> flags.add("--threads " + threads));
        if (options.seed() != 0) {
            flags.add("--seed " + options.seed());
        }
        return flags;
    }

    static String flag(Enum<?> value) {
        String option = value instanceof NonZeno
                ? "non-zeno"
                : value.getDeclaringClass().getSimpleName();
        return ("--" + option + " " + value.name().replace("_PLUS", "+").replace('_', '-')).toLowerCase(Locale.ROOT);
    }
}
