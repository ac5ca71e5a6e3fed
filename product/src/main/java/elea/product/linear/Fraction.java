package elea.product.linear;

/** A rational number in lowest terms. An operation whose result does not fit throws {@link ArithmeticException}. */
public final class Fraction {
    static final Fraction ZERO = new Fraction(0, 1);
    static final Fraction ONE = new Fraction(1, 1);

    private final long numerator;
    private final long denominator;

    private Fraction(long numerator, long denominator) {
        this.numerator = numerator;
        this.denominator = denominator;
    }

    static Fraction of(long value) {
        return value == 0 ? ZERO : value == 1 ? ONE : new Fraction(value, 1);
    }

    private static Fraction of(long numerator, long denominator) {
        if (denominator == 1) {
            return of(numerator);
        }
        long divisor = gcd(Math.absExact(numerator), Math.absExact(denominator)) * Long.signum(denominator);
        return new Fraction(numerator / divisor, denominator / divisor);
    }

    private static long gcd(long first, long second) {
        return second == 0 ? first : gcd(second, first % second);
    }

    /** The least multiple of a number above 0 that is also one of the denominator. */
    public long commonDenominator(long other) {
        return Math.multiplyExact(other / gcd(other, denominator), denominator);
    }

    /** The numerator over another denominator. Requires a multiple of its own. */
    public long over(long common) {
        assert common % denominator == 0;
        return Math.multiplyExact(numerator, common / denominator);
    }

    Fraction plus(Fraction other) {
        if (other.numerator == 0) {
            return this;
        }
        long common = denominator == other.denominator ? denominator : commonDenominator(other.denominator);
        return of(Math.addExact(over(common), other.over(common)), common);
    }

    Fraction negated() {
        return new Fraction(Math.negateExact(numerator), denominator);
    }

    Fraction times(Fraction other) {
        return of(Math.multiplyExact(numerator, other.numerator), Math.multiplyExact(denominator, other.denominator));
    }

    /** Requires a number other than 0. */
    Fraction inverse() {
        assert numerator != 0;
        return of(denominator, numerator);
    }

    int signum() {
        return Long.signum(numerator);
    }

    int compareTo(Fraction other) {
        return Long.compare(
                Math.multiplyExact(numerator, other.denominator), Math.multiplyExact(other.numerator, denominator));
    }
}
