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
import elea.product.code.Compiler;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What statements and conditions may read and assign, through calls and expressions. */
final class Accesses {
    /**
     * An assignment to an integer or a clock.
     *
     * @param certain whether it runs every time
     * @param repeated whether it may run more than once, and at any point among the others
     */
    record Site(Statement statement, boolean certain, boolean repeated) {}

    /** The assignments, in order. */
    final List<Site> sites = new ArrayList<>();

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

    static Accesses of(Edge edge) {
        Accesses walk = new Accesses();
        walk.visit(edge.guard());
        walk.visit(edge.update());
        return walk;
    }

    /** The assignments of the whole network, in no order. */
    static List<Site> assignments(Network network, List<Condition> others) {
        Accesses walk = new Accesses();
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

    static Accesses of(List<Condition> conditions) {
        Accesses walk = new Accesses();
        conditions.forEach(walk::visit);
        return walk;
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
            BitSet cells = cells(assign.target());
            written.or(cells);
            if (add(statement).certain() && assign.target().indices().isEmpty()) {
                overwritten.or(cells);
            }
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
        if (expr instanceof Expr.Read value) {
            visit(value.place());
            BitSet cells = cells(value.place());
            cells.andNot(overwritten);
            read.or(cells);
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
            visit(sequence.value());
        } else if (expr instanceof Expr.At at) {
            processes.set(at.process());
        } else if (expr instanceof Expr.Took took) {
            processes.set(took.process());
        }
    }

    private void visit(@Nullable Place place) {
        if (place != null) {
            for (Place.Index index : place.indices()) {
                visit(index.value());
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

    private Site add(Statement statement) {
        Site site = new Site(statement, branches == 0 && loops == 0 && !mayHaveReturned, loops > 0);
        sites.add(site);
        return site;
    }
}
