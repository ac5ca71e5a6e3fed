package elea.frontend.language;

import elea.frontend.analysis.Interval;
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
final class Calls {
    /** A value on its way into a local of the function, and the check that follows its arrival. */
    private record Move(Value.Ref slot, Value value, Span from, Statement check) {}

    private final Context context;
    private final UserFunction function;
    private final Term.Call call;
    private final List<Move> moves = new ArrayList<>();

    private Calls(Context context, UserFunction function, Term.Call call) {
        this.context = context;
        this.function = function;
        this.call = call;
    }

    static Value call(Context context, Term.Call call) {
        return Values.map(context, Names.subject(context, call.callee()), call.span(), callee -> {
            if (callee instanceof Value.Family family) {
                return Processes.select(context, family, call);
            }
            if (callee instanceof Value.Instance && call.arguments().isEmpty()) {
                return callee;
            }
            if (callee == Value.Builtin.ABS || callee == Value.Builtin.ASSERT) {
                return Builtins.call(context, callee, call);
            }
            if (!(callee instanceof Value.Callable callable)) {
                throw Values.mismatch(callee, "a function", call.callee().span());
            }
            UserFunction function = callable.function();
            checkCount(call.callee().span(), function.arity(), call.arguments().size(), call.span());
            function.announce(context, call.span());
            List<Value> arguments = new ArrayList<>();
            for (Term argument : call.arguments()) {
                arguments.add(Expressions.value(context, argument));
            }
            return settle(context, function, call, arguments, 0);
        });
    }

    static void checkCount(Span callee, int parameters, int arguments, Span span) {
        if (parameters != arguments) {
            throw new InputException(
                    span,
                    callee.quoted() + " takes " + parameters + (parameters == 1 ? " argument" : " arguments")
                            + ", but is given " + arguments,
                    null);
        }
    }

    /** Makes one call for each variable that the reference arguments, from a position on, may turn out to be. */
    private static Value settle(
            Context context, UserFunction function, Term.Call call, List<Value> arguments, int from) {
        for (int i = from; i < arguments.size(); i++) {
            Value argument = arguments.get(i);
            if (function.isReference(i) && !Values.isLeaf(argument)) {
                int position = i;
                return Values.map(context, argument, call.span(), one -> {
                    List<Value> settled = new ArrayList<>(arguments);
                    settled.set(position, one);
                    return settle(context, function, call, settled, position + 1);
                });
            }
        }
        return new Calls(context, function, call).lower(arguments);
    }

    private Value lower(List<Value> arguments) {
        Session session = context.session();
        List<Value> bound = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            Value argument = arguments.get(i);
            boolean copied =
                    !function.isReference(i) || (function.type(i).constant() && !(argument instanceof Value.Ref));
            bound.add(copied ? byValue(i, argument) : byReference(i, argument));
        }
        UserFunction.Version version = function.version(session, bound);
        Statement passing = pass();
        Statement run = Statements.block(List.of(passing, version.call()));
        Value.Ref result = function.result(session).at(call.span());
        if (result.type() == Type.Simple.VOID) {
            return new Value.After(run, Value.Builtin.NOTHING);
        }
        if (result.type() instanceof Type.Range range) {
            Expr value = version.inline() != null
                    ? Exprs.sequence(passing, version.inline())
                    : new Expr.Sequence(run, result.read());
            boolean closed = true;
            for (int i = 0; i < arguments.size(); i++) {
                closed &= !(function.isReference(i) && function.assigns(i)) && !Values.runsStatements(arguments.get(i));
            }
            return new Value.Int(closed ? session.constants.attempt(value, call.span()) : value, range.scalars());
        }
        // A second call in the same expression would overwrite the function's own result.
        Value.Ref saved = session.locals.temporary("result", result.type(), call.span());
        Statement fetch = Assignments.store(context, saved, result, call.span(), call.span());
        return new Value.After(Statements.block(List.of(run, fetch)), saved.readOnly());
    }

    private Value byValue(int i, Value argument) {
        Span from = call.arguments().get(i).span();
        if (function.type(i).type() instanceof Type.Range range) {
            Expr value = Values.element(context, argument, range.scalars(), from);
            if (value instanceof Expr.Constant
                    && Interval.of(value).within(range.min(), range.max())
                    && function.takesConstant(i)) {
                return new Value.Int(value, range.scalars());
            }
            return move(
                    function.slot(context.session(), i), new Value.Int(value, range.scalars()), from, Statement.SKIP);
        }
        return move(function.slot(context.session(), i), argument, from, Statement.SKIP);
    }

    /** The variable is built into the function's version; indices that are not constant are passed as values. */
    private Value byReference(int i, Value argument) {
        Span from = call.arguments().get(i).span();
        Value.Ref ref = Assignments.shaped(function.type(i).type(), argument, from);
        if (function.assigns(i)) {
            Assignments.writable(context, ref, from, call.span());
        }
        List<Value.Ref.Step> steps = new ArrayList<>();
        for (Value.Ref.Step step : ref.steps()) {
            Value.Ref slot = context.session()
                    .locals
                    .temporary("argument index " + steps.size(), Type.Range.WIDE, function.parameter(i));
            Expr outside = Assignments.outside(slot.read(), step.low(), step.high(), from);
            move(
                    slot,
                    Value.Int.of(step.index()),
                    from,
                    Statements.branch(outside, Assignments.indexFault(step.low(), step.high(), from), Statement.SKIP));
            steps.add(new Value.Ref.Step(slot.read(), step.low(), step.high(), step.stride()));
        }
        return ref.part(function.type(i).type(), Size.NONE, function.parameter(i))
                .with(steps);
    }

    private Value.Ref move(Value.Ref slot, Value value, Span from, Statement check) {
        moves.add(new Move(slot, value, from, check));
        return slot;
    }

    /** An argument that calls a function may call this one, so the values before it wait outside its slots. */
    private Statement pass() {
        int lastCall = 0;
        for (int i = 0; i < moves.size(); i++) {
            lastCall = Values.runsStatements(moves.get(i).value()) ? i : lastCall;
        }
        List<Statement> statements = new ArrayList<>();
        List<Statement> delayed = new ArrayList<>();
        for (int i = 0; i < moves.size(); i++) {
            Move move = moves.get(i);
            Value value = move.value();
            if (i < lastCall) {
                Value.Ref waiting = context.session()
                        .locals
                        .temporary("argument " + i, move.slot().type(), call.span());
                statements.add(Assignments.store(context, waiting, value, move.from(), move.from()));
                value = waiting;
            }
            List<Statement> arrival = i < lastCall ? delayed : statements;
            arrival.add(Assignments.store(context, move.slot(), value, move.from(), move.from()));
            arrival.add(move.check());
        }
        statements.addAll(delayed);
        return Statements.block(statements);
    }
}
