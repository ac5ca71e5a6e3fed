package elea.frontend.language.code;

import elea.frontend.analysis.Interval;
import elea.frontend.language.symbols.Value;
import elea.frontend.language.types.Type;
import elea.frontend.lowering.Exprs;
import elea.frontend.lowering.Statements;
import elea.frontend.network.Expr;
import elea.frontend.network.Statement;
import elea.frontend.source.InputException;
import elea.frontend.source.Span;
import elea.frontend.syntax.Term;
import java.util.ArrayList;
import java.util.List;

/** Lowers one call: passes its arguments, runs the function, and fetches the result. */
public final class Calls {
    /** A value on its way into a local of the function, and the check that follows its arrival. */
    private record Argument(Value.Ref slot, Value value, Span from, Statement check) {}

    private final Context context;
    private final UserFunction function;
    private final Term.Call call;
    private final List<Argument> passed = new ArrayList<>();

    private Calls(Context context, UserFunction function, Term.Call call) {
        this.context = context;
        this.function = function;
        this.call = call;
    }

    static Value call(Context context, Term.Call call) {
        return Values.map(context, Names.subject(context, call.callee()), call.span(), callee -> {
            if (callee instanceof Value.ProcessSet processSet) {
                return ProcessNames.select(context, processSet, call);
            }
            if (callee instanceof Value.Instance && call.arguments().isEmpty()) {
                return callee;
            }
            if (callee == Value.Builtin.ABS || callee == Value.Builtin.ASSERT) {
                return Builtins.call(context, callee, call);
            }
            if (callee instanceof Value.RealFunction predefined) {
                return RealFunctions.call(context, predefined.name(), call);
            }
            if (!(callee instanceof UserFunction function)) {
                throw Values.mismatch(callee, "a function", call.callee().span());
            }

            checkCount(call.callee().span(), function.arity(), call.arguments().size(), call.span());
            function.checkCall(context, call.span());
            List<Value> arguments = new ArrayList<>();
            for (Term argument : call.arguments()) {
                arguments.add(Expressions.valueFor(
                        context, function.type(arguments.size()).type(), argument));
            }
            return splitReferences(context, function, call, arguments, 0);
        });
    }

    public static void checkCount(Span callee, int parameters, int arguments, Span span) {
        if (parameters != arguments) {
            throw new InputException(
                    span,
                    callee.quoted() + " takes " + parameters + (parameters == 1 ? " argument" : " arguments")
                            + ", but is given " + arguments,
                    null);
        }
    }

    /** Makes one call for each variable that the reference arguments, from a position on, may turn out to be. */
    private static Value splitReferences(
            Context context, UserFunction function, Term.Call call, List<Value> arguments, int from) {
        for (int i = from; i < arguments.size(); i++) {
            Value argument = arguments.get(i);
            if (function.isReference(i) && !Values.isLeaf(argument)) {
                int position = i;
                return Values.map(context, argument, call.span(), one -> {
                    List<Value> chosen = new ArrayList<>(arguments);
                    chosen.set(position, one);
                    return splitReferences(context, function, call, chosen, position + 1);
                });
            }
        }
        return new Calls(context, function, call).lower(arguments);
    }

