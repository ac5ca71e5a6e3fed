package elea.product.network;

import elea.frontend.network.Location;
import elea.product.code.Machine;
import elea.product.code.ModelFault;
import elea.product.step.Action;
import elea.product.step.Actions;
import elea.product.step.Conjunctions;
import elea.product.step.Marks;
import elea.product.step.NextState;
import elea.product.step.Scope;
import elea.storage.Budget;
import elea.storage.Longs;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lists the steps whose guards the integers of the machine's state satisfy. A step is an {@link Action} with edges and
 * a clock guard, whose updates have not yet run.
 */
final class Steps {
    private static final List<long[]> ALWAYS = List.of(new long[0]);

    /** The start of a guard that lies outside the scope, and the vector whose steps under it were left out. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and its array never changes.
    record Omitted(Vector vector, long[] guard) {}

    private final CompiledNetwork network;
    private final NetworkState state;
    private final Machine machine;
    private final StepIndex index;
    private final Actions actions;
    private final Budget budget;

    private final int[] at;
    private final Longs chosen = new Longs();
    private final List<Action> found = new ArrayList<>();
    private final List<Omitted> omitted = new ArrayList<>();
    private Scope scope = Scope.EVERYWHERE;
    private boolean committed;

    /** For each edge, the last step that ended with it. The next is nearly always the same, and then needs no draft. */
    private final @Nullable Action[] recent;

    Steps(CompiledNetwork network, NetworkState state, Actions actions, Budget budget) {
        this.network = network;
        this.state = state;
        this.actions = actions;
        this.budget = budget;
        machine = state.machine();
        index = network.index;
        at = new int[network.invariants.length];
        recent = new Action[network.arcs.length];
    }

    private void locate() {
        for (int p = 0; p < at.length; p++) {
            at[p] = state.location(p);
        }
        committed = state.urgency() == Location.Urgency.COMMITTED;
    }

    /** See {@link NextState#isWide}. */
    boolean isWide(int participants) {
        if (index.widest < participants) {
            return false;
        }
        locate();
        for (int p = 0; p < at.length; p++) {
            for (Group group : index.led[p][at[p]]) {
                if (isWide(group.vectors(), participants)) {
                    return true;
                }
            }
        }
        return isWide(index.allWeak, participants);
    }

    private boolean isWide(Vector[] vectors, int participants) {
        for (Vector vector : vectors) {
            int timed = 0;
            for (Vector.Member member : vector.members) {
                boolean reads = false;
                for (int edge : member.edges().from(at[member.process()])) {
                    reads |= network.arcs[edge].timed();
                }
                timed += reads ? 1 : 0;
            }
            if (timed >= participants && hasEdges(vector)) {
                return true;
            }
        }
        return false;
    }

    /** What the last {@link #list} has left out. */
    List<Omitted> omitted() {
        return omitted;
    }

    /** The steps, in a list that is valid until the next call. */
    List<Action> list(Scope wanted) {
        scope = wanted;
        found.clear();
        if (!omitted.isEmpty()) {
            omitted.clear();
        }
        chosen.truncate(0);
        locate();
        for (int p = 0; p < at.length; p++) {
            if (!committed || isCommitted(p)) {
                for (int edge : index.alone[p].from(at[p])) {
                    machine.constraints().truncate(0);
                    if (choose(edge)) {
                        emit(0);
                    }
                    chosen.truncate(0);
                }
            }
            Group[] groups = index.led[p][at[p]];
            GuardIndex guards = index.byGuard[p][at[p]];
            if (guards == null) {
                for (Group group : groups) {
                    start(group);
                }
            } else {
                start(groups, guards.candidates(machine));
            }
        }
        start(index.allWeak);
        return found;
    }

    private void start(Group[] groups, long[] positions) {
        for (int i = 0; i < positions.length; i++) {
            if (i == 0 || positions[i] != positions[i - 1]) {
                start(groups[(int) positions[i]]);
            }
        }
    }

    private void start(Group group) {
        if (!group.gated || mayMove(group.leader, at[group.leader.process()])) {
            start(group.vectors());
        }
    }

    /** A guard that faults is left for {@link #choose} to meet, if the rest of a vector is there. */
    private boolean mayMove(Vector.Member member, int location) {
        try {
            for (int edge : member.edges().from(location)) {
                if (machine.test(network.arcs[edge].guard())) {
                    return true;
                }
            }
            return false;
        } catch (ModelFault fault) {
            return true;
        }
    }

