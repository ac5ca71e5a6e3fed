package elea.frontend.language.code;

import elea.frontend.analysis.Interval;
import elea.frontend.language.symbols.Scope;
import elea.frontend.language.symbols.Value;
import elea.frontend.language.types.Cells;
import elea.frontend.language.types.Size;
import elea.frontend.language.types.Space;
import elea.frontend.language.types.Type;
import elea.frontend.network.Expr;
import elea.frontend.network.Procedure;
import elea.frontend.network.Statement;
import elea.frontend.network.Variable;
import elea.frontend.source.InputException;
import elea.frontend.source.Limit;
import elea.frontend.source.Span;
import elea.frontend.syntax.Command;
import elea.frontend.syntax.Declaration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A function of the model. It is checked once, and specialised for each set of arguments that is built into it. */
public final class UserFunction implements Value.Callable {
    /** Up to this many terms, a function is worth a specialisation for constant arguments. */
    private static final int SMALL = 80;

    /**
     * The body, for some references and constants.
     *
     * @param inline the result as an expression, if that is all there is to it
     */
    record Specialisation(Statement call, @Nullable Expr inline) {}

    private final Declaration.Function syntax;
    private final List<Value.TypeName> types = new ArrayList<>();
    private final Type result;
    private final Summary summary = new Summary();
    private Scope scope;
    private boolean checked;
    private @Nullable UnsupportedFeature refusal;

    private UserFunction(Context context, Declaration.Function syntax) {
        this.syntax = syntax;
        this.scope = context.scope();
        this.result = TypeResolver.resolve(context, syntax.result()).type();
        TypeResolver.refuseEmpty(result, syntax.name());
        if (!result.size().isData()) {
            throw new InputException(syntax.result().span(), "a function cannot return a clock or a channel", null);
        }
        for (Declaration.Parameter parameter : syntax.parameters()) {
            Value.TypeName type = TypeResolver.of(context, parameter);
            if (!parameter.reference() && !type.type().size().isData()) {
                throw new InputException(
                        parameter.name(),
                        "a clock or a channel must be passed by reference",
                        "write `&" + parameter.name().text() + "`");
            }
            types.add(type);
        }
    }

    /** Declares a function and checks its body. What is out of scope in it counts only if it is called. */
    public static void declare(Context context, Declaration.Function syntax) {
        UserFunction function = new UserFunction(context, syntax);
        context.scope().declare(syntax.name(), function);
        function.scope = context.scope().snapshot();
        try {
            function.check(context.state());
        } catch (UnsupportedFeature use) {
            function.refusal = use;
        }
        function.checked = true;
    }

    private void check(ElaborationState state) {
        List<Value> bound = new ArrayList<>();
        for (int i = 0; i < types.size(); i++) {
            Value.Ref parameter = isReference(i) ? placeholder(i) : slot(state, i);
            for (Variable variable : parameter.variables().values()) {
                summary.parameters.put(variable, i);
            }
            bound.add(parameter);
        }
        lower(state, bound, summary);
    }

    /** A variable outside the network, in the place of whatever a caller will pass. */
    private Value.Ref placeholder(int i) {
        Span name = parameter(i);
        Type type = type(i).type();
        Map<Space, Variable> variables = new HashMap<>();
        for (Space space : Space.values()) {
            Variable.Kind kind = space == Space.CLOCK ? Variable.Kind.CLOCK : Variable.Kind.STATE;
            variables.put(space, new Variable(name.text(), kind, -1, Cells.of(name.text(), type, space), name));
        }
        return new Value.Ref(type, variables, Size.NONE, List.of(), true, name);
    }

    /** Refuses a call that cannot be made, and reports what it changes besides its arguments. */
    void checkCall(Context context, Span call) {
        if (!checked) {
            throw new InputException(
                    call,
                    "the function " + name().quoted() + " calls itself",
                    "functions cannot be recursive; use a loop");
        }
        if (refusal != null) {
            throw refusal;
        }
        if (summary.changed != null) {
            context.write(summary.changed, call);
        }
        context.effects().call(this, call);
    }

