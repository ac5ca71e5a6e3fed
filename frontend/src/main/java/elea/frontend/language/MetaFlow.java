package elea.frontend.language;

import elea.frontend.lowering.Conditions;
import elea.frontend.lowering.Facts;
import elea.frontend.network.Condition;
import elea.frontend.network.Edge;
import elea.frontend.network.Expr;
import elea.frontend.network.Location;
import elea.frontend.network.Network;
import elea.frontend.network.Place;
import elea.frontend.network.Procedure;
import elea.frontend.network.Statement;
import elea.frontend.network.Sync;
import elea.frontend.network.TimedProcess;
import elea.frontend.network.Variable;
import elea.frontend.source.Span;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the {@code meta} variables whose value one step may leave for a later one. UPPAAL promises nothing there, but
 * usually keeps the value, and models rely on it. Forgetting it would silently check another model.
 */
final class MetaFlow {
    /** Of the cells of {@code meta} variables, those that code may read before it writes them, and those it always writes. */
    private static final class Flow {
        final BitSet read = new BitSet();
        final BitSet written = new BitSet();
        boolean returns;

        /** Appends code that may be skipped. */
        void maybe(Flow next) {
            BitSet exposed = (BitSet) next.read.clone();
            exposed.andNot(written);
            read.or(exposed);
            returns |= next.returns;
        }
    }

    private final IdentityHashMap<Procedure, Flow> procedures = new IdentityHashMap<>();
    private final BitSet carried = new BitSet();

    private MetaFlow() {}

    /** Where such variables are declared. */
    static Set<Span> carried(Network network) {
        if (network.variables().stream().noneMatch(variable -> variable.kind() == Variable.Kind.META)) {
            return Set.of();
        }
        BitSet cells = new MetaFlow().analyse(network);
        Set<Span> declarations = new HashSet<>();
        for (Variable variable : network.variables()) {
            if (variable.kind() == Variable.Kind.META
                    && !cells.get(
                                    variable.first(),
                                    variable.first() + variable.cells().size())
                            .isEmpty()) {
                declarations.add(variable.span());
            }
        }
        return declarations;
    }

    private BitSet analyse(Network network) {
        // For the edges of one process and event: what any of them reads, and what all of them write.
        Map<List<Integer>, Flow> byEvent = new HashMap<>();
        for (int p = 0; p < network.processes().size(); p++) {
            TimedProcess process = network.processes().get(p);
            for (Location location : process.locations()) {
                condition(location.invariant());
            }
            for (Edge edge : process.edges()) {
                condition(edge.guard());
                Flow update = flow(edge.update());
                if (edge.synchronised()) {
                    byEvent.merge(List.of(p, edge.event()), update, MetaFlow::either);
                } else {
                    carried.or(update.read);
                }
            }
        }
        for (Sync sync : network.syncs()) {
            Flow step = new Flow();
            for (Sync.Participant participant : sync.participants()) {
                Flow part = Objects.requireNonNull(byEvent.get(List.of(participant.process(), participant.event())));
                step.maybe(part);
                if (!participant.weak()) {
                    step.written.or(part.written);
                }
            }
            carried.or(step.read);
        }
        return carried;
    }

    private static Flow either(Flow one, Flow other) {
        Flow either = new Flow();
        either.maybe(one);
        either.maybe(other);
        either.written.or(one.written);
        either.written.and(other.written);
        return either;
    }

    private void condition(Condition condition) {
        Flow flow = new Flow();
        if (condition instanceof Condition.Test test) {
            evaluate(test.expr(), flow);
        } else if (condition instanceof Condition.ClockComparison comparison) {
            locate(comparison.clock(), flow);
            locate(comparison.minus(), flow);
            evaluate(comparison.bound(), flow);
        }
        carried.or(flow.read);
        for (Condition part : Conditions.parts(condition)) {
            condition(part);
        }
    }

    private Flow flow(Statement statement) {
        Flow flow = new Flow();
        execute(statement, flow);
        return flow;
    }

    private Flow flow(Expr expr) {
        Flow flow = new Flow();
        evaluate(expr, flow);
        return flow;
    }

    private void execute(Statement statement, Flow flow) {
        if (statement instanceof Statement.Block block) {
            for (Statement part : block.statements()) {
                execute(part, flow);
            }
        } else if (statement instanceof Statement.Assign assign) {
            assign(assign, flow);
        } else if (statement instanceof Statement.SetClock set) {
            locate(set.target(), flow);
            locate(set.source(), flow);
            evaluate(set.offset(), flow);
        } else if (statement instanceof Statement.If branch) {
            evaluate(branch.test(), flow);
            Flow branches = either(flow(branch.then()), flow(branch.otherwise()));
            flow.maybe(branches);
            flow.written.or(branches.written);
        } else if (statement instanceof Statement.While loop) {
            evaluate(loop.test(), flow);
            flow.maybe(flow(loop.body()));
        } else if (statement instanceof Statement.Call call) {
            Flow body = procedure(call.procedure());
            flow.maybe(body);
            flow.written.or(body.written);
        }
        flow.returns |= statement instanceof Statement.Return;
    }

    private Flow procedure(Procedure procedure) {
        Flow body = procedures.get(procedure);
        if (body == null) {
            body = flow(procedure.body());
            if (body.returns) {
                body.written.clear();
                body.returns = false;
            }
            procedures.put(procedure, body);
        }
        return body;
    }

    private void assign(Statement.Assign assign, Flow flow) {
        Place target = assign.target();
        locate(target, flow);
        Flow value = flow(assign.value());
        if (target.variable().kind() != Variable.Kind.META) {
            flow.maybe(value);
            return;
        }
        // A counter that feeds only itself is a statistic, and would make the state space infinite. It stays unwritten
        // here, so that any other use of it still counts.
        BitSet own = cells(target);
        boolean counts =
                value.read.intersects(own) && !Facts.runsStatements(assign.value()) && !flow.written.intersects(own);
        if (counts) {
            value.read.andNot(own);
        }
        flow.maybe(value);
        if (!counts && target.indices().isEmpty()) {
            flow.written.or(own);
        }
    }

    private void evaluate(Expr expr, Flow flow) {
        if (expr instanceof Expr.Read read) {
            locate(read.place(), flow);
            if (read.place().variable().kind() == Variable.Kind.META) {
                BitSet cells = cells(read.place());
                cells.andNot(flow.written);
                flow.read.or(cells);
            }
        } else if (expr instanceof Expr.Binary binary) {
            evaluate(binary.left(), flow);
            evaluate(binary.right(), flow);
        } else if (expr instanceof Expr.Conditional conditional) {
            evaluate(conditional.test(), flow);
            flow.maybe(either(flow(conditional.then()), flow(conditional.otherwise())));
        } else if (expr instanceof Expr.Sequence sequence) {
            execute(sequence.first(), flow);
            evaluate(sequence.value(), flow);
        }
    }

    private void locate(@Nullable Place place, Flow flow) {
        for (Place.Index index : place == null ? List.<Place.Index>of() : place.indices()) {
            evaluate(index.value(), flow);
        }
    }

    /** The cells that a place may be. */
    private static BitSet cells(Place place) {
        Variable variable = place.variable();
        BitSet cells = new BitSet();
        if (place.indices().isEmpty()) {
            cells.set(place.base());
        } else {
            cells.set(variable.first(), variable.first() + variable.cells().size());
        }
        return cells;
    }
}
