package elea.product;

import elea.frontend.network.Edge;
import elea.frontend.network.Location;
import elea.frontend.network.Sync;
import elea.frontend.network.TimedProcess;
import elea.product.code.Machine;
import elea.product.code.ModelFault;
import elea.zones.storage.Budget;
import elea.zones.storage.Longs;
import elea.zones.storage.Pair;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Lists the steps whose guards the integers of the machine's state satisfy. A step is an {@link Action} with edges and a
 * clock guard, whose updates have not yet run.
 */
final class Steps {
    private static final CompiledNetwork.Arc[] NO_ARCS = {};

    /** A participant, with its edges for the event from each location. */
    private record Member(int process, boolean weak, Map<Integer, CompiledNetwork.Arc[]> arcs) {}

    @SuppressWarnings("ArrayRecordComponent") // Never compared, and its arrays never change.
    private record Vector(Member[] members, int priority) {}

    private final CompiledNetwork network;
    private final Machine machine;
    private final Actions actions;
    private final Budget budget;

    /** For each process and location: the edges that move alone. */
    private final List<List<List<CompiledNetwork.Arc>>> alone = new ArrayList<>();

    /** For each process and location: the vectors in which it is the first strong participant, and has an edge. */
    private final List<List<List<Vector>>> led = new ArrayList<>();

    private final List<Vector> allWeak = new ArrayList<>();
    private final List<Vector> urgent = new ArrayList<>();
    private final @Nullable Priorities priorities;

    private final Longs chosen = new Longs();
    private final List<Action> found = new ArrayList<>();
    private boolean committed;

    Steps(CompiledNetwork network, Actions actions, Budget budget) {
        this.network = network;
        this.machine = network.machine;
        this.actions = actions;
        this.budget = budget;
        priorities = Priorities.exist(network.network) ? new Priorities(network, actions, budget) : null;
        Map<Long, Map<Integer, List<CompiledNetwork.Arc>>> byEvent = new HashMap<>();
        Iterator<CompiledNetwork.Arc> arcs = network.arcs.iterator();
        for (TimedProcess process : network.network.processes()) {
            List<List<CompiledNetwork.Arc>> own = emptyLists(process.locations().size());
            alone.add(own);
            led.add(emptyLists(own.size()));
            for (Edge edge : process.edges()) {
                CompiledNetwork.Arc arc = arcs.next();
                if (edge.synchronised()) {
                    byEvent.computeIfAbsent(Pair.of(arc.process(), edge.event()), key -> new HashMap<>())
                            .computeIfAbsent(edge.source(), source -> new ArrayList<>())
                            .add(arc);
                } else {
                    own.get(edge.source()).add(arc);
                }
            }
        }
        Map<Sync.Participant, Member> members = new HashMap<>();
        for (Sync sync : network.network.syncs()) {
            Member[] row = new Member[sync.participants().size()];
            for (int i = 0; i < row.length; i++) {
                row[i] = members.computeIfAbsent(
                        sync.participants().get(i), participant -> member(participant, byEvent));
            }
            index(new Vector(row, sync.priority()), sync.urgent());
        }
    }

    private static <T> List<List<T>> emptyLists(int count) {
        List<List<T>> lists = new ArrayList<>();
        while (lists.size() < count) {
            lists.add(new ArrayList<>());
        }
        return lists;
    }

    private static Member member(
            Sync.Participant participant, Map<Long, Map<Integer, List<CompiledNetwork.Arc>>> byEvent) {
        Map<Integer, CompiledNetwork.Arc[]> arcs = new HashMap<>();
        byEvent.getOrDefault(Pair.of(participant.process(), participant.event()), Map.of())
                .forEach((source, list) -> arcs.put(source, list.toArray(NO_ARCS)));
        return new Member(participant.process(), participant.weak(), arcs);
    }

    private void index(Vector vector, boolean isUrgent) {
        if (isUrgent) {
            urgent.add(vector);
        }
        for (Member member : vector.members()) {
            if (!member.weak()) {
                for (int source : member.arcs().keySet()) {
                    led.get(member.process()).get(source).add(vector);
                }
                return;
            }
        }
        allWeak.add(vector);
    }

