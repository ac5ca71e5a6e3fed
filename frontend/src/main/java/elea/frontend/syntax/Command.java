package elea.frontend.syntax;

import elea.frontend.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement of a function, as it was written. */
public sealed interface Command {
    record Block(List<Command> commands) implements Command {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.block(this);
        }
    }

    record Variables(Declaration.Variables declaration) implements Command {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.variables(this);
        }
    }

    record Typedef(Declaration.Typedef declaration) implements Command {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.typedef(this);
        }
    }

    record Evaluate(List<Term> terms) implements Command {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.evaluate(this);
        }
    }

    /** The last of the tests decides, after the others have run. */
    record If(List<Term> test, Command then, Command otherwise) implements Command {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.ifElse(this);
        }
    }

    /** As in {@link If}; no test at all is true. */
    record Loop(List<Term> test, Command body, boolean testsFirst, Span span) implements Command {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.loop(this);
        }
    }

    record ForEach(Term.Binder binder, Command body, Span span) implements Command {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.forEach(this);
        }
    }

    record Return(@Nullable Term value, Span span) implements Command {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.returning(this);
        }
    }

    <R> R accept(Visitor<R> visitor);

    /** A walk with one method for each kind of statement, so that a new kind cannot be overlooked. */
    interface Visitor<R> {
        R block(Block block);

        R variables(Variables variables);

        R typedef(Typedef typedef);

        R evaluate(Evaluate evaluate);

        R ifElse(If branch);

        R loop(Loop loop);

        R forEach(ForEach each);

        R returning(Return exit);
    }
}
