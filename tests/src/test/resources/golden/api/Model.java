package elea.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

public final class Model {
    private Model() {}
    public static Model load(Path a) { throw null; }
    public static Model load(Path a, Map<String, Integer> b) { throw null; }
    public List<Property> ownProperties() { throw null; }
    public static Model parse(String a, String b) { throw null; }
}
