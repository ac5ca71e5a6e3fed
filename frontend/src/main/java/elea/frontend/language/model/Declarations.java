package elea.frontend.language.model;

import elea.frontend.language.code.Context;
import elea.frontend.language.code.Initialisers;
import elea.frontend.language.code.TypeResolver;
import elea.frontend.language.code.UnsupportedFeature;
import elea.frontend.language.code.UserFunction;
import elea.frontend.language.symbols.Value;
import elea.frontend.language.types.Size;
import elea.frontend.language.types.Space;
import elea.frontend.lowering.Statements;
import elea.frontend.network.Statement;
import elea.frontend.network.Variable;
import elea.frontend.source.InputException;
import elea.frontend.source.Span;
import elea.frontend.syntax.Declaration;
import elea.frontend.syntax.Feature;
import elea.frontend.syntax.Term;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Declares the types, functions, constants and variables of the model as a whole, and of its processes. */
final class Declarations {
    private static final Set<String> START_FUNCTIONS = Set.of("__ON_CONSTRUCT__", "__ON_BEGIN__");

    /** What stands before a declared name: in {@code --set}, and in the network. */
    record Prefix(String template, String process) {
        static final Prefix GLOBAL = new Prefix("", "");
    }

    private final Definitions definitions;
    private final Overrides overrides;
    private final Map<Span, Variable.Kind> kinds;
    private final Set<Span> promotable = new HashSet<>();

    /** Takes the kinds that some variables get in place of those they are declared with. */
    Declarations(Definitions definitions, Overrides overrides, Map<Span, Variable.Kind> kinds) {
        this.definitions = definitions;
        this.overrides = overrides;
        this.kinds = kinds;
    }

    /** The declarations of the variables that could leave the state if nothing assigned them. */
    Set<Span> promotable() {
        return promotable;
    }

    /** Declares what may stand in a template as well as in the model, and refuses all else. */
    Declaration.Visitor<Void> in(Context context, Prefix prefix) {
        return new Declaration.Visitor<>() {

            @Override
            public Void variables(Declaration.Variables variables) {
                Value.TypeName base = TypeResolver.resolve(context, variables.type());
                for (Declaration.Declarator declarator : variables.declarators()) {
                    context.scope()
                            .declare(
                                    declarator.name(),
                                    variable(context, prefix, TypeResolver.of(context, base, declarator), declarator));
                }
                return null;
            }

            @Override
            public Void typedef(Declaration.Typedef typedef) {
                TypeResolver.declare(context, typedef);
                return null;
            }

            @Override
            public Void function(Declaration.Function function) {
                if (START_FUNCTIONS.contains(function.name().text())) {
                    throw new UnsupportedFeature(Feature.START_FUNCTION, function.name());
                }
                UserFunction.declare(context, function);
                return null;
            }

            @Override
            public Void unsupported(Declaration.Unsupported use) {
                throw new UnsupportedFeature(use.feature(), use.span());
            }

            @Override
            public Void channelPriority(Declaration.ChannelPriority priority) {
                throw onlyGlobal(priority);
            }

            @Override
            public Void template(Declaration.Template template) {
                throw onlyGlobal(template);
            }

            @Override
            public Void instance(Declaration.Instance instance) {
                throw onlyGlobal(instance);
            }

            @Override
            public Void hook(Declaration.Hook hook) {
                throw onlyGlobal(hook);
            }

            @Override
            public Void systemLine(Declaration.SystemLine line) {
                throw onlyGlobal(line);
            }
        };
    }

    private static InputException onlyGlobal(Declaration declaration) {
        return new InputException(
                declaration.span(), "this cannot be declared inside a template", "move it to the global declarations");
    }

    /** A parameter of a template that is passed by value. */
    Value parameter(
            Context context,
            Prefix prefix,
            Span name,
            Value.TypeName type,
            Function<Value.Ref, Statement> initialiser) {
        Value value = define(context, prefix, name, type, true, initialiser);
        if (value instanceof Value.Ref ref && ref.type().size().integers() > 0) {
            context.state().constants.allow(ref.place(Space.INTEGER).variable());
        }
        return value;
    }

    private Value variable(Context context, Prefix prefix, Value.TypeName type, Declaration.Declarator declarator) {
        Span name = declarator.name();
        Term given = overrides.initialiser(prefix.template() + name.text(), type, declarator);
        Size size = type.type().size();
        if (given == null && type.constant() && size.integers() > 0) {
            throw new InputException(name, "the constant " + name.quoted() + " has no value", "give it one with `=`");
        }
        if (given != null && size.channels() > 0) {
            throw new InputException(given.span(), name.quoted() + " cannot have an initial value", null);
        }
        // Renaming the values of a scalar set would change a constant that holds one.
        return define(
                context,
                prefix,
                name,
                type,
                !type.type().hasScalars(),
                target -> given == null
                        ? Statement.SKIP
                        : Statements.block(List.of(
                                Initialisers.lower(context.readOnly("an initial value"), target, given),
                                overrides.cells(prefix.template() + name.text(), target))));
    }

    private Value define(
            Context context,
            Prefix prefix,
            Span name,
            Value.TypeName type,
            boolean mayPromote,
            Function<Value.Ref, Statement> initialiser) {
        String fullName = prefix.process() + name.text();
        if (type.constant()) {
            return definitions.constant(context, fullName, name, type.type(), initialiser);
        }
        if (mayPromote && type.type().size().integers() + type.type().size().reals() > 0) {
            promotable.add(name);
        }
        Variable.Kind kind = kinds.getOrDefault(name, type.meta() ? Variable.Kind.META : Variable.Kind.STATE);
        return definitions.variable(context, fullName, name, type.type(), kind, initialiser);
    }
}
