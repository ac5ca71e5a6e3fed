package elea.engine.result;

import java.math.BigInteger;

/**
 * An exact time or clock value, in lowest terms and with a positive denominator. A sum or difference that does not fit
 * into longs throws {@link ArithmeticException}.
 */
public record Rational(long numerator, long denominator) implements Comparable<Rational> {
    public static final Rational ZERO = of(0);

    public Rational {
        if (denominator <= 0) {
            throw new IllegalArgumentException("the denominator must be positive");
        }
        // Euclid's algorithm. A trace makes one of these for each clock in each step, so it must not allocate.
        long divisor = denominator;
        for (long rest = Math.abs(numerator % denominator); rest != 0; ) {
            long next = divisor % rest;
            divisor = rest;
            rest = next;
        }
        numerator /= divisor;
        denominator /= divisor;
    }

    public static Rational of(long whole) {
        return new Rational(whole, 1);
    }

    public Rational plus(Rational other) {
        long common = commonDenominator(other.denominator);
        return new Rational(Math.addExact(numeratorOver(common), other.numeratorOver(common)), common);
    }

    public Rational minus(Rational other) {
        return plus(new Rational(Math.negateExact(other.numerator), other.denominator));
    }

    @Override
    public int compareTo(Rational other) {
        return BigInteger.valueOf(numerator)
                .multiply(BigInteger.valueOf(other.denominator))
                .compareTo(BigInteger.valueOf(other.numerator).multiply(BigInteger.valueOf(denominator)));
    }

    /** The least common multiple of its denominator and another. */
    public long commonDenominator(long other) {
        return Math.multiplyExact(denominator, new Rational(other, denominator).numerator);
    }

    /** Requires a multiple of its denominator. */
    public long numeratorOver(long multiple) {
        return Math.multiplyExact(numerator, multiple / denominator);
    }

    /** The value as {@code 26} or {@code 51/2}. */
    @Override
    public String toString() {
        return denominator == 1 ? Long.toString(numerator) : numerator + "/" + denominator;
    }
}
