package elea.product.code;

import elea.frontend.network.Condition;
import elea.frontend.network.Expr;
import elea.frontend.network.Network;
import elea.frontend.network.Operator;
import elea.frontend.network.Place;
import elea.frontend.network.Procedure;
import elea.frontend.network.Relation;
import elea.frontend.network.Statement;
import elea.storage.Longs;
import elea.zones.Bound;
import elea.zones.Constraint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Translates conditions and statements into the code of a {@link Machine}. */
public final class Compiler {
    static final int NO_CODE = -1;

    private final Layout layout;
    final List<Object> sites = new ArrayList<>();
    final List<BitSet> sets = new ArrayList<>();
    int[] code = new int[256];
    private int size;
    private final IdentityHashMap<Procedure, Integer> procedures = new IdentityHashMap<>();

    Compiler(Layout layout) {
        this.layout = layout;
    }

    /** The constraint that a comparison of two clock numbers stands for. */
    public static long constraint(int clock, int minus, Relation relation, long bound) {
        return relation.isUpperBound()
                ? Constraint.of(clock, minus, Bound.of(bound, relation.isStrict()))
                : Constraint.of(minus, clock, Bound.of(-bound, relation.isStrict()));
    }

    /** The number of the first clock that a place may name; 0 for no place. */
    public static int clock(@Nullable Place place) {
        return place == null ? 0 : place.base() + 1;
    }

    /** Whether only the integers and the locations decide a condition. */
    public static boolean isDiscrete(Condition condition) {
        for (Condition part : parts(condition)) {
            if (!isDiscrete(part)) {
                return false;
            }
        }
        return !(condition instanceof Condition.ClockComparison || condition instanceof Condition.Deadlock);
    }

    /** The operands of a conjunction or a disjunction; none for the other conditions. */
    public static List<Condition> parts(Condition condition) {
        if (condition instanceof Condition.All all) {
            return all.parts();
        }
        return condition instanceof Condition.Any any ? any.parts() : List.of();
    }

    public Guard guard(Condition condition) {
        int entry = size;
        Longs fixed = new Longs();
        conjuncts(condition, fixed);
        return new Guard(fixed.copyFrom(0), finish(entry));
    }

    /** Where the code of a statement starts. */
    public int statement(Statement statement) {
        int entry = size;
        run(statement);
        return finish(entry);
    }

    /** Where the code of an expression starts. */
    public int expression(Expr expr) {
        int entry = size;
        value(expr);
        return finish(entry);
    }

    /** Where the code starts that computes the number of a clock. */
    public int clockNumber(Place clock) {
        int entry = size;
        clockAddress(clock);
        return finish(entry);
    }

    private int finish(int entry) {
        if (size == entry) {
            return NO_CODE;
        }
        emit(Op.HALT);
        return entry;
    }

    /** @param fixed takes the constraints that need no code; null under a disjunction, where all do */
    private void conjuncts(Condition condition, @Nullable Longs fixed) {
        if (condition instanceof Condition.All all) {
            for (Condition part : all.parts()) {
                conjuncts(part, fixed);
            }
        } else if (condition instanceof Condition.ClockComparison comparison) {
            compare(comparison, fixed);
        } else if (condition instanceof Condition.Test test) {
            require(test.expr());
        } else if (isDiscrete(condition)) {
            truth(condition);
            emit(Op.REQUIRE);
        } else {
            Map<Boolean, List<Condition>> parts =
                    parts(condition).stream().collect(Collectors.partitioningBy(Compiler::isDiscrete));
            truth(new Condition.Any(parts.getOrDefault(true, List.of())).negate());
            int satisfied = jump(Op.JUMP_IF_ZERO);
            conjuncts(parts.getOrDefault(false, List.of()).get(0), null);
            land(satisfied);
        }
    }

    private void compare(Condition.ClockComparison comparison, @Nullable Longs fixed) {
        Place minus = comparison.minus();
        if (fixed != null
                && comparison.bound() instanceof Expr.Constant bound
                && Math.abs((long) bound.value()) <= Network.MAX_CLOCK_CONSTANT
                && comparison.clock().indices().isEmpty()
                && (minus == null || minus.indices().isEmpty())) {
            long constraint = constraint(clock(comparison.clock()), clock(minus), comparison.relation(), bound.value());
            if (Constraint.isUnsatisfiable(constraint)) {
                require(Expr.FALSE);
            } else if (!Constraint.isValid(constraint)) {
                fixed.add(constraint);
            }
            return;
        }
        clockAddress(comparison.clock());
        clockAddress(minus);
        value(comparison.bound());
        emit(Op.COMPARE, site(comparison));
    }

    private void require(Expr test) {
        if (test instanceof Expr.Binary binary
                && binary.left() instanceof Expr.Read read
                && read.place().indices().isEmpty()
                && binary.right() instanceof Expr.Constant constant) {
            Operator operator = binary.operator();
            if (operator == Operator.EQUAL || operator == Operator.AT_MOST || operator == Operator.AT_LEAST) {
                int low = operator == Operator.AT_MOST ? Integer.MIN_VALUE : constant.value();
                int high = operator == Operator.AT_LEAST ? Integer.MAX_VALUE : constant.value();
                emit(Op.REQUIRE_RANGE, read.place().base(), low, high);
                return;
            }
        }
        value(test);
        emit(Op.REQUIRE);
    }

