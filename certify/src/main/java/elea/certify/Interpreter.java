package elea.certify;

import elea.certify.evidence.Constraint;
import elea.certify.evidence.Witness;
import elea.frontend.network.Condition;
import elea.frontend.network.Edge;
import elea.frontend.network.Expr;
import elea.frontend.network.Location;
import elea.frontend.network.Network;
import elea.frontend.network.Place;
import elea.frontend.network.Relation;
import elea.frontend.network.Statement;
import elea.frontend.network.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Holds one discrete state of a network, and evaluates the model's syntax on it. It throws {@link Fault}. The visit of a
 * statement tells whether a {@code return} has ended it.
 */
final class Interpreter implements Expr.Visitor<Integer>, Statement.Visitor<Boolean> {
    /** As in the search: an update that needs more turns is a run-time error. */
    private static final int MAX_LOOP_TURNS = 10_000_000;

    private final Network network;
    private final List<Variable.Cell> cells;
    private final int[] stateCells;
    private final int[] metaCells;
    private final int[] memory;
    private final int[] locations;

    /** The event by which each process has entered this state, or -1. */
    private final int[] events;

    private final Runnable poll;
    private final List<Constraint> hazards = new ArrayList<>();
    private Update update = Update.NONE;
    private Rates rates = Rates.NONE;
    private int turns;

    /** @param poll is called now and then, and ends the work by throwing */
    Interpreter(Network network, Runnable poll) {
        this.network = network;
        this.poll = poll;
        cells = network.integers();
        stateCells = cellsOf(Variable.Kind.STATE);
        metaCells = cellsOf(Variable.Kind.META);
        memory = cells.stream().mapToInt(Variable.Cell::initial).toArray();
        locations = new int[network.processes().size()];
        events = new int[locations.length];
    }

    private int[] cellsOf(Variable.Kind kind) {
        return network.variables().stream()
                .filter(variable -> variable.kind() == kind)
                .flatMapToInt(variable -> IntStream.range(
                        variable.first(), variable.first() + variable.cells().size()))
                .toArray();
    }

    /** The cells of a {@link State} that follow its locations. */
    List<Variable.Cell> stateCells() {
        return Arrays.stream(stateCells).mapToObj(cells::get).toList();
    }

    void load(State state) {
        System.arraycopy(state.cells(), 0, locations, 0, locations.length);
        for (int i = 0; i < stateCells.length; i++) {
            memory[stateCells[i]] = state.cells()[locations.length + i];
        }
        resetMetaVariables();
        Arrays.fill(events, -1);
        update = Update.NONE;
        hazards.clear();
    }

    private void resetMetaVariables() {
        for (int cell : metaCells) {
            memory[cell] = cells.get(cell).initial();
        }
    }

    State save(int automaton, boolean idles) {
        int[] state = Arrays.copyOf(locations, locations.length + stateCells.length + 2);
        for (int i = 0; i < stateCells.length; i++) {
            state[locations.length + i] = memory[stateCells[i]];
        }
        state[state.length - 2] = automaton;
        state[state.length - 1] = idles ? 1 : 0;
        return new State(state);
    }

    /** Whether it holds a state just as {@link #load} leaves it. */
    boolean hasLoaded(State state) {
        return save(state.automaton(), state.idles()).equals(state)
                && Arrays.stream(events).allMatch(event -> event < 0);
    }

    Location location(int process) {
        return network.processes().get(process).locations().get(locations[process]);
    }

    Edge edge(Witness.Move move) {
        return network.processes().get(move.process()).edges().get(move.edge());
    }

    /** Runs the updates of a step, moves its processes, and returns what it does to the clocks. */
    Update fire(List<Witness.Move> moves) {
        for (Witness.Move move : moves) {
            turns = 0;
            edge(move).update().accept(this);
        }
        resetMetaVariables();
        for (Witness.Move move : moves) {
            locations[move.process()] = edge(move).target();
            events[move.process()] = edge(move).event();
        }
        return update;
    }

    /** After {@link #fire}: what had to hold before it, for no clock to become negative. */
    List<Constraint> hazards() {
        return hazards;
    }

    Constraint constraint(Condition.ClockComparison comparison) {
        turns = 0;
        return Constraint.of(
                clock(comparison.clock()),
                clock(comparison.minus()),
                comparison.relation(),
                time(value(comparison.bound())));
    }

