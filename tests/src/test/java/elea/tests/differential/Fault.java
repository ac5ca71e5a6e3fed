package elea.tests.differential;

import elea.tests.generate.Sketch;
import elea.tests.replay.BadTrace;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A trial that failed, on a network that has been shrunk as far as it still fails in the same way. */
record Fault(long seed, String model, String commandLine, Throwable cause) {
    /** Changes the sketch. */
    static Fault shrunk(long seed, Sketch sketch, Judge judge, Trial trial, Throwable cause) {
        Throwable last = cause;
        // A search that has blown up is slow to repeat, and a smaller network would hide the cause.
        for (boolean smaller = !Patience.ranOut(cause.toString()); smaller; ) {
            String before = sketch.text();
            for (List<?> part : sketch.parts()) {
                last = thin(part, () -> failure(sketch, judge, trial), last);
            }
            smaller = !sketch.text().equals(before);
        }
        return new Fault(seed, sketch.text(), trial.commandLine(sketch), last);
    }

    private static <T> Throwable thin(List<T> items, Supplier<Optional<Throwable>> failure, Throwable cause) {
        Throwable last = cause;
        for (int index = items.size() - 1; index >= 0; index--) {
            T item = items.remove(index);
            Optional<Throwable> again =
                    failure.get().filter(other -> kind(other).equals(kind(cause)));
            if (again.isPresent()) {
                last = again.get();
            } else {
                items.add(index, item);
            }
        }
        return last;
    }

    private static Optional<Throwable> failure(Sketch sketch, Judge judge, Trial trial) {
        try {
            Subject subject = new Subject(sketch, judge);
            trial.run(subject, subject.expectation(trial.question()));
            return Optional.empty();
        } catch (RuntimeException | AssertionError failure) {
            return Optional.of(failure);
        }
    }

    /** Tells failures apart by their class and the place that found them. */
    private static String kind(Throwable failure) {
        return failure.getClass()
                + Stream.of(failure.getStackTrace()).limit(2).toList().toString();
    }

    @Override
    public String toString() {
        String where = cause instanceof Disagreement || cause instanceof BadTrace
                ? ""
                : Stream.of(cause.getStackTrace())
                        .limit(8)
                        .map(frame -> "\n    at " + frame)
                        .collect(Collectors.joining());
        return "%s%s\n%s\n%s(the network's seed is %d)\n".formatted(cause, where, commandLine, model, seed);
    }
}
