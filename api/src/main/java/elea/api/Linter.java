package elea.api;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Looks for flaws in a model itself, whatever is asked about it. Immutable. */
public final class Linter {
    private final elea.engine.lint.Linter inner;

    /** Of the options, only the threads and the limits count. A time limit is for each of the three searches. */
    public Linter(Model model, Options options) {
        inner = new elea.engine.lint.Linter(model.inner(), options.inner());
    }

    /**
     * Reports each flaw as soon as it is known.
     *
     * @return a warning with the code {@code unchecked} for each search that a limit or a cancellation cut short
     * @throws EleaException if a search meets a run-time error of the model
     */
    public List<Warning> run(Progress progress, Consumer<Flaw> receiver) {
        return EleaException.translating(
                        () -> inner.run(Checker.adapt(progress), flaw -> receiver.accept(Flaw.from(flaw))))
                .stream()
                .map(Warning::from)
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