    private void start(Vector[] vectors) {
        for (Vector vector : vectors) {
            if (hasEdges(vector)) {
                machine.constraints().truncate(0);
                extend(vector, 0);
            }
        }
    }

    private boolean hasEdges(Vector vector) {
        boolean allowed = !committed;
        for (Vector.Member member : vector.members) {
            int location = at[member.process()];
            if (member.edges().from(location).length > 0) {
                allowed = allowed || isCommitted(member.process());
            } else if (!member.weak()) {
                return false;
            }
        }
        return allowed;
    }

    /** Tries each choice for the participants from {@code first} on. */
    private void extend(Vector vector, int first) {
        if (first == vector.members.length) {
            if (chosen.size() > 0 && (!committed || movesCommittedProcess())) {
                emit(vector.priority);
            }
            return;
        }
        Vector.Member member = vector.members[first];
        Longs guard = machine.constraints();
        int guardSize = guard.size();
        int chosenSize = chosen.size();
        List<long[]> staysOut = member.weak() ? ALWAYS : null;
        for (int edge : member.edges().from(at[member.process()])) {
            if (choose(edge)) {
                if (staysOut != null) {
                    staysOut = guard.size() == guardSize
                            ? null
                            : Conjunctions.minus(staysOut, guard.copyFrom(guardSize), budget);
                }
                if (isWanted(vector, guardSize)) {
                    extend(vector, first + 1);
                }
            }
            guard.truncate(guardSize);
            chosen.truncate(chosenSize);
        }
        for (int i = 0; staysOut != null && i < staysOut.size(); i++) {
            guard.addAll(staysOut.get(i));
            if (isWanted(vector, guardSize)) {
                extend(vector, first + 1);
            }
            guard.truncate(guardSize);
        }
    }

    /** Whether the scope admits the guard in hand, given that it admits so many of its first constraints. */
    private boolean isWanted(Vector vector, int admitted) {
        if (scope == Scope.EVERYWHERE || machine.constraints().size() == admitted) {
            return true;
        }
        budget.poll();
        long[] guard = machine.constraints().copyFrom(0);
        boolean wanted = scope.admits(guard);
        if (!wanted) {
            omitted.add(new Omitted(vector, guard));
        }
        return wanted;
    }

    /** Adds an edge to the step in hand, and tests its guard. A guard that faults becomes a step of its own. */
    private boolean choose(int edge) {
        chosen.add(edge);
        try {
            return machine.test(network.arcs[edge].guard());
        } catch (ModelFault fault) {
            found.add(actions.draft().edges(chosen).guard(machine.constraints()).fail(fault.diagnostic()));
            return false;
        }
    }

    private boolean movesCommittedProcess() {
        for (int i = 0; i < chosen.size(); i++) {
            int process = network.arcs[(int) chosen.get(i)].process();
            if (isCommitted(process)) {
                return true;
            }
        }
        return false;
    }

    private boolean isCommitted(int process) {
        return network.urgency[process][at[process]] == Location.Urgency.COMMITTED;
    }

    private void emit(int priority) {
        int last = (int) chosen.get(chosen.size() - 1);
        Action step = recent[last];
        if (step == null || step.priority() != priority || !step.consistsOf(chosen, machine.constraints())) {
            step = actions.draft()
                    .edges(chosen)
                    .guard(machine.constraints())
                    .priority(priority)
                    .finish(Marks.NONE);
            recent[last] = step;
            budget.poll();
        }
        found.add(step);
    }

    /** Whether an urgent vector is ready. Leaves the machine's constraints undefined. */
    boolean hasUrgentVector() {
        for (Group group : index.urgentCrowds) {
            if (mayMove(group.leader, state.location(group.leader.process())) && isReady(group.vectors())) {
                return true;
            }
        }
        return isReady(index.urgent);
    }

    private boolean isReady(Vector[] vectors) {
        for (Vector vector : vectors) {
            if (isReady(vector)) {
                return true;
            }
        }
        return false;
    }

    private boolean isReady(Vector vector) {
        for (Vector.Member member : vector.members) {
            if (!member.weak() && member.edges().from(state.location(member.process())).length == 0) {
                return false;
            }
        }
        for (Vector.Member member : vector.members) {
            boolean ready = member.weak();
            for (int edge : member.edges().from(state.location(member.process()))) {
                ready = ready || machine.test(network.arcs[edge].guard());
            }
            if (!ready) {
                return false;
            }
        }
        return true;
    }
}
