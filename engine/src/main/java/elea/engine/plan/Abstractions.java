package elea.engine.plan;

import static elea.engine.plan.Guarantee.CYCLES;
import static elea.engine.plan.Guarantee.DEADLOCKS;
import static elea.engine.plan.Guarantee.DIVERGENCE;
import static elea.engine.plan.Guarantee.EQUAL_DELAYS;
import static elea.engine.plan.Guarantee.EXACT_PATHS;
import static elea.engine.plan.Guarantee.NEXT;
import static elea.engine.plan.Guarantee.REACHABILITY;

import elea.engine.input.Options;
import elea.frontend.source.Span;

/** What each way of abstracting zones preserves. The switches have no default, so a new one must be declared here. */
final class Abstractions {
    /**
     * A simulation that keeps delays, under clock bounds that are fixed before the search and made for the question.
     */
    private static final Guarantee[] SIMULATION = {
        REACHABILITY, DEADLOCKS, CYCLES, NEXT, DIVERGENCE, EQUAL_DELAYS, EXACT_PATHS
    };

    private Abstractions() {}

    static Part<Options.Extrapolation> extrapolation(Options.Extrapolation value, Question question) {
        return switch (value) {
            case NONE -> Part.of(value, SIMULATION);
            case M, M_PLUS, LU, LU_PLUS -> withoutDiagonals(Part.of(value, SIMULATION), "extrapolation", question);
        };
    }

    static Part<Options.Subsumption> subsumption(Options.Subsumption value, Question question) {
        Part<Options.Subsumption> part = Part.of(value, SIMULATION);
        return switch (value) {
            case NONE, G -> part;
            case CLOSURE, ALU -> withoutDiagonals(part, "--subsumption " + part.name(), question);
            case INCLUSION -> withoutDiagonals(part, "--subsumption inclusion needs extrapolation, and that", question);
        };
    }

    static Part<Options.Bounds> bounds(Options.Bounds value, Question question) {
        return switch (value) {
            case GLOBAL, LOCAL -> Part.of(value, SIMULATION);
            case ON_THE_FLY, LAZY -> {
                String option = "--bounds " + Part.word(value);
                if (question.use().stopwatch() != null) {
                    yield Part.of(value)
                            .objecting(
                                    question.use().stopwatch(),
                                    option + " is unsound with stopwatches, which this model has here",
                                    "use --bounds local, or leave the option out");
                }
                yield withoutDiagonals(
                        Part.of(value, REACHABILITY, EQUAL_DELAYS, EXACT_PATHS)
                                .objecting(
                                        null,
                                        option + " keeps reachable states, but is unsound for "
                                                + (question.needs(CYCLES) ? "cycles" : "deadlocks"),
                                        "use --bounds local, or leave the option out"),
                        option,
                        question);
            }
        };
    }

    /** Whether the bounds are found during the search, and so must be read by the subsumption. */
    static boolean areAdaptive(Options.Bounds value) {
        return switch (value) {
            case GLOBAL, LOCAL -> false;
            case ON_THE_FLY, LAZY -> true;
        };
    }

    /** Whether a subsumption compares zones up to clock bounds. It then ends a search without extrapolation. */
    static boolean readsBounds(Options.Subsumption value) {
        return switch (value) {
            case NONE, INCLUSION -> false;
            case CLOSURE, ALU, G -> true;
        };
    }

    /** A part that rests on L and U bounds alone preserves nothing in a model that those do not describe. */
    private static <T extends Enum<T>> Part<T> withoutDiagonals(Part<T> part, String subject, Question question) {
        Span obstacle = question.use().obstacleToExtrapolation();
        return obstacle == null
                ? part
                : Part.of(part.value())
                        .objecting(
                                obstacle,
                                subject + " is unsound with diagonal constraints or clock subtraction, which this model"
                                        + " has here",
                                "leave the option out: Elea then uses G-simulation (--subsumption g)");
    }
}
