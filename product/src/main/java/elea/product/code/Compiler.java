package elea.product.code;

import elea.frontend.lowering.Conditions;
import elea.frontend.network.Condition;
import elea.frontend.network.Expr;
import elea.frontend.network.Place;
import elea.frontend.network.Relation;
import elea.frontend.network.Statement;
import elea.storage.Longs;
import elea.zones.Bound;
import elea.zones.Constraint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Translates conditions and statements into the code of a {@link Machine}. */
public final class Compiler {
    static final int NO_CODE = -1;

    private final DataCompiler data;
    final List<Object> sites = new ArrayList<>();
    final List<BitSet> sets = new ArrayList<>();
    int[] code = new int[256];
    private int size;

    Compiler(Layout layout) {
        data = new DataCompiler(this, layout);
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
        return Conditions.firstTimed(condition) == null;
    }

    public Guard guard(Condition condition) {
        int entry = size;
        Longs fixed = new Longs();
        condition.accept(new GuardCompiler(this, data, fixed));
        return new Guard(fixed.copyFrom(0), finish(entry));
    }

    /** Where the code of a statement starts. */
    public int statement(Statement statement) {
        int entry = size;
        statement.accept(data);
        return finish(entry);
    }

    /** Where the code of an expression starts. */
    public int expression(Expr expr) {
        int entry = size;
        expr.accept(data);
        return finish(entry);
    }

    /** Where the code starts that computes the number of a clock. */
    public int clockNumber(Place clock) {
        int entry = size;
        data.clockAddress(clock);
        return finish(entry);
    }

    private int finish(int entry) {
        if (size == entry) {
            return NO_CODE;
        }
        emit(Op.HALT);
        return entry;
    }

    /** Where the next instruction goes. */
    int position() {
        return size;
    }

    /** The number by which {@link Op#MEMBER} names a set. */
    int set(Set<Integer> values) {
        BitSet set = new BitSet();
        for (int value : values) {
            set.set(value);
        }
        sets.add(set);
        return sets.size() - 1;
    }

    int site(Object syntax) {
        sites.add(syntax);
        return sites.size() - 1;
    }

    /** Emits a jump, whose target {@link #land} fills in. */
    int jump(int op) {
        emit(op, 0);
        return size - 1;
    }

    void land(int jump) {
        code[jump] = size;
    }

    void emit(int... words) {
        if (size + words.length > code.length) {
            code = Arrays.copyOf(code, 2 * code.length);
        }
        System.arraycopy(words, 0, code, size, words.length);
        size += words.length;
    }
}
