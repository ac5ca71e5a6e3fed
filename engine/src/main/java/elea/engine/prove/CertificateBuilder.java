package elea.engine.prove;

import elea.certify.evidence.Certificate;
import elea.certify.evidence.Constraint;
import elea.certify.evidence.Rank;
import elea.emptiness.search.ClosedGraph;
import elea.emptiness.store.AdaptiveStore;
import elea.emptiness.store.Nodes;
import elea.engine.plan.Engine;
import elea.frontend.network.Variable;
import elea.product.Product;
import elea.product.graph.ZoneGraph;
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
    private final ZoneGraph graph;

    /** The integers that belong to the state. */
    private final int[] cells;

    private final List<Certificate.@Nullable DiscreteState> sites = new ArrayList<>();
    private final List<long[]> zones = new ArrayList<>();
    private final Map<LongBuffer, Integer> zoneNumbers = new HashMap<>();

    CertificateBuilder(Engine engine) {
        this.engine = engine;
        graph = engine.zoneGraph();
        cells = engine.network().variables().stream()
                .filter(variable -> variable.kind() == Variable.Kind.STATE)
                .flatMapToInt(variable -> IntStream.range(
                        variable.first(), variable.first() + variable.cells().size()))
                .toArray();
    }

    /** @param rankOf takes a member and the automaton's state in it */
    void addPlain(ClosedGraph closed, BiFunction<Integer, Integer, @Nullable Rank> rankOf) {
        add(closed, graph, false, rankOf);
    }

    /** Adds the nodes that a finished search has expanded, each under its own bounds. */
    void addAdaptive(Nodes nodes, AdaptiveStore store) {
        Map<Long, Certificate.Group> groups = new HashMap<>();
        for (int node = 0; node < nodes.size(); node++) {
            engine.budget.poll();
            if (!store.isExpanded(node)) {
                continue;
            }
            int state = nodes.state(node);
            int[] limits = store.limits(node);
            Certificate.Group group = groups.computeIfAbsent(Pair.of(state, store.boundsOf(node)), key -> {
                int[] clocks = graph.bounds(state).clocks();
                int[] lower = Arrays.stream(clocks).map(x -> limits[2 * x]).toArray();
                int[] upper = Arrays.stream(clocks).map(x -> limits[2 * x + 1]).toArray();
                return addGroup(state, new Certificate.Bounds(false, clocks, lower, upper, List.of()));
            });
            engine.budget.claim(BYTES_PER_NODE);
            int zone =
                    number(graph.toDbm(state, nodes.zone(node)), group.bounds().clocks());
            group.nodes().add(new Certificate.Node(zone, null));
        }
    }

    /** Requires members in discrete states that have plain nodes. */
    void addRefined(ClosedGraph closed, ZoneGraph source, BiFunction<Integer, Integer, @Nullable Rank> rankOf) {
        add(closed, source, true, rankOf);
    }

    Certificate build(long automaton, long tick) {
        return new Certificate(
                automaton, tick, zones, sites.stream().filter(Objects::nonNull).toList());
    }

    private void add(
            ClosedGraph closed,
            ZoneGraph source,
            boolean refined,
            BiFunction<Integer, Integer, @Nullable Rank> rankOf) {
        Nodes nodes = closed.nodes();
        Map<Integer, Map<Integer, Integer>> exportedByLayout = new HashMap<>();
        // By discrete state, so that the active clocks of each are read once.
        long[] members = closed.members().stream()
                .mapToLong(node -> Pair.of(nodes.state(node), node))
                .sorted()
                .toArray();
        for (int i = 0; i < members.length; ) {
            int state = Pair.first(members[i]);
            Certificate.DiscreteState site = site(state);
            Certificate.Group group = refined ? site.groups().get(0) : addGroup(state, staticBounds(state));
            int[] own = group.bounds().clocks();
            int[] clocks = refined
                    ? IntStream.concat(Arrays.stream(own), IntStream.of(engine.product.clocks() + 1))
                            .toArray()
                    : own;
            Map<Integer, Integer> exported =
                    exportedByLayout.computeIfAbsent(source.bounds(state).layout(), layout -> new HashMap<>());
            for (; i < members.length && Pair.first(members[i]) == state; i++) {
                engine.budget.poll();
                engine.budget.claim(BYTES_PER_NODE);
                int node = Pair.second(members[i]);
                int zone = exported.computeIfAbsent(
                        nodes.zone(node), stored -> number(source.toDbm(state, stored), clocks));
                (refined ? group.refined() : group.nodes())
                        .add(new Certificate.Node(zone, rankOf.apply(node, engine.product.automatonState(state))));
            }
        }
    }

    private Certificate.DiscreteState site(int state) {
        while (sites.size() <= state) {
            sites.add(null);
        }
        Certificate.DiscreteState site = sites.get(state);
        if (site == null) {
            site = new Certificate.DiscreteState(unpack(state), new ArrayList<>(1));
            sites.set(state, site);
        }
        return site;
    }

    /** The location of each process, the integers of the state, the automaton's state, and 1 if the run idles. */
    private int[] unpack(int state) {
        Product product = engine.product;
        int processes = engine.network().processes().size();
        int[] values = new int[processes + cells.length + 2];
        for (int i = 0; i < processes + cells.length; i++) {
            values[i] = i < processes ? product.location(state, i) : product.cell(state, cells[i - processes]);
        }
        values[values.length - 2] = product.automatonState(state);
        values[values.length - 1] = product.idles(state) ? 1 : 0;
        return values;
    }

    private Certificate.Group addGroup(int state, Certificate.Bounds bounds) {
        engine.budget.claim(BYTES_PER_GROUP);
        Certificate.Group group = new Certificate.Group(bounds, new ArrayList<>(1), new ArrayList<>());
        site(state).groups().add(group);
        return group;
    }

    private Certificate.Bounds staticBounds(int state) {
        ClockBoundsView active = graph.bounds(state);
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
            return Bound.isFinite(zone.get(x, y)) ? zone.get(x, y) : Constraint.NO_BOUND;
        });
        return zoneNumbers.computeIfAbsent(LongBuffer.wrap(matrix), key -> {
            // The checker makes a canonical copy of its own.
            engine.budget.claim(2L * Long.BYTES * matrix.length + BYTES_PER_NODE);
            zones.add(matrix);
            return zones.size() - 1;
        });
    }
}
