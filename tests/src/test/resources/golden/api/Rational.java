package elea.api;

public record Rational(long numerator, long denominator) implements Comparable<Rational> {
    public static final Rational ZERO = null;
    public int compareTo(Rational a) { throw null; }
    public Rational minus(Rational a) { throw null; }
    public static Rational of(long a) { throw null; }
    public Rational plus(Rational a) { throw null; }
    public String toString() { throw null; }
}
