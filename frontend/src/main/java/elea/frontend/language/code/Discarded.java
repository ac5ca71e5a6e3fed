package elea.frontend.language.code;

import elea.frontend.analysis.Faults;
import elea.frontend.analysis.Interval;
import elea.frontend.analysis.Operands;
import elea.frontend.lowering.Exprs;
import elea.frontend.lowering.Statements;
import elea.frontend.network.Expr;
import elea.frontend.network.Operator;
import elea.frontend.network.Place;
import elea.frontend.network.Statement;
import elea.frontend.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Lowers an expression whose value nobody needs to what it changes and the errors that it may raise. */
final class Discarded implements Expr.Visitor<Statement> {
    private static final Discarded VISITOR = new Discarded();

    private Discarded() {}

    static Statement of(Expr expr) {
        return Faults.possibleIn(expr) ? expr.accept(VISITOR) : Statement.SKIP;
    }

    /** Evaluates an index once, and checks it without reading the cell. */
    static Statement index(Expr index, int low, int high, Span array) {
        if (Interval.of(index).within(low, high)) {
            return of(index);
        }
        // One comparison for both ends: the offset from the lower end, as an unsigned number.
        Expr offset = Exprs.binary(
                Operator.BIT_XOR,
                Exprs.binary(Operator.SUBTRACT, index, Exprs.of(low), array),
                Exprs.of(Integer.MIN_VALUE),
                array);
        Expr outside = Exprs.binary(Operator.GREATER, offset, Exprs.of((high - low) ^ Integer.MIN_VALUE), array);
        return Statements.branch(outside, Assignments.indexFault(low, high, array), Statement.SKIP);
    }

    @Override
    public Statement constant(Expr.Constant constant) {
        return Statement.SKIP;
    }

    @Override
    public Statement read(Expr.Read read) {
        List<Statement> checks = new ArrayList<>();
        for (Place.Index index : read.place().indices()) {
            checks.add(
                    index(index.value(), index.low(), index.high(), read.place().span()));
        }
        return Statements.block(checks);
    }

    @Override
    public Statement binary(Expr.Binary binary) {
        return Faults.possibleAt(binary) || Operands.runStatements(binary)
                ? new Statement.If(binary, Statement.SKIP, Statement.SKIP)
                : Statements.block(List.of(of(binary.left()), of(binary.right())));
    }

    @Override
    public Statement conditional(Expr.Conditional conditional) {
        return Statements.branch(conditional.test(), of(conditional.then()), of(conditional.otherwise()));
    }

    @Override
    public Statement sequence(Expr.Sequence sequence) {
        return Statements.block(List.of(sequence.first(), of(sequence.value())));
    }

    @Override
    public Statement at(Expr.At at) {
        return Statement.SKIP;
    }

    @Override
    public Statement took(Expr.Took took) {
        return Statement.SKIP;
    }
}
