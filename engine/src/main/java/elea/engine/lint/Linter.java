package elea.engine.lint;

import elea.engine.input.Model;
import elea.engine.input.Options;
import elea.engine.plan.ResourceMonitor;
import elea.engine.result.Flaw;
import elea.engine.result.Progress;
import elea.engine.result.RunTimeError;
import elea.engine.result.Warning;
import elea.frontend.WrittenModel;
import elea.frontend.network.Network;
import elea.product.analysis.ClockUse;
import elea.storage.Undecided;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Looks for flaws in a model itself, whatever is asked about it. Immutable. */
public final class Linter {
    private final Model model;
    private final Options options;

    /** Of the options, only the threads and the limits count. A time limit is for each of the three searches. */
    public Linter(Model model, Options options) {
        this.model = model;
        Options plain = Options.defaults();
        plain = options.threads().map(plain::withThreads).orElse(plain);
        plain = options.timeLimit().map(plain::withTimeLimit).orElse(plain);
        this.options = options.memoryLimit().map(plain::withMemoryLimit).orElse(plain);
    }

    /**
     * Reports each flaw as soon as it is known.
     *
     * @return a warning with the code {@code unchecked} for each search that a limit or a cancellation cut short
     * @throws RunTimeError if a search meets a run-time error of the model
     */
    public List<Warning> run(Progress progress, Consumer<Flaw> receiver) {
        Network network = model.parsed().network();
        WrittenModel written = model.written();
        Flaws flaws = new Flaws(receiver);
        Partners partners = new Partners(network);
        DeadParts parts = new DeadParts(network, written.drawings(), partners, flaws);
        parts.reportLoneEdges();
        UnusedVariables.report(written.withAllVariables(model.constants()), model.ownProperties(), flaws);

        ClockUse use = new ClockUse(network, List.of());
        Map<String, Consumer<ResourceMonitor>> searches = new LinkedHashMap<>();

        searches.put("timelocks and deadlocks", monitor -> new DeadEnds(use, flaws).search(options, monitor));
        searches.put("Zeno runs", monitor -> ZenoRuns.search(use, options, monitor, flaws));
        searches.put("locations never reached and edges never taken", monitor -> parts.search(use, options, monitor));
        List<Warning> unchecked = new ArrayList<>();
        searches.forEach((subject, search) -> {
            String reason = attempt(search, new ResourceMonitor(subject, options, progress));
            if (!reason.isEmpty()) {
                unchecked.add(new Warning("unchecked", "the search for " + subject + " did not end: " + reason));
            }
        });
        return unchecked;
    }

    /** Why the search did not end; empty if it did. */
    private static String attempt(Consumer<ResourceMonitor> search, ResourceMonitor monitor) {
        try {
            monitor.watch();
            search.accept(monitor);
            return "";
        } catch (Undecided undecided) {
            return String.valueOf(undecided.getMessage());
        } catch (OutOfMemoryError full) {
            return "the Java heap is full";
        }
    }
}
