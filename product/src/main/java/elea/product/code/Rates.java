package elea.product.code;

import elea.frontend.network.Condition;
import elea.frontend.network.Variable;
import java.util.BitSet;

/** The rates that the invariant of one state gives to clocks. A clock without one runs. */
public final class Rates {
    private final BitSet stopped = new BitSet();
    private final BitSet running = new BitSet();

    /** The clocks with the rate 0, in a set that changes with the next test. */
    public BitSet stopped() {
        return stopped;
    }

    /** Must precede the test of an invariant. */
    public void clear() {
        stopped.clear();
        running.clear();
    }

    void set(int clock, int value, Condition.Rate site) {
        if (value != 0 && value != 1) {
            throw new ModelFault(
                    site.span(),
                    "clock `" + name(clock, site) + "` is given the rate " + value,
                    "a rate must be 0 or 1");
        } else if ((value == 0 ? running : stopped).get(clock)) {
            throw new ModelFault(
                    site.span(),
                    "clock `" + name(clock, site) + "` is given both the rate 0 and the rate 1",
                    "let one invariant at a time set its rate");
        }
        (value == 0 ? stopped : running).set(clock);
    }

    private static String name(int clock, Condition.Rate site) {
        Variable variable = site.clock().variable();
        return variable.cells().get(clock - 1 - variable.first()).name();
    }
}
