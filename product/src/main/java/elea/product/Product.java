package elea.product;

import elea.frontend.network.Condition;
import elea.frontend.network.Expr;
import elea.frontend.network.Place;
import elea.frontend.network.TimedProcess;
import elea.product.analysis.ClockBounds;
import elea.product.analysis.ClockUse;
import elea.product.analysis.DeadVariables;
import elea.product.analysis.Relevance;
import elea.product.code.ClockUpdates;
import elea.product.code.Compiler;
import elea.product.code.Layout;
import elea.product.code.Machine;
import elea.product.code.ModelFault;
import elea.storage.Arena;
import elea.storage.Budget;
import elea.storage.Longs;
import elea.storage.Pair;
import elea.storage.Words;
import elea.zones.ActiveClocksBuilder;
import elea.zones.Bound;
import elea.zones.Constraint;
import elea.zones.Dbm;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;

/**
 * The product of a network and a Büchi automaton. A location holds the network's discrete state, the automaton's state
 * after it has read the current position, and whether the run has begun to idle.
 *
 * <p>The steps of a location are listed once, and the updates of each step run once: when a zone first admits it.
 */
public final class Product implements TimedSystem {
    // A cached transition is a pair of an action and its target. These targets mark the other entries.
    private static final int UNFIRED = -1;
    private static final int NO_OUTCOME = -2;
    private static final int SEVERAL_OUTCOMES = -3;

    /** What the forks of a product share. */
    private record Common(
            ClockUse use,
            PropertyAutomaton property,
            List<Expr> atoms,
            Idling idling,
            ClockBounds bounds,
            Layout layout,
            StepIndex index,
            Locations locations,
            List<int[]> dead,
            Budget budget) {}

    private final Common common;
    private final CompiledNetwork network;
    private final Machine machine;
    private final Layout layout;
    private final PropertyAutomaton property;
    private final ClockUse use;
    private final ClockBounds bounds;
    private final Actions actions;
    private final Steps steps;
    private final Letter letter;
    private final IdleSteps idleSteps;
    private final int clocks;
    private final Locations locations;
    private final Longs entries = new Longs();

    private Product(Common common, Actions actions) {
        this.common = common;
        this.actions = actions;
        use = common.use();
        property = common.property();
        bounds = common.bounds();
        layout = common.layout();
        locations = common.locations();
        network = new CompiledNetwork(use.network(), layout, common.budget());
        machine = network.machine;
        clocks = use.network().clocks().size() + property.clocks();
        steps = new Steps(network, common.index(), actions, common.budget());
        letter = new Letter(machine, common.atoms());
        idleSteps = new IdleSteps(common.idling(), network, steps, property, letter, common.budget());
    }

    /**
     * A product of which nothing is built yet.
     *
     * @param atoms the meaning of the property automaton's propositions
     * @param needs what the clock bounds must preserve, beyond what the network and the idling rule call for
     */
    public static Product of(
            ClockUse use,
            PropertyAutomaton property,
            List<Expr> atoms,
            Idling idling,
            Set<ClockBounds.Need> needs,
            Budget budget) {
        Set<ClockBounds.Need> all = new HashSet<>(needs);
        if (Priorities.exist(use.network())) {
            all.add(ClockBounds.Need.NEGATIONS);
        }
        if (idling == Idling.STUCK) {
            all.add(ClockBounds.Need.NEGATED_DIAGONALS);
        }
        Layout layout = new Layout(use.network(), 2 * property.states());
        Common common = new Common(
                use,
                property,
                atoms,
                idling,
                new ClockBounds(use, all, budget),
                layout,
                new StepIndex(use.network()),
                new Locations(layout, budget),
                List.of(),
                budget);
        return new Product(common, new Actions(budget));
    }

    /** The same product, but one that forgets the values of dead variables. Requires that nothing is built yet. */
    public Product reduced() {
        List<int[]> dead = List.of(DeadVariables.afterEachEdge(use.network(), observed()));
        if (dead.stream().allMatch(cells -> cells.length == 0)) {
            return this;
        }
        return new Product(
                new Common(
                        use,
                        property,
                        common.atoms(),
                        common.idling(),
                        bounds,
                        layout,
                        common.index(),
                        locations,
                        dead,
                        common.budget()),
                actions);
    }

    @Override
    public Product fork() {
        return new Product(common, actions.fork());
    }

    @Override
    public int clocks() {
        return clocks;
    }

    @Override
    public int sets() {
        return property.sets();
    }

    @Override
    public Actions actions() {
        return actions;
    }

    @Override
    public Product product() {
        return this;
    }

    @Override
    public int origin(int location) {
        return location;
    }

    @Override
    public boolean isWeak() {
        return property.isWeak();
    }

    public ClockUse use() {
        return use;
    }

    public PropertyAutomaton property() {
        return property;
    }

    public ClockBounds bounds() {
        return bounds;
    }

    public long largestConstant() {
        return Math.max(use.largestConstant(), property.largestConstant());
    }