    /** Pushes the truth of a discrete condition. */
    private void truth(Condition condition) {
        if (condition instanceof Condition.Test test) {
            value(test.expr());
            return;
        }
        boolean conjunction = condition instanceof Condition.All;
        List<Integer> exits = new ArrayList<>();
        for (Condition part : parts(condition)) {
            truth(conjunction ? part : part.negate());
            exits.add(jump(Op.JUMP_IF_ZERO));
        }
        emit(Op.PUSH, conjunction ? 1 : 0);
        int end = jump(Op.JUMP);
        exits.forEach(this::land);
        emit(Op.PUSH, conjunction ? 0 : 1);
        land(end);
    }

    private void value(Expr expr) {
        if (expr instanceof Expr.Constant constant) {
            emit(Op.PUSH, constant.value());
        } else if (expr instanceof Expr.Read read && read.place().indices().isEmpty()) {
            emit(Op.LOAD, read.place().base());
        } else if (expr instanceof Expr.Read read) {
            address(read.place(), read.place().base());
            emit(Op.LOAD_AT);
        } else if (expr instanceof Expr.Binary binary) {
            value(binary.left());
            value(binary.right());
            emit(Op.BINARY, Machine.OPERATORS.indexOf(binary.operator()), site(binary));
        } else if (expr instanceof Expr.Conditional conditional) {
            value(conditional.test());
            int otherwise = jump(Op.JUMP_IF_ZERO);
            value(conditional.then());
            int end = jump(Op.JUMP);
            land(otherwise);
            value(conditional.otherwise());
            land(end);
        } else if (expr instanceof Expr.Sequence sequence) {
            run(sequence.first());
            value(sequence.value());
        } else if (expr instanceof Expr.At at) {
            member(layout.locationCell(at.process()), at.locations());
        } else if (expr instanceof Expr.Took took) {
            member(layout.eventCell(took.process()), took.events());
        }
    }

    private void member(int cell, Set<Integer> values) {
        BitSet set = new BitSet();
        for (int value : values) {
            set.set(value);
        }
        emit(Op.MEMBER, cell, sets.size());
        sets.add(set);
    }

    private void clockAddress(@Nullable Place place) {
        if (place == null) {
            emit(Op.PUSH, 0);
        } else {
            address(place, clock(place));
        }
    }

    private void address(Place place, int base) {
        emit(Op.PUSH, base);
        for (Place.Index index : place.indices()) {
            value(index.value());
            emit(Op.INDEX, index.low(), index.high(), index.stride(), site(place));
        }
    }

    private void run(Statement statement) {
        if (statement instanceof Statement.Assign assign) {
            address(assign.target(), assign.target().base());
            value(assign.value());
            emit(Op.STORE, site(assign));
        } else if (statement instanceof Statement.SetClock set) {
            clockAddress(set.target());
            clockAddress(set.source());
            value(set.offset());
            emit(Op.SET_CLOCK, site(set));
        } else if (statement instanceof Statement.Clear clear) {
            emit(Op.CLEAR, clear.local().first(), clear.local().cells().size());
        } else if (statement instanceof Statement.Block block) {
            for (Statement part : block.statements()) {
                run(part);
            }
        } else if (statement instanceof Statement.If branch) {
            value(branch.test());
            int otherwise = jump(Op.JUMP_IF_ZERO);
            run(branch.then());
            int end = jump(Op.JUMP);
            land(otherwise);
            run(branch.otherwise());
            land(end);
        } else if (statement instanceof Statement.While loop) {
            int start = size;
            value(loop.test());
            int end = jump(Op.JUMP_IF_ZERO);
            run(loop.body());
            emit(Op.LOOP, site(loop), start);
            land(end);
        } else if (statement instanceof Statement.Call call) {
            emit(Op.CALL, entry(call.procedure()));
        } else if (statement instanceof Statement.Return) {
            emit(Op.RETURN);
        } else {
            emit(Op.FAIL, site(statement));
        }
    }

    /** Compiles a procedure where it is first called, with a jump around it. */
    private int entry(Procedure procedure) {
        Integer known = procedures.get(procedure);
        if (known != null) {
            return known;
        }
        int around = jump(Op.JUMP);
        int entry = size;
        run(procedure.body());
        emit(Op.RETURN);
        land(around);
        procedures.put(procedure, entry);
        return entry;
    }

    private int site(Object syntax) {
        sites.add(syntax);
        return sites.size() - 1;
    }

    private int jump(int op) {
        emit(op, 0);
        return size - 1;
    }

    private void land(int jump) {
        code[jump] = size;
    }

    private void emit(int... words) {
        if (size + words.length > code.length) {
            code = Arrays.copyOf(code, 2 * code.length);
        }
        System.arraycopy(words, 0, code, size, words.length);
        size += words.length;
    }
}
