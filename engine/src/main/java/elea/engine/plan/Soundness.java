package elea.engine.plan;

import elea.engine.input.Options;
import elea.frontend.source.InputException;
import elea.frontend.source.Span;
import elea.product.analysis.ClockUse;
import java.util.Locale;
import java.util.Optional;

/** Refuses the combinations of options and model that could give a wrong verdict, or no end. */
public final class Soundness {
    private Soundness() {}

    public static void checkAbstraction(Options options, ClockUse use) {
        Options.Subsumption subsumption = options.subsumption().orElse(Options.Subsumption.G);
        Span obstacle = use.obstacleToExtrapolation();
        String why = " is unsound with diagonal constraints or clock subtraction, which this model has here";
        String remedy = "leave the option out: Elea then uses G-simulation (--subsumption g)";
        if (obstacle != null
                && options.extrapolation().orElse(Options.Extrapolation.NONE) != Options.Extrapolation.NONE) {
            throw new InputException(obstacle, "extrapolation" + why, remedy);
        }
        if (obstacle != null && subsumption != Options.Subsumption.G && subsumption != Options.Subsumption.NONE) {
            String needs = subsumption == Options.Subsumption.INCLUSION ? " needs extrapolation, and that" : "";
            throw new InputException(obstacle, "--subsumption " + word(subsumption) + needs + why, remedy);
        }
        if (obstacle != null && isAdaptive(options)) {
            throw new InputException(
                    obstacle, "--bounds " + word(options.bounds().get()) + why, remedy);
        }
        if (subsumption == Options.Subsumption.INCLUSION
                && options.extrapolation().equals(Optional.of(Options.Extrapolation.NONE))) {
            throw refusal(
                    "--subsumption inclusion may never end on zones that are not extrapolated",
                    "use --subsumption alu or closure");
        }
        if (isAdaptive(options)
                && (subsumption == Options.Subsumption.NONE || subsumption == Options.Subsumption.INCLUSION)) {
            throw refusal(
                    "--bounds " + word(options.bounds().get()) + " needs a subsumption that reads clock bounds",
                    "use --subsumption alu or closure");
        }
    }

    /** Refuses bounds that are found during the search, for a subject that needs more than reachable states. */
    public static void requireStaticBounds(Options options, String subject) {
        if (isAdaptive(options)) {
            throw refusal(
                    "--bounds " + word(options.bounds().get()) + " keeps reachable states, but is unsound for "
                            + subject,
                    "use --bounds local, or leave the option out");
        }
    }

    public static void checkCycleSearch(Options options) {
        requireStaticBounds(options, "cycles");
        Options.Algorithm algorithm = options.algorithm().orElse(Options.Algorithm.REACH);
        boolean guess =
                options.zeno() == Options.Zeno.EXCLUDE && options.nonZeno().equals(Optional.of(Options.NonZeno.GUESS));
        boolean subsumption = options.subsumption().orElse(Options.Subsumption.NONE) != Options.Subsumption.NONE;
        boolean stackOnly = algorithm == Options.Algorithm.DFS || algorithm == Options.Algorithm.FULL_DFS;
        if (guess && (stackOnly || algorithm == Options.Algorithm.NDFS || algorithm == Options.Algorithm.ITERATIVE)) {
            throw refusal(
                    "--non-zeno guess is unsound with --algorithm " + word(algorithm)
                            + ": it needs whole components without subsumption, to find their blocking clocks",
                    "use --algorithm scc, or --non-zeno snz");
        }
        if (subsumption && (stackOnly || (guess && algorithm == Options.Algorithm.SCC))) {
            throw refusal(
                    "subsumption is unsound with "
                            + (stackOnly ? "--algorithm " + word(algorithm) : "--algorithm scc --non-zeno guess"),
                    "use --subsumption none, or --algorithm ndfs or iterative with --non-zeno snz");
        }
    }

    public static boolean isAdaptive(Options options) {
        Options.Bounds bounds = options.bounds().orElse(Options.Bounds.LOCAL);
        return bounds == Options.Bounds.LAZY || bounds == Options.Bounds.ON_THE_FLY;
    }

    private static String word(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static InputException refusal(String message, String help) {
        return new InputException(null, message, help);
    }
}
