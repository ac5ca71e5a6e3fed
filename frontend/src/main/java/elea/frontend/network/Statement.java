package elea.frontend.network;

import elea.frontend.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An update of variables and clocks. Assignments take effect one by one. */
public sealed interface Statement {
    Statement SKIP = new Block(List.of());

    /** Evaluates the target's indices, then the value. A value outside the cell's range is a run-time error. */
    record Assign(Place target, Expr value, Span span) implements Statement {}

    /** Sets a clock to {@code source + offset}, or to {@code offset} alone. A negative result is a run-time error. */
    record SetClock(Place target, @Nullable Place source, Expr offset, Span span) implements Statement {}

    /** Gives each cell of a local its initial value. */
    record Clear(Variable local) implements Statement {}

    record Block(List<Statement> statements) implements Statement {}

    record If(Expr test, Statement then, Statement otherwise) implements Statement {}

    record While(Expr test, Statement body, Span span) implements Statement {}

    record Call(Procedure procedure) implements Statement {}

    /** Leaves the innermost {@link Call}. Never directly inside an {@link Expr.Sequence}. */
    record Return() implements Statement {}

    /** A run-time error. */
    record Fail(String message, Span span) implements Statement {}
}
