package elea.api;

import java.util.List;
import java.util.Optional;

public final class Simulation {
    private Simulation() {}
    public Simulation after(Rational a) { throw null; }
    public List<Simulation.Choice> choices() { throw null; }
    public Window delays() { throw null; }
    public Optional<Trace.Step> lastStep() { throw null; }
    public static List<Simulation> start(Model a) { throw null; }
    public Trace.State state() { throw null; }
    public Rational time() { throw null; }
    public Trace trace() { throw null; }
    public static final class Choice {
        private Choice() {}
        public List<Trace.Move> moves() { throw null; }
        public Simulation take(Rational a) { throw null; }
        public Window window() { throw null; }
    }
}
