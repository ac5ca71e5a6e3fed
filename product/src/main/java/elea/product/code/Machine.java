package elea.product.code;

import elea.frontend.network.Condition;
import elea.frontend.network.Expr;
import elea.frontend.network.Network;
import elea.frontend.network.Operator;
import elea.frontend.network.Place;
import elea.frontend.network.Statement;
import elea.frontend.network.Variable;
import elea.frontend.source.Diagnostic;
import elea.frontend.source.Span;
import elea.storage.Budget;
import elea.storage.Longs;
import elea.zones.Constraint;
import java.util.List;

/** A stack machine that holds one discrete state, and runs compiled code on it. It throws {@link ModelFault}. */
public final class Machine {
    /** How often the loops of one guard or update may turn, all together. */
    public static final int MAX_LOOP_TURNS = 10_000_000;

    static final List<Operator> OPERATORS = List.of(Operator.values());
    private static final Operator[] OPERATOR = Operator.values();

    private final Layout layout;
    private final Compiler compiler;
    private final Budget budget;
    private final boolean overflowWraps;
    private final long[] initial;
    private final long[] memory;
    private final Longs constraints = new Longs();
    private final ClockUpdates clockUpdates = new ClockUpdates();
    private final Rates rates = new Rates();
    private int[] stack = new int[0];
    private int calls;

    public Machine(Code code, Budget budget) {
        this.budget = budget;
        layout = code.layout;
        compiler = code.compiler;
        overflowWraps = code.overflowWraps;
        initial = code.initial;
        memory = initial.clone();
    }

    public Layout layout() {
        return layout;
    }

    /** The words of the state, followed by others. */
    public long[] memory() {
        return memory;
    }

    /** Where {@link #test} appends. Its callers empty it. */
    public Longs constraints() {
        return constraints;
    }

    /** Where {@link #test} notes the rates of an invariant. Its callers empty it. */
    public Rates rates() {
        return rates;
    }

    /** What {@link #execute} has done to the clocks since {@link #load}. */
    public ClockUpdates clockUpdates() {
        return clockUpdates;
    }

    /** Takes the integers' initial values, with every process in its first location. */
    public void reset() {
        load(initial, 0);
    }

    public void load(long[] words, int start) {
        int stateWords = layout.stateWords();
        for (int i = 0; i < layout.stepWords(); i++) {
            memory[i] = i < stateWords ? words[start + i] : initial[i];
        }
        clockUpdates.clear();
    }

    /** Returns the meta variables to their initial values, and forgets which events were taken. */
    public void endStep() {
        int stateWords = layout.stateWords();
        for (int i = stateWords; i < layout.stepWords(); i++) {
            memory[i] = initial[i];
        }
    }

    public int get(int cell) {
        return layout.get(memory, 0, cell);
    }

    public void set(int cell, int value) {
        layout.set(memory, cell, value);
    }

    /** Whether the integers satisfy a guard. Appends what it asks of the clocks, also if it fails half-way. */
    public boolean test(Guard guard) {
        constraints.addAll(guard.fixed);
        return guard.entry == Compiler.NO_CODE || run(guard.entry);
    }

    public void execute(int statement) {
        if (statement != Compiler.NO_CODE) {
            run(statement);
        }
    }

    public int evaluate(int expression) {
        run(expression);
        return stack[0];
    }

