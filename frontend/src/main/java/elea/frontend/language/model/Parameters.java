package elea.frontend.language.model;

import elea.frontend.language.code.Assignments;
import elea.frontend.language.code.Context;
import elea.frontend.language.code.Initialisers;
import elea.frontend.language.code.Names;
import elea.frontend.language.code.TypeResolver;
import elea.frontend.language.symbols.Value;
import elea.frontend.source.InputException;
import elea.frontend.source.Span;
import elea.frontend.syntax.Declaration;
import elea.frontend.syntax.TypeSyntax;
import java.util.List;
import java.util.function.Supplier;

/** Binds the parameters of templates and instantiations to their arguments. */
final class Parameters {
    /** An argument, which is evaluated only if its parameter needs it: a {@code double} may be passed and never used. */
    record Argument(Supplier<Value> value, Span span) {}

    private static final Declaration.Visitor<Boolean> IS_CURRENT_SYNTAX = new Declaration.Visitor<>() {

        @Override
        public Boolean variables(Declaration.Variables variables) {
            return isCurrentSyntax(variables.type());
        }

        @Override
        public Boolean typedef(Declaration.Typedef typedef) {
            return true;
        }

        @Override
        public Boolean function(Declaration.Function function) {
            return true;
        }

        @Override
        public Boolean channelPriority(Declaration.ChannelPriority priority) {
            return false;
        }

        @Override
        public Boolean template(Declaration.Template template) {
            return false;
        }

        @Override
        public Boolean instance(Declaration.Instance instance) {
            return false;
        }

        @Override
        public Boolean hook(Declaration.Hook hook) {
            return true;
        }

        @Override
        public Boolean systemLine(Declaration.SystemLine line) {
            return false;
        }

        @Override
        public Boolean unsupported(Declaration.Unsupported use) {
            return false;
        }
    };

    private final Declarations declarations;
    private boolean currentSyntax;

    Parameters(Declarations declarations) {
        this.declarations = declarations;
    }

    /** Notes whether a declaration rules out the 3.x syntax, in which variables are passed by reference without {@code &}. */
    void noteSyntax(Declaration declaration) {
        currentSyntax |= declaration.accept(IS_CURRENT_SYNTAX);
    }

    private static boolean isCurrentSyntax(TypeSyntax type) {
        return type instanceof TypeSyntax.Qualified qualified
                && qualified.qualifiers().contains(TypeSyntax.Qualifier.CONST)
                && !qualified.qualifiers().contains(TypeSyntax.Qualifier.OLD);
    }

    /**
     * Declares the parameters in the scope of the context.
     *
     * @param forwarded whether they belong to an instantiation, which only hands them on
     */
    void bind(
            Context context,
            Declarations.Prefix prefix,
            List<Declaration.Parameter> parameters,
            List<Argument> arguments,
            boolean forwarded) {
        for (Declaration.Parameter parameter : parameters) {
            currentSyntax |= parameter.reference() || isCurrentSyntax(parameter.type());
        }
        for (int i = 0; i < parameters.size(); i++) {
            Declaration.Parameter parameter = parameters.get(i);
            Value.TypeName type = TypeResolver.of(context, parameter);
            Argument argument = arguments.get(i);
            Value value;
            if (type.type().size().isOnlyReal()) {
                value = parameter.reference() && !type.constant()
                        ? reference(context, type, argument)
                        : declarations.parameter(
                                context,
                                prefix,
                                parameter.name(),
                                forwarded ? new Value.TypeName(type.type(), true, false) : type,
                                target -> Initialisers.reals(
                                        context,
                                        target,
                                        () -> Assignments.store(
                                                context,
                                                target,
                                                argument.value().get(),
                                                argument.span(),
                                                argument.span())));
            } else if (isReference(parameter, type, argument)) {
                value = reference(context, type, argument);
            } else {
                value = declarations.parameter(
                        context,
                        prefix,
                        parameter.name(),
                        forwarded ? new Value.TypeName(type.type(), true, false) : type,
                        target -> Assignments.store(
                                context, target, argument.value().get(), argument.span(), argument.span()));
            }
            context.scope().declare(parameter.name(), value);
        }
    }

    private boolean isReference(Declaration.Parameter parameter, Value.TypeName type, Argument argument) {
        boolean data = type.type().size().isData();
        if (parameter.reference()) {
            return !data || !type.constant() || argument.value().get() instanceof Value.Ref;
        }
        // The current syntax has no meaning for a variable that is passed by value, so the two never disagree.
        boolean variable =
                !data || (!type.constant() && argument.value().get() instanceof Value.Ref ref && ref.writable());
        if (variable && currentSyntax) {
            throw new InputException(
                    parameter.name(),
                    "the parameter " + parameter.name().quoted() + " takes a constant, but is given "
                            + argument.span().quoted(),
                    "write `&" + parameter.name().text() + "` to pass a variable, a clock or a channel by reference");
        }
        return variable;
    }

    private static Value reference(Context context, Value.TypeName type, Argument argument) {
        Span span = argument.span();
        Value.Ref ref = Assignments.checkShape(type.type(), argument.value().get(), span);
        if (!type.constant() && !ref.writable() && type.type().size().isData()) {
            throw new InputException(
                    span, span.quoted() + " is constant, but its parameter is not", "declare the parameter `const`");
        }
        Value.Ref fixed = Assignments.asParameter(Names.fixed(context, ref), type.type(), span);
        return type.constant() ? fixed.readOnly() : fixed;
    }
}
