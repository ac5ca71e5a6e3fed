package elea.product.step;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** An immutable set of acceptance sets, of any size. An operation that changes nothing allocates nothing. */
public final class Marks {
    public static final Marks NONE = new Marks(new long[0]);

    /** The one mark of plain Büchi acceptance. */
    public static final Marks FIRST = ofBits(1);

    /** Without trailing zeros. */
    final long[] words;

    private Marks(long[] words) {
        this.words = words;
    }

    private static Marks of(BitSet sets) {
        return new Marks(sets.toLongArray());
    }

    /** The sets whose bits a word has. */
    public static Marks ofBits(long bits) {
        return bits == 0 ? NONE : new Marks(new long[] {bits});
    }

    /** The sets from {@code from} to just below {@code to}. */
    public static Marks range(int from, int to) {
        BitSet sets = new BitSet();
        sets.set(from, to);
        return of(sets);
    }

    public boolean isEmpty() {
        return words.length == 0;
    }

    public boolean has(int set) {
        return set >> 6 < words.length && (words[set >> 6] >>> set & 1) != 0;
    }

    /** The first set, from one on, that is not among these. */
    public int nextAbsent(int from) {
        int set = from;
        while (has(set)) {
            set++;
        }
        return set;
    }

    public boolean includes(Marks other) {
        boolean all = other.words.length <= words.length;
        for (int i = 0; all && i < other.words.length; i++) {
            all = (other.words[i] & ~words[i]) == 0;
        }
        return all;
    }

    public boolean intersects(Marks other) {
        for (int i = 0; i < words.length && i < other.words.length; i++) {
            if ((words[i] & other.words[i]) != 0) {
                return true;
            }
        }
        return false;
    }

    public Marks union(Marks other) {
        if (includes(other)) {
            return this;
        } else if (other.includes(this)) {
            return other;
        }
        long[] both = Arrays.copyOf(words, Math.max(words.length, other.words.length));
        for (int i = 0; i < other.words.length; i++) {
            both[i] |= other.words[i];
        }
        return new Marks(both);
    }

    public Marks minus(Marks other) {
        if (!intersects(other)) {
            return this;
        }
        BitSet rest = BitSet.valueOf(words);
        rest.andNot(BitSet.valueOf(other.words));
        return of(rest);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Marks that && Arrays.equals(words, that.words);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(words);
    }

    @Override
    public String toString() {
        return BitSet.valueOf(words).toString();
    }
}
