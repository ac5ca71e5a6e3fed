package elea.api;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

public final class Checker {
    public Checker(Model a, Options b) {}
    public Checker assuming(List<Property> a) { throw null; }
    public Checker certifying() { throw null; }
    public List<Result> check(List<Property> a) { throw null; }
    public void check(List<Property> a, Progress b, Consumer<Result> c) { throw null; }
    public Checker savingEvidence(Path a) { throw null; }
    public Checker withTranslator(String a) { throw null; }
}