    /** The body for these meanings of the parameters: references, constants, or the function's own slots. */
    Specialisation specialisation(ElaborationState state, List<Value> bound) {
        List<Object> key = new ArrayList<>(List.of(this));
        for (int i = 0; i < bound.size(); i++) {
            Value value = bound.get(i);
            // A value that is not built in always arrives in the same slot.
            key.add(
                    value instanceof Value.Int number && number.expr() instanceof Expr.Constant constant
                            ? constant.value()
                            : isReference(i) || value instanceof Value.Real ? value : parameter(i));
        }
        Specialisation specialisation = state.specialisations.get(key);
        if (specialisation == null) {
            Statement body = lower(state, bound, Effects.ANY);
            Expr inline = null;
            if (summary.terms <= SMALL
                    && result instanceof Type.Range range
                    && body instanceof Statement.Assign only
                    && Interval.of(only.value()).within(range.min(), range.max())) {
                inline = only.value();
            }
            specialisation = new Specialisation(new Statement.Call(new Procedure(name().text(), body)), inline);
            state.specialisations.put(key, specialisation);
        }
        return specialisation;
    }

    /** The result of a function that only returns a {@code double}, if these parameters make it constant; or null. */
    Value.@Nullable Real realResult(ElaborationState state, List<Value> bound) {
        if (result == Type.Simple.REAL
                && syntax.body().commands().size() == 1
                && syntax.body().commands().get(0) instanceof Command.Return exit
                && exit.value() != null) {
            Context context = bind(state, bound, Effects.ANY);
            if (Reals.of(context, Reals.wanted(context, exit.value()), exit.span()) instanceof Value.Real real
                    && real.inputs().isEmpty()) {
                return real;
            }
        }
        return null;
    }

    private Statement lower(ElaborationState state, List<Value> bound, Effects effects) {
        return new FunctionBody(bind(state, bound, effects), name(), result == Type.Simple.VOID ? null : result(state))
                .function(syntax.body());
    }

    private Context bind(ElaborationState state, List<Value> bound, Effects effects) {
        Context context = new Context(state, scope.inner(), effects);
        for (int i = 0; i < types.size(); i++) {
            Value value = bound.get(i);
            context.scope()
                    .declare(
                            parameter(i),
                            value instanceof Value.Ref ref && type(i).constant() ? ref.readOnly() : value);
        }
        return context;
    }

    /** The local through which a value is passed. */
    Value.Ref slot(ElaborationState state, int i) {
        return state.locals.declared(name().text() + "." + parameter(i).text(), type(i).type(), parameter(i));
    }

    Value.Ref result(ElaborationState state) {
        return state.locals.declared(name().text() + "()", result, name());
    }

    Span name() {
        return syntax.name();
    }

    int arity() {
        return types.size();
    }

    Span parameter(int i) {
        return syntax.parameters().get(i).name();
    }

    Value.TypeName type(int i) {
        return types.get(i);
    }

    boolean isReference(int i) {
        return syntax.parameters().get(i).reference();
    }

    boolean assigns(int i) {
        return summary.assigned.get(i);
    }

    /** Whether a constant argument is worth building in. With clocks it is: it may decide which one is reset. */
    boolean specialisesOn(int i) {
        return !assigns(i) && (summary.terms <= SMALL || summary.setsClocks);
    }

    /** What the body does, with the functions that it calls. */
    private static final class Summary implements Effects {
        final Map<Variable, Integer> parameters = new HashMap<>();
        final BitSet assigned = new BitSet();

        @Nullable
        Variable changed;

        boolean setsClocks;
        int terms;
        int depth;

        @Override
        public void write(Variable variable, Span span) {
            setsClocks |= variable.kind() == Variable.Kind.CLOCK;
            Integer parameter = parameters.get(variable);
            if (parameter != null) {
                assigned.set(parameter);
            } else if (variable.kind() != Variable.Kind.LOCAL && changed == null) {
                changed = variable;
            }
        }

        @Override
        public void call(UserFunction function, Span span) {
            setsClocks |= function.summary.setsClocks;
            terms = Math.min(terms + function.summary.terms, SMALL + 1);
            depth = Math.max(depth, function.summary.depth + 1);
            Limit.NESTING.check(depth, span);
        }

        @Override
        public void term() {
            terms++;
        }
    }
}
