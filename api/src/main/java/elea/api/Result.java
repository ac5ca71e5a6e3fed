package elea.api;

import java.util.List;
import java.util.Optional;

/**
 * What a check found out about one property.
 *
 * @param property its text
 * @param name the name that its file gives it
 * @param value the bound that the property asks for, such as {@code <=9}
 * @param reason why the verdict is unknown or unsupported
 * @param trace the counterexample of a violation, or the witness of a query that holds
 * @param certified if the verdict was to be certified, whether the independent checker has accepted evidence for it
 */
public record Result(
        String property,
        Optional<String> name,
        Verdict verdict,
        Optional<String> value,
        Optional<String> reason,
        List<Warning> warnings,
        Optional<Trace> trace,
        Statistics statistics,
        Optional<Boolean> certified) {
    /** A result that was not to be certified. */
    public Result(
            String property,
            Optional<String> name,
            Verdict verdict,
            Optional<String> value,
            Optional<String> reason,
            List<Warning> warnings,
            Optional<Trace> trace,
            Statistics statistics) {
        this(property, name, verdict, value, reason, warnings, trace, statistics, Optional.empty());
    }

    static Result from(elea.engine.result.Result inner) {
        return new Result(
                inner.property(),
                inner.name(),
                Verdict.valueOf(inner.verdict().name()),
                inner.value(),
                inner.reason(),
                inner.warnings().stream().map(Warning::from).toList(),
                inner.trace().map(Trace::from),
                Statistics.from(inner.statistics()),
                inner.certified());
    }

    elea.engine.result.Result inner() {
        return new elea.engine.result.Result(
                property,
                name,
                elea.engine.result.Verdict.valueOf(verdict.name()),
                value,
                reason,
                warnings.stream().map(Warning::inner).toList(),
                trace.map(Trace::inner),
                statistics.inner(),
                certified);
    }
}
