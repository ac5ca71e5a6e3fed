package elea.api;

import java.util.List;
import java.util.function.Consumer;

public final class Linter {
    public Linter(Model a, Options b) {}
    public List<Warning> run(Progress a, Consumer<Flaw> b) { throw null; }
}