    @Override
    public void forEachInitial(IntConsumer action) {
        List<TimedProcess> processes = use.network().processes();
        int[] choice = new int[processes.size()];
        for (int p = 0; p < choice.length; p++) {
            choice[p] = nextInitial(processes.get(p), 0);
        }
        for (int p = 0; p <= choice.length; ) {
            start(choice, action);
            for (p = 0; p < choice.length && (choice[p] = nextInitial(processes.get(p), choice[p] + 1)) < 0; p++) {
                choice[p] = nextInitial(processes.get(p), 0);
            }
            p += p == choice.length ? 1 : 0;
        }
    }

    private static int nextInitial(TimedProcess process, int from) {
        for (int l = from; l < process.locations().size(); l++) {
            if (process.locations().get(l).initial()) {
                return l;
            }
        }
        return -1;
    }

    private void start(int[] choice, IntConsumer action) {
        machine.reset();
        for (int p = 0; p < choice.length; p++) {
            machine.set(layout.locationCell(p), choice[p]);
        }
        if (!network.testInvariant() || !holdsAtZero(machine.constraints().copyFrom(0))) {
            return;
        }
        letter.forget();
        Set<Integer> found = new LinkedHashSet<>();
        for (int state : property.initial()) {
            for (PropertyAutomaton.Move move : property.moves(state)) {
                if (move.label().test(letter) && holdsAtZero(move.guard())) {
                    found.add(intern(move.target(), false));
                }
            }
        }
        found.forEach(action::accept);
    }

