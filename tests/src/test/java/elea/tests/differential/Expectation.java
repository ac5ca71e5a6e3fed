package elea.tests.differential;

import elea.api.EleaException;
import elea.api.Result;
import elea.api.Verdict;
import elea.tests.replay.BadTrace;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What the oracle expects of a result.
 *
 * @param holds the verdict, by which cases are balanced and counted
 * @param check throws {@link Disagreement} or {@link BadTrace} if a result is wrong
 * @param allowsError which errors are as right as a result
 * @param notes what is rare about the case
 */
record Expectation(
        boolean holds, Consumer<Result> check, Predicate<EleaException> allowsError, List<Tally.Note> notes) {
    Expectation(boolean holds, Consumer<Result> check) {
        this(holds, check, error -> false, List.of());
    }

    /** Expects a verdict, and then whatever {@code details} asks of a result that has it. */
    static Expectation of(boolean holds, Consumer<Result> details) {
        return new Expectation(holds, result -> {
            Disagreement.unlessEqual("the verdict", holds ? Verdict.HOLDS : Verdict.VIOLATED, result.verdict());
            details.accept(result);
        });
    }

    Expectation noting(Tally.Note note) {
        return new Expectation(
                holds,
                check,
                allowsError,
                Stream.concat(notes.stream(), Stream.of(note)).toList());
    }

    /** Allows a run-time error that comes with the steps that lead to it. */
    Expectation allowingError() {
        return allowing(error -> error.trace().isPresent());
    }

    Expectation allowing(Predicate<EleaException> errors) {
        return new Expectation(holds, check, allowsError.or(errors), notes);
    }

    void verify(Result result) {
        check.accept(result);
    }
}
