package elea.engine.formula;

import elea.engine.plan.ResourceMonitor;
import elea.engine.result.Finding;
import elea.frontend.network.Network;
import elea.ltl.Specification;
import elea.product.timing.Pumping;
import elea.storage.Undecided;

/**
 * Finds the value of a time bound {@code ?}. The candidates are ranked by their constant, so that {@code <5} is 10 and
 * {@code <=5} is 11, or {@code >=5} is 10 and {@code >5} is 11. The verdict changes at most once along that line.
 */
final class TightestBound {
    /** One candidate may take this many visits, or a multiple of what the formula without its bound took. */
    private static final long VISITS = 5_000_000;

    private static final int FACTOR = 100;

    private final FormulaCheck check;
    private final Specification open;
    private final Specification.Parameter parameter;
    private final ResourceMonitor monitor;
    private long maxVisited = Long.MAX_VALUE;

    TightestBound(FormulaCheck check, Specification open, ResourceMonitor monitor) {
        this.check = check;
        this.open = open;
        this.monitor = monitor;
        parameter = open.parameter().orElseThrow();
    }

    Finding find(long ownConstants) {
        Finding limit = check.decide(open.withParameterAtInfinity(), monitor, Long.MAX_VALUE, FormulaCheck.Proof.NONE);
        if (limit.holds() != parameter.easierAsItGrows()) {
            return limit.holds()
                    ? limit.withValue("unbounded")
                    : limit.noting("This run breaks the formula with every bound.");
        }
        maxVisited = monitor.hasTimeLimit()
                ? Long.MAX_VALUE
                : Math.max(VISITS, FACTOR * monitor.statistics().visited());
        long low = -1;
        Finding atLow = limit;
        for (long constant = Math.min(ownConstants + 1, Network.MAX_CLOCK_CONSTANT);
                ;
                constant = Math.min(2 * constant, Network.MAX_CLOCK_CONSTANT)) {
            boolean[] pumps = {false};
            long rank = 2 * constant + 1;
            Finding finding = decide(
                    rank,
                    (engine, counterexample) -> pumps[0] = parameter.easierAsItGrows()
                            && engine.isFinite()
                            && rank / 2 > ownConstants
                            && new Pumping(engine.product, ownConstants, engine.budget).outlasts(counterexample));
            if (finding.holds() == limit.holds()) {
                return bisect(low, atLow, rank, finding);
            } else if (pumps[0]) {
                return finding.noting("This run breaks the formula with the bound " + text(rank)
                        + ". Its wait can be drawn out at will, so no bound works.");
            } else if (constant == Network.MAX_CLOCK_CONSTANT) {
                throw new Undecided("the search for the bound stopped at the limit of 2^30 on clock constants");
            }
            low = rank;
            atLow = finding;
        }
    }

    /** Requires different verdicts at the two ranks; the lower may be -1, which is no candidate. */
    private Finding bisect(long low, Finding atLow, long high, Finding atHigh) {
        while (high - low > 1) {
            long middle = (low + high) / 2;
            Finding finding = decide(middle, FormulaCheck.Proof.NONE);
            if (finding.holds() == atHigh.holds()) {
                high = middle;
                atHigh = finding;
            } else {
                low = middle;
                atLow = finding;
            }
        }
        if (atHigh.holds()) {
            return atHigh.withValue(text(high));
        }
        return low >= 0 ? atLow.withValue(text(low)) : atHigh.noting("This run breaks the formula with every bound.");
    }

    private Finding decide(long rank, FormulaCheck.Proof proof) {
        try {
            return check.decide(open.withParameter((int) (rank / 2), isStrict(rank)), monitor, maxVisited, proof);
        } catch (Undecided undecided) {
            throw new Undecided(undecided.getMessage() + " while trying the bound " + text(rank));
        }
    }

    private boolean isStrict(long rank) {
        return (rank % 2 == 0) == parameter.upperBound();
    }

    private String text(long rank) {
        return (parameter.upperBound() ? "<" : ">") + (isStrict(rank) ? "" : "=") + rank / 2;
    }
}
