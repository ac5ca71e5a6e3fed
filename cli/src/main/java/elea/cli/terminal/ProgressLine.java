package elea.cli.terminal;

import elea.api.Plan;
import elea.api.Progress;
import elea.api.Statistics;
import java.util.function.BiConsumer;

/** Shows a long search on one line of a terminal's standard error, and passes Ctrl-C on to the search. */
public final class ProgressLine implements Progress, AutoCloseable {
    private static final long FIRST_NANOS = 500_000_000;
    private static final long PERIOD_NANOS = 200_000_000;
    private static final String ERASE = "\r\u001B[K";

    /** A line that wrapped could not be erased. */
    private static final String WRAP_OFF = "\u001B[?7l";

    private static final String WRAP_ON = "\u001B[?7h";

    private final Console console;
    private final BiConsumer<String, Plan> onPlan;
    private long due = System.nanoTime() + FIRST_NANOS;
    private boolean shown;

    public ProgressLine(Console console) {
        this(console, (property, plan) -> {});
    }

    /** A line that makes room for each plan, and passes it on. */
    public ProgressLine(Console console, BiConsumer<String, Plan> onPlan) {
        this.console = console;
        this.onPlan = onPlan;
    }

    @Override
    public void planned(String property, Plan plan) {
        erase();
        onPlan.accept(property, plan);
    }

    @Override
    public void update(String subject, Statistics soFar) {
        if (!console.showsProgress() || System.nanoTime() - due < 0) {
            return;
        }
        due = System.nanoTime() + PERIOD_NANOS;
        shown = true;
        String text = Quantities.decimal(soFar.seconds(), 1) + " s, " + Words.count(soFar.stored(), "state") + ", "
                + Quantities.memory(soFar.bytes()) + ": " + Words.oneLine(subject);
        console.err()
                .control(ERASE + WRAP_OFF)
                .print(Output.Style.FAINT, text)
                .control(WRAP_ON)
                .flush();
    }

    @Override
    public boolean isCancelled() {
        return console.isInterrupted();
    }

    /** Makes room for other output. A later update shows the line again. */
    public void erase() {
        if (shown) {
            shown = false;
            console.err().control(ERASE).flush();
        }
    }

    @Override
    public void close() {
        erase();
    }
}
