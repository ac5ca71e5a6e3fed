package elea.engine.plan;

import static elea.engine.plan.Guarantee.CYCLES;
import static elea.engine.plan.Guarantee.DEADLOCKS;
import static elea.engine.plan.Guarantee.DIVERGENCE;
import static elea.engine.plan.Guarantee.EQUAL_DELAYS;
import static elea.engine.plan.Guarantee.EXACT_PATHS;
import static elea.engine.plan.Guarantee.NEXT;
import static elea.engine.plan.Guarantee.REACHABILITY;

import elea.engine.input.Options;

/** The searches that the planner may choose: what each can answer, and what it works with. */
public enum SearchKind {
    /** For reachable states: a plain exploration, with a guided search beside it unless the user names a part. */
    REACH(Answers.STATES, Covering.ANY, false),
    RANDOM(Answers.STATES, Covering.ANY, false),

    /** The default for runs. Only its refinement needs a non-Zeno construction, and it guesses without subsumption. */
    PORTFOLIO(Answers.RUNS, Covering.ANY, true),
    SCC(Answers.RUNS, Covering.UNLESS_GUESSING, true),

    /** Its rules of subsumption need every path from a node to be matched from one that covers it. */
    NDFS(Answers.RUNS, Covering.UNLESS_APPROXIMATE, false),
    ITERATIVE(Answers.RUNS, Covering.ANY, false),
    DFS(Answers.RUNS, Covering.NONE, false),
    FULL_DFS(Answers.RUNS, Covering.NONE, false);

    private enum Answers {
        STATES,
        RUNS
    }

    private enum Covering {
        ANY,
        UNLESS_GUESSING,
        UNLESS_APPROXIMATE,
        NONE
    }

    private final Answers answers;
    private final Covering covering;
    private final boolean takesGuessing;

    SearchKind(Answers answers, Covering covering, boolean takesGuessing) {
        this.answers = answers;
        this.covering = covering;
        this.takesGuessing = takesGuessing;
    }

    static SearchKind of(Options.Algorithm algorithm) {
        return switch (algorithm) {
            case REACH -> REACH;
            case RANDOM -> RANDOM;
            case SCC -> SCC;
            case NDFS -> NDFS;
            case ITERATIVE -> ITERATIVE;
            case DFS -> DFS;
            case FULL_DFS -> FULL_DFS;
        };
    }

    Part<SearchKind> part() {
        return switch (answers) {
            case STATES -> Part.of(this, REACHABILITY, DEADLOCKS, EQUAL_DELAYS, EXACT_PATHS);
            case RUNS -> Part.of(this, DEADLOCKS, CYCLES, NEXT, DIVERGENCE, EQUAL_DELAYS, EXACT_PATHS);
        };
    }

    /** Whether it sees whole components of the guessing zone graph, and so can find their blocking clocks. */
    boolean takesGuessing() {
        return takesGuessing;
    }

    boolean takesSubsumption(boolean guessing, boolean approximate) {
        return switch (covering) {
            case ANY -> true;
            case UNLESS_GUESSING -> !guessing;
            case UNLESS_APPROXIMATE -> !approximate;
            case NONE -> false;
        };
    }
}
