package elea.product.analysis;

import elea.frontend.analysis.Traversal;
import elea.frontend.network.Condition;
import elea.frontend.network.Edge;
import elea.frontend.network.Expr;
import elea.frontend.network.Location;
import elea.frontend.network.Network;
import elea.frontend.network.Place;
import elea.frontend.network.Statement;
import elea.frontend.network.TimedProcess;
import elea.frontend.network.Variable;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the variables and clocks whose values a network reads. */
public final class Reads extends Traversal {
    private final Set<Variable> read = Collections.newSetFromMap(new IdentityHashMap<>());

    private Reads() {}

    public static Set<Variable> of(Network network) {
        Reads walk = new Reads();
        for (TimedProcess process : network.processes()) {
            for (Location location : process.locations()) {
                location.invariant().accept(walk);
            }
            for (Edge edge : process.edges()) {
                edge.guard().accept(walk);
                edge.update().accept(walk);
            }
        }
        return new HashSet<>(walk.read);
    }

    @Override
    public Void clockComparison(Condition.ClockComparison comparison) {
        note(comparison.clock());
        note(comparison.minus());
        return super.clockComparison(comparison);
    }

    @Override
    public Void setClock(Statement.SetClock set) {
        note(set.source());
        return super.setClock(set);
    }

    @Override
    public Void read(Expr.Read reading) {
        note(reading.place());
        return super.read(reading);
    }

    private void note(@Nullable Place place) {
        if (place != null) {
            read.add(place.variable());
        }
    }
}
