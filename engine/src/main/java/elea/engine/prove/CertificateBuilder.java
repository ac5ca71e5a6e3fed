package elea.engine.prove;

import elea.certify.evidence.Certificate;
import elea.certify.evidence.Constraint;
import elea.certify.evidence.Rank;
import elea.emptiness.ClosedGraph;
import elea.emptiness.store.AdaptiveStore;
import elea.emptiness.store.Nodes;
import elea.engine.plan.Engine;
import elea.product.LocationCells;
import elea.product.graph.Frames;
import elea.product.graph.SimulationGraph;
import elea.storage.Pair;
import elea.zones.Bound;
import elea.zones.ClockBoundsView;
import elea.zones.Dbm;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Copies the nodes of an engine's graphs into a certificate. */
final class CertificateBuilder {
    private static final int BYTES_PER_NODE = 72;
    private static final int BYTES_PER_GROUP = 600;

    private final Engine engine;
    private final LocationCells cells;
    private final List<Certificate.@Nullable DiscreteState> sites = new ArrayList<>();
    private final List<long[]> zones = new ArrayList<>();
    private final Map<LongBuffer, Integer> zoneNumbers = new HashMap<>();

    CertificateBuilder(Engine engine) {
        this.engine = engine;
        cells = new LocationCells(engine.product);
    }

    /** @param rankOf takes a member and the automaton's state in it */
    void addPlain(ClosedGraph closed, BiFunction<Integer, Integer, @Nullable Rank> rankOf) {
        add(closed, engine.graph, false, rankOf);
    }

    /** Adds the nodes that a finished search has expanded, each under its own bounds. */
    void addAdaptive(Nodes nodes, AdaptiveStore store) {
        Map<Long, Certificate.Group> groups = new HashMap<>();
        for (int node = 0; node < nodes.size(); node++) {
            engine.budget.poll();
            if (!store.isExpanded(node)) {
                continue;
            }
            int location = nodes.location(node);
            int[] limits = store.limits(node);
            Certificate.Group group = groups.computeIfAbsent(Pair.of(location, store.boundsOf(node)), key -> {
                int[] clocks = Frames.of(engine.graph, location).clocks();
                int[] lower = Arrays.stream(clocks).map(x -> limits[2 * x]).toArray();
                int[] upper = Arrays.stream(clocks).map(x -> limits[2 * x + 1]).toArray();
                return addGroup(location, new Certificate.Bounds(false, clocks, lower, upper, List.of()));
            });
            engine.budget.claim(BYTES_PER_NODE);
            int zone = number(
                    engine.graph.toDbm(location, nodes.zone(node)),
                    group.bounds().clocks());
            group.nodes().add(new Certificate.Node(zone, null));
        }
    }

    /** Requires members in locations that have plain nodes. */
    void addRefined(ClosedGraph closed, SimulationGraph graph, BiFunction<Integer, Integer, @Nullable Rank> rankOf) {
        add(closed, graph, true, rankOf);
    }

    Certificate build(long automaton, long tick) {
        return new Certificate(
                automaton, tick, zones, sites.stream().filter(Objects::nonNull).toList());
    }

    private void add(
            ClosedGraph closed,
            SimulationGraph graph,
            boolean refined,
            BiFunction<Integer, Integer, @Nullable Rank> rankOf) {
        Nodes nodes = closed.nodes();
        Map<Integer, Map<Integer, Integer>> exportedByLayout = new HashMap<>();
        // By location, so that the active clocks of each are read once.
        long[] members = closed.members().stream()
                .mapToLong(node -> Pair.of(nodes.location(node), node))
                .sorted()
                .toArray();
        for (int i = 0; i < members.length; ) {
            int location = Pair.first(members[i]);
            Certificate.DiscreteState site = site(location);
            Certificate.Group group = refined ? site.groups().get(0) : addGroup(location, staticBounds(location));
            int[] own = group.bounds().clocks();
            int[] clocks = refined
                    ? IntStream.concat(Arrays.stream(own), IntStream.of(engine.product.clocks() + 1))
                            .toArray()
                    : own;
            Map<Integer, Integer> exported =
                    exportedByLayout.computeIfAbsent(Frames.of(graph, location).layout(), layout -> new HashMap<>());
            for (; i < members.length && Pair.first(members[i]) == location; i++) {
                engine.budget.poll();
                engine.budget.claim(BYTES_PER_NODE);
                int node = Pair.second(members[i]);
                int zone = exported.computeIfAbsent(
                        nodes.zone(node), stored -> number(graph.toDbm(location, stored), clocks));
                (refined ? group.refined() : group.nodes())
                        .add(new Certificate.Node(zone, rankOf.apply(node, site.state()[site.state().length - 2])));
            }
        }
    }

    private Certificate.DiscreteState site(int location) {
        while (sites.size() <= location) {
            sites.add(null);
        }
        Certificate.DiscreteState site = sites.get(location);
        if (site == null) {
            site = new Certificate.DiscreteState(cells.of(location), new ArrayList<>(1));
            sites.set(location, site);
        }
        return site;
    }

    private Certificate.Group addGroup(int location, Certificate.Bounds bounds) {
        engine.budget.claim(BYTES_PER_GROUP);
        Certificate.Group group = new Certificate.Group(bounds, new ArrayList<>(1), new ArrayList<>());
        site(location).groups().add(group);
        return group;
    }

    private Certificate.Bounds staticBounds(int location) {
        ClockBoundsView active = Frames.of(engine.graph, location);
        return new Certificate.Bounds(
                !engine.isFinite(),
                active.clocks(),
                active.lower(),
                active.upper(),
                constraints(active.diagonals(), Integer.MAX_VALUE));
    }

    /** Those of some packed constraints that speak of no clock beyond one. */
    static List<Constraint> constraints(long[] packed, int lastClock) {
        return Arrays.stream(packed)
                .mapToObj(one -> new Constraint(
                        elea.zones.Constraint.x(one), elea.zones.Constraint.y(one), elea.zones.Constraint.bound(one)))
                .filter(constraint -> Math.max(constraint.x(), constraint.y()) <= lastClock)
                .toList();
    }

    /** The number of a zone's matrix for some clocks. It says nothing of a tick clock that the graph lacks. */
    private int number(Dbm zone, int[] clocks) {
        long[] matrix = new long[clocks.length * clocks.length];
        Arrays.setAll(matrix, at -> {
            int x = clocks[at / clocks.length];
            int y = clocks[at % clocks.length];
            return Math.max(x, y) > zone.clocks() || !Bound.isFinite(zone.get(x, y))
                    ? Constraint.NO_BOUND
                    : zone.get(x, y);
        });
        return zoneNumbers.computeIfAbsent(LongBuffer.wrap(matrix), key -> {
            // The checker makes a canonical copy of its own.
            engine.budget.claim(2L * Long.BYTES * matrix.length + BYTES_PER_NODE);
            zones.add(matrix);
            return zones.size() - 1;
        });
    }
}