    /** The steps, in a list that is valid until the next call. */
    List<Action> list() {
        found.clear();
        chosen.truncate(0);
        committed = network.urgency() == Location.Urgency.COMMITTED;
        for (int p = 0; p < network.processes(); p++) {
            int location = network.location(p);
            if (!committed || network.isCommitted(p)) {
                List<CompiledNetwork.Arc> arcs = alone.get(p).get(location);
                for (int i = 0; i < arcs.size(); i++) {
                    machine.constraints().truncate(0);
                    if (choose(arcs.get(i))) {
                        emit(0);
                    }
                    chosen.truncate(0);
                }
            }
            start(led.get(p).get(location));
        }
        start(allWeak);
        return priorities == null ? found : priorities.restrict(found);
    }

    private void start(List<Vector> vectors) {
        for (int i = 0; i < vectors.size(); i++) {
            if (hasEdges(vectors.get(i))) {
                machine.constraints().truncate(0);
                extend(vectors.get(i), 0);
            }
        }
    }

    private boolean hasEdges(Vector vector) {
        boolean allowed = !committed;
        for (Member member : vector.members()) {
            if (arcs(member).length > 0) {
                allowed = allowed || network.isCommitted(member.process());
            } else if (!member.weak()) {
                return false;
            }
        }
        return allowed;
    }

    private CompiledNetwork.Arc[] arcs(Member member) {
        return member.arcs().getOrDefault(network.location(member.process()), NO_ARCS);
    }

    /** Tries each choice for the participants from {@code index} on. */
    private void extend(Vector vector, int index) {
        if (index == vector.members().length) {
            if (chosen.size() > 0 && (!committed || movesCommittedProcess())) {
                emit(vector.priority());
            }
            return;
        }
        Member member = vector.members()[index];
        Longs guard = machine.constraints();
        int guardSize = guard.size();
        int chosenSize = chosen.size();
        List<long[]> staysOut = member.weak() ? List.of(new long[0]) : List.of();
        for (CompiledNetwork.Arc arc : arcs(member)) {
            if (choose(arc)) {
                if (!staysOut.isEmpty()) {
                    staysOut = Conjunctions.minus(staysOut, guard.copyFrom(guardSize), budget);
                }
                extend(vector, index + 1);
            }
            guard.truncate(guardSize);
            chosen.truncate(chosenSize);
        }
        for (int i = 0; i < staysOut.size(); i++) {
            guard.addAll(staysOut.get(i));
            extend(vector, index + 1);
            guard.truncate(guardSize);
        }
    }

    /** Adds an edge to the step in hand, and tests its guard. A guard that faults becomes a step of its own. */
    private boolean choose(CompiledNetwork.Arc arc) {
        chosen.add(arc.id());
        try {
            return machine.test(arc.guard());
        } catch (ModelFault fault) {
            found.add(actions.draft().edges(chosen).guard(machine.constraints()).fail(fault.diagnostic()));
            return false;
        }
    }

    private boolean movesCommittedProcess() {
        for (int i = 0; i < chosen.size(); i++) {
            if (network.isCommitted(network.arcs.get((int) chosen.get(i)).process())) {
                return true;
            }
        }
        return false;
    }

    /** A step has no marks yet, so their place holds its priority. */
    private void emit(int priority) {
        found.add(actions.draft().edges(chosen).guard(machine.constraints()).finish(priority));
        if ((found.size() & 0xFF) == 0) {
            budget.poll();
        }
    }

    /** Whether neither a location nor an urgent vector stops time. Leaves the machine's constraints undefined. */
    boolean letsTimePass() {
        for (int i = 0; i < urgent.size(); i++) {
            if (isReady(urgent.get(i))) {
                return false;
            }
        }
        return network.urgency() == Location.Urgency.NONE;
    }

    private boolean isReady(Vector vector) {
        for (Member member : vector.members()) {
            if (!member.weak() && arcs(member).length == 0) {
                return false;
            }
        }
        for (Member member : vector.members()) {
            boolean ready = member.weak();
            for (CompiledNetwork.Arc arc : arcs(member)) {
                ready = ready || machine.test(arc.guard());
            }
            if (!ready) {
                return false;
            }
        }
        return true;
    }
}