    private static boolean holdsAtZero(long[] constraints) {
        for (long constraint : constraints) {
            if (Constraint.bound(constraint) < Bound.AT_MOST_ZERO) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void forEachTransition(int location, Sink sink) {
        int block = locations.block(location);
        if (block == 0) {
            block = listSteps(location);
        }
        long[] page = locations.transitions.page(block);
        int start = Arena.offset(block) + 1;
        for (int at = start, end = start + (int) page[start - 1]; at < end; at++) {
            long entry = Words.acquire(page, at);
            if (Pair.second(entry) == UNFIRED) {
                Action step = actions.get(Pair.first(entry));
                if (!sink.admits(step.guard())) {
                    continue;
                }
                entry = fire(location, step);
                Words.publish(page, at, entry);
            }
            boolean several = Pair.second(entry) == SEVERAL_OUTCOMES;
            long[] outcomes = several ? locations.transitions.page(Pair.first(entry)) : page;
            int first = several ? Arena.offset(Pair.first(entry)) + 1 : 0;
            long count = several ? outcomes[first - 1] : Pair.second(entry) == NO_OUTCOME ? 0 : 1;
            // One call serves both cases, since the compiler copies all that follows it into each.
            for (int i = 0; i < count; i++) {
                long outcome = several ? outcomes[first + i] : entry;
                sink.transition(actions.get(Pair.first(outcome)), Pair.second(outcome));
            }
        }
    }

    private int listSteps(int location) {
        load(location);
        entries.truncate(0);
        int watching = machine.get(layout.watcherCell());
        boolean idles = (watching & 1) != 0;
        List<Action> own = idles ? List.of() : steps.list();
        List<long[]> idle = idles ? List.of(new long[0]) : idleSteps.guards(watching >> 1, own);
        for (int i = 0; i < idle.size(); i++) {
            entries.add(Pair.of(actions.draft().guard(idle.get(i)).finish(0).id(), UNFIRED));
        }
        for (int i = 0; i < own.size(); i++) {
            entries.add(Pair.of(own.get(i).id(), own.get(i).fault() == null ? UNFIRED : location));
        }
        return locations.setBlock(location, entries);
    }

    /** Runs a step, and returns the cache entry for its outcomes: one for each move of the automaton. */
    private long fire(int location, Action step) {
        load(location);
        entries.truncate(0);
        network.fire(step);
        for (int i = 0; i < step.edges().length && !common.dead().isEmpty(); i++) {
            network.forget(common.dead().get(step.edges()[i]));
        }
        Action safe = step;
        List<ClockUpdates.Hazard> hazards = machine.clockUpdates().hazards();
        for (int i = 0; i < hazards.size(); i++) {
            ClockUpdates.Hazard hazard = hazards.get(i);
            Action unsafe =
                    actions.draft(safe).guard(Constraint.negate(hazard.safe())).fail(hazard.fault());
            entries.add(Pair.of(unsafe.id(), location));
            safe = actions.draft(safe).guard(hazard.safe()).finish(0);
        }
        try {
            watch(machine.get(layout.watcherCell()) >> 1, safe);
        } catch (ModelFault fault) {
            // An atom without a value matters only at a position that a run really enters.
            long[] entered = network.entryCondition(safe.guard());
            if (entered != null) {
                entries.add(Pair.of(
                        actions.draftEdges(step)
                                .guard(entered)
                                .fail(fault.diagnostic())
                                .id(),
                        location));
            }
        }
        return switch (entries.size()) {
            case 0 -> Pair.of(0, NO_OUTCOME);
            case 1 -> entries.get(0);
            default -> Pair.of(locations.transitions.store(entries), SEVERAL_OUTCOMES);
        };
    }

    private void watch(int state, Action step) {
        letter.forget();
        for (PropertyAutomaton.Move move : property.moves(state)) {
            if (move.label().test(letter)) {
                Action action = actions.outcome(step, machine.clockUpdates().updates(), move);
                entries.add(Pair.of(action.id(), intern(move.target(), step.isIdle())));
            }
        }
    }

    private int intern(int watcherState, boolean idle) {
        machine.set(layout.watcherCell(), 2 * watcherState + (idle ? 1 : 0));
        return locations.intern(machine, property.isTerminal(watcherState));
    }

    /** Puts a location into the machine. */
    Machine load(int location) {
        locations.load(location, machine);
        return machine;
    }

    Compiler compiler() {
        return machine.compiler();
    }

    @Override
    public boolean describe(int location, ActiveClocksBuilder active) {
        int watching = load(location).get(layout.watcherCell());
        respect(property.bounds(watching >> 1), active);
        if ((watching & 1) != 0) {
            return true;
        }
        if (!network.testInvariant()) {
            return false;
        }
        for (int i = 0; i < machine.constraints().size(); i++) {
            active.addInvariant(machine.constraints().get(i));
        }
        if (!steps.letsTimePass()) {
            active.stopTime();
        }
        respect(bounds.everywhere(), active);
        for (int p = 0; p < network.processes(); p++) {
            respect(bounds.at(p, network.location(p)), active);
        }
        return true;
    }

    private static void respect(long[] constraints, ActiveClocksBuilder active) {
        for (long constraint : constraints) {
            active.respect(constraint);
        }
    }

    /** Whether the integers of a location satisfy its invariants. */
    boolean exists(int location) {
        load(location);
        return network.testInvariant();
    }

    /** The valuations that a reachable location allows. */
    Dbm within(int location) {
        Dbm all = Dbm.universe(clocks);
        return all.constrain(invariant(location)) ? all : Dbm.zero(clocks);
    }

    /** Compiles an expression into a function of the location. */
    public IntUnaryOperator evaluator(Expr expr) {
        int code = machine.compiler().expression(expr);
        return location -> load(location).evaluate(code);
    }

    /** Compiles a clock into the function that gives its number in each location. */
    public IntUnaryOperator clockNumber(Place clock) {
        int code = machine.compiler().clockNumber(clock);
        return location -> load(location).evaluate(code);
    }

    @Override
    public long[] invariant(int location) {
        load(location);
        network.testInvariant();
        return machine.constraints().copyFrom(0);
    }

    @Override
    public boolean delays(int location) {
        load(location);
        return steps.letsTimePass();
    }

    /** For each step of the network from a location, the conjunction under which it is possible at once. */
    List<long[]> preconditions(int location) {
        load(location);
        List<long[]> all = new ArrayList<>();
        for (Action step : steps.list()) {
            long[] precondition = network.precondition(step);
            if (precondition != null) {
                all.add(precondition);
            }
        }
        return all;
    }

    @Override
    public boolean mayAccept(int location) {
        return property.mayAccept(watcherState(location));
    }

    @Override
    public int distanceToAcceptance(int location) {
        return property.distanceToAcceptance(watcherState(location));
    }

    /** The processes that the atoms, or the conditions that the clock bounds observe, speak of. */
    public Relevance relevance() {
        return new Relevance(use.network(), observed());
    }

    private List<Condition> observed() {
        List<Condition> observed = new ArrayList<>(use.conditions());
        common.atoms().forEach(atom -> observed.add(new Condition.Test(atom)));
        return observed;
    }

    @Override
    public boolean isTerminal(int location) {
        return property.isTerminal(watcherState(location));
    }

    /** Whether a terminal location has been built, which need not mean that it is reachable. */
    public boolean hasMetTerminal() {
        return locations.hasMetTerminal();
    }

    @Override
    public boolean idlesToAcceptance(int location) {
        return property.clocks() == 0 && isIdle(location);
    }

    private boolean isIdle(int location) {
        return (locations.cell(location, layout.watcherCell()) & 1) != 0;
    }

    private int watcherState(int location) {
        return locations.cell(location, layout.watcherCell()) >> 1;
    }

    /** Where one process is. */
    public int locationOf(int location, int process) {
        return locations.cell(location, layout.locationCell(process));
    }

    /** The states along some steps from an initial location, dead variables included. They outlive the product. */
    public Snapshots replay(int initial, List<Action> path) {
        int words = layout.stateWords();
        long[] packed = new long[Math.multiplyExact(path.size() + 1, words)];
        System.arraycopy(load(initial).memory(), 0, packed, 0, words);
        for (int i = 1; i <= path.size(); i++) {
            machine.load(packed, (i - 1) * words);
            network.fire(path.get(i - 1));
            System.arraycopy(machine.memory(), 0, packed, i * words, words);
        }
        return new Snapshots(layout, packed);
    }
}
