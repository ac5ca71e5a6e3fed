package elea.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** The traces and certificates of a file that {@link Checker#savingEvidence} wrote. Immutable. */
public final class Evidence {
    private final elea.engine.prove.Evidence inner;

    private Evidence(elea.engine.prove.Evidence inner) {
        this.inner = inner;
    }

    /** A trace, with the property that it is a counterexample or a witness for. */
    public record SavedTrace(String property, Optional<String> name, Verdict verdict, Trace trace) {}

    /**
     * Reads a file, and does not yet check what it says.
     *
     * @throws EleaException if it cannot be read, is cut off or damaged, or has a newer format
     */
    public static Evidence read(Path file) {
        return new Evidence(EleaException.translating(() -> elea.engine.prove.Evidence.read(file)));
    }

    /**
     * As {@link #read(Path)}, under the time limit and the memory limit of some options.
     *
     * @throws LimitException if it passes one, or is cancelled
     */
    public static Evidence read(Path file, Options options, Progress progress) {
        return new Evidence(LimitException.within(
                options, progress, "the evidence was read", () -> elea.engine.prove.Evidence.read(file)));
    }

    /** The values that replaced constants of the model. Pass them to {@link Model#load(Path, Map)}. */
    public Map<String, Integer> constants() {
        return inner.constants();
    }

    /**
     * Its traces, replayed on the model.
     *
     * @throws EleaException if the evidence is for another model, or has a step that the model cannot take
     */
    public List<SavedTrace> traces(Model model) {
        return EleaException.translating(() -> inner.traces(model.inner())).stream()
                .map(saved -> new SavedTrace(
                        saved.property(),
                        saved.name(),
                        Verdict.valueOf(saved.verdict().name()),
                        Trace.from(saved.trace())))
                .toList();
    }

    /**
     * The part of this evidence that is about some properties, in their order.
     *
     * @param options those of which {@link Options#zeno} and {@link Options#idle} must match
     * @throws EleaException if it has nothing about one of them, with these assumptions and options
     */
    public Evidence about(List<Property> properties, List<Property> assumptions, Options options) {
        return new Evidence(EleaException.translating(
                () -> inner.about(Property.inner(properties), Property.inner(assumptions), options.inner())));
    }

    /**
     * Checks the evidence of each property in turn. A verdict that it does not prove, because it has none that can be
     * checked or because a limit is hit, is reported as unknown.
     *
     * @param options the threads and the time limit; what defines a verdict comes from the file
     * @throws EleaException if the evidence is for another model, or is wrong
     */
    public void certify(Model model, Options options, Progress progress, Consumer<Result> results) {
        EleaException.whileTranslating(() -> inner.certify(
                model.inner(),
                options.inner(),
                Checker.adapt(progress),
                result -> results.accept(Result.from(result))));
    }
}
