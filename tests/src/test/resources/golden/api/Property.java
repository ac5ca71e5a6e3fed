package elea.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

public final class Property {
    private Property() {}
    public static Property accepting(String a) { throw null; }
    public static Property assumption(String a) { throw null; }
    public static Property automaton(Path a) { throw null; }
    public boolean isQuery() { throw null; }
    public static Property ltl(String a) { throw null; }
    public static List<Property> ltlFile(Path a) { throw null; }
    public Optional<String> name() { throw null; }
    public static Property query(String a) { throw null; }
    public static List<Property> queryFile(Path a) { throw null; }
    public String text() { throw null; }
    public String toString() { throw null; }
}
