package elea.product.analysis;

import elea.frontend.network.Condition;
import elea.frontend.network.Edge;
import elea.frontend.network.Expr;
import elea.frontend.network.Location;
import elea.frontend.network.Network;
import elea.frontend.network.Place;
import elea.frontend.network.Procedure;
import elea.frontend.network.Statement;
import elea.frontend.network.TimedProcess;
import elea.frontend.network.Variable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What statements and conditions may read and assign, through calls and expressions. Soundness rests on it, so it
 * inherits no default for any kind of syntax.
 */
final class Accesses implements Condition.Visitor<Void>, Statement.Visitor<Void>, Expr.Visitor<Void> {
    /**
     * An assignment to a clock.
     *
     * @param certain whether it runs every time
     * @param repeated whether it may run more than once, and at any point among the others
     */
    record ClockAssignment(Statement.SetClock statement, boolean certain, boolean repeated) {}

    /** In order. */
    final List<ClockAssignment> clockAssignments = new ArrayList<>();

    private final List<Statement.Assign> assignments = new ArrayList<>();

    /** The processes whose locations or events are asked about. */
    final BitSet processes = new BitSet();

    // Cells of the state: those whose old value may be read, those that may be assigned, and those that surely are.
    final BitSet read = new BitSet();
    final BitSet written = new BitSet();
    final BitSet overwritten = new BitSet();
    private final IdentityHashMap<Procedure, Integer> calls = new IdentityHashMap<>();
    private int branches;
    private int loops;
    private boolean mayHaveReturned;

    private Accesses() {}

    static Accesses of(Statement update) {
        Accesses walk = new Accesses();
        update.accept(walk);
        return walk;
    }

    /** The assignments to integers in the whole network and in some other conditions, in no order. */
    static List<Statement.Assign> assignments(Network network, List<Condition> others) {
        Accesses walk = of(others);
        PerUpdate<Accesses> updates = new PerUpdate<>(update -> {
            update.accept(walk);
            return walk;
        });
        for (TimedProcess process : network.processes()) {
            for (Location location : process.locations()) {
                location.invariant().accept(walk);
            }
            for (Edge edge : process.edges()) {
                edge.guard().accept(walk);
                updates.of(edge);
            }
        }
        return walk.assignments;
    }

    static Accesses of(List<Condition> conditions) {
        Accesses walk = new Accesses();
        walk.visit(conditions);
        return walk;
    }

    private void visit(List<Condition> conditions) {
        for (Condition condition : conditions) {
            condition.accept(this);
        }
    }

    @Override
    public Void test(Condition.Test test) {
        test.expr().accept(this);
        return null;
    }

    @Override
    public Void clockComparison(Condition.ClockComparison comparison) {
        visit(comparison.clock());
        visit(comparison.minus());
        comparison.bound().accept(this);
        return null;
    }

    @Override
    public Void all(Condition.All all) {
        visit(all.parts());
        return null;
    }

    @Override
    public Void any(Condition.Any any) {
        visit(any.parts());
        return null;
    }

    @Override
    public Void rate(Condition.Rate rate) {
        visit(rate.clock());
        rate.value().accept(this);
        return null;
    }

    @Override
    public Void deadlock(Condition.Deadlock deadlock) {
        return null;
    }

    @Override
    public Void assign(Statement.Assign assign) {
        visit(assign.target());
        assign.value().accept(this);
        assignments.add(assign);
        BitSet cells = cells(assign.target());
        written.or(cells);
        if (isCertain() && assign.target().indices().isEmpty()) {
            overwritten.or(cells);
        }
        return null;
    }

    @Override
    public Void setClock(Statement.SetClock set) {
        visit(set.target());
        visit(set.source());
        set.offset().accept(this);
        clockAssignments.add(new ClockAssignment(set, isCertain(), loops > 0));
        return null;
    }

    @Override
    public Void clear(Statement.Clear clear) {
        // A local is no cell of the state, and its initial value is always in its range.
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
        branches++;
        branch.then().accept(this);
        branch.otherwise().accept(this);
        branches--;
        return null;
    }

    @Override
    public Void whileLoop(Statement.While loop) {
        loops++;
        loop.test().accept(this);
        loop.body().accept(this);
        loops--;
        return null;
    }

    @Override
    public Void call(Statement.Call call) {
        visit(call.procedure());
        return null;
    }

    @Override
    public Void returning(Statement.Return exit) {
        mayHaveReturned = true;
        return null;
    }

    @Override
    public Void fail(Statement.Fail fail) {
        return null;
    }

    @Override
    public Void constant(Expr.Constant constant) {
        return null;
    }

    @Override
    public Void read(Expr.Read read) {
        visit(read.place());
        BitSet cells = cells(read.place());
        cells.andNot(overwritten);
        this.read.or(cells);
        return null;
    }

    @Override
    public Void binary(Expr.Binary binary) {
        binary.left().accept(this);
        binary.right().accept(this);
        return null;
    }

    @Override
    public Void conditional(Expr.Conditional conditional) {
        conditional.test().accept(this);
        branches++;
        conditional.then().accept(this);
        conditional.otherwise().accept(this);
        branches--;
        return null;
    }

    @Override
    public Void sequence(Expr.Sequence sequence) {
        sequence.first().accept(this);
        sequence.value().accept(this);
        return null;
    }

    @Override
    public Void at(Expr.At at) {
        processes.set(at.process());
        return null;
    }

    @Override
    public Void took(Expr.Took took) {
        processes.set(took.process());
        return null;
    }

    /** A second call counts as a loop, which then stands for all further calls: the walk stays linear. */
    private void visit(Procedure procedure) {
        int count = calls.merge(procedure, 1, Integer::sum);
        if (count <= 2) {
            boolean returned = mayHaveReturned;
            loops += count - 1;
            procedure.body().accept(this);
            loops -= count - 1;
            mayHaveReturned = returned;
        }
    }

    private void visit(@Nullable Place place) {
        if (place != null) {
            for (Place.Index index : place.indices()) {
                index.value().accept(this);
            }
        }
    }

    private static BitSet cells(Place place) {
        BitSet cells = new BitSet();
        Variable variable = place.variable();
        if (variable.kind() == Variable.Kind.STATE) {
            cells.set(
                    place.base(),
                    place.indices().isEmpty()
                            ? place.base() + 1
                            : variable.first() + variable.cells().size());
        }
        return cells;
    }

    private boolean isCertain() {
        return branches == 0 && loops == 0 && !mayHaveReturned;
    }
}
