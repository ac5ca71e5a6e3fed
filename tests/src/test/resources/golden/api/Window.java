package elea.api;

import java.util.Optional;
import java.util.random.RandomGenerator;

public record Window(Rational earliest, boolean includesEarliest, Optional<Rational> latest, boolean includesLatest) {
    public boolean contains(Rational a) { throw null; }
    public Rational draw(RandomGenerator a) { throw null; }
    public Rational first() { throw null; }
    public String toString() { throw null; }
}
