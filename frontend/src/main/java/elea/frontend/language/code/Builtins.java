package elea.frontend.language.code;

import elea.frontend.analysis.Operands;
import elea.frontend.language.symbols.Value;
import elea.frontend.language.types.Space;
import elea.frontend.language.types.Type;
import elea.frontend.lowering.Exprs;
import elea.frontend.lowering.Statements;
import elea.frontend.network.Expr;
import elea.frontend.network.Operator;
import elea.frontend.network.Statement;
import elea.frontend.source.Span;
import elea.frontend.syntax.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Lowers the predefined operations that a network has no operator for. */
final class Builtins {
    private Builtins() {}

    /** {@code abs} or {@code assert}. */
    static Value call(Context context, Value builtin, Term.Call call) {
        Span span = call.span();
        Calls.checkCount(call.callee().span(), 1, call.arguments().size(), span);
        Value argument = Expressions.value(context, call.arguments().get(0));
        if (builtin == Value.Builtin.ABS && Values.isReal(argument)) {
            return RealFunctions.apply(context, "abs", call, List.of(argument));
        }
        Expr operand = Values.integer(context, argument, call.arguments().get(0).span());
        if (builtin == Value.Builtin.ASSERT) {
            context.state().assertions.add(span);
            Statement fail = new Statement.Fail(span.quoted() + " fails", span);
            return new Value.Sequence(Statements.branch(operand, Statement.SKIP, fail), Value.Builtin.NOTHING);
        }
        List<Statement> first = new ArrayList<>();
        if (Operands.runStatements(operand)) {
            operand = save(context, "operand", operand, span, first).read();
        }
        context.state().countTerms(2 * Operands.count(operand), span);
        return Value.Int.of(Exprs.sequence(
                Statements.block(first), Exprs.binary(Operator.MAX, operand, Exprs.negate(operand, span), span)));
    }

    /** {@code base ** exponent}, by repeated squaring. */
    static Value power(Context context, Term.Power term) {
        Span span = term.span();
        Value left = Expressions.value(context, term.base());
        Value right = Expressions.value(context, term.exponent());
        if (Values.isReal(left) || Values.isReal(right)) {
            return Reals.combine(context, left, right, StrictMath::pow, span);
        }
        Expr givenBase = Values.integer(context, left, term.base().span());
        Expr givenExponent = Values.integer(context, right, term.exponent().span());
        if (givenBase instanceof Expr.Constant a && givenExponent instanceof Expr.Constant b && b.value() >= 0) {
            BigInteger wrapped = BigInteger.valueOf(a.value())
                    .modPow(BigInteger.valueOf(b.value()), BigInteger.ONE.shiftLeft(Integer.SIZE));
            return Value.Int.of(Exprs.of(wrapped.intValue()));
        }
        List<Statement> statements = new ArrayList<>();
        Value.Ref base = save(context, "base", givenBase, span, statements);
        Value.Ref exponent = save(context, "exponent", givenExponent, span, statements);
        Value.Ref result = save(context, "power", Exprs.of(1), span, statements);
        statements.add(Statements.branch(
                Exprs.binary(Operator.LESS, exponent.read(), Exprs.of(0), span),
                new Statement.Fail("the exponent of " + span.quoted() + " is negative", span),
                Statement.SKIP));
        Statement turn = Statements.block(List.of(
                Statements.branch(
                        Exprs.binary(Operator.BIT_AND, exponent.read(), Exprs.of(1), span),
                        update(result, Operator.MULTIPLY, base.read()),
                        Statement.SKIP),
                update(base, Operator.MULTIPLY, base.read()),
                update(exponent, Operator.SHIFT_RIGHT, Exprs.of(1))));
        statements.add(Statements.loop(exponent.read(), turn, span));
        return Value.Int.of(Exprs.sequence(Statements.block(statements), result.read()));
    }

    private static Value.Ref save(Context context, String role, Expr value, Span span, List<Statement> statements) {
        Value.Ref saved = context.state().locals.temporary(role, Type.Range.WIDE, span);
        statements.add(new Statement.Assign(saved.place(Space.INTEGER), value, span));
        return saved;
    }

    private static Statement update(Value.Ref local, Operator operator, Expr operand) {
        return new Statement.Assign(
                local.place(Space.INTEGER), Exprs.binary(operator, local.read(), operand, local.span()), local.span());
    }
}
