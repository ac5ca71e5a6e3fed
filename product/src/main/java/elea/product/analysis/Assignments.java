package elea.product.analysis;

import java.util.BitSet;
import elea.frontend.network.Condition;
import elea.frontend.network.Edge;
import elea.frontend.network.Expr;
import elea.frontend.network.Location;
import elea.frontend.network.Network;
import elea.frontend.network.Place;
import elea.frontend.network.Procedure;
import elea.frontend.network.Statement;
import elea.frontend.network.TimedProcess;
import elea.product.code.Compiler;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists the assignments that a statement or a condition may run, in order, through calls and expressions. */
final class Assignments {
    /**
     * An assignment to an integer or a clock.
     *
     * @param certain whether it runs every time
     * @param repeated whether it may run more than once, and at any point among the others
     */
    record Site(Statement statement, boolean certain, boolean repeated) {}

    private final List<Site> sites = new ArrayList<>();
    private final IdentityHashMap<Procedure, Integer> calls = new IdentityHashMap<>();
    private final BitSet processes = new BitSet();
private int branches;
    private int loops;
    private boolean mayHaveReturned;

    private Assignments() {}

    static List<Site> of(Statement statement) {
        Assignments walk = new Assignments();
        walk.visit(statement);
        return walk.sites;
    }

    /** Those of the whole network, in no order. */
    static List<Site> of(Network network, List<Condition> others) {
        Assignments walk = new Assignments();
        others.forEach(walk::visit);
        for (TimedProcess process : network.processes()) {
            for (Location location : process.locations()) {
                walk.visit(location.invariant());
            }
            for (Edge edge : process.edges()) {
                walk.visit(edge.guard());
                walk.visit(edge.update());
            }
        }
        return walk.sites;
    }

    /** The processes whose locations or events some conditions ask about. */
static BitSet processes(List<Condition> conditions) {
    Assignments walk = new Assignments();
    conditions.forEach(walk::visit);
    return walk.processes;
}

private void visit(Condition condition) {
        if (condition instanceof Condition.Test test) {
            visit(test.expr());
        } else if (condition instanceof Condition.ClockComparison comparison) {
            visit(comparison.clock());
            visit(comparison.minus());
            visit(comparison.bound());
        }
        for (Condition part : Compiler.parts(condition)) {
            visit(part);
        }
    }

    private void visit(Statement statement) {
        if (statement instanceof Statement.Assign assign) {
            visit(assign.target());
            visit(assign.value());
            add(statement);
        } else if (statement instanceof Statement.SetClock set) {
            visit(set.target());
            visit(set.source());
            visit(set.offset());
            add(statement);
        } else if (statement instanceof Statement.Block block) {
            for (Statement part : block.statements()) {
                visit(part);
            }
        } else if (statement instanceof Statement.If branch) {
            visit(branch.test());
            branches++;
            visit(branch.then());
            visit(branch.otherwise());
            branches--;
        } else if (statement instanceof Statement.While loop) {
            loops++;
            visit(loop.test());
            visit(loop.body());
            loops--;
        } else if (statement instanceof Statement.Call call) {
            visit(call.procedure());
        } else if (statement instanceof Statement.Return) {
            mayHaveReturned = true;
        }
    }

    /** A second call counts as a loop, which then stands for all further calls: the walk stays linear. */
    private void visit(Procedure procedure) {
        int count = calls.merge(procedure, 1, Integer::sum);
        if (count <= 2) {
            boolean returned = mayHaveReturned;
            loops += count - 1;
            visit(procedure.body());
            loops -= count - 1;
            mayHaveReturned = returned;
        }
    }

    private void visit(Expr expr) {
        if (expr instanceof Expr.Read read) {
            visit(read.place());
        } else if (expr instanceof Expr.Binary binary) {
            visit(binary.left());
            visit(binary.right());
        } else if (expr instanceof Expr.Conditional conditional) {
            visit(conditional.test());
            branches++;
            visit(conditional.then());
            visit(conditional.otherwise());
            branches--;
        } else if (expr instanceof Expr.Sequence sequence) {
            visit(sequence.first());
            visit(sequence.value()); } else if (expr instanceof Expr.At at) { processes.set(at.process()); } else if (expr instanceof Expr.Took took) { processes.set(took.process()); }
    }

    private void visit(@Nullable Place place) {
        if (place != null) {
            for (Place.Index index : place.indices()) {
                visit(index.value());
            }
        }
    }

    private void add(Statement statement) {
        sites.add(new Site(statement, branches == 0 && loops == 0 && !mayHaveReturned, loops > 0));
    }
}
