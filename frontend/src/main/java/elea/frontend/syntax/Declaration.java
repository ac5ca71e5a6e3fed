package elea.frontend.syntax;

import elea.frontend.source.Span;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A declaration as it was written. */
public sealed interface Declaration {
    /** Where an error about the declaration as a whole points: at its name, if it has just one. */
    Span span();

    record Variables(TypeSyntax type, List<Declarator> declarators) implements Declaration {
        @Override
        public Span span() {
            return type.span();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.variables(this);
        }
    }

    record Typedef(TypeSyntax type, List<Declarator> declarators) implements Declaration {
        @Override
        public Span span() {
            return type.span();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.typedef(this);
        }
    }

    record Function(TypeSyntax result, Span name, List<Parameter> parameters, Command.Block body) implements Named {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.function(this);
        }
    }

    /** A declaration of one name. */
    sealed interface Named extends Declaration {
        Span name();

        @Override
        default Span span() {
            return name();
        }
    }

    /** The channels of each level, from the lowest. The name {@code default} may be among them. */
    record ChannelPriority(List<List<Term>> levels, Span span) implements Declaration {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.channelPriority(this);
        }
    }

    /** A template, whose text need not be read unless the system uses it. */
    record Template(Span name, Supplier<Automaton> automaton) implements Named {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.template(this);
        }
    }

    /** {@code name(parameters) = target(arguments);} */
    record Instance(Span name, List<Parameter> parameters, Span target, List<Term> arguments) implements Named {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.instance(this);
        }
    }

    /** The names of each priority level, from the lowest. */
    record SystemLine(List<List<Span>> levels, Span span) implements Declaration {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.systemLine(this);
        }
    }

    /** {@code before_update { ... }} or {@code after_update { ... }} */
    record Hook(boolean before, List<Term> update, Span span) implements Declaration {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.hook(this);
        }
    }

    record Unsupported(Feature feature, Span span) implements Declaration {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.unsupported(this);
        }
    }

    record Declarator(
            Span name, List<Term> dimensions, @Nullable Term initialiser) {}

    record Parameter(TypeSyntax type, boolean reference, Declarator declarator) {
        public Span name() {
            return declarator.name();
        }
    }

    <R> R accept(Visitor<R> visitor);

    /** A walk with one method for each kind of declaration, so that a new kind cannot be overlooked. */
    interface Visitor<R> {
        R variables(Variables variables);

        R typedef(Typedef typedef);

        R function(Function function);

        R channelPriority(ChannelPriority priority);

        R template(Template template);

        R instance(Instance instance);

        R systemLine(SystemLine line);

        R hook(Hook hook);

        R unsupported(Unsupported unsupported);
    }
}