    private Value lower(List<Value> arguments) {
        ElaborationState state = context.state();
        List<Value> bound = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            Value argument = arguments.get(i);
            boolean copied =
                    !function.isReference(i) || (function.type(i).constant() && !(argument instanceof Value.Ref));
            bound.add(copied ? byValue(i, argument) : byReference(i, argument));
        }
        Value known = passed.isEmpty() ? function.realResult(state, bound) : null;
        if (known != null) {
            return known;
        }
        UserFunction.Specialisation specialisation = function.specialisation(state, bound);
        Statement passing = pass();
        Statement run = Statements.block(List.of(passing, specialisation.call()));
        Value.Ref result = function.result(state).at(call.span());
        if (result.type() == Type.Simple.VOID) {
            return new Value.Sequence(run, Value.Builtin.NOTHING);
        }
        if (result.type() instanceof Type.Range range) {
            Expr value = specialisation.inline() != null
                    ? Exprs.sequence(passing, specialisation.inline())
                    : new Expr.Sequence(run, result.read());
            boolean closed = true;
            for (int i = 0; i < arguments.size(); i++) {
                closed &= !(function.isReference(i) && function.assigns(i)) && !Values.runsStatements(arguments.get(i));
            }
            return new Value.Int(closed ? state.constants.attempt(value, call.span()) : value, range.scalars());
        }
        // A second call in the same expression would overwrite the function's own result.
        Value.Ref saved = state.locals.temporary("result", result.type(), call.span());
        Statement fetch = Assignments.store(context, saved, result, call.span(), call.span());
        return new Value.Sequence(Statements.block(List.of(run, fetch)), saved.readOnly());
    }

    private Value byValue(int i, Value argument) {
        Span from = call.arguments().get(i).span();
        if (function.type(i).type() instanceof Type.Range range) {
            Expr value = Values.element(context, argument, range.scalars(), from);
            if (value instanceof Expr.Constant
                    && Interval.of(value).within(range.min(), range.max())
                    && function.specialisesOn(i)) {
                return new Value.Int(value, range.scalars());
            }
            return copyInto(
                    function.slot(context.state(), i), new Value.Int(value, range.scalars()), from, Statement.SKIP);
        }
        if (function.type(i).type() == Type.Simple.REAL
                && !function.assigns(i)
                && Reals.of(context, argument, from) instanceof Value.Real real
                && real.inputs().isEmpty()) {
            return real;
        }
        return copyInto(function.slot(context.state(), i), argument, from, Statement.SKIP);
    }

    /** The variable is built into the function's specialisation; indices that are not constant are passed as values. */
    private Value byReference(int i, Value argument) {
        Span from = call.arguments().get(i).span();
        Value.Ref ref = Assignments.checkShape(function.type(i).type(), argument, from);
        if (function.assigns(i)) {
            Assignments.writable(context, ref, from, call.span());
        }
        List<Value.Ref.Index> indices = new ArrayList<>();
        for (Value.Ref.Index index : ref.indices()) {
            Value.Ref slot = context.state()
                    .locals
                    .temporary("argument index " + indices.size(), Type.Range.WIDE, function.parameter(i));
            Expr outside = Assignments.outside(slot.read(), index.low(), index.high(), from);
            copyInto(
                    slot,
                    Value.Int.of(index.value()),
                    from,
                    Statements.branch(
                            outside, Assignments.indexFault(index.low(), index.high(), from), Statement.SKIP));
            indices.add(new Value.Ref.Index(slot.read(), index.low(), index.high(), index.stride()));
        }
        return Assignments.asParameter(ref, function.type(i).type(), function.parameter(i))
                .with(indices);
    }

    private Value.Ref copyInto(Value.Ref slot, Value value, Span from, Statement check) {
        passed.add(new Argument(slot, value, from, check));
        return slot;
    }

    /** An argument that calls a function may call this one, so the values before it wait outside its slots. */
    private Statement pass() {
        int lastCall = 0;
        for (int i = 0; i < passed.size(); i++) {
            lastCall = Values.runsStatements(passed.get(i).value()) ? i : lastCall;
        }
        List<Statement> statements = new ArrayList<>();
        List<Statement> delayed = new ArrayList<>();
        for (int i = 0; i < passed.size(); i++) {
            Argument argument = passed.get(i);
            Value value = argument.value();
            if (i < lastCall) {
                Value.Ref waiting = context.state()
                        .locals
                        .temporary("argument " + i, argument.slot().type(), call.span());
                statements.add(Assignments.store(context, waiting, value, argument.from(), argument.from()));
                value = waiting;
            }
            List<Statement> arrival = i < lastCall ? delayed : statements;
            arrival.add(Assignments.store(context, argument.slot(), value, argument.from(), argument.from()));
            arrival.add(argument.check());
        }
        statements.addAll(delayed);
        return Statements.block(statements);
    }
}
