package elea.ltl.symbolic;

import elea.frontend.parsing.DeepStack;
import java.util.Arrays;

/**
 * Reduced ordered binary decision diagrams (Bryant 1986), each named by an int. Equal functions have equal names. Lower
 * variables are nearer the root. One instance serves one translation, and counts the work of all its parts.
 */
public final class Bdd {
    public static final int FALSE = 0;
    public static final int TRUE = 1;

    /** What a step that misses the cache costs, in the unit of {@link Limits#STEPS}. */
    private static final int MISS = 8;

    private int[] variables = new int[256];
    private int[] lows = new int[256];
    private int[] highs = new int[256];
    private int size = 2;

    /** Open addressing, at most half full; 0 is a free slot. */
    private int[] unique = new int[512];

    /** Four ints an entry: the operands of {@link #ite} and its result. A new entry overwrites an old one. */
    private int[] cache = new int[4 * 256];

    private long steps;

    public Bdd() {
        variables[FALSE] = Integer.MAX_VALUE;
        variables[TRUE] = Integer.MAX_VALUE;
    }

    /** Counts work towards {@link Limits#STEPS}. */
    public void spend(long work) {
        DeepStack.checkpoint();
        steps += work;
        if (steps > Limits.STEPS) {
            throw new Limits.Exceeded(Limits.STEPS, "translation steps");
        }
    }

    long spent() {
        return steps;
    }

    /** The variable at the root; for a constant, one above all others. */
    int variable(int f) {
        return variables[f];
    }

    int low(int f) {
        return lows[f];
    }

    int high(int f) {
        return highs[f];
    }

    /** The function with {@code variable}, which must not lie below its root, set to a value. */
    int branch(int f, int variable, boolean value) {
        return variables[f] != variable ? f : value ? highs[f] : lows[f];
    }

    public int not(int f) {
        return ite(f, FALSE, TRUE);
    }

    public int and(int f, int g) {
        return ite(Math.min(f, g), Math.max(f, g), FALSE);
    }

    public int or(int f, int g) {
        return ite(Math.min(f, g), TRUE, Math.max(f, g));
    }

    public int andNot(int f, int g) {
        return ite(g, FALSE, f);
    }

    public boolean implies(int f, int g) {
        return ite(f, g, TRUE) == TRUE;
    }

    /** If {@code f} then {@code g} else {@code h}. */
    public int ite(int f, int g, int h) {
        if (f <= TRUE) {
            return f == TRUE ? g : h;
        }
        int then = g == f ? TRUE : g;
        int otherwise = h == f ? FALSE : h;
        if (then == otherwise) {
            return then;
        }
        if (then == TRUE && otherwise == FALSE) {
            return f;
        }
        int hash = hash(f, then, otherwise);
        int entry = (hash * 4) & (cache.length - 1);
        if (cache[entry] == f && cache[entry + 1] == then && cache[entry + 2] == otherwise) {
            return cache[entry + 3];
        }
        spend(MISS);
        int top = Math.min(variables[f], Math.min(variables[then], variables[otherwise]));
        int low = ite(branch(f, top, false), branch(then, top, false), branch(otherwise, top, false));
        int high = ite(branch(f, top, true), branch(then, top, true), branch(otherwise, top, true));
        int result = node(top, low, high);
        entry = (hash * 4) & (cache.length - 1);
        cache[entry] = f;
        cache[entry + 1] = then;
        cache[entry + 2] = otherwise;
        cache[entry + 3] = result;
        return result;
    }

    /** Requires that {@code variable} lies above the roots of both branches. */
    int node(int variable, int low, int high) {
        assert variable < variable(low) && variable < variable(high);
        if (low == high) {
            return low;
        }
        if (size == variables.length) {
            grow();
        }
        int slot = slot(variable, low, high);
        if (unique[slot] == 0) {
            if (size >= Limits.NODES) {
                throw new Limits.Exceeded(Limits.NODES, "nodes in its labels");
            }
            variables[size] = variable;
            lows[size] = low;
            highs[size] = high;
            unique[slot] = size++;
        }
        return unique[slot];
    }

    private int slot(int variable, int low, int high) {
        int slot = hash(variable, low, high) & (unique.length - 1);
        for (int n = unique[slot]; n != 0; n = unique[slot]) {
            if (variables[n] == variable && lows[n] == low && highs[n] == high) {
                break;
            }
            slot = (slot + 1) & (unique.length - 1);
        }
        return slot;
    }

    private void grow() {
        variables = Arrays.copyOf(variables, 2 * size);
        lows = Arrays.copyOf(lows, 2 * size);
        highs = Arrays.copyOf(highs, 2 * size);
        unique = new int[4 * size];
        cache = new int[Math.min(8 * size, 1 << 22)];
        for (int n = 2; n < size; n++) {
            unique[slot(variables[n], lows[n], highs[n])] = n;
        }
    }

    private static int hash(int a, int b, int c) {
        int hash = ((a * 0x9E3779B1 + b) * 0x85EBCA6B + c) * 0xC2B2AE35;
        return hash ^ (hash >>> 15);
    }
}
