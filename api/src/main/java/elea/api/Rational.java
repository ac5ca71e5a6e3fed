package elea.api;

import java.math.BigInteger;

/** An exact time or clock value, in lowest terms and with a positive denominator. */
public record Rational(long numerator, long denominator) {
    public Rational {
        if (denominator <= 0) {
            throw new IllegalArgumentException("the denominator must be positive");
        }
        long divisor = BigInteger.valueOf(numerator)
                .gcd(BigInteger.valueOf(denominator))
                .longValueExact();
        numerator /= divisor;
        denominator /= divisor;
    }

    /** The value as {@code 26} or {@code 51/2}. */
    @Override
    public String toString() {
        return denominator == 1 ? Long.toString(numerator) : numerator + "/" + denominator;
    }
}
