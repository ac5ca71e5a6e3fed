package elea.frontend.syntax;

import elea.frontend.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement of a function, as it was written. */
public sealed interface Command {
    record Block(List<Command> commands) implements Command {}

    record Declare(Declaration declaration) implements Command {}

    record Evaluate(List<Term> terms) implements Command {}

    /** The last of the tests decides, after the others have run. */
    record If(List<Term> test, Command then, Command otherwise) implements Command {}

    /** As in {@link If}; no test at all is true. */
    record Loop(List<Term> test, Command body, boolean testsFirst, Span span) implements Command {}

    record ForEach(Term.Binder binder, Command body, Span span) implements Command {}

    record Return(@Nullable Term value, Span span) implements Command {}
}
