package elea.frontend.language.code;

import elea.frontend.language.symbols.Value;
import elea.frontend.lowering.Statements;
import elea.frontend.network.Statement;
import elea.frontend.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Converts a value, which was written at {@code span}, to what evaluating it does. */
record ToEffect(Context context, Span span) implements Value.Visitor<Statement> {

    @Override
    public Statement integer(Value.Int number) {
        return Discarded.of(number.expr());
    }

    @Override
    public Statement truth(Value.Truth truth) {
        return integer(Values.number(context, truth, span));
    }

    @Override
    public Statement clocks(Value.Clocks clocks) {
        throw noEffect(clocks);
    }

    @Override
    public Statement ref(Value.Ref ref) {
        List<Statement> checks = new ArrayList<>();
        for (Value.Ref.Index index : ref.indices()) {
            checks.add(Discarded.index(index.value(), index.low(), index.high(), ref.span()));
        }
        return Statements.block(checks);
    }

    @Override
    public Statement conditional(Value.Conditional conditional) {
        return Statements.branch(
                conditional.test(),
                conditional.then().accept(this),
                conditional.otherwise().accept(this));
    }

    @Override
    public Statement sequence(Value.Sequence sequence) {
        return Statements.block(List.of(sequence.first(), sequence.value().accept(this)));
    }

    @Override
    public Statement entity(Value.Entity entity) {
        if (entity != Value.Builtin.NOTHING && !Values.isReal(entity)) {
            throw noEffect(entity);
        }
        return Statement.SKIP;
    }

    private RuntimeException noEffect(Value value) {
        return Values.mismatch(value, "an assignment or a call", span);
    }
}
