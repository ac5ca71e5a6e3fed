package elea.tests.oracle;

import elea.frontend.network.Relation;
import elea.tests.semantics.Clocks;
import elea.tests.semantics.Fraction;
import elea.tests.semantics.ModelError;
import elea.tests.semantics.Valuation;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A region, after Alur and Dill, "A theory of timed automata" (1994), that also knows the differences that are asked
 * for. Each answer and each successor holds for all its valuations; where it would not, the region throws {@link
 * Ceilings.TooLow}. So every path of regions is the image of a behaviour, from any valuation of the first.
 *
 * <p>A difference has the code {@code 2k} if it is {@code k}, and {@code 2k + 1} if it lies between {@code k} and
 * {@code k + 1}. It is exact while both clocks are low, that is, at most at their ceilings: this gives the order of
 * their fractions. Otherwise all values beyond the pair's ceiling share a code.
 */
public final class Region implements ClockState {
    /** Above the code of every constant. */
    private static final long INFINITY = 1L << 40;

    private final Ceilings ceilings;
    private final int size;
    private final byte[] codes;

    private Region(Ceilings ceilings, byte[] codes) {
        this.ceilings = ceilings;
        this.size = ceilings.size();
        this.codes = codes;
    }

    static Region of(Valuation valuation, Ceilings ceilings) {
        Region region = new Region(ceilings, new byte[ceilings.size() * ceilings.size()]);
        BigInteger grain = BigInteger.valueOf(ceilings.grain());
        for (int i = 1; i < region.size; i++) {
            for (int j = 0; j < i; j++) {
                Fraction difference = valuation.value(i - 1).minus(valuation.value(j - 1));
                BigInteger[] parts = difference
                        .numerator()
                        .abs()
                        .divideAndRemainder(difference.denominator().multiply(grain));
                long whole = parts[0].min(BigInteger.valueOf(INFINITY)).longValueExact();
                region.set(i, j, difference.signum() * (2 * whole + parts[1].signum()));
            }
        }
        return region.coarsened();
    }

    @Override
    public boolean satisfies(int clock, int minus, Relation relation, long bound) {
        long grains = ceilings.inGrains(bound);
        boolean answer = Clocks.holds(relation, least(clock + 1, minus + 1) - 2 * grains);
        if (answer != Clocks.holds(relation, greatest(clock + 1, minus + 1) - 2 * grains)) {
            throw new Ceilings.TooLow(clock + 1, minus + 1, Math.abs(grains));
        }
        return answer;
    }

    @Override
    public Region assign(int clock, int source, long offset) {
        int x = clock + 1;
        int y = source + 1;
        long grains = ceilings.inGrains(offset);
        if (greatest(y, 0) + 2 * grains < 0) {
            throw new ModelError("a clock becomes negative");
        }
        Region result = copy();
        for (int z = 0; z < size; z++) {
            int ceiling = ceilings.of(x, z);
            long least = least(y, z) + 2 * grains;
            long greatest = greatest(y, z) + 2 * grains;
            if (z == x) {
                continue;
            }
            if (least == greatest || least > 2L * ceiling || ceiling == Ceilings.NONE) {
                result.set(x, z, least);
            } else if (greatest < -2L * ceiling) {
                result.set(x, z, greatest);
            } else {
                throw new Ceilings.TooLow(y, z, ceiling + Math.abs(grains));
            }
        }
        return result.coarsened();
    }

    @Override
    public Region forget(int clock) {
        Region result = copy();
        result.set(clock + 1, 0, INFINITY);
        return result.coarsened();
    }

    /** Requires that all clocks run. */
    @Override
    public Region later(BitSet stopped) {
        assert stopped.isEmpty();
        Region result = copy();
        boolean instant = isInstant(stopped);
        for (int i = 1; i < size; i++) {
            if (isLow(i) && (instant ? code(i, 0) % 2 == 0 : hasGreatestFraction(i))) {
                result.set(i, 0, code(i, 0) + 1);
            }
        }
        return result.coarsened();
    }

    @Override
    public boolean isInstant(BitSet stopped) {
        for (int i = 1; i < size; i++) {
            if (code(i, 0) % 2 == 0) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean mayBranch(BitSet stopped) {
        return true;
    }

    @Override
    public boolean isAlike(ClockState later) {
        return equals(later);
    }

    @Override
    public boolean isBeyondCeiling(int clock) {
        return !isLow(clock + 1);
    }

    @Override
    public int code(int clock) {
        return code(clock + 1, 0);
    }

    private boolean hasGreatestFraction(int i) {
        for (int j = 1; j < size; j++) {
            if (isLow(j) && code(j, i) > code(j, 0) - code(i, 0)) {
                return false;
            }
        }
        return true;
    }

    private boolean isLow(int i) {
        return code(i, 0) <= 2 * ceilings.of(i, 0);
    }

    /** The least code that the difference may have. */
    private long least(int i, int j) {
        boolean exact = i == j || (isLow(i) && isLow(j));
        boolean known = ceilings.of(i, j) != Ceilings.NONE && code(i, j) >= -2 * ceilings.of(i, j);
        return exact || known ? code(i, j) : -INFINITY;
    }

    private long greatest(int i, int j) {
        return -least(j, i);
    }

    /** Drops, in place, what the ceilings do not ask for. */
    private Region coarsened() {
        for (int i = 1; i < size; i++) {
            for (int j = 0; j < i; j++) {
                if (!isLow(i) || !isLow(j)) {
                    int limit = Math.max(0, 2 * ceilings.of(i, j) + 1);
                    set(i, j, Math.max(-limit, Math.min(limit, code(i, j))));
                }
            }
        }
        return this;
    }

    private Region copy() {
        return new Region(ceilings, codes.clone());
    }

    private int code(int i, int j) {
        return codes[i * size + j];
    }

    private void set(int i, int j, long code) {
        byte saturated = (byte) Math.max(-Byte.MAX_VALUE, Math.min(Byte.MAX_VALUE, code));
        codes[i * size + j] = saturated;
        codes[j * size + i] = (byte) -saturated;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Region that && Arrays.equals(codes, that.codes);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(codes);
    }
}