    /** Notes a rate of an invariant. */
    void give(Condition.Rate rate) {
        turns = 0;
        rates = rates.with(clock(rate.clock()), value(rate.value()));
    }

    /** The rates that have been given since {@link #forgetRates}. */
    Rates rates() {
        return rates;
    }

    void forgetRates() {
        rates = Rates.NONE;
    }

    boolean holds(Expr expr) {
        turns = 0;
        return value(expr) != 0;
    }

    private int value(Expr expr) {
        return expr.accept(this);
    }

    @Override
    public Integer constant(Expr.Constant constant) {
        return constant.value();
    }

    @Override
    public Integer read(Expr.Read read) {
        return memory[cell(read.place())];
    }

    @Override
    public Integer binary(Expr.Binary binary) {
        int left = binary.left().accept(this);
        int right = binary.right().accept(this);
        require(binary.operator().accepts(right), "a division by zero or a negative shift");
        long result = binary.operator().apply(left, right);
        require(result == (int) result || network.overflowWraps(), "an overflow");
        return (int) result;
    }

    @Override
    public Integer conditional(Expr.Conditional conditional) {
        return (conditional.test().accept(this) != 0 ? conditional.then() : conditional.otherwise()).accept(this);
    }

    @Override
    public Integer sequence(Expr.Sequence sequence) {
        sequence.first().accept(this);
        return sequence.value().accept(this);
    }

    @Override
    public Integer at(Expr.At at) {
        return at.locations().contains(locations[at.process()]) ? 1 : 0;
    }

    @Override
    public Integer took(Expr.Took took) {
        return took.events().contains(events[took.process()]) ? 1 : 0;
    }

    private int cell(Place place) {
        int cell = place.base();
        for (Place.Index index : place.indices()) {
            int value = value(index.value());
            require(index.low() <= value && value <= index.high(), "an index outside its array");
            cell += (value - index.low()) * index.stride();
        }
        return cell;
    }

    private int clock(@Nullable Place place) {
        return place == null ? 0 : cell(place) + 1;
    }

    @Override
    public Boolean assign(Statement.Assign assign) {
        int cell = cell(assign.target());
        int value = value(assign.value());
        require(cells.get(cell).min() <= value && value <= cells.get(cell).max(), "a value outside its range");
        memory[cell] = value;
        return false;
    }

    @Override
    public Boolean setClock(Statement.SetClock set) {
        assignClock(clock(set.target()), clock(set.source()), value(set.offset()));
        return false;
    }

    @Override
    public Boolean clear(Statement.Clear clear) {
        for (int i = 0; i < clear.local().cells().size(); i++) {
            memory[clear.local().first() + i] = clear.local().cells().get(i).initial();
        }
        return false;
    }

    @Override
    public Boolean block(Statement.Block block) {
        for (Statement part : block.statements()) {
            if (part.accept(this)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Boolean ifElse(Statement.If branch) {
        return (value(branch.test()) != 0 ? branch.then() : branch.otherwise()).accept(this);
    }

    @Override
    public Boolean whileLoop(Statement.While loop) {
        while (value(loop.test()) != 0) {
            if (loop.body().accept(this)) {
                return true;
            }
            require(++turns <= MAX_LOOP_TURNS, "a loop that does not end");
            poll.run();
        }
        return false;
    }

    @Override
    public Boolean call(Statement.Call call) {
        poll.run();
        call.procedure().body().accept(this);
        return false;
    }

    @Override
    public Boolean returning(Statement.Return exit) {
        return true;
    }

    @Override
    public Boolean fail(Statement.Fail fail) {
        throw new Fault(fail.message());
    }

    private void assignClock(int clock, int source, int offset) {
        update = update.then(clock, source, offset);
        Update.Assignment composed = update.of(clock);
        if (time(composed.offset()) < 0) {
            require(composed.source() != 0, "a negative clock");
            hazards.add(Constraint.of(composed.source(), 0, Relation.AT_LEAST, -composed.offset()));
        }
    }

    private static long time(long constant) {
        require(Math.abs(constant) <= Network.MAX_CLOCK_CONSTANT, "a clock constant beyond 2^30");
        return constant;
    }

    private static void require(boolean condition, String otherwise) {
        if (!condition) {
            throw new Fault(otherwise);
        }
    }
}
