package elea.engine.result;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A result without its property and its statistics. */
public record Finding(
        Verdict verdict,
        @Nullable String value,
        @Nullable String reason,
        List<Warning> warnings,
        @Nullable Trace trace) {
    public static Finding of(boolean holds, @Nullable Trace trace) {
        return new Finding(holds ? Verdict.HOLDS : Verdict.VIOLATED, null, null, List.of(), trace);
    }

    public static Finding undecided(Verdict verdict, @Nullable String reason) {
        return new Finding(verdict, null, reason, List.of(), null);
    }

    public boolean holds() {
        return verdict == Verdict.HOLDS;
    }

    public Finding withValue(String newValue) {
        return new Finding(verdict, newValue, reason, warnings, trace);
    }

    public Finding with(Warning warning) {
        return new Finding(
                verdict,
                value,
                reason,
                Stream.concat(warnings.stream(), Stream.of(warning)).toList(),
                trace);
    }

    /** Adds a sentence to the trace, if there is one. */
    public Finding noting(String note) {
        if (trace == null) {
            return this;
        }
        List<String> notes =
                Stream.concat(Stream.of(note), trace.notes().stream()).toList();
        Trace noted = new Trace(
                trace.initial(),
                trace.steps(),
                trace.loopStart(),
                trace.ending(),
                trace.lastDelay(),
                trace.periodic(),
                notes);
        return new Finding(verdict, value, reason, warnings, noted);
    }
}
