package elea.frontend.network;

import elea.frontend.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An update of variables and clocks. Assignments take effect one by one. */
public sealed interface Statement {
    Statement SKIP = new Block(List.of());

    /** Evaluates the target's indices, then the value. A value outside the cell's range is a run-time error. */
    record Assign(Place target, Expr value, Span span) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.assign(this);
        }
    }

    /** Sets a clock to {@code source + offset}, or to {@code offset} alone. A negative result is a run-time error. */
    record SetClock(Place target, @Nullable Place source, Expr offset, Span span) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.setClock(this);
        }
    }

    /** Gives each cell of a local its initial value. */
    record Clear(Variable local) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.clear(this);
        }
    }

    record Block(List<Statement> statements) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.block(this);
        }
    }

    record If(Expr test, Statement then, Statement otherwise) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.ifElse(this);
        }
    }

    record While(Expr test, Statement body, Span span) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.whileLoop(this);
        }
    }

    record Call(Procedure procedure) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.call(this);
        }
    }

    /** Leaves the innermost {@link Call}. Never directly inside an {@link Expr.Sequence}. */
    record Return() implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.returning(this);
        }
    }

    /** A run-time error. */
    record Fail(String message, Span span) implements Statement {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.fail(this);
        }
    }

    <R> R accept(Visitor<R> visitor);

    /** A walk with one method for each kind of statement, so that a new kind cannot be overlooked. */
    interface Visitor<R> {
        R assign(Assign assign);

        R setClock(SetClock setClock);

        R clear(Clear clear);

        R block(Block block);

        R ifElse(If branch);

        R whileLoop(While loop);

        R call(Call call);

        R returning(Return exit);

        R fail(Fail fail);
    }
}
