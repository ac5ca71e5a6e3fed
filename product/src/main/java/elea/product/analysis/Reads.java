package elea.product.analysis;

import elea.frontend.network.Condition;
import elea.frontend.network.Edge;
import elea.frontend.network.Expr;
import elea.frontend.network.Network;
import elea.frontend.network.Place;
import elea.frontend.network.Procedure;
import elea.frontend.network.Statement;
import elea.frontend.network.TimedProcess;
import elea.frontend.network.Variable;
import elea.product.code.Compiler;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the variables and clocks whose values a network reads. */
public final class Reads {
    private final Set<Variable> read = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Procedure> called = new HashSet<>();

    private Reads() {}

    public static Set<Variable> of(Network network) {
        Reads walk = new Reads();
        for (TimedProcess process : network.processes()) {
            process.locations().forEach(location -> walk.visit(location.invariant()));
            for (Edge edge : process.edges()) {
                walk.visit(edge.guard());
                walk.visit(edge.update());
            }
        }
        return new HashSet<>(walk.read);
    }

    private void visit(Condition condition) {
        if (condition instanceof Condition.Test test) {
            visit(test.expr());
        } else if (condition instanceof Condition.ClockComparison comparison) {
            read(comparison.clock());
            read(comparison.minus());
            visit(comparison.bound());
        }
        Compiler.parts(condition).forEach(this::visit);
    }

    private void visit(Statement statement) {
        if (statement instanceof Statement.Assign assign) {
            visitIndices(assign.target());
            visit(assign.value());
        } else if (statement instanceof Statement.SetClock set) {
            visitIndices(set.target());
            read(set.source());
            visit(set.offset());
        } else if (statement instanceof Statement.Block block) {
            block.statements().forEach(this::visit);
        } else if (statement instanceof Statement.If branch) {
            visit(branch.test());
            visit(branch.then());
            visit(branch.otherwise());
        } else if (statement instanceof Statement.While loop) {
            visit(loop.test());
            visit(loop.body());
        } else if (statement instanceof Statement.Call call && called.add(call.procedure())) {
            visit(call.procedure().body());
        }
    }

    private void visit(Expr expr) {
        if (expr instanceof Expr.Read reading) {
            read(reading.place());
        } else if (expr instanceof Expr.Binary binary) {
            visit(binary.left());
            visit(binary.right());
        } else if (expr instanceof Expr.Conditional conditional) {
            visit(conditional.test());
            visit(conditional.then());
            visit(conditional.otherwise());
        } else if (expr instanceof Expr.Sequence sequence) {
            visit(sequence.first());
            visit(sequence.value());
        }
    }

    private void read(@Nullable Place place) {
        if (place != null) {
            read.add(place.variable());
            visitIndices(place);
        }
    }

    private void visitIndices(Place place) {
        place.indices().forEach(index -> visit(index.value()));
    }
}
