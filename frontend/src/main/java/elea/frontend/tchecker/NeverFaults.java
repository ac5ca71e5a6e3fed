package elea.frontend.tchecker;

import elea.frontend.analysis.Interval;
import elea.frontend.lowering.Exprs;
import elea.frontend.network.Condition;
import elea.frontend.network.Expr;
import elea.frontend.network.Statement;
import elea.frontend.network.Variable;
import java.util.List;

/** Recognises the simplest code, which plainly raises no run-time error. */
final class NeverFaults implements Condition.Visitor<Boolean>, Expr.Visitor<Boolean>, Statement.Visitor<Boolean> {

    @Override
    public Boolean test(Condition.Test test) {
        return test.expr().accept(this);
    }

    @Override
    public Boolean clockComparison(Condition.ClockComparison comparison) {
        return comparison.minus() == null
                && comparison.clock().indices().isEmpty()
                && comparison.bound() instanceof Expr.Constant;
    }

    @Override
    public Boolean all(Condition.All all) {
        return each(all.parts());
    }

    @Override
    public Boolean any(Condition.Any any) {
        return each(any.parts());
    }

    private boolean each(List<Condition> parts) {
        for (Condition part : parts) {
            if (!part.accept(this)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public Boolean rate(Condition.Rate rate) {
        return false;
    }

    @Override
    public Boolean deadlock(Condition.Deadlock deadlock) {
        return false;
    }

    @Override
    public Boolean constant(Expr.Constant constant) {
        return true;
    }

    @Override
    public Boolean read(Expr.Read read) {
        return read.place().indices().isEmpty();
    }

    @Override
    public Boolean binary(Expr.Binary binary) {
        return Exprs.isComparison(binary.operator())
                && binary.left().accept(this)
                && binary.right().accept(this);
    }

    @Override
    public Boolean conditional(Expr.Conditional conditional) {
        return false;
    }

    @Override
    public Boolean sequence(Expr.Sequence sequence) {
        return false;
    }

    @Override
    public Boolean at(Expr.At at) {
        return false;
    }

    @Override
    public Boolean took(Expr.Took took) {
        return false;
    }

    @Override
    public Boolean assign(Statement.Assign assign) {
        Variable.Cell cell = assign.target().variable().cells().get(0);
        return assign.target().indices().isEmpty()
                && assign.value().accept(this)
                && Interval.of(assign.value()).within(cell.min(), cell.max());
    }

    @Override
    public Boolean setClock(Statement.SetClock set) {
        return set.target().indices().isEmpty()
                && set.source() == null
                && set.offset() instanceof Expr.Constant value
                && value.value() >= 0;
    }

    @Override
    public Boolean block(Statement.Block block) {
        for (Statement part : block.statements()) {
            if (!part.accept(this)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public Boolean clear(Statement.Clear clear) {
        return false;
    }

    @Override
    public Boolean ifElse(Statement.If branch) {
        return false;
    }

    @Override
    public Boolean whileLoop(Statement.While loop) {
        return false;
    }

    @Override
    public Boolean call(Statement.Call call) {
        return false;
    }

    @Override
    public Boolean returning(Statement.Return exit) {
        return false;
    }

    @Override
    public Boolean fail(Statement.Fail fail) {
        return false;
    }
}
