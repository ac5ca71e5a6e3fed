package elea.frontend.analysis;

import elea.frontend.network.Condition;
import elea.frontend.network.Expr;
import elea.frontend.network.Place;
import elea.frontend.network.Procedure;
import elea.frontend.network.Query;
import elea.frontend.network.Statement;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Visits all the code below a query, a condition, an expression or a statement: each operand, each index, and the body
 * of each procedure once. A subclass overrides the kinds that it looks for, and calls {@code super} to go deeper.
 */
public abstract class Traversal
        implements Query.Visitor<Void>, Condition.Visitor<Void>, Expr.Visitor<Void>, Statement.Visitor<Void> {
    private final Set<Procedure> entered = new HashSet<>();

    /** Visits a place that is read or assigned. */
    protected void place(Place place) {
        for (Place.Index index : place.indices()) {
            index.value().accept(this);
        }
    }

    @Override
    public Void possibly(Query.Possibly query) {
        return query.goal().accept(this);
    }

    @Override
    public Void invariantly(Query.Invariantly query) {
        return query.invariant().accept(this);
    }

    @Override
    public Void potentiallyAlways(Query.PotentiallyAlways query) {
        return query.invariant().accept(this);
    }

    @Override
    public Void eventually(Query.Eventually query) {
        return query.goal().accept(this);
    }

    @Override
    public Void leadsTo(Query.LeadsTo query) {
        query.trigger().accept(this);
        return query.goal().accept(this);
    }

    @Override
    public Void integerExtremum(Query.IntegerExtremum query) {
        query.where().accept(this);
        return query.value().accept(this);
    }

    @Override
    public Void clockExtremum(Query.ClockExtremum query) {
        query.where().accept(this);
        place(query.clock());
        return null;
    }

    @Override
    public Void unsupported(Query.Unsupported query) {
        return null;
    }

    @Override
    public Void test(Condition.Test test) {
        return test.expr().accept(this);
    }

    @Override
    public Void clockComparison(Condition.ClockComparison comparison) {
        place(comparison.clock());
        if (comparison.minus() != null) {
            place(comparison.minus());
        }
        return comparison.bound().accept(this);
    }

    @Override
    public Void all(Condition.All all) {
        return parts(all.parts());
    }

    @Override
    public Void any(Condition.Any any) {
        return parts(any.parts());
    }

    private Void parts(List<Condition> parts) {
        for (Condition part : parts) {
            part.accept(this);
        }
        return null;
    }

    @Override
    public Void rate(Condition.Rate rate) {
        place(rate.clock());
        return rate.value().accept(this);
    }

    @Override
    public Void deadlock(Condition.Deadlock deadlock) {
        return null;
    }

    @Override
    public Void constant(Expr.Constant constant) {
        return null;
    }

    @Override
    public Void read(Expr.Read read) {
        place(read.place());
        return null;
    }

    @Override
    public Void binary(Expr.Binary binary) {
        binary.left().accept(this);
        return binary.right().accept(this);
    }

    @Override
    public Void conditional(Expr.Conditional conditional) {
        conditional.test().accept(this);
        conditional.then().accept(this);
        return conditional.otherwise().accept(this);
    }

    @Override
    public Void sequence(Expr.Sequence sequence) {
        sequence.first().accept(this);
        return sequence.value().accept(this);
    }

    @Override
    public Void at(Expr.At at) {
        return null;
    }

    @Override
    public Void took(Expr.Took took) {
        return null;
    }

    @Override
    public Void assign(Statement.Assign assign) {
        place(assign.target());
        return assign.value().accept(this);
    }

    @Override
    public Void setClock(Statement.SetClock set) {
        place(set.target());
        if (set.source() != null) {
            place(set.source());
        }
        return set.offset().accept(this);
    }

    @Override
    public Void clear(Statement.Clear clear) {
        return null;
    }

    @Override
    public Void block(Statement.Block block) {
        for (Statement part : block.statements()) {
            part.accept(this);
        }
        return null;
    }

    @Override
    public Void ifElse(Statement.If branch) {
        branch.test().accept(this);
        branch.then().accept(this);
        return branch.otherwise().accept(this);
    }

    @Override
    public Void whileLoop(Statement.While loop) {
        loop.test().accept(this);
        return loop.body().accept(this);
    }

    @Override
    public Void call(Statement.Call call) {
        if (entered.add(call.procedure())) {
            call.procedure().body().accept(this);
        }
        return null;
    }

    @Override
    public Void returning(Statement.Return exit) {
        return null;
    }

    @Override
    public Void fail(Statement.Fail fail) {
        return null;
    }
}
