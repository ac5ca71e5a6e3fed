package elea.certify.evidence;

import java.util.List;

/**
 * A number that no step raises, and the reason why no run that counts can keep it for ever.
 *
 * @param inner the ranks to which the reason leaves the rest of the argument
 */
public record Rank(long number, Reason reason, List<Integer> arguments, List<Rank> inner) {
    /** Each speaks of the steps that keep the number. */
    public enum Reason {
        /** None is in the acceptance set that the argument names. */
        LACKS(0),
        /** None starts where time can pass. */
        FROZEN(0),
        /** None assigns a clock among the arguments. Those that bound none of them from above obey the inner rank. */
        BLOCKED(1),
        /**
         * None sets a clock, the first argument, to more than the second. All obey the first inner rank, which may take
         * time to diverge. Those that do not need the clock to be higher obey the second, and those that do not set it
         * obey the third.
         */
        PACED(3),
        /** Each starts in a node that a refined node covers. */
        REFINED(0);

        private final int innerRanks;

        Reason(int innerRanks) {
            this.innerRanks = innerRanks;
        }

        public int innerRanks() {
            return innerRanks;
        }
    }
}
