package elea.certify;

import elea.certify.evidence.Certificate;
import elea.certify.evidence.Constraint;
import elea.certify.evidence.Rank;
import elea.frontend.network.TimedProcess;
import elea.frontend.network.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The states of a certificate, checked for their form and made ready to be looked up. */
final class Invariant {
    /**
     * Nodes under one simulation.
     *
     * @param refinement for plain nodes, the refined ones of their group
     */
    record Layer(Simulation simulation, List<Certificate.Node> nodes, List<Certificate.Node> refinement) {}

    /**
     * A discrete state, with what the model says about waiting in it.
     *
     * @param rates none where time cannot pass
     */
    record Entry(State state, Guard invariant, boolean delays, Rates rates, List<Layer> plain, List<Layer> refined) {}

    private final Certificate certificate;
    private final @Nullable Zone[] zones;
    private final Map<State, Entry> entries;
    private final boolean ranked;

    Invariant(Certificate certificate, boolean ranked, Supplier<Semantics> semantics, WorkerPool workers) {
        this.certificate = certificate;
        this.ranked = ranked;
        zones = new Zone[certificate.zones().size()];
        entries = new ConcurrentHashMap<>(certificate.states().size());
        Rejection.unless(
                certificate.tick() >= 0 && certificate.tick() <= Integer.MAX_VALUE,
                "the certificate",
                "its tick is out of range");
        workers.forEach(zones.length, () -> index -> zones[index] = close(index));
        workers.forEach(certificate.states().size(), () -> {
            Semantics own = semantics.get();
            List<Variable.Cell> cells = own.interpreter.stateCells();
            return index -> add(index, own, cells);
        });
    }

    private Zone close(int index) {
        long[] matrix = certificate.zones().get(index);
        int rows = (int) Math.sqrt(matrix.length);
        boolean fits = rows > 0
                && rows * rows == matrix.length
                && Arrays.stream(matrix).allMatch(bound -> bound == Constraint.NO_BOUND || Zone.isWellFormed(bound));
        Zone zone = fits ? Zone.of(rows, matrix) : null;
        if (zone == null) {
            throw new Rejection("form", "zone " + index, fits ? "it is empty" : "it is no square matrix of bounds");
        }
        return zone;
    }

    private void add(int index, Semantics semantics, List<Variable.Cell> cells) {
        Certificate.DiscreteState listed = certificate.states().get(index);
        String place = "state " + index;
        Rejection.unless(isState(listed.state(), semantics, cells), place, "the model has no such discrete state");
        List<Layer> plain = new ArrayList<>();
        List<Layer> refined = new ArrayList<>();
        for (Certificate.Group group : listed.groups()) {
            Rejection.unless(
                    Simulation.isWellFormed(group.bounds(), semantics.clocks), place, "its bounds are malformed");
            Simulation simulation = new Simulation(group.bounds());
            plain.add(checked(new Layer(simulation, group.nodes(), group.refined()), place, semantics));
            if (!group.refined().isEmpty()) {
                Simulation ticking = simulation.with(semantics.clocks + 1, (int) certificate.tick());
                refined.add(checked(new Layer(ticking, group.refined(), List.of()), place, semantics));
            }
        }
        State state = new State(listed.state());
        try {
            boolean delays = semantics.delays(state);
            Rates rates = delays ? semantics.rates(state) : Rates.NONE;
            if (!plain.stream().allMatch(layer -> layer.simulation().survivesDelays(rates))) {
                throw new Rejection("bounds", place, "they list a diagonal between a running clock and a stopped one");
            }
            Entry entry = new Entry(
                    state, semantics.invariant(state), delays, rates, List.copyOf(plain), List.copyOf(refined));
            Rejection.unless(entries.put(state, entry) == null, place, "it is listed twice");
        } catch (Fault fault) {
            throw new Rejection(
                    "error", place + " " + new Names(semantics).of(state), "it meets " + fault.getMessage());
        }
    }

    private Layer checked(Layer layer, String place, Semantics semantics) {
        for (Certificate.Node node : layer.nodes()) {
            Rejection.unless(
                    node.zone() >= 0
                            && node.zone() < zones.length
                            && zone(node).rows() == layer.simulation().rows(),
                    place,
                    "a node has no zone of its clocks");
            Rank rank = node.rank();
            Rejection.unless(
                    rank == null
                            ? !ranked
                            : ranked && Ranks.isWellFormed(rank, semantics.property.sets(), semantics.clocks + 1),
                    place,
                    "a node's rank is missing or malformed");
        }
        return layer;
    }

    private static boolean isState(int[] state, Semantics semantics, List<Variable.Cell> cells) {
        List<TimedProcess> processes = semantics.network.processes();
        boolean fits = state.length == processes.size() + cells.size() + 2;
        for (int p = 0; fits && p < processes.size(); p++) {
            fits = state[p] >= 0 && state[p] < processes.get(p).locations().size();
        }
        for (int i = 0; fits && i < cells.size(); i++) {
            int value = state[processes.size() + i];
            fits = value >= cells.get(i).min() && value <= cells.get(i).max();
        }
        return fits
                && state[state.length - 2] >= 0
                && state[state.length - 2] < semantics.automaton.states()
                && (state[state.length - 1] & ~1) == 0;
    }

    Zone zone(Certificate.Node node) {
        return Objects.requireNonNull(zones[node.zone()]);
    }

    @Nullable
    Entry find(State state) {
        return entries.get(state);
    }

    Entry get(int index) {
        return Objects.requireNonNull(
                find(new State(certificate.states().get(index).state())));
    }
}
