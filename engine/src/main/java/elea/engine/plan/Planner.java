package elea.engine.plan;

import elea.emptiness.Thresholds;
import elea.engine.input.Options;
import elea.frontend.network.Condition;
import elea.frontend.network.Expr;
import elea.frontend.source.InputException;
import elea.product.Idling;
import elea.product.PropertyAutomaton;
import elea.product.analysis.ClockBounds;
import elea.product.analysis.ClockUse;
import elea.product.graph.Abstraction;
import elea.product.network.CompiledNetwork;
import elea.product.reduction.Reduction;
import elea.product.step.CompiledModel;
import elea.storage.Budget;
import elea.zones.ActiveClocksBuilder;
import elea.zones.Extrapolation;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Chooses the parts of a check. It takes the best that preserve what the question needs, and refuses a forced one that
 * does not. What a part preserves is declared in {@link Abstractions}, {@link ReductionKind} and {@link SearchKind}.
 *
 * <p>The constructor makes every choice that can end in a refusal, and is cheap. {@link #plan} makes those that need
 * the automaton and an analysis of the model.
 */
public final class Planner {
    private static final String SEARCH = "search";
    private static final String EXTRAPOLATION = "extrapolation";
    private static final String SUBSUMPTION = "subsumption";
    private static final String BOUNDS = "bounds";
    private static final String REDUCTION = "reduction";
    private static final String NON_ZENO = "non-zeno";
    private static final String DEFAULT = "it is the best that suffices";

    private final Question question;
    private final Options options;
    private final Choices choices;
    private final boolean asksToGuess;
    private final boolean stopwatches;
    private final SearchKind search;
    private final Options.Extrapolation extrapolation;
    private final Options.Subsumption subsumption;
    private final Options.Bounds bounds;

    /** @throws InputException if the options force a part that is unsound for the question, or that may never end */
    public Planner(Question question, Options options) {
        this(question, options, Choices.ASKED);
    }

    /** @param boundsReason why the options name the bounds that they do */
    Planner(Question question, Options options, String boundsReason) {
        this.question = question;
        this.options = options;
        choices = new Choices(question);
        asksToGuess = question.needs(Guarantee.DIVERGENCE) && options.nonZeno().orElse(null) == Options.NonZeno.GUESS;
        stopwatches = question.use().stopwatch() != null;
        search = chooseSearch();
        extrapolation = chooseExtrapolation();
        subsumption = chooseSubsumption();
        bounds = choices.take(
                BOUNDS,
                Abstractions.bounds(options.bounds().orElse(Options.Bounds.LOCAL), question),
                options.bounds().isPresent() ? boundsReason : DEFAULT);
        checkCombination();
    }

    /**
     * One command may ask about states and about runs, so an algorithm for the other kind leaves the default in force.
     */
    private SearchKind chooseSearch() {
        if (options.algorithm().isPresent()) {
            Part<SearchKind> asked = SearchKind.of(options.algorithm().get()).part();
            if (choices.suffices(SEARCH, asked)) {
                return choices.take(SEARCH, asked, Choices.ASKED);
            }
        }
        SearchKind usual = question.needs(Guarantee.CYCLES) ? SearchKind.PORTFOLIO : SearchKind.REACH;
        return choices.take(SEARCH, usual.part(), DEFAULT);
    }

    private Options.Extrapolation chooseExtrapolation() {
        if (options.extrapolation().isPresent()) {
            Options.Extrapolation asked = options.extrapolation().get();
            return choices.take(EXTRAPOLATION, Abstractions.extrapolation(asked, question), Choices.ASKED);
        }
        Part<Options.Extrapolation> best = Abstractions.extrapolation(Options.Extrapolation.LU_PLUS, question);
        if (options.subsumption().orElse(null) == Options.Subsumption.CLOSURE || asksForAdaptiveBounds()) {
            choices.decline(EXTRAPOLATION, best.name(), "the chosen subsumption and bounds work on exact zones");
        } else if (choices.suffices(EXTRAPOLATION, best)) {
            return choices.take(EXTRAPOLATION, best, DEFAULT);
        }
        return choices.take(EXTRAPOLATION, Abstractions.extrapolation(Options.Extrapolation.NONE, question), DEFAULT);
    }

    private Options.Subsumption chooseSubsumption() {
        Options.Subsumption value = options.subsumption().orElse(Options.Subsumption.G);
        if (options.subsumption().isEmpty() && !search.takesSubsumption(asksToGuess, stopwatches)) {
            choices.decline(SUBSUMPTION, Part.word(value), "the search is unsound with it");
            value = Options.Subsumption.NONE;
        }
        String reason = options.subsumption().isPresent() ? Choices.ASKED : DEFAULT;
        return choices.take(SUBSUMPTION, Abstractions.subsumption(value, question), reason);
    }

    /** Each part must be among those that the others say they work with. */
    private void checkCombination() {
        String algorithm = "--algorithm " + Part.word(search);
        if (subsumption == Options.Subsumption.INCLUSION
                && options.extrapolation().orElse(null) == Options.Extrapolation.NONE) {
            throw refusal(
                    "--subsumption inclusion may never end on zones that are not extrapolated",
                    "use --subsumption alu or closure");
        } else if (Abstractions.areAdaptive(bounds) && !Abstractions.readsBounds(subsumption)) {
            throw refusal(
                    "--bounds " + Part.word(bounds) + " needs a subsumption that reads clock bounds",
                    "use --subsumption alu or closure");
        } else if (asksToGuess && !search.takesGuessing()) {
            throw refusal(
                    "--non-zeno guess is unsound with " + algorithm
                            + ": it needs whole components without subsumption, to find their blocking clocks",
                    "use --algorithm scc, or --non-zeno snz");
        } else if (subsumption != Options.Subsumption.NONE && !search.takesSubsumption(asksToGuess, stopwatches)) {
            throw refusal(
                    "subsumption is unsound with " + algorithm + (asksToGuess ? " --non-zeno guess" : "")
                            + (search.takesSubsumption(asksToGuess, false) ? " on a model with stopwatches" : ""),
                    "use --subsumption none, or --algorithm " + (stopwatches ? "" : "ndfs or ")
                            + "iterative with --non-zeno snz");
        } else if (question.needs(Guarantee.DEADLOCKS) && question.use().comparesStopwatches()) {
            throw new InputException(
                    question.use().stopwatch(),
                    "`deadlock`, `E[]`, `A<>` and `-->` cannot be decided where a difference of clocks involves a stopwatch",
                    "compare the stopwatch with constants only, or ask with `E<>`, `A[]` or --ltl");
        }
    }

    private static InputException refusal(String message, String help) {
        return new InputException(null, message, help);
    }

    public Question question() {
        return question;
    }

    Options options() {
        return options;
    }

    boolean asksForAdaptiveBounds() {
        return Abstractions.areAdaptive(options.bounds().orElse(Options.Bounds.LOCAL));
    }

    /** Whoever names a part of the search for reachable states, or wants the papers' counts, gets that search alone. */
    boolean hasFreeHand() {
        return options.reductions()
                && options.algorithm().isEmpty()
                && options.order().isEmpty()
                && options.bounds().isEmpty()
                && options.subsumption().isEmpty()
                && options.extrapolation().isEmpty();
    }

    /** Analyses and compiles the model, and completes the plan for one automaton. */
    Plan plan(PropertyAutomaton property, List<Expr> atoms, Thresholds thresholds, Budget budget) {
        Choices all = choices.copy();
        ClockUse use = question.use();
        ClockBounds clockBounds = clockBounds(budget);
        CompiledModel model = new CompiledNetwork(use.network(), property.cellValues(), thresholds.indexFrom(), budget);
        List<Condition> observed = new ArrayList<>(use.conditions());
        for (Expr atom : atoms) {
            observed.add(new Condition.Test(atom));
        }
        boolean guesses = chooseNonZeno(property, all);
        boolean finite = clockBounds.divergence() == null;
        boolean adaptive = Abstractions.areAdaptive(bounds) && finite;
        boolean zones = !use.network().clocks().isEmpty()
                || property.clocks() > 0
                || guesses
                || adaptive
                || question.exported();
        describeGraph(zones, finite, all);
        return new Plan(
                question,
                options,
                model,
                observed,
                chooseReductions(model, observed, all, budget),
                clockBounds,
                zones,
                abstraction(finite),
                subsumption,
                adaptive ? bounds : null,
                guesses,
                search,
                hasFreeHand(),
                all.outline());
    }

    /** The bounds must be fine enough for all that the steps, the idling rule and the question test. */
    public ClockBounds clockBounds(Budget budget) {
        Set<ClockBounds.Need> needs = EnumSet.noneOf(ClockBounds.Need.class);
        if (question.needs(Guarantee.DEADLOCKS)
                || CompiledNetwork.hasPriorities(question.use().network())) {
            needs.add(ClockBounds.Need.NEGATIONS);
        }
        if (question.idling() == Idling.STUCK) {
            // A long wait settles no constraint on a clock that stands still.
            needs.add(stopwatches ? ClockBounds.Need.NEGATIONS : ClockBounds.Need.NEGATED_DIAGONALS);
        }
        if (asksToGuess) {
            needs.add(ClockBounds.Need.ZERO_CHECKS);
        }
        if (bounds == Options.Bounds.GLOBAL) {
            needs.add(ClockBounds.Need.GLOBAL);
        }
        if (!options.reductions() || question.needs(Guarantee.EXACT_PATHS)) {
            needs.add(ClockBounds.Need.TRIVIAL_BOUNDS);
        }
        return new ClockBounds(question.use(), needs, budget);
    }

    private List<Reduction> chooseReductions(
            CompiledModel model, List<Condition> observed, Choices all, Budget budget) {
        List<Reduction> chosen = new ArrayList<>();
        for (ReductionKind kind : ReductionKind.values()) {
            Part<ReductionKind> part = kind.part();
            if (!options.reductions()) {
                all.decline(REDUCTION, part.name(), "the options ask for no reductions");
            } else if (all.suffices(REDUCTION, part)) {
                Optional<Reduction> reduction = kind.create(model, observed, budget);
                if (reduction.isPresent()) {
                    all.take(REDUCTION, part, "it suffices, and applies to this model");
                    chosen.add(reduction.get());
                } else {
                    all.decline(REDUCTION, part.name(), "it would change nothing in this model");
                }
            }
        }
        return chosen;
    }

    /** Returns whether it is the guessing zone graph, and not a tick clock, that excludes Zeno runs. */
    private boolean chooseNonZeno(PropertyAutomaton property, Choices all) {
        if (!question.needs(Guarantee.DIVERGENCE)) {
            return false;
        }
        Guarantee[] kept = {
            Guarantee.DEADLOCKS,
            Guarantee.CYCLES,
            Guarantee.NEXT,
            Guarantee.DIVERGENCE,
            Guarantee.EQUAL_DELAYS,
            Guarantee.EXACT_PATHS
        };
        Part<Options.NonZeno> guess = question.use().isPlain() && !property.hasZeroChecks()
                ? Part.of(Options.NonZeno.GUESS, kept)
                : Part.of(Options.NonZeno.GUESS)
                        .objecting(
                                null,
                                "guessing needs a model without diagonals or stopwatches that sets clocks to 0 only, and no time bound of 0",
                                "use --non-zeno snz");
        boolean guesses = asksToGuess && all.suffices(NON_ZENO, guess);
        all.take(
                NON_ZENO,
                guesses ? guess : Part.of(Options.NonZeno.SNZ, kept),
                "it is built only if the search needs it and the model's loops do not already rule out Zeno runs");
        return guesses;
    }

    private void describeGraph(boolean zones, boolean finite, Choices all) {
        Set<Guarantee> exact = EnumSet.allOf(Guarantee.class);
        if (!zones) {
            all.note("graph", "discrete", exact, "neither the model nor the property has a clock");
        } else if (finite) {
            all.note(
                    "graph",
                    stopwatches ? "approximate-zones" : "zones",
                    exact,
                    stopwatches
                            ? "they hold every run of the stopwatches and more, so a path counts only with exact delays"
                            : "the clock bounds make it finite");
            return;
        } else {
            all.note(
                    "graph",
                    "exact-zones",
                    exact,
                    "the clock bounds do not converge, so zones are compared by inclusion only");
        }
        all.drop(EXTRAPOLATION);
        all.drop(SUBSUMPTION);
        all.drop(BOUNDS);
    }

    private Abstraction abstraction(boolean finite) {
        boolean simulation = subsumption != Options.Subsumption.INCLUSION;
        if (!finite || question.use().obstacleToExtrapolation() != null) {
            return new Abstraction(ActiveClocksBuilder.Shape.SQUARE, Extrapolation.NONE, simulation, finite);
        }
        Extrapolation operator =
                switch (extrapolation) {
                    case NONE -> Extrapolation.NONE;
                    case M, LU -> Extrapolation.LU;
                    case M_PLUS, LU_PLUS -> Extrapolation.LU_PLUS;
                };
        // With L and U both at their maximum, a zone's aLU abstraction is its region closure.
        boolean maxima = subsumption == Options.Subsumption.CLOSURE
                || extrapolation == Options.Extrapolation.M
                || extrapolation == Options.Extrapolation.M_PLUS;
        return new Abstraction(
                maxima ? ActiveClocksBuilder.Shape.M : ActiveClocksBuilder.Shape.LU, operator, simulation, true);
    }
}
