package elea.engine.result;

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
}
