package elea.tests.differential;

import elea.api.Options;
import elea.api.Property;
import elea.api.Trace;
import elea.api.Verdict;
import elea.frontend.ParsedModel;
import elea.frontend.network.Network;
import elea.frontend.network.Relation;
import elea.tests.logic.Bound;
import elea.tests.logic.Formula;
import elea.tests.oracle.LtlOracle;
import elea.tests.oracle.Regions;
import elea.tests.replay.Counterexamples;
import elea.tests.semantics.TooLarge;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The tightest value of a formula's one bound, which is {@code ?}.
 *
 * <p>Bounds are ranked by the moment at which they switch: {@code <c} and {@code >=c} have the rank {@code 2c}, and
 * {@code <=c} and {@code >c} the rank {@code 2c + 1}. The formula changes its truth once at most as the rank grows.
 *
 * @param grain the oracle can only try constants that are multiples of it
 */
record BoundQuestion(Formula formula, int grain, Options options) implements Question {
    /** The constant, in grains, that stands for "very large". */
    private static final int FAR = 7;

    private static final Pattern VALUE = Pattern.compile("([<>]=?)(\\d+)");

    @Override
    public Property property() {
        return Property.ltl(formula.toString());
    }

    @Override
    public String arguments() {
        return "--ltl '" + formula + "'";
    }

    @Override
    public Expectation expectation(ParsedModel model, Regions regions) {
        LtlOracle oracle = new LtlOracle(regions, options.zeno(), options.idle());
        Map<Long, Boolean> known = new HashMap<>();
        LongPredicate holdsAt = rank -> known.computeIfAbsent(rank, key -> oracle.holds(filled(formula, bound(rank))));
        long far = 2L * grain * Math.min(FAR, Network.MAX_CLOCK_CONSTANT / grain) + 1;
        int easier = easing(formula);
        boolean holds = holdsAt.test(easier > 0 ? far : 0);
        return new Expectation(holds, result -> {
            result.trace().ifPresent(trace -> replay(model, regions, trace));
            if (result.verdict() != Verdict.HOLDS) {
                requireRefutation(regions, holds);
                Disagreement.unlessEqual("the verdict", holds ? Verdict.HOLDS : Verdict.VIOLATED, result.verdict());
                return;
            }
            String value = result.value().orElseThrow(() -> new Disagreement("the result has no value"));
            if (value.equals("unbounded") && easier < 0) {
                Disagreement.unlessEqual("the truth at " + bound(far), true, holdsAt.test(far));
                return;
            }
            long rank = rank(value);
            long answer = onGrid(rank, easier);
            Disagreement.unlessEqual("the truth at the answer " + value, true, holdsAt.test(answer));
            if (rank - easier >= 0) {
                long tighter = onGrid(rank - easier, -easier);
                requireRefutation(regions, holdsAt.test(tighter));
                Disagreement.unlessEqual("the truth just beyond the answer " + value, false, holdsAt.test(tighter));
            }
        });
    }

    private static void requireRefutation(Regions regions, boolean holds) {
        if (holds && !regions.areComplete()) {
            throw new TooLarge("the counterexample may lie off the grid");
        }
    }

    /** The trace does not say which bound it breaks, so it need only be a run. */
    @Override
    public void replay(ParsedModel model, Regions regions, Trace trace) {
        Counterexamples.check(regions, trace, Formula.FALSE, options);
    }

    /** The nearest rank in a direction whose constant the oracle can try. */
    private long onGrid(long rank, int direction) {
        long below = rank - rank % (2L * grain);
        return rank <= below + 1 ? rank : direction > 0 ? below + 2L * grain : below + 1;
    }

    private long rank(String value) {
        Matcher parts = VALUE.matcher(value);
        if (!parts.matches() || value.startsWith("<") != isUpperBound(formula)) {
            throw new Disagreement("the value " + value + " is no bound of the kind asked for");
        }
        return 2 * Long.parseLong(parts.group(2)) + (List.of("<=", ">").contains(parts.group(1)) ? 1 : 0);
    }

    private Bound bound(long rank) {
        if (rank / 2 > Network.MAX_CLOCK_CONSTANT) {
            throw new TooLarge("a bound passes the largest constant");
        }
        Relation upper = rank % 2 == 0 ? Relation.LESS : Relation.AT_MOST;
        return new Bound(isUpperBound(formula) ? upper : upper.negate(), (int) (rank / 2));
    }

    private static boolean isUpperBound(Formula formula) {
        return formula.bound() != null
                ? formula.bound().relation().isUpperBound()
                : formula.operands().stream().anyMatch(BoundQuestion::isUpperBound);
    }

    /** 1 if a higher rank makes the formula easier to satisfy, -1 if harder, and 0 if it has no bound. */
    private static int easing(Formula formula) {
        Formula.Kind kind = formula.kind();
        if (formula.bound() != null) {
            boolean existential = kind == Formula.Kind.EVENTUALLY || kind == Formula.Kind.UNTIL;
            return existential == isUpperBound(formula) ? 1 : -1;
        }
        return switch (kind) {
            case NOT -> -easing(formula.left());
            case IMPLIES -> easing(formula.right()) - easing(formula.left());
            default ->
                formula.operands().stream().mapToInt(BoundQuestion::easing).sum();
        };
    }

    private static Formula filled(Formula formula, Bound bound) {
        List<Formula> operands = formula.operands().stream()
                .map(operand -> filled(operand, bound))
                .toList();
        return new Formula(formula.kind(), formula.atom(), formula.bound() == null ? null : bound, operands);
    }
}
