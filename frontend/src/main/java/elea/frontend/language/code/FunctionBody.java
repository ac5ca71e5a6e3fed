package elea.frontend.language.code;

import elea.frontend.analysis.Interval;
import elea.frontend.language.symbols.Value;
import elea.frontend.language.types.Size;
import elea.frontend.language.types.Space;
import elea.frontend.language.types.Type;
import elea.frontend.lowering.Exprs;
import elea.frontend.lowering.Statements;
import elea.frontend.network.Expr;
import elea.frontend.network.Place;
import elea.frontend.network.Statement;
import elea.frontend.source.InputException;
import elea.frontend.source.Span;
import elea.frontend.syntax.Command;
import elea.frontend.syntax.Declaration;
import elea.frontend.syntax.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lowers the statements of one function. */
final class FunctionBody implements Command.Visitor<Statement> {
    private final Context context;
    private final Span function;
    private final Value.@Nullable Ref result;

    FunctionBody(Context context, Span function, Value.@Nullable Ref result) {
        this.context = context;
        this.function = function;
        this.result = result;
    }

    /** The whole body, which ends where its first unconditional return stood. */
    Statement function(Command.Block body) {
        Statement lowered = lower(context, body);
        List<Statement> statements = new ArrayList<>();
        for (Statement statement : lowered instanceof Statement.Block block ? block.statements() : List.of(lowered)) {
            if (statement instanceof Statement.Return) {
                return Statements.block(statements);
            }
            statements.add(statement);
        }
        if (result != null) {
            statements.add(new Statement.Fail(
                    "the function " + function.quoted() + " ends without returning a value", function));
        }
        return Statements.block(statements);
    }

    private Statement lower(Context scope, Command command) {
        try {
            context.state().enter(function);
            return command.accept(new FunctionBody(scope, function, result));
        } finally {
            context.state().leave();
        }
    }

    @Override
    public Statement block(Command.Block block) {
        Context inner = context.inner();
        List<Statement> statements = new ArrayList<>();
        for (Command part : block.commands()) {
            statements.add(lower(inner, part));
        }
        return Statements.block(statements);
    }

    @Override
    public Statement evaluate(Command.Evaluate evaluate) {
        return Expressions.effects(context, evaluate.terms());
    }

    @Override
    public Statement ifElse(Command.If branch) {
        return Statements.branch(
                test(context, branch.test()), lower(context, branch.then()), lower(context, branch.otherwise()));
    }

    private static Expr test(Context context, List<Term> terms) {
        if (terms.isEmpty()) {
            return Expr.TRUE;
        }
        int last = terms.size() - 1;
        return Exprs.sequence(
                Expressions.effects(context, terms.subList(0, last)), Expressions.integer(context, terms.get(last)));
    }

    @Override
    public Statement loop(Command.Loop loop) {
        Span span = loop.span();
        Expr test = test(context, loop.test());
        Statement body = lower(context, loop.body());
        if (loop.testsFirst()) {
            return Statements.loop(test, body, span);
        }
        Value.Ref again = context.state().locals.temporary("again", Type.Range.WIDE, span);
        Place flag = again.place(Space.INTEGER);
        Statement turn = Statements.block(List.of(body, new Statement.Assign(flag, test, span)));
        return Statements.block(
                List.of(new Statement.Assign(flag, Expr.TRUE, span), Statements.loop(again.read(), turn, span)));
    }

    @Override
    public Statement forEach(Command.ForEach each) {
        Span name = each.binder().name();
        Type.Range range = TypeResolver.domain(context, each.binder());
        if (range.max() == Integer.MAX_VALUE) {
            throw new InputException(
                    each.binder().type().span(), "a loop cannot count up to the largest integer", null);
        }
        Value.Ref counter = context.state()
                .locals
                .declared(name.text(), Type.Range.of(range.min(), range.min() + (int) range.count()), name);
        Context inner = context.inner();
        inner.scope().declare(name, counter.part(range, Size.NONE, name).readOnly());
        return Assignments.count(counter, range, lower(inner, each.body()), each.span());
    }

    @Override
    public Statement returning(Command.Return exit) {
        Term value = exit.value();
        if (result != null && value != null) {
            Statement store = Assignments.store(
                    context, result, Expressions.valueFor(context, result.type(), value), value.span(), exit.span());
            return Statements.block(List.of(store, new Statement.Return()));
        }
        if (result != null) {
            throw new InputException(exit.span(), "the function " + function.quoted() + " must return a value", null);
        }
        Value nothing = value == null ? Value.Builtin.NOTHING : Expressions.value(context, value);
        if (Values.representative(nothing) != Value.Builtin.NOTHING) {
            throw new InputException(
                    exit.span(), "the function " + function.quoted() + " is `void`, and cannot return a value", null);
        }
        return Statements.block(List.of(Values.effect(context, nothing, exit.span()), new Statement.Return()));
    }

    @Override
    public Statement typedef(Command.Typedef typedef) {
        TypeResolver.declare(context, typedef.declaration());
        return Statement.SKIP;
    }

    @Override
    public Statement variables(Command.Variables command) {
        Declaration.Variables variables = command.declaration();
        Value.TypeName base = TypeResolver.resolve(context, variables.type());
        List<Statement> statements = new ArrayList<>();
        for (Declaration.Declarator declarator : variables.declarators()) {
            statements.add(local(context, TypeResolver.of(context, base, declarator), declarator));
        }
        return Statements.block(statements);
    }

    private static Statement local(Context context, Value.TypeName type, Declaration.Declarator declarator) {
        Span name = declarator.name();
        if (!type.type().size().isData()) {
            throw new InputException(
                    name, "a function cannot declare the clock or channel " + name.quoted(), "declare it outside");
        }
        if (type.constant()
                && type.type() == Type.Simple.REAL
                && declarator.initialiser() != null
                && Reals.of(context, Reals.wanted(context, declarator.initialiser()), name) instanceof Value.Real real
                && real.inputs().isEmpty()) {
            context.scope().declare(name, real);
            return Statement.SKIP;
        }
        Value.Ref local = context.state().locals.declared(name.text(), type.type(), name);
        Statement start = Statement.SKIP;
        if (declarator.initialiser() != null) {
            start = Initialisers.lower(context, local, declarator.initialiser());
        } else if (type.type().size().integers() > 0) {
            start = new Statement.Clear(local.place(Space.INTEGER).variable());
        }
        if (type.constant()
                && type.type() instanceof Type.Range range
                && start instanceof Statement.Assign assign
                && assign.value() instanceof Expr.Constant
                && Interval.of(assign.value()).within(range.min(), range.max())) {
            context.scope().declare(name, new Value.Int(assign.value(), range.scalars()));
            return Statement.SKIP;
        }
        context.scope().declare(name, type.constant() ? local.readOnly() : local);
        return start;
    }
}
