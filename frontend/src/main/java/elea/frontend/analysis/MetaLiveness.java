package elea.frontend.analysis;

import elea.frontend.network.Condition;
import elea.frontend.network.Edge;
import elea.frontend.network.Expr;
import elea.frontend.network.Location;
import elea.frontend.network.Network;
import elea.frontend.network.Procedure;
import elea.frontend.network.Sync;
import elea.frontend.network.TimedProcess;
import elea.frontend.network.Variable;
import elea.frontend.source.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Finds the {@code meta} variables that are live between steps: one step may leave a value that a later one reads.
 * UPPAAL promises nothing there, but usually keeps the value, and models rely on it. Forgetting it would silently check
 * another model.
 */
public final class MetaLiveness {
    private final Map<Procedure, MetaUses> procedures = new HashMap<>();
    private final BitSet live = new BitSet();
    private final Traversal reads = new Traversal() {

        @Override
        public Void read(Expr.Read read) {
            live.or(MetaUses.cells(read.place()));
            return super.read(read);
        }
    };

    private MetaLiveness() {}

    /** Where such variables are declared. */
    public static Set<Span> live(Network network) {
        List<Variable> candidates = new ArrayList<>();
        for (Variable variable : network.variables()) {
            if (variable.kind() == Variable.Kind.META) {
                candidates.add(variable);
            }
        }
        if (candidates.isEmpty()) {
            return Set.of();
        }
        BitSet cells = new MetaLiveness().analyse(network);
        Set<Span> declarations = new HashSet<>();
        for (Variable variable : candidates) {
            if (cells.intersects(MetaUses.cells(variable))) {
                declarations.add(variable.span());
            }
        }
        return declarations;
    }

    private BitSet analyse(Network network) {
        // For the edges of one process and event: what any of them reads, and what all of them write.
        Map<List<Integer>, MetaUses> byEvent = new HashMap<>();
        for (int p = 0; p < network.processes().size(); p++) {
            TimedProcess process = network.processes().get(p);
            for (Location location : process.locations()) {
                test(location.invariant());
            }
            for (Edge edge : process.edges()) {
                test(edge.guard());
                MetaUses update = new MetaUses(procedures);
                edge.update().accept(update);
                if (edge.synchronised()) {
                    byEvent.merge(List.of(p, edge.event()), update, MetaUses::or);
                } else {
                    live.or(update.liveBeforeStep());
                }
            }
        }
        for (Sync sync : network.syncs()) {
            MetaUses step = new MetaUses(procedures);
            for (Sync.Participant participant : sync.participants()) {
                MetaUses part =
                        Objects.requireNonNull(byEvent.get(List.of(participant.process(), participant.event())));
                if (participant.weak()) {
                    step.thenPerhaps(part);
                } else {
                    step.then(part);
                }
            }
            live.or(step.liveBeforeStep());
        }
        return live;
    }

    /** A guard or an invariant assigns no variable, so all that it reads is live. */
    private void test(Condition condition) {
        condition.accept(reads);
    }
}