    private boolean run(int entry) {
        int[] code = compiler.code;
        // Without recursion, no instruction has more than one value on the stack at a time.
        if (stack.length < code.length) {
            stack = new int[code.length];
        }
        int[] values = stack;
        int top = -1;
        int turns = 0;
        int pc = entry;
        while (true) {
            switch (code[pc++]) {
                case Op.PUSH -> values[++top] = code[pc++];
                case Op.LOAD -> values[++top] = get(code[pc++]);
                case Op.LOAD_AT -> values[top] = get(values[top]);
                case Op.INDEX -> {
                    int index = values[top--];
                    values[top] += offset(index, code[pc], code[pc + 1], code[pc + 3]) * code[pc + 2];
                    pc += 4;
                }
                case Op.STORE -> {
                    store(values[top - 1], values[top], code[pc++]);
                    top -= 2;
                }
                case Op.BINARY -> {
                    int right = values[top--];
                    values[top] = apply(OPERATOR[code[pc]], values[top], right, code[pc + 1]);
                    pc += 2;
                }
                case Op.MEMBER -> {
                    int value = get(code[pc]);
                    values[++top] =
                            value >= 0 && compiler.sets.get(code[pc + 1]).get(value) ? 1 : 0;
                    pc += 2;
                }
                case Op.JUMP -> pc = code[pc];
                case Op.JUMP_IF_ZERO -> pc = values[top--] == 0 ? code[pc] : pc + 1;
                case Op.LOOP -> {
                    countTurn(++turns, code[pc]);
                    pc = code[pc + 1];
                }
                case Op.CALL -> {
                    countCall();
                    values[++top] = pc + 1;
                    pc = code[pc];
                }
                case Op.RETURN -> pc = values[top--];
                case Op.CLEAR -> {
                    clear(code[pc], code[pc + 1]);
                    pc += 2;
                }
                case Op.FAIL -> throw failure(code[pc]);
                case Op.COMPARE -> {
                    top -= 3;
                    if (!compare(values[top + 1], values[top + 2], values[top + 3], code[pc++])) {
                        return false;
                    }
                }
                case Op.SET_CLOCK -> {
                    top -= 3;
                    Statement.SetClock site = (Statement.SetClock) compiler.sites.get(code[pc++]);
                    clockUpdates.assign(values[top + 1], values[top + 2], values[top + 3], site);
                }
                case Op.RATE -> {
                    top -= 2;
                    rates.set(values[top + 1], values[top + 2], (Condition.Rate) compiler.sites.get(code[pc++]));
                }
                case Op.REQUIRE -> {
                    if (values[top--] == 0) {
                        return false;
                    }
                }
                case Op.REQUIRE_RANGE -> {
                    int value = get(code[pc]);
                    if (value < code[pc + 1] || value > code[pc + 2]) {
                        return false;
                    }
                    pc += 3;
                }
                default -> {
                    return true;
                }
            }
        }
    }

    private int offset(int index, int low, int high, int site) {
        if (index < low || index > high) {
            Place place = (Place) compiler.sites.get(site);
            throw new ModelFault(
                    place.span(),
                    "index " + index + " is outside the array `"
                            + place.variable().name() + "`",
                    "its indices run from " + low + " to " + high);
        }
        return index - low;
    }

    private void store(int cell, int value, int site) {
        Variable.Cell target = layout.cell(cell);
        if (value < target.min() || value > target.max()) {
            throw new ModelFault(
                    ((Statement.Assign) compiler.sites.get(site)).span(),
                    "`" + target.name() + "` is assigned " + value + ", outside its range " + target.min() + ".."
                            + target.max(),
                    "widen the range, or guard the edge");
        }
        set(cell, value);
    }

    private int apply(Operator operator, int left, int right, int site) {
        if (!operator.accepts(right)) {
            throw new ModelFault(
                    ((Expr.Binary) compiler.sites.get(site)).span(),
                    right == 0 ? "division by zero" : "shift by the negative count " + right,
                    "test the right operand first");
        }
        long result = operator.apply(left, right);
        if (result != (int) result && !overflowWraps) {
            throw new ModelFault(
                    ((Expr.Binary) compiler.sites.get(site)).span(),
                    "the result " + result + " overflows 32 bits",
                    "keep every intermediate result between -2147483648 and 2147483647");
        }
        return (int) result;
    }

    private void countTurn(int turns, int site) {
        if (turns > MAX_LOOP_TURNS) {
            throw new ModelFault(
                    ((Statement.While) compiler.sites.get(site)).span(),
                    "this loop has not ended within the limit of " + MAX_LOOP_TURNS + " loop turns for one update",
                    "check that its condition becomes false");
        }
        countCall();
    }

    /** Calls alone can take exponential time, so they too answer to the time limit. */
    private void countCall() {
        if ((++calls & 0xFFF) == 0) {
            budget.poll();
        }
    }

    /** Returns consecutive cells to their initial values. */
    public void clear(int first, int count) {
        for (int cell = first; cell < first + count; cell++) {
            set(cell, layout.cell(cell).initial());
        }
    }

    private ModelFault failure(int site) {
        Statement.Fail fail = (Statement.Fail) compiler.sites.get(site);
        return new ModelFault(new Diagnostic(fail.span(), fail.message(), null));
    }

    private boolean compare(int clock, int minus, int bound, int site) {
        Condition.ClockComparison comparison = (Condition.ClockComparison) compiler.sites.get(site);
        if (Math.abs((long) bound) > Network.MAX_CLOCK_CONSTANT) {
            throw beyondClockLimit(comparison.span(), bound);
        }
        long constraint = Compiler.constraint(clock, minus, comparison.relation(), bound);
        if (!Constraint.isValid(constraint)) {
            constraints.add(constraint);
        }
        return !Constraint.isUnsatisfiable(constraint);
    }

    static ModelFault beyondClockLimit(Span span, long value) {
        return new ModelFault(
                span,
                "the value " + value + " is beyond the limit of 2^30 on clock constants",
                "use a coarser unit of time");
    }
}
