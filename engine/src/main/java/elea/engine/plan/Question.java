package elea.engine.plan;

import elea.engine.input.Options;
import elea.frontend.network.Condition;
import elea.product.Idling;
import elea.product.MaximalPaths;
import elea.product.QueryConditions;
import elea.product.SlowRuns;
import elea.product.analysis.ClockUse;
import java.util.EnumSet;
import java.util.Set;

/**
 * What a search is to find out, and so what its parts must preserve.
 *
 * @param subject what is searched for, in words
 * @param use the model, with the conditions that the question observes
 * @param exported whether the zones are to go into a certificate
 */
public record Question(String subject, Set<Guarantee> needs, ClockUse use, Idling idling, boolean exported) {
    /** Whether some state is reachable that satisfies one of the observed conditions. */
    public static Question states(ClockUse use) {
        Set<Guarantee> needs = EnumSet.of(Guarantee.REACHABILITY);
        for (Condition condition : use.conditions()) {
            if (QueryConditions.mentionsDeadlock(condition)) {
                needs.add(Guarantee.DEADLOCKS);
            }
            if (QueryConditions.comparesClocks(condition)) {
                needs.add(Guarantee.EQUAL_DELAYS);
            }
        }
        return new Question("a reachable state", needs, use, Idling.NEVER, false);
    }

    /**
     * Whether an automaton accepts some run, of the kind that the options count. Any automaton may tell positions
     * apart.
     */
    public static Question runs(ClockUse use, Options options, boolean timeBounds) {
        Set<Guarantee> needs = EnumSet.of(Guarantee.CYCLES, Guarantee.NEXT);
        if (options.zeno() == Options.Zeno.EXCLUDE) {
            needs.add(Guarantee.DIVERGENCE);
        }
        if (timeBounds) {
            needs.add(Guarantee.EQUAL_DELAYS);
        }
        Idling idling =
                switch (options.idle()) {
                    case ANYWHERE -> Idling.ANYWHERE;
                    case STUCK -> Idling.STUCK;
                    case NEVER -> Idling.NEVER;
                };
        return new Question("an accepting run", needs, use, idling, false);
    }

    /** Whether there is one of the {@link MaximalPaths}, with Zeno paths and timelocks or without. */
    public static Question maximalPaths(ClockUse use, boolean divergent) {
        Set<Guarantee> needs = EnumSet.of(Guarantee.DEADLOCKS, Guarantee.CYCLES, Guarantee.EQUAL_DELAYS);
        if (divergent) {
            needs.add(Guarantee.DIVERGENCE);
        }
        return new Question("a maximal path", needs, use, Idling.NEVER, false);
    }

    /** Whether there is one of the {@link SlowRuns}. */
    public static Question zenoRuns(ClockUse use) {
        return new Question(
                "a Zeno run", EnumSet.of(Guarantee.CYCLES, Guarantee.EQUAL_DELAYS), use, Idling.NEVER, false);
    }

    public boolean needs(Guarantee guarantee) {
        return needs.contains(guarantee);
    }

    public Question needing(Guarantee more) {
        Set<Guarantee> all = EnumSet.copyOf(needs);
        all.add(more);
        return new Question(subject, all, use, idling, exported);
    }

    /** The same question, for a checker that knows no reduction. */
    public Question forCertificate() {
        return new Question(subject, needing(Guarantee.EXACT_PATHS).needs, use, idling, true);
    }
}
