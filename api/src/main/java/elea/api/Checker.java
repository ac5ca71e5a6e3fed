package elea.api;

import elea.engine.output.OutputKind;
import elea.engine.result.Outline;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Checks properties of one model under one set of options. Immutable. */
public final class Checker {
    private final elea.engine.Checker inner;

    private Checker(elea.engine.Checker inner) {
        this.inner = inner;
    }

    public Checker(Model model, Options options) {
        this(new elea.engine.Checker(model.inner(), options.inner()));
    }

    /** A checker for which only the runs that satisfy these formulas count. Queries are not affected. */
    public Checker assuming(List<Property> formulas) {
        return new Checker(inner.assuming(Property.inner(formulas)));
    }

    /** A checker that has an outside program translate formulas into HOA; {@code %f} stands for the formula. */
    public Checker withTranslator(String command) {
        return new Checker(inner.withTranslator(command));
    }

    /** A checker that has evidence for each verdict checked independently, and sets {@link Result#certified}. */
    public Checker certifying() {
        return new Checker(inner.certifying());
    }

    /** A checker that saves the {@link Evidence} of all results of a check in one file, by the rules of {@link OutputFile}. */
    public Checker savingEvidence(Path file) {
        return new Checker(
                inner.savingEvidence(new elea.engine.output.OutputFile(file, OutputKind.EVIDENCE, List.of())));
    }

    /** As {@link #savingEvidence(Path)}, in a place that has been checked already. */
    public Checker savingEvidence(OutputFile file) {
        return new Checker(inner.savingEvidence(file.inner(OutputKind.EVIDENCE)));
    }

    /** As {@link #check(List, Progress, Consumer)}, with the results in a list. */
    public List<Result> check(List<Property> properties) {
        List<Result> results = new ArrayList<>();
        check(properties, Progress.NONE, results::add);
        return results;
    }

    /**
     * Reports a result for each property, in order, and for each item of a query such as {@code sup: a, b}.
     *
     * @throws EleaException before any result, if a property is faulty or the options are unsound for it; later, if a
     *     search meets a run-time error of the model
     */
    public void check(List<Property> properties, Progress progress, Consumer<Result> results) {
        EleaException.whileTranslating(() -> inner.check(
                Property.inner(properties), adapt(progress), result -> results.accept(Result.from(result))));
    }

    elea.engine.Checker inner() {
        return inner;
    }

    /** It stands here because {@link Progress}, as an interface, can have no member that users do not see. */
    static elea.engine.result.Progress adapt(Progress progress) {
        return new elea.engine.result.Progress() {
            @Override
            public void planned(String property, Outline plan) {
                progress.planned(property, Plan.from(plan));
            }

            @Override
            public void update(String property, elea.engine.result.Statistics soFar) {
                progress.update(property, Statistics.from(soFar));
            }

            @Override
            public boolean isCancelled() {
                return progress.isCancelled();
            }
        };
    }
}
